cimport cython

from .arrays cimport Layout
from .c cimport *
from .library cimport Routine


@cython.final
cdef class Function:
    cdef Routine routine
    cdef int arity, count  # of the inputs, and of those with the results
    cdef int leader  # the input whose axes `axis` counts, or -1
    cdef bint takes_lone
    cdef tuple recipe, slots
    cdef Layout layouts[ROT_MAX_ARRAYS]


cdef run(
    Function f, tuple inputs, out, invalid, bint scalar_first, axis, dtype, tuple tables, clock,
    tuple corner,
)

# For compiled classes, whose numbers are all double.

cdef run_in_double(Function f, tuple inputs)
cdef const void *lone_doubles(Function f, int k, value, double *room) except? NULL
cdef int run_one(Function f, const void *first, const void *second, void *out) except -1
