// Conversions, their derivatives and the kinematic equations, for any formalisms, from the four
// functions that each supplies.
#pragma once

#include "../formalisms/table.h"
#include "quaternion.h"
#include "settings.h"

// One end of a conversion.
typedef struct {
    rotation rotation;
    const formalism *is;
    rot_form_kind kind;
    int first_in_degrees; // the size, where none is
    bool exact_degrees;   // whether they are read as they are, rather than rounded to radians
} side;

OUTLINED void put_sequence(sequence *s, const rot_form *form, const rot_settings *settings) {
    const rot_form *src = settings->src;
    const bool after_skew =
        src->kind == ROT_FORM_EULER && settings->dst->kind == ROT_FORM_EULER && is_skew(src);
    const double least = (after_skew ? SKEW_LOCK_ROUNDING : LOCK_ROUNDING) * (double)EPS;
    *s = sequence_of(form, settings->lock_tolerance > least ? settings->lock_tolerance : least);
}

INLINE void prepare(side *s, const rot_form *form, const rot_settings *settings) {
    s->is = &formalisms[form->kind];
    s->kind = form->kind;
    s->exact_degrees = form->degrees && s->is->find_quat_in_degrees && !settings->scipy_degrees;
    s->first_in_degrees = form->degrees ? s->is->first_angle : s->is->size;
    if (form->kind == ROT_FORM_EULER) put_sequence(&s->rotation.sequence, form, settings);
}

INLINE void scale_angles(const side *s, element *x, double factor) {
    for (int i = s->first_in_degrees; i < s->is->size; i++) x->lanes[i] *= splat(factor);
}

INLINE void scale_angle_map(const side *s, vec3 *map, double factor) {
    for (int i = s->first_in_degrees; i < s->is->size; i++) map[i] = scale(splat(factor), map[i]);
}

// SciPy's signs at a half turn come from rounding degrees to radians. Beyond one turn that costs
// digits, and is worth it only for right angles, and only up to ten turns.
OUTLINED void find_quat_with_scipys_signs(faults *f, side *s) {
    lane largest = splat(0);
    for (int i = s->first_in_degrees; i < s->is->size; i++)
        largest = larger(largest, absolute(s->rotation.x.lanes[i]));

    quat exact = {constant_vec3(0, 0, 0), splat(0)};
    lane limit = splat(360);
    if (RARELY(any(less(limit, largest)))) {
        for (int i = s->first_in_degrees; i < s->is->size; i++) {
            lane x = clamp(s->rotation.x.lanes[i], 3600);
            limit =
                pick(is_nonzero(x) & is_zero(split_off_right_angles(x).rest), splat(3600), limit);
        }
        s->is->find_quat_in_degrees(f, &s->rotation);
        exact = s->rotation.q;
    }
    scale_angles(s, &s->rotation.x, RADIANS_PER_DEGREE);
    s->is->find_quat(f, &s->rotation);
    s->rotation.q = pick_quat(less(limit, largest), exact, s->rotation.q);
}

INLINE void find_quat(faults *f, side *s) {
    if (s->exact_degrees) s->is->find_quat_in_degrees(f, &s->rotation);
    else if (s->first_in_degrees < s->is->size) find_quat_with_scipys_signs(f, s);
    else s->is->find_quat(f, &s->rotation);
}

// Also leaves x in radians, for the maps. Only a rotation vector's depend on its whole turns.
OUTLINED void find_rotation(faults *f, side *s) {
    find_quat(f, s);
    if (!s->exact_degrees) return;
    lane *x = s->rotation.x.lanes;
    for (int i = s->first_in_degrees; i < s->is->size; i++)
        x[i] = s->kind == ROT_FORM_ROTVEC ? radians_of(x[i]) : wrapped_radians(x[i]);
}

INLINE void express(faults *f, side *s, const quat *q) {
    s->is->find_x(f, &s->rotation, q);
    scale_angles(s, &s->rotation.x, DEGREES_PER_RADIAN);
}

// As `express`, but a matrix of right angles gets exact zeros and ones.
OUTLINED void express_exactly(faults *f, side *s, const quat *q) {
    if (s->kind == ROT_FORM_MATRIX || s->kind == ROT_FORM_SIXD) {
        const quat whole = in_whole_numbers(*q);
        express(f, s, &whole);
    } else express(f, s, q);
    for (int i = 0; i < s->is->size; i++) s->rotation.x.lanes[i] += 0; // no −0
}

OUTLINED void velocity_map(faults *f, const side *s, vec3 *columns) {
    s->is->velocity_map(f, &s->rotation, columns);
    scale_angle_map(s, columns, RADIANS_PER_DEGREE);
}

OUTLINED void rate_map(faults *f, const side *s, vec3 *rows) {
    s->is->rate_map(f, &s->rotation, rows);
    scale_angle_map(s, rows, DEGREES_PER_RADIAN);
}

// The formulas below find the caller's rotation in src.rotation.x, and leave one in dst.rotation.x.
typedef struct {
    side src, dst;
    const rot_settings *settings;
} composition;

INLINE void prepare_composition(composition *c, const rot_settings *settings) {
    c->settings = settings;
    prepare(&c->src, settings->src, settings);
    prepare(&c->dst, settings->dst, settings);
}

INLINE void convert(faults *f, composition *c) {
    find_quat(f, &c->src);
    if (c->src.exact_degrees) express_exactly(f, &c->dst, &c->src.rotation.q);
    else express(f, &c->dst, &c->src.rotation.q);
}

// Euler angles and quaternions meet so often that the two have kernels without the table.
INLINE quat euler_to_quat(composition *c, vec3 angles) {
    if (c->settings->src->degrees && !c->src.exact_degrees) {
        if (RARELY(any(less(splat(360), largest_magnitude(angles))))) {
            faults never = no_faults();
            c->src.rotation.x.as_vec3 = copy_vec3(angles);
            find_quat_with_scipys_signs(&never, &c->src);
            return copy_quat(c->src.rotation.q);
        }
        angles = scale(splat(RADIANS_PER_DEGREE), angles);
    }
    return quat_from_euler(&c->src.rotation.sequence, angles, c->src.exact_degrees);
}

INLINE vec3 euler_from_quat(faults *f, const composition *c, quat q) {
    vec3 angles = quat_to_euler(f, &c->dst.rotation.sequence, q);
    return c->settings->dst->degrees ? scale(splat(DEGREES_PER_RADIAN), angles) : angles;
}

// Whether the rounding of x's angles could account for all that sets it apart from the identity.
INLINE mask is_whole_turn(const side *s) {
    lane angle = splat(0);
    for (int i = s->is->first_angle; i < s->is->size; i++)
        angle = larger(angle, absolute(s->rotation.x.lanes[i]));
    return sine_vanishes(largest_magnitude(s->rotation.q.v), angle / 2);
}

// The chain rule through angular velocity: ∂yᵢ/∂xⱼ = (∂yᵢ/∂ω)·(∂ω/∂xⱼ) = rows[i]·columns[j].
INLINE void deriv_convert(faults *f, composition *c, vec3 *rows, vec3 *columns) {
    find_rotation(f, &c->src);
    c->dst.is->find_x(f, &c->dst.rotation, &c->src.rotation.q);
    velocity_map(f, &c->src, columns);
    if (c->dst.kind == ROT_FORM_AXIS_ANGLE) refuse(f, is_whole_turn(&c->src), ROT_AXIS_OF_IDENTITY);
    c->dst.is->find_quat(f, &c->dst.rotation); // with the sign that the rate map expects
    rate_map(f, &c->dst, rows);
}

INLINE vec3 angular_velocity(faults *f, composition *c, const element *rates) {
    vec3 columns[MAX_FORM_SIZE], omega = constant_vec3(0, 0, 0);
    find_rotation(f, &c->src);
    velocity_map(f, &c->src, columns);
    for (int i = 0; i < c->src.is->size; i++) omega = scale_add(rates->lanes[i], columns[i], omega);
    if (c->settings->velocity_in_degrees) omega = scale(splat(DEGREES_PER_RADIAN), omega);
    return c->settings->world_frame ? turn(c->src.rotation.q, omega) : omega;
}

INLINE void rate(faults *f, composition *c, vec3 omega, element *rates) {
    vec3 rows[MAX_FORM_SIZE];
    find_rotation(f, &c->src);
    if (c->settings->velocity_in_degrees) omega = scale(splat(RADIANS_PER_DEGREE), omega);
    if (c->settings->world_frame) omega = turn(conjugate(c->src.rotation.q), omega);
    rate_map(f, &c->src, rows);
    for (int i = 0; i < c->src.is->size; i++) rates->lanes[i] = dot(rows[i], omega);
}

// Pw·R·Pbᵀ: the axis is permuted and the angle stays, and then comes the offset Pw·Pbᵀ.
INLINE void change_basis(faults *f, composition *c) {
    find_quat(f, &c->src);
    const quat q = c->src.rotation.q;
    const lane old[] = {q.v.x, q.v.y, q.v.z};
    lane axis[3];
    for (int i = 0; i < 3; i++) {
        lane component = old[c->settings->source_axis[i]];
        axis[i] = c->settings->negate_axis[i] ? -component : component;
    }
    quat changed = {{axis[0], axis[1], axis[2]}, q.w};
    const int8_t *o = c->settings->offset;
    if (o[0] || o[1] || o[2])
        changed = multiply((quat){constant_vec3(o[0], o[1], o[2]), splat(o[3])}, changed);
    express_exactly(f, &c->dst, &changed);
}
