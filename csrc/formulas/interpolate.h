// Rotations between two others.
#pragma once

#include "quaternion.h"

// At a half turn both ways are equally short; this one is the way that ⊖ goes.
COLD lane break_tie(quat a, quat b) {
    lane cosine = quat_dot(a, b);
    return pick(is_zero(cosine), leading_component(relative(a, b)), cosine);
}

// From a to the nearer of ±b, for unit ends. It is exact where they are close.
INLINE quat chord_between(quat a, quat b) {
    lane lead = quat_dot(a, b);
    if (RARELY(any(is_zero(lead)))) lead = break_tie(copy_quat(a), copy_quat(b));
    return quat_scale_add(times_sign(splat(1), lead), b, (quat){negate(a.v), -a.w});
}

OUTLINED quat long_slerp(quat a, quat b, lane t) {
    return turn_from(a, scale_turn(t, turn_between(a, b)));
}

// a ⊕ t·(b ⊖ a), worked out in the plane of a and b. There it takes no product, root or division.
INLINE quat slerp(faults *f, quat a, quat b, scalar t) {
    a = normalize(f, a);
    b = normalize(f, b);
    quat chord = chord_between(a, b);
    lane versine = -quat_dot(chord, a);
    quat across = quat_scale_add(versine, a, chord);

    // The exponential of gain·across, with a in the place of 1.
    lane gain = 2 * clamp(t, REAL_MAX / 4) * POLYNOMIAL(ARC_OVER_SINE, versine);
    lane angle2 = gain * quat_dot(across, across) * gain;
    mask too_long = exceeds(angle2, splat(SERIES_LIMIT));
    angle2 = smaller(angle2, splat(SERIES_LIMIT));
    quat along = quat_scale(half_cosine(angle2, PI_SQUARED[0] - angle2), a);
    quat q = quat_scale_add(gain * half_sinc(angle2), across, along);
    if (RARELY(any(too_long)))
        q = pick_quat(too_long, long_slerp(copy_quat(a), copy_quat(b), t), q);
    return q;
}

// A point of the chord, which nlerp puts back on the sphere.
INLINE quat along_chord(faults *f, quat a, quat b, scalar t) {
    a = normalize(f, a);
    quat chord = chord_between(a, normalize(f, b));
    return admit(f, quat_scale_add(clamp(t, REAL_MAX / 4), chord, a));
}

// How far squad leans from the path between its ends towards that between its controls.
INLINE lane squad_weight(lane t) { return 2 * t * (1 - t); }

// From a to d, drawn towards b and c (Shoemake 1987).
INLINE quat squad(faults *f, quat a, quat b, quat c, quat d, scalar t) {
    return slerp(f, slerp(f, a, d, t), slerp(f, b, c, t), squad_weight(t));
}

INLINE quat rotate_towards(faults *f, quat a, quat b, scalar max_angle) {
    polar_vec3 way = to_polar(minus(f, b, a));
    refuse(f, is_negative(max_angle), ROT_NEGATIVE_ANGLE);
    mask arrives = at_most(way.length * way.unit, max_angle);
    quat short_of_b = plus(f, a, scale(pick(arrives, splat(0), max_angle), way.direction));
    return pick_quat(arrives, normalize(f, b), short_of_b);
}

INLINE quat rotate_towards_in_degrees(faults *f, quat a, quat b, scalar max_angle) {
    return rotate_towards(f, a, b, radians_of(max_angle));
}

// One segment of a keyframe track. sequences/track.c finds the keys and the three numbers.

// glTF's cubic spline, given the Hermite weights of `to` and of the two tangents.
INLINE quat cubic_segment(faults *f, quat from, quat out_tangent, quat in_tangent, quat to,
                          vec3 weights) {
    quat ends = quat_scale_add(weights.x, to, quat_scale(1 - weights.x, from));
    quat bend = quat_scale_add(weights.y, out_tangent, quat_scale(weights.z, in_tangent));
    return normalize(f, quat_scale_add(splat(1), bend, ends));
}

// Slerp that heeds the signs of its unit ends, and so never jumps from one way round to the other.
OUTLINED quat great_arc(quat from, quat to, lane t) {
    quat step = relative(from, to);
    polar_vec3 v = to_polar(step.v);
    lane angle = 2 * arctangent(v.length * v.unit, step.w);
    return turn_from(from, scale(t * angle, v.direction));
}

// Squad from a to d, with controls that make the angular velocity at a key the sum of the turns on
// both sides over the sum of their durations. `place` is the fraction of the segment, then its
// share of that summed duration at a and at d.
INLINE quat squad_segment(faults *f, quat before, quat a, quat d, quat after, vec3 place) {
    before = admit(f, before), a = admit(f, a), d = admit(f, d), after = admit(f, after);
    vec3 earlier = turn_between(before, a), own = turn_between(a, d),
         later = turn_between(d, after);
    vec3 to_b = scale_add(place.y / 2, earlier, scale((place.y - 1) / 2, own));
    vec3 to_c = scale_add(-place.z / 2, later, scale((1 - place.z) / 2, own));
    a = normalize_tame(a);
    quat b = turn_from(a, to_b), c = turn_from(turn_from(a, own), to_c);
    lane t = place.x;
    return normalize_tame(
        great_arc(turn_from(a, scale(t, own)), great_arc(b, c, t), squad_weight(t)));
}
