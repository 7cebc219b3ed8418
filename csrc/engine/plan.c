// Which kernel a call runs, and on elements of what shape.
#include "batch.h"

rot_plan rot_plan_of(rot_op op) { return (rot_plan){.op = op, .signature = op->signature}; }

// Each formalism's element, and its own kernels to and from a quaternion.
static const struct {
    rot_shape shape;
    rot_op to_quat, from_quat;
} formalisms[] = {
    [ROT_FORM_QUAT] = {SHAPE_quat, &rot_op_quat_normalize, &rot_op_quat_normalize},
    [ROT_FORM_QUAT_WXYZ] = {SHAPE_quat, &rot_op_quat_from_wxyz, &rot_op_quat_to_wxyz},
    [ROT_FORM_MATRIX] = {SHAPE_mat3, &rot_op_quat_from_matrix, &rot_op_quat_to_matrix},
    [ROT_FORM_ROTVEC] = {SHAPE_vec3, &rot_op_quat_from_rotvec, &rot_op_quat_to_rotvec},
    [ROT_FORM_AXIS_ANGLE] = {SHAPE_axis_angle, &rot_op_quat_from_axis_angle,
                             &rot_op_quat_to_axis_angle},
    [ROT_FORM_EULER] = {SHAPE_vec3, &rot_op_euler_to_quat, &rot_op_euler_from_quat},
    [ROT_FORM_MRP] = {SHAPE_vec3, &rot_op_quat_from_mrp, &rot_op_quat_to_mrp},
    [ROT_FORM_GIBBS] = {SHAPE_vec3, &rot_op_quat_from_gibbs, &rot_op_quat_to_gibbs},
    [ROT_FORM_SIXD] = {SHAPE_sixd, &rot_op_quat_from_sixd, &rot_op_quat_to_sixd},
};

size_t rot_form_size(const rot_form *form) {
    if (!form || (size_t)form->kind >= sizeof formalisms / sizeof *formalisms) return 0;
    rot_shape shape = formalisms[form->kind].shape;
    return (size_t)(shape.rows * shape.columns);
}

static bool is_quat(const rot_form *form) {
    return form->kind == ROT_FORM_QUAT || form->kind == ROT_FORM_QUAT_WXYZ;
}

// A kernel that does this one conversion, without the detour through a table.
static rot_op direct_conversion(const rot_form *src, const rot_form *dst) {
    bool knows_degrees = src->kind == ROT_FORM_EULER || dst->kind == ROT_FORM_EULER;
    if ((src->degrees || dst->degrees) && !knows_degrees) return OP_convert;
    if (is_quat(src) && src->kind == dst->kind) return OP_quat_normalize;
    if (is_quat(src) && dst->kind != ROT_FORM_QUAT) return formalisms[dst->kind].from_quat;
    if (is_quat(dst)) return formalisms[src->kind].to_quat;
    if (src->kind == ROT_FORM_ROTVEC && dst->kind == ROT_FORM_MATRIX) return OP_exp;
    if (src->kind == ROT_FORM_MATRIX && dst->kind == ROT_FORM_ROTVEC) return OP_log;
    if (src->kind == ROT_FORM_MATRIX && dst->kind == ROT_FORM_MATRIX) return OP_nearest_rotation;
    return OP_convert;
}

rot_plan rot_plan_composed(rot_op op, const rot_form *src, const rot_form *dst) {
    int src_size = (int)rot_form_size(src), dst_size = (int)rot_form_size(dst);
    if (!src_size || !dst_size) return (rot_plan){.op = OP_NONE};

    rot_shape x = formalisms[src->kind].shape, y = formalisms[dst->kind].shape, omega = SHAPE_vec3;
    rot_plan plan = {op, {1, y, {x}}, {.src = src, .dst = dst}};
    if (op == OP_deriv_convert) plan.signature.out = (rot_shape){dst_size, src_size, 0};
    if (op == OP_angular_velocity) plan.signature = (rot_signature){2, omega, {x, x}};
    if (op == OP_rate) plan.signature = (rot_signature){2, x, {x, omega}};
    if (op == OP_convert) plan.op = direct_conversion(src, dst);
    const bool reorders_itself = plan.op == OP_quat_from_wxyz || plan.op == OP_quat_to_wxyz;
    if (plan.op != op && !reorders_itself) {
        plan.settings.scalar_first =
            src->kind == ROT_FORM_QUAT_WXYZ || dst->kind == ROT_FORM_QUAT_WXYZ;
    }
    return plan;
}
