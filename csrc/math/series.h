// Functions of a rotation vector's length θ.
//
// Up to a half turn they are polynomials in θ², which need no root or division and have no special
// case at zero. Longer vectors are rare, and take closed forms on their unit axis.
#pragma once

#include "length.h"
#include "trig.h"

typedef struct {
    lane squared;  // θ²
    lane centred;  // θ² − SERIES_CENTRE
    lane gap;      // π² − θ², right to its last digits even at π
    mask too_long; // for the polynomials
} series_angle;

// Rounding θ² would alone move a half turn by 1.6 eps. So each component is split into a head,
// short enough that the squares add up exactly, and a tail.
INLINE series_angle series_angle_of(vec3 w) {
    double step = BY_PRECISION(0x1p-24, 0x1p-10);
    vec3 head = {round_to(w.x, step), round_to(w.y, step), round_to(w.z, step)};
    lane high = dot(head, head), low = dot(subtract(w, head), add(w, head));
    return (series_angle){
        .squared = high + low,
        .centred = (high - SERIES_CENTRE) + low,
        .gap = (PI_SQUARED[0] - high) + (PI_SQUARED[1] - low),
        .too_long = less(splat(SERIES_LIMIT), high),
    };
}

typedef struct {
    vec3 axis;
    lane half;     // θ/2, which is finite for every finite vector
    lane sin, cos; // of θ/2
} long_turn;

INLINE long_turn long_turn_of(vec3 w) {
    polar_vec3 p = to_polar(w);
    lane half = p.length / 2 * p.unit;
    sin_cos t = sine_and_cosine(half);
    return (long_turn){p.direction, half, t.sin, t.cos};
}

// I + a·W + b·W² with W = hat(w): the shape of every power series in W.
typedef struct {
    vec3 w;
    lane a, b;
} skew_quadratic;

INLINE skew_quadratic pick_quadratic(mask m, skew_quadratic yes, skew_quadratic no) {
    return (skew_quadratic){pick_vec3(m, yes.w, no.w), pick(m, yes.a, no.a), pick(m, yes.b, no.b)};
}

INLINE mat3 expand(skew_quadratic p) {
    vec3 w = p.w, bw = scale(p.b, w);
    lane xy = bw.x * w.y, yz = bw.y * w.z, zx = bw.z * w.x;
    lane less_xx = mul_add(-bw.x, w.x, splat(1)), less_yy = mul_add(-bw.y, w.y, splat(1));
    return (mat3){
        {mul_add(-bw.z, w.z, less_yy), mul_add(-p.a, w.z, xy), mul_add(p.a, w.y, zx)},
        {mul_add(p.a, w.z, xy), mul_add(-bw.z, w.z, less_xx), mul_add(-p.a, w.x, yz)},
        {mul_add(-p.a, w.y, zx), mul_add(p.a, w.x, yz), mul_add(-bw.y, w.y, less_xx)},
    };
}

INLINE mat3 expand_transposed(skew_quadratic p) { return transpose(expand(p)); }
