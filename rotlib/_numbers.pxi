# Python's own numbers, and lists of them, as doubles without an array between.

from cpython.float cimport PyFloat_AS_DOUBLE, PyFloat_Check, PyFloat_CheckExact
from cpython.long cimport PyLong_AsLongAndOverflow, PyLong_CheckExact


cdef double *read_numbers(value, const cnp.npy_intp *shape, int ndim, double *into) noexcept:
    """Copy nested lists of this shape, and return the end of what was written, or else NULL."""
    cdef int overflow = 0
    if ndim == 0:
        if PyFloat_Check(value):
            into[0] = PyFloat_AS_DOUBLE(value)
        elif PyLong_CheckExact(value):
            into[0] = PyLong_AsLongAndOverflow(value, &overflow)
        else:
            return NULL
        return NULL if overflow else into + 1
    if not (type(value) is list or type(value) is tuple) or len(value) != shape[0]:
        return NULL
    for item in value:
        into = read_numbers(item, shape + 1, ndim - 1, into)
        if into == NULL:
            break
    return into
