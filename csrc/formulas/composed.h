// Conversions, their derivatives and the kinematic equations, for any formalisms, from the four
// functions that each supplies.
#pragma once

#include "../formalisms/table.h"
#include "quaternion.h"
#include "settings.h"

#define RADIANS_PER_DEGREE (PI / 180)
#define DEGREES_PER_RADIAN (180 / PI)

// One end of a conversion.
typedef struct {
    rotation rotation;
    const formalism *is;
    int first_in_degrees; // the size, where none is
} side;

INLINE void prepare(side *s, const rot_form *form) {
    s->is = &formalisms[form->kind];
    s->first_in_degrees = form->degrees ? s->is->first_angle : s->is->size;
    s->rotation.sequence = sequence_of(form);
}

INLINE void scale_angles(const side *s, element *x, double factor) {
    for (int i = s->first_in_degrees; i < s->is->size; i++) x->lanes[i] *= splat(factor);
}

INLINE void scale_angle_map(const side *s, vec3 *map, double factor) {
    for (int i = s->first_in_degrees; i < s->is->size; i++) map[i] = scale(splat(factor), map[i]);
}

INLINE void find_rotation(faults *f, side *s) {
    scale_angles(s, &s->rotation.x, RADIANS_PER_DEGREE);
    s->is->find_quat(f, &s->rotation);
}

INLINE void express(faults *f, side *s, const quat *q) {
    s->is->find_x(f, &s->rotation, q);
    scale_angles(s, &s->rotation.x, DEGREES_PER_RADIAN);
}

INLINE void velocity_map(faults *f, const side *s, vec3 *columns) {
    s->is->velocity_map(f, &s->rotation, columns);
    scale_angle_map(s, columns, RADIANS_PER_DEGREE);
}

INLINE void rate_map(faults *f, const side *s, vec3 *rows) {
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
    prepare(&c->src, settings->src);
    prepare(&c->dst, settings->dst);
}

INLINE void convert(faults *f, composition *c) {
    find_rotation(f, &c->src);
    express(f, &c->dst, &c->src.rotation.q);
}

// Euler angles and quaternions meet so often that the two have kernels without the table.
INLINE quat euler_to_quat(const composition *c, vec3 angles) {
    if (c->settings->src->degrees) angles = scale(splat(RADIANS_PER_DEGREE), angles);
    return quat_from_euler(&c->src.rotation.sequence, angles);
}

INLINE vec3 euler_from_quat(faults *f, const composition *c, quat q) {
    vec3 angles = quat_to_euler(f, &c->dst.rotation.sequence, q);
    return c->settings->dst->degrees ? scale(splat(DEGREES_PER_RADIAN), angles) : angles;
}

// The chain rule through angular velocity: ∂yᵢ/∂xⱼ = (∂yᵢ/∂ω)·(∂ω/∂xⱼ) = rows[i]·columns[j].
INLINE void deriv_convert(faults *f, composition *c, vec3 *rows, vec3 *columns) {
    find_rotation(f, &c->src);
    c->dst.is->find_x(f, &c->dst.rotation, &c->src.rotation.q);
    velocity_map(f, &c->src, columns);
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
    find_rotation(f, &c->src);
    const quat q = c->src.rotation.q;
    const lane old[] = {q.v.x, q.v.y, q.v.z};
    lane axis[3];
    for (int i = 0; i < 3; i++) {
        lane component = old[c->settings->source_axis[i]];
        axis[i] = c->settings->negate_axis[i] ? 0 - component : component; // no −0
    }
    quat changed = {{axis[0], axis[1], axis[2]}, q.w};
    const int8_t *o = c->settings->offset;
    if (o[0] || o[1] || o[2])
        changed = multiply((quat){constant_vec3(o[0], o[1], o[2]), splat(o[3])}, changed);
    express(f, &c->dst, &changed);
}
