# Rotations to and from the ways of writing them.

cdef rot_form QUAT_FORM = rot_form_named("quat")


@cython.final
@cython.internal
@cython.auto_pickle(False)
cdef class Formalism:
    """A named formalism, with the name of the argument that is written in it."""

    cdef rot_form form
    cdef rot_plan reading, writing
    cdef object read_batch, write_batch
    cdef str argument
    cdef tuple element
    cdef int length  # of each of the element's axes

    def __cinit__(self, str name, str argument, bint degrees=False):
        self.form = rot_form_named(name.encode())
        if degrees:
            self.form = rot_form_in_degrees(self.form)
        self.reading = rot_plan_composed(OP_convert, &self.form, &QUAT_FORM)
        self.writing = rot_plan_composed(OP_convert, &QUAT_FORM, &self.form)

        forms = Form(name, degrees), Form("quat")
        reader = Operation("convert", argument, forms=forms)
        self.read_batch = reader.apply
        self.write_batch = Operation("convert", "rotations", forms=forms[::-1]).apply
        self.argument, self.element = argument, reader.inputs[0].shape
        self.length = self.element[0]

    cdef Rotation read_one(self, const void *x):
        cdef Rotation r = blank()
        run_one(&self.reading, x, NULL, &r.q)
        return r

    cdef Rotation read(self, value):
        cdef double listed[6]
        if len(self.element) == 1 and read_listed(value, self.length, listed):
            return self.read_one(listed)
        cdef cnp.ndarray x = packed(value, self.argument, self.element)
        return self.read_one(x.data) if x.ndim == len(self.element) else holding(self.read_batch((x,)))

    cdef cnp.ndarray write(self, Rotation r):
        if r.stack is not None:
            return self.write_batch((r.stack,))
        cdef cnp.ndarray x = new_array(len(self.element), self.length)
        run_one(&self.writing, &r.q, NULL, x.data)
        return x


cdef Formalism XYZW = Formalism("quat", "quat"), WXYZ = Formalism("quat_wxyz", "quat")
cdef Formalism MATRIX = Formalism("matrix", "matrix"), SIXD = Formalism("sixd", "sixd")
cdef Formalism MRP = Formalism("mrp", "mrp"), GIBBS = Formalism("gibbs", "gibbs")
cdef Formalism ROTVEC = Formalism("rotvec", "rotvec")
cdef Formalism ROTVEC_DEGREES = Formalism("rotvec", "rotvec", True)
cdef Formalism AXIS_ANGLE = Formalism("axis_angle", "axis_angle")
cdef Formalism AXIS_ANGLE_DEGREES = Formalism("axis_angle", "axis_angle", True)


cdef Rotation read_quats(value, bint scalar_first):
    cdef Rotation r = (WXYZ if scalar_first else XYZW).read(value)
    refuse_nan_in_row(r, "a quaternion that is not finite is not a rotation")
    return r


# Euler angles

cdef tuple SEQUENCES = ({}, {})  # those used so far, in radians and in degrees


cdef Formalism euler(seq, bint degrees):
    """The formalism of a sequence, which is made up to three axes if it has fewer."""
    if not isinstance(seq, str):
        raise TypeError(f"seq must be a string, not {type(seq).__name__}")
    known = (<dict>SEQUENCES[degrees]).get(seq)
    if known is not None:
        return <Formalism>known

    full = str(seq)
    letters = "XYZ" if full.isupper() else "xyz"
    while 0 < len(full) < 3:
        full += letters[full.endswith(letters[0])]
    if len(full) != 3 or full.strip(letters) or not Form(full):
        raise ValueError(
            "seq must be one to three axes, all from 'XYZ' (intrinsic) or all from 'xyz' "
            f"(extrinsic), with no axis twice in a row, not {seq!r}"
        )
    return SEQUENCES[degrees].setdefault(str(seq), Formalism(full, "angles", degrees))


cdef cnp.ndarray three_angles(angles, Py_ssize_t count):
    """Angles about `count` axes, made up to three with zeros."""
    cdef cnp.ndarray given = packed(angles, "angles", ())
    if (given.shape[given.ndim - 1] if given.ndim else 1) != count:
        raise ValueError(
            f"angles must have shape (..., {count}), one for each axis, not {(<object>given).shape}"
        )
    if count == 3:
        return given
    full = np.zeros((<object>given).shape[:given.ndim - 1] + VECTOR)
    full[..., :count] = given
    return full


cdef Rotation read_euler(seq, angles, bint degrees):
    cdef Formalism formalism = euler(seq, degrees)
    cdef Py_ssize_t count = len(seq)
    cdef double[3] listed = [0, 0, 0]
    if read_listed(angles, count, listed) or (count == 1 and read_numbers(angles, NULL, 0, listed)):
        return formalism.read_one(listed)
    return formalism.read(three_angles(angles, count))


cdef warn_of_gimbal_lock():
    warnings.warn("Gimbal lock: only the sum or difference of the first and third angles is known")


cdef cnp.ndarray write_euler(Rotation r, seq, bint degrees, bint quietly):
    cdef Formalism formalism = euler(seq, degrees)
    if len(seq) != 3:
        raise ValueError(f"seq must have three axes, not {seq!r}")
    cdef cnp.ndarray angles = formalism.write(r)
    cdef size_t n = cnp.PyArray_SIZE(angles) // 3
    if rot_settle_gimbal_lock(&formalism.form, <rot_vec3 *>angles.data, n) and not quietly:
        warn_of_gimbal_lock()
    return angles


# Davenport angles

cdef bint is_extrinsic(order) except -1:
    if not isinstance(order, str):
        raise TypeError(f"order must be a string, not {type(order).__name__}")
    check_choice(order, "order", "intrinsic", "extrinsic", "i", "e")
    return order.startswith("e")


cdef cnp.ndarray spread(cnp.ndarray array, tuple batch, tuple element):
    if (<object>array).shape == batch + element:
        return array
    return np.ascontiguousarray(np.broadcast_to(array, batch + element))


cdef tuple common_batch(tuple of_axes, tuple other):
    if of_axes == other or not of_axes:
        return other
    try:
        return np.broadcast_shapes(of_axes, other)
    except ValueError:
        raise ValueError(f"the leading axes {of_axes} of axes do not broadcast with {other}") from None


cdef tuple convert_davenport(cnp.ndarray axes, bint extrinsic, bint degrees, cnp.ndarray x, bint reading):
    """Quaternions from angles, or angles from quaternions; and whether any is near gimbal lock.

    `axes` is (..., 2 or 3, 3). With two, the first serves as the third.
    """
    cdef int in_size = 3 if reading else 4, out_size = 4 if reading else 3
    cdef int count = axes.shape[axes.ndim - 2]
    batch = common_batch(batch_of(axes, 2), batch_of(x, 1))
    x = spread(x, batch, (in_size,))
    cdef cnp.ndarray out = np.empty(batch + (out_size,))

    # One set of axes serves all the elements in one run; otherwise each element is a run.
    cdef size_t i, runs = 1, n = cnp.PyArray_SIZE(out) // out_size
    if axes.ndim > 2:
        axes, runs, n = spread(axes, batch, (count, 3)), n, 1

    cdef const rot_vec3 *axis = <rot_vec3 *>axes.data
    cdef const double *source = <double *>x.data
    cdef double *target = <double *>out.data
    cdef rot_form form
    cdef rot_plan plan
    cdef rot_operand operand
    cdef rot_status status
    cdef bint locked = False
    for i in range(runs):
        form = rot_form_davenport(axis[0], axis[1], axis[2 % count], extrinsic)
        if form.kind == ROT_FORM_INVALID:
            raise ValueError("axes must be finite, not zero, and each orthogonal to the next")
        if degrees:
            form = rot_form_in_degrees(form)
        plan = rot_plan_composed(OP_convert, &form if reading else &QUAT_FORM, &QUAT_FORM if reading else &form)
        operand = rot_strided(source, in_size * sizeof(double))
        status = rot_run(&plan, ROT_DOUBLE, &operand, rot_strided(target, out_size * sizeof(double)), n)
        status.index += i
        check(status, batch)
        if not reading:
            locked |= rot_settle_gimbal_lock(&form, <rot_vec3 *>target, n)
        axis += count
        source += in_size
        target += out_size
    return out, locked


cdef Rotation read_davenport(axes, order, angles, bint degrees):
    cdef bint extrinsic = is_extrinsic(order)
    cdef cnp.ndarray rows = np.atleast_2d(packed(axes, "axes", VECTOR))
    cdef Py_ssize_t count = rows.shape[rows.ndim - 2]
    if not 1 <= count <= 3:
        raise ValueError(f"there must be one to three axes, not {count}")
    cdef cnp.ndarray full = three_angles(angles, count)
    if count > 1:
        return holding(convert_davenport(rows, extrinsic, degrees, full, True)[0])

    turns = np.empty(common_batch(batch_of(rows, 2), batch_of(full, 1)) + QUAT)
    turns[..., :3], turns[..., 3] = rows[..., 0, :], full[..., 0]
    return (AXIS_ANGLE_DEGREES if degrees else AXIS_ANGLE).read(turns)


cdef cnp.ndarray write_davenport(Rotation r, axes, order, bint degrees, bint quietly):
    cdef bint extrinsic = is_extrinsic(order)
    rows = packed(axes, "axes", (3, 3))
    angles, locked = convert_davenport(rows, extrinsic, degrees, r.quats(), False)
    if locked and not quietly:
        warn_of_gimbal_lock()
    return angles
