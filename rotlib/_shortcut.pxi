# The way past the driver for arguments that need nothing done to them. Acquiring one memoryview
# costs several times what a whole call on one element does.
#
# It takes native float arrays of one precision that C can walk where they lie, each a lone element
# or of the one batch shape, and lone elements of Python numbers. It declines anything else, errors
# included, so the rules stay the driver's alone.

from libc.string cimport memcpy

cdef enum:
    MAX_ELEMENT_AXES = 4
    MAX_BATCH_AXES = 8
    MAX_LISTED = 9  # scalars in an input element
    GIL_WORTH_RELEASING = 16  # elements
    WORTH_ALIGNING = 65536  # bytes
    CACHE_LINE = 64

cdef size_t THREADS_WORTH_ASKING = 2 * _driver.BYTES_PER_THREAD

cdef struct Layout:
    int ndim
    cnp.npy_intp shape[MAX_ELEMENT_AXES]

cdef struct Layouts:
    bint all_real
    Layout inputs[ROT_MAX_INPUTS]
    Layout out

cdef struct Call:
    int type_number  # NPY_NOTYPE until an argument settles it
    int batch_ndim
    cnp.npy_intp shape[MAX_BATCH_AXES + MAX_ELEMENT_AXES]  # of the batch, then of the result


cdef Layout layout_of(tuple shape) except *:
    cdef Layout layout
    layout.ndim = len(shape)
    for i in range(layout.ndim):
        layout.shape[i] = shape[i]
    return layout


cdef set_layouts(Layouts *layouts, tuple inputs, output):
    layouts.all_real = all([slot.dtype is None for slot in (*inputs, output)])
    layouts.out = layout_of(output.shape)
    for i, slot in enumerate(inputs):
        layouts.inputs[i] = layout_of(slot.shape)


cdef inline bint same_axes(const cnp.npy_intp *a, const cnp.npy_intp *b, int ndim) noexcept:
    cdef int i
    for i in range(ndim):
        if a[i] != b[i]:
            return False
    return True


cdef inline bint agrees_on_type(Call *call, int type_number) noexcept:
    if call.type_number == cnp.NPY_NOTYPE and type_number in (cnp.NPY_DOUBLE, cnp.NPY_FLOAT):
        call.type_number = type_number
    return call.type_number == type_number


cdef inline bint walks(cnp.ndarray array, int batch_ndim, rot_operand *operand) noexcept:
    """Describe the array to C, if one stride each will do for its batch, rows and columns."""
    cdef int i, element_ndim = cnp.PyArray_NDIM(array) - batch_ndim
    cdef cnp.npy_intp *strides = cnp.PyArray_STRIDES(array)
    operand[0] = rot_strided(cnp.PyArray_DATA(array), 0)
    if not cnp.PyArray_ISBEHAVED_RO(array):
        return False
    if cnp.PyArray_IS_C_CONTIGUOUS(array):
        if batch_ndim:  # the stride of an axis of length 1 may be anything
            operand.step = cnp.PyArray_ITEMSIZE(array)
            for i in range(batch_ndim, batch_ndim + element_ndim):
                operand.step *= cnp.PyArray_DIM(array, i)
        return True
    if batch_ndim > 1 or element_ndim > 2:
        return False
    operand.step = strides[0] if batch_ndim else 0
    operand.scattered = True
    operand.row_step = strides[batch_ndim] if element_ndim == 2 else 0
    operand.column_step = strides[batch_ndim + element_ndim - 1]
    return True


cdef inline bint takes_array(
    Call *call, cnp.ndarray array, const Layout *layout, rot_operand *operand
) noexcept:
    cdef int ndim = cnp.PyArray_NDIM(array) - layout.ndim
    cdef cnp.npy_intp *shape = cnp.PyArray_DIMS(array)
    if not (0 <= ndim <= MAX_BATCH_AXES and same_axes(shape + ndim, layout.shape, layout.ndim)):
        return False
    if not (agrees_on_type(call, cnp.PyArray_TYPE(array)) and walks(array, ndim, operand)):
        return False
    if ndim and not call.batch_ndim:
        call.batch_ndim = ndim
        memcpy(call.shape, shape, ndim * sizeof(cnp.npy_intp))
    return ndim == 0 or (ndim == call.batch_ndim and same_axes(shape, call.shape, ndim))


cdef inline bint takes_numbers(Call *call, value, const Layout *layout, double *into) noexcept:
    """Lists and NumPy's scalars count as float64 arrays; Python's scalars take any precision."""
    return read_numbers(value, layout.shape, layout.ndim, into) != NULL and (
        PyFloat_CheckExact(value) or PyLong_CheckExact(value) or agrees_on_type(call, cnp.NPY_DOUBLE)
    )


cdef inline bint takes_out(const Call *call, out, int ndim) noexcept:
    return (
        cnp.PyArray_CheckExact(out)
        and cnp.PyArray_ISWRITEABLE(<cnp.ndarray>out)
        and cnp.PyArray_TYPE(<cnp.ndarray>out) == call.type_number
        and cnp.PyArray_NDIM(<cnp.ndarray>out) == ndim
        and same_axes(cnp.PyArray_DIMS(<cnp.ndarray>out), call.shape, ndim)
    )


cdef inline (size_t, size_t) extent(cnp.ndarray array) noexcept:
    cdef size_t start = <size_t>cnp.PyArray_DATA(array), end = start + cnp.PyArray_ITEMSIZE(array)
    cdef cnp.npy_intp reach
    cdef int i
    for i in range(cnp.PyArray_NDIM(array)):
        reach = (cnp.PyArray_DIM(array, i) - 1) * cnp.PyArray_STRIDE(array, i)
        start, end = start + min(reach, 0), end + max(reach, 0)
    return start, end


cdef inline bint may_overwrite(out, tuple inputs) noexcept:
    """Whether writing `out` could change an element that is still to be read."""
    cdef size_t start, end, out_start, out_end
    out_start, out_end = extent(<cnp.ndarray>out)
    for value in inputs:
        if value is not out and cnp.PyArray_CheckExact(value):
            start, end = extent(<cnp.ndarray>value)
            if start < out_end and out_start < end:
                return True
    return False


cdef inline bint is_worth_threads(const rot_plan *plan, rot_precision precision, size_t n) noexcept:
    cdef size_t size = rot_element_size(plan.signature.out, precision)
    cdef int i
    for i in range(plan.signature.arity):
        size += rot_element_size(plan.signature.inputs[i], precision)
    return n * size >= THREADS_WORTH_ASKING


cdef inline new_result(Call *call, int ndim, size_t size):
    """NumPy aligns to 16 bytes, so that every wide store would straddle two cache lines."""
    if size < WORTH_ALIGNING:
        return cnp.PyArray_SimpleNew(ndim, call.shape, call.type_number)
    cdef cnp.npy_intp room = size + CACHE_LINE
    cdef cnp.ndarray memory = cnp.PyArray_SimpleNew(1, &room, cnp.NPY_UINT8)
    cdef char *start = memory.data + -<size_t>memory.data % CACHE_LINE
    result = cnp.PyArray_SimpleNewFromData(ndim, call.shape, call.type_number, start)
    cnp.set_array_base(result, memory)
    return result


cdef run_arrays(const rot_plan *plan, const Layouts *layouts, tuple inputs, out, invalid):
    # The inputs
    cdef int i, arity = plan.signature.arity
    cdef double listed[ROT_MAX_INPUTS][MAX_LISTED]
    cdef rot_operand operands[ROT_MAX_INPUTS]
    cdef Call call
    call.type_number, call.batch_ndim = cnp.NPY_NOTYPE, 0
    for i in range(arity):
        value = inputs[i]
        if cnp.PyArray_CheckExact(value):
            if not takes_array(&call, <cnp.ndarray>value, &layouts.inputs[i], &operands[i]):
                return None
        elif takes_numbers(&call, value, &layouts.inputs[i], listed[i]):
            operands[i] = rot_strided(listed[i], 0)
        else:
            return None
    if call.type_number == cnp.NPY_NOTYPE:
        return None

    cdef rot_precision precision = ROT_FLOAT if call.type_number == cnp.NPY_FLOAT else ROT_DOUBLE
    cdef float narrowed[ROT_MAX_INPUTS]
    if precision == ROT_FLOAT:
        for i in range(arity):
            if operands[i].data == listed[i]:
                narrowed[i] = <float>listed[i][0]
                operands[i].data = &narrowed[i]

    # The result
    cdef size_t n = 1
    cdef int ndim = call.batch_ndim + layouts.out.ndim
    cdef rot_operand written
    for i in range(call.batch_ndim):
        n *= call.shape[i]
    memcpy(call.shape + call.batch_ndim, layouts.out.shape, sizeof(layouts.out.shape))
    if n > 1 and is_worth_threads(plan, precision, n):
        return None
    if out is not None and (not takes_out(&call, out, ndim) or (n > 1 and may_overwrite(out, inputs))):
        return None
    cdef size_t size = n * rot_element_size(plan.signature.out, precision) if n > 1 else 0
    result = new_result(&call, ndim, size) if out is None else out
    if not walks(<cnp.ndarray>result, call.batch_ndim, &written):
        return None

    cdef rot_status status = run_operands(plan, precision, operands, written, n)
    if status.code != ROT_OK and <str>invalid == "raise":
        batch = tuple([call.shape[i] for i in range(call.batch_ndim)])
        raise _driver.no_answer(status.code, status.index, batch)
    return result[()] if ndim == 0 and out is None else result


cdef inline rot_status run_operands(
    const rot_plan *plan, rot_precision precision, const rot_operand *inputs, rot_operand out, size_t n
) noexcept:
    cdef const void *data[ROT_MAX_INPUTS]
    cdef bint packed = not out.scattered
    cdef int i
    for i in range(plan.signature.arity):
        data[i] = inputs[i].data
        packed = packed and not inputs[i].scattered
    if n == 1 and packed:
        return rot_run_single(plan.op, &plan.settings, precision, data, out.data)
    if n < GIL_WORTH_RELEASING:
        return rot_run(plan, precision, inputs, out, n)
    with nogil:
        return rot_run(plan, precision, inputs, out, n)


cdef inline bint is_lone_double(value, const Layout *layout) noexcept:
    return (
        cnp.PyArray_CheckExact(value)
        and cnp.PyArray_NDIM(<cnp.ndarray>value) == layout.ndim
        and same_axes(cnp.PyArray_DIMS(<cnp.ndarray>value), layout.shape, layout.ndim)
        and cnp.PyArray_TYPE(<cnp.ndarray>value) == cnp.NPY_DOUBLE
        and cnp.PyArray_ISCARRAY_RO(<cnp.ndarray>value)
    )


cdef inline run_lone_doubles(const rot_plan *plan, const Layouts *layouts, tuple inputs):
    """A call so short that even describing its arguments shows. None for any other, or a refusal."""
    cdef const void *data[ROT_MAX_INPUTS]
    cdef int i
    for i in range(plan.signature.arity):
        value = inputs[i]
        if not is_lone_double(value, &layouts.inputs[i]):
            return None
        data[i] = cnp.PyArray_DATA(<cnp.ndarray>value)
    result = cnp.PyArray_SimpleNew(layouts.out.ndim, <cnp.npy_intp *>layouts.out.shape, cnp.NPY_DOUBLE)
    status = rot_run_single(plan.op, &plan.settings, ROT_DOUBLE, data, cnp.PyArray_DATA(<cnp.ndarray>result))
    return None if status.code != ROT_OK else result if layouts.out.ndim else result[()]


cdef inline shortcut(const rot_plan *plan, const Layouts *layouts, tuple inputs, out, invalid):
    """The result, or None where the driver is needed."""
    if not layouts.all_real or len(inputs) != plan.signature.arity or type(invalid) is not str:
        return None
    if <str>invalid != "raise" and <str>invalid != "nan":
        return None
    result = run_lone_doubles(plan, layouts, inputs) if out is None else None
    return run_arrays(plan, layouts, inputs, out, invalid) if result is None else result
