# cython: boundscheck=False, wraparound=False
"""The one driver of array functions: arguments, dtype, broadcasting, out= and errors.

A small call reaches C from here, since acquiring one memoryview costs more than the whole of it.
"""

cimport cython
cimport numpy as cnp
from cpython.ref cimport Py_INCREF
from libc.stdint cimport uint64_t
from libc.string cimport memcpy

from .library cimport merge_axes, prepare, run_request, run_single
from .listed cimport MAX_LISTED, read_listed

import numpy as np

from . import arguments, faults, slabs, threads
from .signature import ROTATIONS, parse

cdef extern from "numpy/arrayobject.h":
    object PyArray_NewFromDescr(type, cnp.dtype, int, cnp.npy_intp *, cnp.npy_intp *, void *, int, void *)
    Py_ssize_t PyNumber_AsSsize_t(object, void *overflow) except? -1

cnp.import_array()

cdef enum:
    WORTH_THE_GIL = 8192  # bytes of work
    WORTH_ALIGNING = 65536  # bytes
    CACHE_LINE = 64
    OVERLAP_EFFORT = 100000  # NumPy's, before it takes two arrays to overlap


@cython.final
cdef class Limits:
    """Work counts in the bytes that a kernel would read and write in the same time."""

    cdef public double slab  # work; less does not repay starting a thread on a busy machine
    cdef public double copied  # bytes at once, of arrays that C cannot use where they lie


cdef Limits limits = Limits()
limits.slab, limits.copied = 8 << 20, 640 << 10
LIMITS = limits


@cython.final
cdef class Function:
    """A C call, named as `Routine` takes it, and its signature, as `signature.py` describes."""

    def __cinit__(self, str name, str signature, **settings):
        inputs, results = parse(signature)
        self.routine, self.recipe = Routine(name, **settings), ((name, signature), settings)
        self.slots, self.arity, self.count = inputs + results, len(inputs), len(inputs + results)
        if self.count > ROT_MAX_ARRAYS:
            raise ValueError(f"{signature!r} has too many arrays")
        self.leader = -1
        self.takes_lone = self.routine.loop.kind == ROT_KERNEL and len(results) == 1
        for k in range(self.count):
            set_layout(&self.layouts[k], self.slots[k])
            self.takes_lone &= self.layouts[k].type_number == cnp.NPY_NOTYPE
            if self.leader < 0 <= self.layouts[k].beyond_n and not self.layouts[k].is_time:
                self.leader = k
        if self.routine.loop.kind == ROT_KERNEL and not fits_kernel(self):
            raise ValueError(f"{signature!r} is not the signature of {name}")

    def __getnewargs_ex__(self):
        return self.recipe

    @property
    def inputs(self):
        return self.slots[:self.arity]

    def read(self, unsigned char k, value, bint scalar_first=False):
        """Input k as an array, for a caller that must look at it first."""
        if k >= self.arity:
            raise IndexError(k)
        return value if is_read(value, &self.layouts[k]) else arguments.read(value, self.slots[k], scalar_first)

    @cython.binding(False)  # a plain method descriptor is quicker to call
    def apply(
        self, tuple inputs not None, out=None, invalid="raise", bint scalar_first=False, axis=None,
        dtype=None, tuple tables not None=(), clock=None, tuple corner=None,
    ):
        """Run on any array-likes, and return the result or a tuple of them.

        `axis` is that of `n`, and by default the last before the element; a set may lie along a
        tuple of them. `dtype` overrules the inputs' precision. `tables` go to the loop as they are.
        `clock` has read the times. `corner` is where a chunk of a Dask array starts in the whole.
        """
        if len(inputs) != self.arity:
            raise TypeError(f"{self.recipe[0][0]} takes {self.arity} arguments")
        if invalid is not RAISE and type(invalid) is not Report and not is_named(invalid, "nan"):
            arguments.check_choice(invalid, "invalid", "raise", "nan")
        if self.takes_lone and dtype is None:
            result = run_lone(self, inputs, out, invalid, scalar_first)
            if result is not None:
                return result
        return run(self, inputs, out, invalid, scalar_first, axis, dtype, tables, clock, corner)


cdef RAISE = "raise", Report = faults.Report


cdef inline bint is_named(choice, str name) except -1:
    return isinstance(choice, str) and choice == name


cdef set_layout(Layout *layout, slot):
    if len(slot.shape) > ROT_MAX_AXES:
        raise ValueError(f"{slot.name} has too many axes")
    layout.ndim, layout.size, layout.is_time = len(slot.shape), 1, slot.kind == "time"
    layout.beyond_n = -1 if slot.beyond_n is None else slot.beyond_n
    is_real = not slot.kind or slot.kind in ROTATIONS
    layout.type_number = cnp.NPY_NOTYPE if is_real else np.dtype(float if layout.is_time else slot.kind).num
    for i in range(layout.ndim):
        layout.shape[i] = slot.shape[i]
        layout.size *= layout.shape[i]


cdef bint fits_kernel(Function f) noexcept:
    cdef const rot_signature *c = &f.routine.plans[0].signature
    cdef Py_ssize_t written = 0
    for k in range(f.count):
        if k >= f.arity:
            written += f.layouts[k].size
        elif k >= c.arity or f.layouts[k].size != c.inputs[k].rows * c.inputs[k].columns:
            return False
    return f.arity == c.arity and written == c.out.rows * c.out.columns


# Arguments

cdef inline bint is_weak(value) except -1:
    """Python's own numbers take the precision of the arrays beside them."""
    return type(value) is float or isinstance(value, int) or (
        isinstance(value, float) and not isinstance(value, np.generic)
    )


cdef inline int widened(int precision, int type_number) noexcept:
    """A call is in float32 if all its arrays are. It starts as NPY_NOTYPE."""
    return cnp.NPY_FLOAT if type_number == cnp.NPY_FLOAT and precision != cnp.NPY_DOUBLE else cnp.NPY_DOUBLE


cdef inline void put_number(void *to, double number, int type_number) noexcept:
    if type_number == cnp.NPY_FLOAT:
        (<float *>to)[0] = <float>number
    else:
        (<double *>to)[0] = number


cdef inline bint is_usable(Function f, int k, cnp.ndarray array, int type_number) noexcept:
    """Whether C can work on the array where it lies."""
    cdef const Layout *layout = &f.layouts[k]
    cdef int given = cnp.PyArray_TYPE(array)
    if given != type_number and not (given < cnp.NPY_FLOAT and cnp.PyArray_EquivTypenums(given, type_number)):
        return False
    if not cnp.PyArray_ISBEHAVED_RO(array):
        return False
    # A kernel takes any rows and columns, and other loops any rows.
    cdef int packed = layout.ndim if layout.ndim > 2 else min(layout.ndim, f.routine.loop.kind != ROT_KERNEL)
    cdef cnp.npy_intp step = cnp.PyArray_ITEMSIZE(array)
    for i in range(array.ndim - 1, array.ndim - 1 - packed, -1):
        if array.strides[i] != step and array.shape[i] > 1:
            return False
        step *= array.shape[i]
    return True


cdef inline (size_t, size_t) extent(cnp.ndarray array) noexcept:
    cdef size_t start = <size_t>array.data, end = start + cnp.PyArray_ITEMSIZE(array)
    cdef cnp.npy_intp reach
    for i in range(array.ndim):
        reach = (array.shape[i] - 1) * array.strides[i]
        start, end = start + min(reach, 0), end + max(reach, 0)
    return start, end


cdef bint would_overwrite(cnp.ndarray out, cnp.ndarray array, bint alike) except -1:
    """An element may be replaced by its own result, since it is read first."""
    cdef size_t start, end, out_start, out_end
    start, end = extent(array)
    out_start, out_end = extent(out)
    if start >= out_end or out_start >= end:
        return False
    if alike and start == out_start and end == out_end and out.ndim == array.ndim:
        if same_axes(out.shape, array.shape, out.ndim) and same_axes(out.strides, array.strides, out.ndim):
            return False
    return np.may_share_memory(out, array, OVERLAP_EFFORT)


cdef inline cnp.ndarray new_array(int ndim, cnp.npy_intp *shape, int type_number):
    """NumPy aligns to 16 bytes, so that every wide store would straddle two cache lines."""
    cdef double size = 4 if type_number == cnp.NPY_FLOAT else 8
    for i in range(ndim):
        size *= shape[i]
    if not WORTH_ALIGNING <= size < 1e15 or type_number < cnp.NPY_FLOAT:
        return <cnp.ndarray>cnp.PyArray_SimpleNew(ndim, shape, type_number)
    cdef cnp.npy_intp room = <cnp.npy_intp>size + CACHE_LINE
    cdef cnp.ndarray memory = cnp.PyArray_SimpleNew(1, &room, cnp.NPY_UINT8)
    array = cnp.PyArray_SimpleNewFromData(ndim, shape, type_number, memory.data + -<size_t>memory.data % CACHE_LINE)
    cnp.set_array_base(array, memory)
    return array


cdef inline bint takes_result(out, int ndim, const cnp.npy_intp *shape, int type_number) noexcept:
    """True only if `check_out` has nothing to say."""
    return (
        cnp.PyArray_CheckExact(out)
        and cnp.PyArray_ISWRITEABLE(<cnp.ndarray>out)
        and cnp.PyArray_TYPE(<cnp.ndarray>out) == type_number
        and (<cnp.ndarray>out).ndim == ndim
        and same_axes((<cnp.ndarray>out).shape, shape, ndim)
    )


cdef tuple as_tuple(const cnp.npy_intp *lengths, int count, int direction=1):
    return tuple([lengths[i] for i in range(count)])[::direction]


cdef refuse(invalid, int code, tuple place):
    if type(invalid) is Report:
        invalid.code, invalid.place = code, place
    elif invalid == "raise":
        raise faults.no_answer(code, place)


cdef inline const void *lone_element(value, const Layout *layout, double *room) except? NULL:
    """The data of an array of one packed element, or `room` with listed numbers in it, or NULL."""
    if cnp.PyArray_CheckExact(value):
        if is_read(value, layout) and (<cnp.ndarray>value).ndim == layout.ndim and cnp.PyArray_ISCARRAY_RO(<cnp.ndarray>value):
            return (<cnp.ndarray>value).data
    elif layout.size <= MAX_LISTED and read_listed(value, layout.shape, layout.ndim, room):
        return room
    return NULL


cdef inline run_lone(Function f, tuple inputs, out, invalid, bint scalar_first):
    """One packed element, a call so short that even describing it would show. None for any other."""
    cdef const void *data[ROT_MAX_ARRAYS]
    cdef double listed[ROT_MAX_ARRAYS][MAX_LISTED]
    cdef const Layout *layout = f.layouts
    cdef int given, precision = cnp.NPY_NOTYPE
    for k in range(f.arity):
        value = inputs[k]
        data[k] = lone_element(value, layout, listed[k])
        if data[k] == NULL:
            return None
        if data[k] != listed[k]:
            given = cnp.PyArray_TYPE(<cnp.ndarray>value)
        else:
            given = cnp.NPY_NOTYPE if not layout.ndim and is_weak(value) else cnp.NPY_DOUBLE
        if given != cnp.NPY_NOTYPE:
            if given != widened(precision, given) or precision not in (given, cnp.NPY_NOTYPE):
                return None
            precision = given
        layout += 1
    if precision == cnp.NPY_FLOAT:
        for k in range(f.arity):
            if data[k] == listed[k]:
                put_number(listed[k], listed[k][0], precision)
    else:
        precision = cnp.NPY_DOUBLE

    if out is None:
        result = cnp.PyArray_SimpleNew(layout.ndim, <cnp.npy_intp *>layout.shape, precision)
    elif takes_result(out, layout.ndim, <cnp.npy_intp *>layout.shape, precision) and cnp.PyArray_ISCARRAY(<cnp.ndarray>out):
        result = out
    else:
        return None
    cdef rot_code code = run_single(
        &f.routine.plans[scalar_first], ROT_FLOAT if precision == cnp.NPY_FLOAT else ROT_DOUBLE, data,
        (<cnp.ndarray>result).data,
    )
    if code != ROT_OK:
        refuse(invalid, code, ())
    return result if layout.ndim or out is not None else result[()]


# Axes. They are listed from the last to the first, as they broadcast.

cdef struct Axes:
    int ndim
    cnp.npy_intp shape[ROT_MAX_AXES]

cdef struct Call:
    rot_request request
    Axes batch, along
    uint64_t along_axes[ROT_MAX_ARRAYS]  # of each array's leading axes, a bit for those of `along`
    ptrdiff_t along_steps[ROT_MAX_ARRAYS][ROT_MAX_AXES]
    int type_numbers[ROT_MAX_ARRAYS]
    bint usable[ROT_MAX_ARRAYS]


cdef uint64_t axes_named(axis, cnp.ndarray array, int leading, bint several) except? 0:
    cdef uint64_t found = 0, bit
    cdef Py_ssize_t i
    for each in axis if several and isinstance(axis, tuple) else (axis,):
        i = PyNumber_AsSsize_t(each, NULL)
        i += array.ndim if i < 0 else 0
        bit = <uint64_t>1 << (leading - 1 - i) if 0 <= i < leading else 0
        if not bit or found & bit:
            kind = "name distinct axes," if several else "be"
            raise ValueError(f"axis must {kind} any but the last of shape {(<object>array).shape}, not {axis}")
        found |= bit
    return found


cdef int find_along(Call *call, Function f, list arrays, axis) except -1:
    """Which axes of each input the function runs along. A set's broadcast, and no others do."""
    cdef cnp.ndarray array, leader = arrays[f.leader]
    cdef const Layout *layout = &f.layouts[f.leader]
    cdef int leading = leader.ndim - layout.ndim
    cdef bint is_set = f.routine.loop.kind == ROT_SET
    if not (leading or is_set):
        slot = f.slots[f.leader]
        pattern = ", ".join(map(str, ("n", "...", *slot.shape)))
        raise ValueError(f"{slot.name} must have shape ({pattern}), not {(<object>leader).shape}")
    cdef uint64_t chosen = 1 if axis is None else axes_named(axis, leader, leading, is_set)
    for i in range(max(leading, 1)):
        if chosen >> i & 1:
            call.along.shape[call.along.ndim] = 1 if is_set else leader.shape[leading - 1 - i] - layout.beyond_n
            call.along.ndim += 1

    for k in range(f.arity):
        layout, array = &f.layouts[k], arrays[k]
        if layout.beyond_n < 0:
            continue
        call.along_axes[k] = 1 if layout.is_time else chosen
        if layout.is_time and (array.ndim or layout.beyond_n):
            if array.ndim != 1 or array.shape[0] != call.along.shape[0] + layout.beyond_n:
                raise ValueError(
                    f"{f.slots[k].name} must {'' if layout.beyond_n else 'be a scalar or '}have shape "
                    f"({call.along.shape[0] + layout.beyond_n},) to match {f.slots[f.leader].name}, "
                    f"not {(<object>array).shape}"
                )
    if not is_set:
        call.along.shape[0] = max(call.along.shape[0], 0)
    return 0


cdef inline bint broadcast(Call *call, Function f, int k, cnp.ndarray array) noexcept:
    cdef int leading = array.ndim - f.layouts[k].ndim
    cdef int counts[2]
    cdef bint is_along
    cdef cnp.npy_intp length
    cdef Axes *axes
    counts[0] = counts[1] = 0
    for i in range(leading):
        is_along, length = call.along_axes[k] >> i & 1, array.shape[leading - 1 - i]
        if is_along and f.routine.loop.kind != ROT_SET:
            continue
        axes = &call.along if is_along else &call.batch
        if counts[is_along] == axes.ndim:
            axes.shape[axes.ndim] = 1
            axes.ndim += 1
        if axes.shape[counts[is_along]] == 1:
            axes.shape[counts[is_along]] = length
        elif length != 1 and length != axes.shape[counts[is_along]]:
            return False
        counts[is_along] += 1
    return True


cdef inline int shape_of_result(Call *call, Function f, int k, axis, cnp.npy_intp *shape) except -1:
    """Return its number of axes. `axis` counts in a result as it does in an input."""
    cdef const Layout *layout = &f.layouts[k]
    cdef int leading = call.batch.ndim + (layout.beyond_n >= 0), taken = 0
    call.along_axes[k] = 0
    if layout.beyond_n >= 0:
        call.along_axes[k] = call.along_axes[f.leader]
        if axis is not None and PyNumber_AsSsize_t(axis, NULL) >= 0:
            call.along_axes[k] = <uint64_t>1 << (leading - 1 - PyNumber_AsSsize_t(axis, NULL))
    for i in range(leading):
        if i < ROT_MAX_AXES and call.along_axes[k] >> i & 1:
            shape[leading - 1 - i] = call.along.shape[0] + layout.beyond_n
        else:
            shape[leading - 1 - i] = call.batch.shape[taken]
            taken += 1
    for i in range(layout.ndim):
        shape[leading + i] = layout.shape[i]
    return leading + layout.ndim


cdef inline void describe(Call *call, Function f, int k, cnp.ndarray array) noexcept:
    cdef const Layout *layout = &f.layouts[k]
    cdef rot_array *to = &call.request.arrays[k]
    cdef ptrdiff_t *along = call.along_steps[k]
    cdef ptrdiff_t step
    cdef int leading = array.ndim - layout.ndim, in_batch = 0, in_along = 0
    for i in range(leading):
        step = array.strides[leading - 1 - i] if array.shape[leading - 1 - i] > 1 else 0
        if call.along_axes[k] >> i & 1:
            along[in_along] = step
            in_along += 1
        else:
            to.steps[in_batch] = step
            in_batch += 1
    for i in range(in_batch, call.batch.ndim):
        to.steps[i] = 0
    for i in range(in_along, call.along.ndim):
        along[i] = 0

    # Several axes serve as one if each goes on where the one inside it ends.
    cdef cnp.npy_intp inside = 1
    to.along_step = 0
    for i in range(call.along.ndim):
        if inside == 1 and (call.along.ndim == 1 or call.along.shape[i] > 1):
            to.along_step = along[i]
        elif call.along.shape[i] > 1 and along[i] != to.along_step * inside:
            call.usable[k] = False
        inside *= call.along.shape[i]

    to.data, to.item_size = array.data, cnp.PyArray_ITEMSIZE(array)
    to.columns = layout.shape[layout.ndim - 1] if layout.ndim else 1
    to.rows = 1 if layout.ndim < 2 else layout.size // to.columns
    to.column_step = array.strides[array.ndim - 1] if to.columns > 1 else to.item_size
    to.row_step = array.strides[array.ndim - 2] if layout.ndim == 2 else to.columns * to.item_size


# The call

cdef run(
    Function f, tuple inputs, out, invalid, bint scalar_first, axis, dtype, tuple tables, clock,
    tuple corner,
):
    cdef Call call
    cdef cnp.ndarray array
    cdef const Layout *layout
    cdef double listed[MAX_LISTED]
    cdef cnp.npy_intp shape[2 * ROT_MAX_AXES + 1]
    cdef int k, ndim, precision = cnp.NPY_NOTYPE

    # Read the inputs, and settle the precision.
    cdef list arrays = list(inputs)
    for k in range(f.arity):
        value, layout = inputs[k], &f.layouts[k]
        if not is_read(value, layout):
            if not layout.ndim and layout.type_number in (cnp.NPY_NOTYPE, cnp.NPY_DOUBLE) and is_weak(value):
                continue
            if layout.type_number == cnp.NPY_NOTYPE and lone_element(value, layout, listed):
                value = cnp.PyArray_SimpleNew(layout.ndim, <cnp.npy_intp *>layout.shape, cnp.NPY_DOUBLE)
                memcpy((<cnp.ndarray>value).data, listed, layout.size * sizeof(double))
            elif f.routine.loop.kind == ROT_KERNEL and arguments.is_lazy(value):
                from .lazy import defer
                return defer(f, inputs, out, invalid=invalid, scalar_first=scalar_first, dtype=dtype)
            else:
                value = <cnp.ndarray?>arguments.read(value, f.slots[k], scalar_first)
            arrays[k] = value
        precision = widened(precision, cnp.PyArray_TYPE(<cnp.ndarray>value))
    if dtype is not None:
        precision = (<cnp.dtype?>dtype).type_num
    if precision != cnp.NPY_FLOAT:
        precision = cnp.NPY_DOUBLE

    # Convert the small ones that need it.
    for k in range(f.count):
        layout = &f.layouts[k]
        call.type_numbers[k] = precision if layout.type_number == cnp.NPY_NOTYPE else layout.type_number
    for k in range(f.arity):
        value, call.along_axes[k], call.usable[k] = arrays[k], 0, True
        if not cnp.PyArray_CheckExact(value):
            arrays[k] = array = cnp.PyArray_SimpleNew(0, NULL, call.type_numbers[k])
            put_number(array.data, value if type(value) is float else arguments.as_float(value), call.type_numbers[k])
        elif not is_usable(f, k, <cnp.ndarray>value, call.type_numbers[k]):
            call.usable[k] = cnp.PyArray_SIZE(<cnp.ndarray>value) * sizeof(double) <= limits.copied
            if call.usable[k]:
                arrays[k] = <cnp.ndarray?>slabs.converted(value, f.slots[k], cnp.PyArray_DescrFromType(call.type_numbers[k]), clock)

    # Broadcast.
    call.batch.ndim = call.along.ndim = 0
    if f.leader >= 0:
        find_along(&call, f, arrays, axis)
    for k in range(f.arity):
        if not broadcast(&call, f, k, <cnp.ndarray>arrays[k]):
            raise arguments.no_broadcast(f.slots, arrays)

    # Make the results, or check `out` and keep it from overwriting what is still to be read.
    cdef int results = f.count - f.arity
    cdef bint alike
    if out is not None and results > 1 and not (isinstance(out, tuple) and len(<tuple>out) == results):
        raise TypeError(f"out must be a tuple of {'two' if results == 2 else results} arrays")
    for k in range(f.arity, f.count):
        ndim, call.usable[k] = shape_of_result(&call, f, k, axis, shape), True
        if out is None:
            arrays.append(new_array(ndim, shape, call.type_numbers[k]))
            continue
        value = (<tuple>out)[k - f.arity] if results > 1 else out
        if not takes_result(value, ndim, shape, call.type_numbers[k]):
            value = arguments.check_out(value, as_tuple(shape, ndim), cnp.PyArray_DescrFromType(call.type_numbers[k]))
        array = value
        arrays.append(array)
        call.usable[k] = is_usable(f, k, array, call.type_numbers[k])
        for i in range(f.arity):
            alike = f.layouts[i].ndim == f.layouts[k].ndim and call.along_axes[i] == call.along_axes[k]
            if would_overwrite(array, <cnp.ndarray>arrays[i], alike):
                arrays[i] = cnp.PyArray_NewCopy(<cnp.ndarray>arrays[i], cnp.NPY_CORDER)

    cdef rot_fault fault
    if cnp.PyArray_SIZE(<cnp.ndarray>arrays[f.arity]):
        fault = execute(&call, f, arrays, precision == cnp.NPY_FLOAT, scalar_first, tables, clock, corner is None)
        if fault.code != ROT_OK:
            refuse(invalid, fault.code, place_of(fault, &call, f, corner))
    if out is not None:
        return out
    if results == 1:
        return as_result(<cnp.ndarray>arrays[f.arity])
    return tuple([as_result(array) for array in arrays[f.arity:]])


cdef inline as_result(cnp.ndarray array):
    return array if array.ndim else array[()]


cdef rot_fault execute(
    Call *call, Function f, list arrays, bint in_float, bint scalar_first, tuple tables, clock,
    bint may_use_threads,
) except *:
    cdef rot_request *request = &call.request
    cdef const rot_loop *loop = f.routine.loop
    cdef double count = 1, size = 0, copied = 0, own
    prepare(request, f.routine, in_float, scalar_first, tables, 1 if clock is None else clock.tick)
    request.inputs, request.results, request.axes, request.n = f.arity, f.count - f.arity, call.batch.ndim, 1
    for i in range(call.batch.ndim):
        request.shape[i] = call.batch.shape[i]
        count *= call.batch.shape[i]
    for i in range(call.along.ndim):
        request.n *= call.along.shape[i]
    for k in range(f.count):
        describe(call, f, k, <cnp.ndarray>arrays[k])
        own = <double>f.layouts[k].size * ((request.n or 1) if f.layouts[k].beyond_n >= 0 else 1)
        size += own * (4 if in_float else 8)
        copied += 0 if call.usable[k] else own * (64 if f.layouts[k].is_time else 8)

    cdef double cost = size * loop.effort + loop.overhead, work = cost * count
    if copied or work >= 2 * limits.slab:
        limit = min(limits.slab, limits.copied * cost / copied) if copied else limits.slab
        most = min(threads.get_num_threads() if may_use_threads else 1, int(work // limits.slab))
        code, index, along = slabs.run(arranged(call, f, arrays, tables, clock), int(cost), int(limit), max(most, 1))
        return rot_fault(code, index, ROT_NOWHERE if along is None else along)
    if work < WORTH_THE_GIL:
        return run_request(loop, request)
    with nogil:
        return run_request(loop, request)


cdef arranged(Call *call, Function f, list arrays, tuple tables, clock):
    """The call as `slabs` takes it, with as few axes for the batch as will do."""
    cdef rot_request *request = &call.request
    cdef cnp.npy_intp shape[3 * ROT_MAX_AXES]
    cdef cnp.npy_intp strides[3 * ROT_MAX_AXES]
    cdef cnp.ndarray array
    cdef int ndim
    merge_axes(request)
    operands = []
    for k in range(f.count):
        array, layout, ndim = arrays[k], &f.layouts[k], 0
        for i in reversed(range(request.axes)):
            strides[ndim] = request.arrays[k].steps[i]
            shape[ndim] = request.shape[i] if strides[ndim] or k >= f.arity else 1
            ndim += 1
        for i in reversed(range(call.along.ndim if layout.beyond_n >= 0 else 0)):
            shape[ndim], strides[ndim] = call.along.shape[i] + layout.beyond_n, call.along_steps[k][i]
            ndim += 1
        for i in range(array.ndim - layout.ndim, array.ndim):
            shape[ndim], strides[ndim] = array.shape[i], array.strides[i]
            ndim += 1
        Py_INCREF(array.descr)  # which the view takes over
        flags = cnp.NPY_ARRAY_WRITEABLE if k >= f.arity else 0
        view = PyArray_NewFromDescr(np.ndarray, array.descr, ndim, shape, strides, array.data, flags, NULL)
        cnp.set_array_base(view, array)
        convert_to = None if call.usable[k] else cnp.PyArray_DescrFromType(call.type_numbers[k])
        operands.append(slabs.Operand(f.slots[k], view, convert_to))
    return slabs.Call(
        f.routine, operands[:f.arity], operands[f.arity:], as_tuple(<cnp.npy_intp *>request.shape, request.axes, -1),
        as_tuple(call.along.shape, call.along.ndim, -1), request.precision == ROT_FLOAT,
        request.plan.settings.scalar_first, tables, clock,
    )


cdef tuple place_of(rot_fault fault, Call *call, Function f, tuple corner):
    place = faults.unravelled(fault.index, as_tuple(call.batch.shape, call.batch.ndim, -1))
    if corner:
        return tuple([start + i for start, i in zip(corner, place)])
    if fault.along == ROT_NOWHERE:
        return place
    if f.leader < 0:  # it counts the rows of the result's element
        return place + faults.unravelled(fault.along, f.slots[f.arity].shape[:f.layouts[f.arity].ndim - 1])
    along = faults.unravelled(fault.along, as_tuple(call.along.shape, call.along.ndim, -1))
    return faults.interleaved(place, along, call.along_axes[f.leader])


# For compiled classes

cdef FLOAT64 = arguments.FLOAT64


cdef run_in_double(Function f, tuple inputs):
    return run(f, inputs, None, RAISE, False, None, FLOAT64, (), None, None)


cdef const void *lone_doubles(Function f, int k, value, double *room) except? NULL:
    """Input k as one packed element, if that takes no conversion. `room` has MAX_LISTED doubles."""
    if cnp.PyArray_CheckExact(value) and cnp.PyArray_TYPE(<cnp.ndarray>value) != cnp.NPY_DOUBLE:
        return NULL
    return lone_element(value, &f.layouts[k], room)


cdef int run_one(Function f, const void *first, const void *second, void *out) except -1:
    cdef const void *inputs[2]
    inputs[0], inputs[1] = first, second
    cdef rot_code code = run_single(&f.routine.plans[0], ROT_DOUBLE, inputs, out)
    if code != ROT_OK:
        refuse(RAISE, code, ())
    return 0
