// The left and right Jacobians of SO(3), their inverses, and the derivatives of all four.
//
// Each right one is the transpose of the left one.
#pragma once

#include "../math/elements.h"
#include "../math/series.h"

// I + (1 − cos θ)/θ²·W + (θ − sin θ)/θ³·W²
INLINE skew_quadratic jacobian_series(vec3 w) {
    series_angle angle = series_angle_of(w);
    skew_quadratic j = {w, POLYNOMIAL(VERSINE, angle.centred),
                        POLYNOMIAL(SINE_DEFECT, angle.centred)};
    if (RARELY(any(angle.too_long))) {
        long_turn t = long_turn_of(w);
        skew_quadratic far = {t.axis, t.sin * t.sin / t.half, 1 - t.sin * t.cos / t.half};
        j = pick_quadratic(angle.too_long, far, j);
    }
    return j;
}

// I − W/2 + (1/θ² − cot(θ/2)/(2θ))·W²
INLINE skew_quadratic inverse_jacobian_series(faults *f, vec3 w) {
    series_angle angle = series_angle_of(w);
    skew_quadratic j = {w, splat(-0.5), POLYNOMIAL(COTANGENT_DEFECT, angle.centred)};
    if (RARELY(any(angle.too_long))) {
        long_turn t = long_turn_of(w);
        refuse(f, angle.too_long & sine_vanishes(t.sin, t.half), ROT_FULL_TURN);
        skew_quadratic far = {t.axis, -t.half, 1 - t.half * t.cos / t.sin};
        j = pick_quadratic(angle.too_long, far, j);
    }
    return j;
}

INLINE mat3 right_jacobian(vec3 w) { return expand_transposed(jacobian_series(w)); }

INLINE mat3 right_jacobian_inv(faults *f, vec3 w) {
    return expand_transposed(inverse_jacobian_series(f, w));
}

// ∂(I + a·W + b·W²)/∂wₖ = a·Gₖ + b·(Gₖ·W + W·Gₖ) + wₖ·(a_slope·W + b_slope·W²), where a slope is
// the derivative with respect to θ, over θ. With the unit axis for w, the coefficients take up θ.
typedef struct {
    skew_quadratic value;
    lane a_slope, b_slope;
} skew_derivative;

// The derivatives of row i, which is eᵢ + a·eᵢ × w + b·(wᵢ·w − |w|²·eᵢ).
INLINE mat3 row_derivative(skew_derivative d, vec3 e) {
    vec3 w = d.value.w, linear = cross(e, w), quadratic = cross(linear, w);
    vec3 along = scale_add(d.a_slope, linear, scale(d.b_slope, quadratic));
    mat3 turned = mat3_scale_add(splat(-2), outer(e, w), outer(w, e));
    turned = mat3_scale_add(dot(e, w), identity_matrix(), turned);
    return mat3_scale_add(d.value.a, hat(e), mat3_scale_add(d.value.b, turned, outer(along, w)));
}

INLINE tensor3 expand_derivative(skew_derivative d) {
    mat3 e = identity_matrix();
    return (tensor3){row_derivative(d, e.x), row_derivative(d, e.y), row_derivative(d, e.z)};
}

// From I + A·N + B·N² on the unit axis, given A′ and B′.
INLINE void on_long_lanes(skew_derivative *d, mask too_long, lane half, lane a_prime,
                          lane b_prime) {
    lane a = d->value.a / half / 2, b = d->value.b / half / 2;
    d->value = pick_quadratic(too_long, (skew_quadratic){d->value.w, a, b}, d->value);
    d->a_slope = pick(too_long, a_prime - a, d->a_slope);
    d->b_slope = pick(too_long, b_prime - 2 * b, d->b_slope);
}

INLINE tensor3 deriv_left_jacobian(vec3 w) {
    series_angle angle = series_angle_of(w);
    skew_derivative d = {jacobian_series(w), POLYNOMIAL(VERSINE_SLOPE, angle.centred),
                         POLYNOMIAL(SINE_DEFECT_SLOPE, angle.centred)};
    if (RARELY(any(angle.too_long))) {
        long_turn t = long_turn_of(w);
        lane sinc = t.sin * t.cos / t.half, cosine = 1 - 2 * t.sin * t.sin;
        on_long_lanes(&d, angle.too_long, t.half, sinc - d.value.a / t.half / 2,
                      (sinc - cosine) / t.half / 2);
    }
    return expand_derivative(d);
}

INLINE tensor3 deriv_left_jacobian_inv(faults *f, vec3 w) {
    series_angle angle = series_angle_of(w);
    skew_derivative d = {inverse_jacobian_series(f, w), splat(0),
                         POLYNOMIAL(COTANGENT_DEFECT_SLOPE, angle.centred)};
    if (RARELY(any(angle.too_long))) {
        long_turn t = long_turn_of(w);
        on_long_lanes(&d, angle.too_long, t.half, splat(-0.5),
                      (t.half / t.sin - t.cos) / t.sin / 2);
    }
    return expand_derivative(d);
}

INLINE tensor3 swap_first_indices(tensor3 t) {
    return (tensor3){{t.x.x, t.y.x, t.z.x}, {t.x.y, t.y.y, t.z.y}, {t.x.z, t.y.z, t.z.z}};
}

INLINE tensor3 deriv_right_jacobian(vec3 w) { return swap_first_indices(deriv_left_jacobian(w)); }

INLINE tensor3 deriv_right_jacobian_inv(faults *f, vec3 w) {
    return swap_first_indices(deriv_left_jacobian_inv(f, w));
}
