# Python's own numbers, and lists of them, as doubles without an array between.

from cpython.float cimport PyFloat_AS_DOUBLE, PyFloat_Check
from cpython.long cimport PyLong_AsLongAndOverflow, PyLong_CheckExact

cdef enum:
    MAX_LISTED = 9  # the room that a reader needs, in doubles


cdef inline double *read_listed(value, const Py_ssize_t *shape, int ndim, double *into) except? NULL:
    """Copy nested lists of this shape, and return the end of what was written, or else NULL."""
    cdef int overflow = 0
    cdef Py_ssize_t count = 0
    if ndim == 0:
        if PyFloat_Check(value):
            into[0] = PyFloat_AS_DOUBLE(value)
        elif PyLong_CheckExact(value):
            into[0] = PyLong_AsLongAndOverflow(value, &overflow)
        else:
            return NULL
        return NULL if overflow else into + 1
    if type(value) is not list and type(value) is not tuple:
        return NULL
    for item in value:  # counted as it is read, since another thread may change a list
        count += 1
        into = read_listed(item, shape + 1, ndim - 1, into) if count <= shape[0] else NULL
        if into == NULL:
            break
    return into if count == shape[0] else NULL
