// Every element-wise operation: X(name, formula, kind, result, arguments...).
//
// A line here makes the kernels for every instruction set, defines rot_NAME and its forms _n,
// _strided and _soa in both precisions, and lets Python ask for Function("NAME", ...). The kind is
//   PLAIN    IEEE arithmetic, and nothing is checked;
//   TOTAL    NaN for an element that is not finite, and an answer for every other;
//   PARTIAL  likewise, but the formula's first argument is a `faults *` to refuse elements with;
//   ACTION   as PARTIAL, for a formula F(a, x) that is F_by(F_actor(a), x), so that a repeated
//            `a` is checked only once. Those two find all that is not finite, and say so.
//
// A formula is one function, or STAGES of two or three that each take the result of the one before.
#pragma once

#define STAGES(...) __VA_ARGS__

// clang-format off
#define FOR_EACH_OPERATION(X) \
    X(exp,                STAGES(exp_series, expand),                         TOTAL,   mat3, vec3) \
    X(log,                STAGES(nearest_quat, start_log, finish_log),        PARTIAL, vec3, mat3) \
    X(nearest_rotation,   STAGES(nearest_quat, matrix_of),                    PARTIAL, mat3, mat3) \
    X(left_jacobian,      STAGES(jacobian_series, expand),                    TOTAL,   mat3, vec3) \
    X(right_jacobian,     STAGES(jacobian_series, expand_transposed),         TOTAL,   mat3, vec3) \
    X(left_jacobian_inv,  STAGES(inverse_jacobian_series, expand),            PARTIAL, mat3, vec3) \
    X(right_jacobian_inv, STAGES(inverse_jacobian_series, expand_transposed), PARTIAL, mat3, vec3) \
    X(quat_minus,         STAGES(step_to, start_log, finish_log),             PARTIAL, vec3, quat, quat) \
    X(quat_nlerp,         STAGES(along_chord, to_unit),                       PARTIAL, quat, quat, quat, scalar) \
    X(quat_from_matrix,   STAGES(nearest_quat, to_unit),                      PARTIAL, quat, mat3) \
    X(quat_to_matrix,     STAGES(quat_series, expand),                        PARTIAL, mat3, quat) \
    X(quat_to_rotvec,     STAGES(admit, start_log, finish_log),               PARTIAL, vec3, quat) \
    \
    X(hat,                      hat,                      PLAIN,   mat3,       vec3) \
    X(vee,                      vee,                      PLAIN,   vec3,       mat3) \
    X(bracket,                  cross,                    PLAIN,   vec3,       vec3, vec3) \
    X(ad,                       hat,                      PLAIN,   mat3,       vec3) \
    X(adjoint,                  adjoint,                  PLAIN,   mat3,       mat3) \
    X(is_rotation,              is_rotation,              PLAIN,   flag,       mat3, scalar) \
    \
    X(quat_multiply,            multiply,                 PLAIN,   quat,       quat, quat) \
    X(quat_conjugate,           conjugate,                PLAIN,   quat,       quat) \
    X(quat_inverse,             inverse,                  PARTIAL, quat,       quat) \
    X(quat_normalize,           normalize,                PARTIAL, quat,       quat) \
    X(quat_canonical,           canonical,                PARTIAL, quat,       quat) \
    X(quat_compose,             compose,                  PARTIAL, quat,       quat, quat) \
    X(quat_rotate,              rotate,                   ACTION,  vec3,       quat, vec3) \
    X(quat_distance,            distance,                 PARTIAL, scalar,     quat, quat) \
    X(quat_power,               power,                    PARTIAL, quat,       quat, scalar) \
    X(quat_plus,                plus,                     PARTIAL, quat,       quat, vec3) \
    X(quat_slerp,               slerp,                    PARTIAL, quat,       quat, quat, scalar) \
    X(quat_squad,               squad,                    PARTIAL, quat,       quat, quat, quat, quat, scalar) \
    X(quat_rotate_towards,      rotate_towards,           PARTIAL, quat,       quat, quat, limit) \
    \
    X(quat_between,             between,                  PARTIAL, quat,       vec3, vec3) \
    X(quat_look_at,             look_at,                  PARTIAL, quat,       vec3, vec3) \
    X(quat_aim,                 aim,                      PARTIAL, quat,       vec3, vec3, vec3, vec3) \
    X(quat_swing_twist,         swing_twist,              PARTIAL, quat_pair,  quat, vec3) \
    \
    X(quat_pack32,              pack32,                   PARTIAL, packed32,   quat) \
    X(quat_pack48,              pack48,                   PARTIAL, packed48,   quat) \
    X(quat_pack64,              pack64,                   PARTIAL, packed64,   quat) \
    X(quat_unpack32,            unpack32,                 PLAIN,   quat,       packed32) \
    X(quat_unpack48,            unpack48,                 PLAIN,   quat,       packed48) \
    X(quat_unpack64,            unpack64,                 PLAIN,   quat,       packed64) \
    \
    X(quat_from_rotvec,         quat_exp,                 TOTAL,   quat,       vec3) \
    X(quat_from_axis_angle,     quat_from_axis_angle,     PARTIAL, quat,       axis_angle) \
    X(quat_to_axis_angle,       quat_to_axis_angle,       PARTIAL, axis_angle, quat) \
    X(quat_from_mrp,            quat_from_mrp,            PARTIAL, quat,       vec3) \
    X(quat_to_mrp,              quat_to_mrp,              PARTIAL, vec3,       quat) \
    X(quat_from_gibbs,          quat_from_gibbs,          PARTIAL, quat,       vec3) \
    X(quat_to_gibbs,            quat_to_gibbs,            PARTIAL, vec3,       quat) \
    X(quat_from_sixd,           quat_from_sixd,           PARTIAL, quat,       sixd) \
    X(quat_to_sixd,             quat_to_sixd,             PARTIAL, sixd,       quat) \
    \
    X(deriv_left_jacobian,      deriv_left_jacobian,      TOTAL,   tensor3,    vec3) \
    X(deriv_right_jacobian,     deriv_right_jacobian,     TOTAL,   tensor3,    vec3) \
    X(deriv_left_jacobian_inv,  deriv_left_jacobian_inv,  PARTIAL, tensor3,    vec3) \
    X(deriv_right_jacobian_inv, deriv_right_jacobian_inv, PARTIAL, tensor3,    vec3) \
    \
    X(tangent_multiply,         tangent_multiply,         PARTIAL, mat3_pair,  quat, quat) \
    X(tangent_inverse,          tangent_inverse,          PARTIAL, mat3,       quat) \
    X(tangent_rotate,           tangent_rotate,           PARTIAL, mat3_pair,  quat, vec3) \
    X(tangent_plus,             tangent_plus,             PARTIAL, mat3_pair,  quat, vec3) \
    X(tangent_minus,            tangent_minus,            PARTIAL, mat3_pair,  quat, quat) \
    X(tangent_slerp,            tangent_slerp,            PARTIAL, mat3_pair,  quat, quat, scalar)

// Steps of larger functions, which get kernels but no public names.
#define FOR_EACH_STEP(X) \
    X(cubic_segment,            cubic_segment,            PARTIAL, quat,       quat, quat, quat, quat, vec3) \
    X(squad_segment,            squad_segment,            PARTIAL, quat,       quat, quat, quat, quat, vec3) \
    X(distance_in_degrees,      distance_in_degrees,      PARTIAL, scalar,     quat, quat) \
    X(rotate_towards_in_degrees, rotate_towards_in_degrees, PARTIAL, quat,     quat, quat, limit) \
    X(chain_link,               chain_link,               PARTIAL, quat,       ancestor, quat) \
    X(turn_during,              turn_during,              TOTAL,   quat,       vec3, scalar) \
    X(body_rate,                body_rate,                PARTIAL, vec3,       quat, quat, scalar) \
    X(world_rate,               world_rate,               PARTIAL, vec3,       quat, quat, scalar) \
    X(quat_from_wxyz,           quat_from_wxyz,           PARTIAL, quat,       quat) \
    X(quat_to_wxyz,             quat_to_wxyz,             PARTIAL, quat,       quat)

#define FOR_EACH_FORMULA(X) FOR_EACH_OPERATION(X) FOR_EACH_STEP(X)

// Operations whose formalisms are chosen at run time: X(name, arity). composed.h has their blocks.
#define FOR_EACH_COMPOSED(X) \
    X(convert, 1) X(euler_to_quat, 1) X(euler_from_quat, 1) \
    X(deriv_convert, 1) X(angular_velocity, 2) X(rate, 2) X(change_basis, 1)

#define FOR_EACH_KERNEL(X) FOR_EACH_FORMULA(X) FOR_EACH_COMPOSED(X)

#define ENUMERATE_KERNEL(name, ...) INDEX_##name,
enum { FOR_EACH_KERNEL(ENUMERATE_KERNEL) };
#define IS(name, other) (INDEX_##name == INDEX_##other)

// Kernels that reach into structs and 4×4 matrices by themselves. That doubles their code, so the
// others leave it to the driver.
#define TAKES_RUNS(name) \
    (IS(name, quat_multiply) || IS(name, quat_compose) || IS(name, quat_normalize) || \
     IS(name, quat_rotate) || IS(name, quat_to_matrix) || IS(name, quat_from_matrix) || \
     IS(name, log) || IS(name, convert) || IS(name, chain_link))

// The rows, columns and item size of each kind of element. A size of 0 means float or double.
#define SHAPE_scalar     {1, 1, 0}
#define SHAPE_limit      {1, 1, 0}
#define SHAPE_flag       {1, 1, 1}
#define SHAPE_vec3       {1, 3, 0}
#define SHAPE_quat       {1, 4, 0}
#define SHAPE_ancestor   {1, 4, 0}
#define SHAPE_axis_angle {1, 4, 0}
#define SHAPE_sixd       {1, 6, 0}
#define SHAPE_mat3       {3, 3, 0}
#define SHAPE_quat_pair  {2, 4, 0}
#define SHAPE_mat3_pair  {2, 9, 0}
#define SHAPE_tensor3    {3, 9, 0}
#define SHAPE_packed32   {1, 1, 4}
#define SHAPE_packed48   {1, 3, 2}
#define SHAPE_packed64   {1, 1, 8}

// MAP(f, types...) is f(type, index) for each type, with commas between.
#define MAP_1(f, a)             f(a, 0)
#define MAP_2(f, a, b)          MAP_1(f, a), f(b, 1)
#define MAP_3(f, a, b, c)       MAP_2(f, a, b), f(c, 2)
#define MAP_4(f, a, b, c, d)    MAP_3(f, a, b, c), f(d, 3)
#define MAP_5(f, a, b, c, d, e) MAP_4(f, a, b, c, d), f(e, 4)
// clang-format on
#define EXPAND(x) x // for MSVC, which passes __VA_ARGS__ on as one argument
#define SIXTH(a, b, c, d, e, sixth, ...) sixth
#define COUNT(...) EXPAND(SIXTH(__VA_ARGS__, 5, 4, 3, 2, 1, 0))
#define MAP(f, ...) \
    EXPAND(EXPAND(SIXTH(__VA_ARGS__, MAP_5, MAP_4, MAP_3, MAP_2, MAP_1, 0))(f, __VA_ARGS__))

// The initialiser of a rot_signature.
#define SHAPE_OF(type, index) SHAPE_##type
#define SIGNATURE(result, ...) \
    { \
        COUNT(__VA_ARGS__), SHAPE_##result, { MAP(SHAPE_OF, __VA_ARGS__) } \
    }
