cimport cython
cimport numpy as cnp

from .c cimport *
from .library cimport Routine


cdef struct Layout:  # a Slot
    int ndim, beyond_n  # which is -1 without such an axis
    int type_number  # NPY_NOTYPE for the precision of the call
    bint is_time
    Py_ssize_t size
    Py_ssize_t shape[ROT_MAX_AXES]


@cython.final
cdef class Function:
    cdef Routine routine
    cdef int arity, count  # of the inputs, and of those with the results
    cdef int leader  # the input whose axes `axis` counts, or -1
    cdef bint takes_lone
    cdef tuple recipe, slots
    cdef Layout layouts[ROT_MAX_ARRAYS]


cdef inline bint same_axes(const cnp.npy_intp *a, const cnp.npy_intp *b, int ndim) noexcept:
    for i in range(ndim):
        if a[i] != b[i]:
            return False
    return True


cdef inline bint is_read(value, const Layout *layout) noexcept:
    """Whether it is a plain array of real numbers, or of times, that ends in the element."""
    if not cnp.PyArray_CheckExact(value):
        return False
    cdef int leading = (<cnp.ndarray>value).ndim - layout.ndim, number = cnp.PyArray_TYPE(<cnp.ndarray>value)
    return (
        (number <= cnp.NPY_LONGDOUBLE or layout.is_time)
        and leading >= 0
        and same_axes((<cnp.ndarray>value).shape + leading, <cnp.npy_intp *>layout.shape, layout.ndim)
    )


cdef run(
    Function f, tuple inputs, out, invalid, bint scalar_first, axis, dtype, tuple tables, clock,
    tuple corner,
)

# For compiled classes, whose numbers are all double.

cdef run_in_double(Function f, tuple inputs)
cdef const void *lone_doubles(Function f, int k, value, double *room) except? NULL
cdef int run_one(Function f, const void *first, const void *second, void *out) except -1
