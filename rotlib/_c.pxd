# The parts of csrc/batch.h that the bindings use.

cdef extern from "engine/batch.h" nogil:
    ctypedef bint c_bool "bool"

    enum: ROT_MAX_INPUTS

    ctypedef enum rot_code:
        ROT_OK
    ctypedef enum rot_form_kind:
        ROT_FORM_INVALID
    ctypedef enum rot_op:
        OP_COUNT
    ctypedef enum rot_precision:
        ROT_DOUBLE
        ROT_FLOAT

    ctypedef struct rot_status:
        rot_code code
        size_t index
    ctypedef struct rot_vec3:
        double x, y, z
    ctypedef struct rot_mat3:
        double m[3][3]
    ctypedef struct rot_form:
        rot_form_kind kind
    ctypedef struct rot_shape:
        int rows, columns, item_size
    ctypedef struct rot_signature:
        int arity
        rot_shape out
        rot_shape inputs[ROT_MAX_INPUTS]
    ctypedef struct rot_settings:
        c_bool scalar_first, world_frame
    ctypedef struct rot_plan:
        rot_op op
        rot_signature signature
        rot_settings settings
    ctypedef struct rot_operand:
        void *data
        ptrdiff_t step
        c_bool scattered
        ptrdiff_t row_step, column_step

    const rot_mat3 rot_generators[3]
    const char *rot_code_message(rot_code code)
    const char *rot_version()
    const char *rot_simd()

    rot_form rot_form_named(const char *name)
    rot_form rot_form_davenport(rot_vec3 first, rot_vec3 second, rot_vec3 third, c_bool extrinsic)
    rot_form rot_form_in_degrees(rot_form form)

    rot_op rot_op_named(const char *name)
    rot_plan rot_plan_of(rot_op op)
    rot_plan rot_plan_composed(rot_op op, const rot_form *src, const rot_form *dst)
    c_bool rot_set_bases(rot_settings *settings, const char *src, const char *dst)
    size_t rot_element_size(rot_shape shape, rot_precision precision)
    rot_operand rot_strided(const void *data, ptrdiff_t step)
    rot_status rot_run(const rot_plan *plan, rot_precision precision, const rot_operand *inputs,
                       rot_operand out, size_t n)
    rot_status rot_run_single(rot_op op, const rot_settings *settings, rot_precision precision,
                              const void *const *inputs, void *out)
