# How Rotation reaches C: one element goes straight to its kernel, and a batch to an Operation.

cdef packed_doubles = _rotation_sets.packed_doubles
cdef tuple QUAT = (4,), VECTOR = (3,)
cdef rot_quat IDENTITY = rot_quat(0, 0, 0, 1)


cdef inline cnp.ndarray packed(value, str name, tuple element):
    """`value` as a packed float64 array whose last axes are `element`."""
    cdef Py_ssize_t i, first
    if cnp.PyArray_CheckExact(value) and cnp.PyArray_TYPE(<cnp.ndarray>value) == cnp.NPY_DOUBLE:
        first = (<cnp.ndarray>value).ndim - len(element)
        if first >= 0 and cnp.PyArray_ISCARRAY_RO(<cnp.ndarray>value):
            for i in range(len(element)):
                if (<cnp.ndarray>value).shape[first + i] != <Py_ssize_t>element[i]:
                    break
            else:
                return <cnp.ndarray>value
    return packed_doubles(value, name, element)


cdef inline bint read_listed(value, cnp.npy_intp size, double *into) noexcept:
    return read_numbers(value, &size, 1, into) != NULL


cdef inline cnp.ndarray new_array(int ndim, cnp.npy_intp length):
    """An empty vector or square matrix."""
    cdef cnp.npy_intp[2] shape = [length, length]
    return <cnp.ndarray>cnp.PyArray_SimpleNew(ndim, shape, cnp.NPY_DOUBLE)


cdef inline tuple batch_of(cnp.ndarray array, int element_ndim):
    return (<object>array).shape[:array.ndim - element_ndim]


cdef inline int check(rot_status status, tuple batch=()) except -1:
    if status.code != ROT_OK:
        raise no_answer(status.code, status.index, batch)
    return 0


cdef inline int run_one(const rot_plan *plan, const void *a, const void *b, void *out) except -1:
    cdef const void *inputs[2]
    inputs[0], inputs[1] = a, b
    cdef rot_status status = rot_run_single(plan.op, &plan.settings, ROT_DOUBLE, inputs, out)
    return 0 if status.code == ROT_OK else check(status)


@cython.final
@cython.internal
@cython.auto_pickle(False)
cdef class Kernel:
    """An operation of csrc/operations.h."""

    cdef rot_plan plan
    cdef object apply

    def __cinit__(self, str name, *arguments):
        self.apply = Operation(name, *arguments).apply
        self.plan = rot_plan_of(rot_op_named(name.encode()))

    cdef broadcast(self, cnp.ndarray a, cnp.ndarray b):
        """Run on two arrays of vectors. A batch of one is made lone, which spares the driver."""
        if 1 < a.ndim <= b.ndim and cnp.PyArray_SIZE(a) == a.shape[a.ndim - 1]:
            a = cnp.PyArray_Ravel(a, cnp.NPY_CORDER)
        elif 1 < b.ndim <= a.ndim and cnp.PyArray_SIZE(b) == b.shape[b.ndim - 1]:
            b = cnp.PyArray_Ravel(b, cnp.NPY_CORDER)
        return self.apply((a, b))


cdef Kernel COMPOSE = Kernel("quat_compose", "rotations", "other rotations")
cdef Kernel DISTANCE = Kernel("quat_distance", "rotations", "other rotations")
cdef Kernel ROTATE = Kernel("quat_rotate", "rotations", "vectors")
cdef Kernel POWER = Kernel("quat_power", "rotations", "n")
cdef Kernel CONJUGATE = Kernel("quat_conjugate", "rotations")
cdef Kernel CANONICAL = Kernel("quat_canonical", "rotations")


cdef int refuse_nan(Rotation r, kind, str cause) except -1:
    """A kernel leaves all of a quaternion as NaN or none of it, so w tells."""
    if r.stack is None:
        if isnan(r.q.w):
            raise kind(cause)
        return 0
    cdef const rot_quat *q = <rot_quat *>r.stack.data
    cdef Py_ssize_t i
    for i in range(cnp.PyArray_SIZE(r.stack) // 4):
        if isnan(q[i].w):
            place = i if r.stack.ndim == 2 else tuple(map(int, np.unravel_index(i, r.shape)))
            raise kind(f"{cause}, at index {place}")
    return 0


cdef inline int refuse_nan_in_row(Rotation r, str cause) except -1:
    """As in SciPy, arrays of two or more dimensions carry NaN instead."""
    return 0 if r.stack is not None and r.stack.ndim > 2 else refuse_nan(r, ValueError, cause)


cdef inline Rotation blank():
    return Rotation.__new__(Rotation)


cdef Rotation holding(cnp.ndarray quats):
    """The rotations of a packed array that nothing else holds."""
    cdef Rotation r = blank()
    r.hold(quats)
    return r


def rotation_holding(quats):
    return holding(packed(quats, "quats", QUAT))


cdef Rotation converted(value):
    """A Rotation as it is, SciPy's as one, and anything else as None."""
    if isinstance(value, Rotation):
        return <Rotation>value
    module = sys.modules.get("scipy.spatial.transform")  # none exists before that import
    if module is None or not isinstance(value, module.Rotation):
        return None
    return rotation_holding(value.as_quat())


cpdef Rotation as_rotation(value, str name):
    cdef Rotation r = converted(value)
    if r is None:
        raise TypeError(f"{name} must be a Rotation, not {type(value).__name__}")
    return r
