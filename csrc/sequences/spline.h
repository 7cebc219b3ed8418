// The spline with continuous angular velocity and acceleration.
//
// A segment that turns by Δ in a time h is the Hermite cubic with θ′ = ω at its start and J⁻¹(Δ)·ω
// at its end. Equating the accelerations on both sides of a key, with ₀ before it and ₁ after,
// gives
//
//     2/h₀·J(Δ₀)·ω₋ + (4/h₀ + 4/h₁)·ω + 2/h₁·J⁻¹(Δ₁)·ω₊ + J′·θ′ = 6·(Δ₀/h₀² + Δ₁/h₁²).
//
// Only the term J′·θ′ is not linear, and only in that key's own ω. So a step of Newton's method is
// one block-tridiagonal solve.
#pragma once

#include "segments.h"

#define MAX_TRIALS 200
#define SMALLEST_DAMPING 0x1p-20
#define SOLVED (16 * EPS)                      // as a share of the terms of a key's equation
#define NEARLY_SOLVED BY_PRECISION(1e-8, 1e-3) // from where full steps are safe

typedef struct {
    vec3 rate;          // ω, as last accepted
    vec3 step;          // Newton's, to be taken from it
    vec3 trial;         // ω after some of that step
    vec3 defect;        // of the equation, on trial
    mat3 block;         // the Jacobian's diagonal block, and then the elimination's gain
    real pace;          // 1/h of the segment that starts here
    real before, after; // the shares of the two paces in this key's equation
} knot;

_Static_assert(sizeof(knot) == ROT_SPLINE_WORKSPACE * sizeof(real), "a knot is a key's workspace");

// Until the fit is done, a segment is linear and holds its whole turn.
INLINE vec3 turn_of(const segment *s) { return vec3_in(s->linear); }

INLINE mat3 end_slope_map(const segment *s) {
    faults never = {false, 0}; // a turn is at most π
    return right_jacobian_inv(&never, turn_of(s));
}

typedef struct {
    real squares; // of all the defects
    real worst;   // defect, as a share of its equation's terms
    size_t worst_at;
} misfit;

// Each equation is divided by 4/h₀ + 4/h₁, which makes it one between angular velocities.
static misfit try_step(const segment *segments, knot *knots, size_t n, real damping) {
    for (size_t i = 0; i < n; i++)
        knots[i].trial = scale_add(-damping, knots[i].step, knots[i].rate);

    misfit m = {0, 0, 0};
    mat3 slope_map = end_slope_map(&segments[0]);
    for (size_t i = 1; i + 1 < n; i++) {
        knot *k = &knots[i];
        const vec3 arriving = turn_of(&segments[i - 1]), leaving = turn_of(&segments[i]);
        const vec3 slope = transform(slope_map, k->trial);
        const mat3 g = mat3_divide(coupling(arriving, slope), 4 * (k[-1].pace + k->pace));
        k->block = mat3_scale_add(1, mat3_multiply(g, slope_map), identity_matrix());
        slope_map = end_slope_map(&segments[i]);

        const vec3 terms[] = {
            k->trial,
            scale(k->before, transform(right_jacobian(arriving), k[-1].trial)),
            scale(k->after, transform(slope_map, k[1].trial)),
            scale(splat(0.5), transform(g, slope)),
            scale(-3 * k->before * k[-1].pace, arriving),
            scale(-3 * k->after * k->pace, leaving),
        };
        real size = EPS * EPS + largest_entry(g) * largest_magnitude(slope);
        k->defect = no_turn.v;
        UNROLL for (int j = 0; j < 6; j++) {
            k->defect = add(k->defect, terms[j]);
            size += largest_magnitude(terms[j]);
        }

        real share = is_finite_vec3(k->defect) ? largest_magnitude(k->defect) / size : REAL_MAX;
        m.squares += dot(k->defect, k->defect);
        if (share > m.worst) m = (misfit){m.squares, share, i};
    }
    return m;
}

INLINE mat3 mat3_inverse(mat3 m) {
    mat3 c = {cross(m.y, m.z), cross(m.z, m.x), cross(m.x, m.y)};
    return mat3_scale(1 / dot(m.x, c.x), transpose(c));
}

// Thomas's algorithm on 3×3 blocks. The end keys have no gain and no step.
static void find_step(const segment *segments, knot *knots, size_t n) {
    for (size_t i = 1; i + 1 < n; i++) {
        knot *k = &knots[i];
        mat3 lower = mat3_scale(k->before, right_jacobian(turn_of(&segments[i - 1])));
        mat3 upper = mat3_scale(k->after, end_slope_map(&segments[i]));
        mat3 pivot = mat3_inverse(mat3_scale_add(-1, mat3_multiply(lower, k[-1].block), k->block));
        k->step = transform(pivot, subtract(k->defect, transform(lower, k[-1].step)));
        k->block = mat3_multiply(pivot, upper);
    }
    for (size_t i = n - 2; i > 0; i--)
        knots[i].step = subtract(knots[i].step, transform(knots[i].block, knots[i + 1].step));
}

// Newton's method, with a step halved until it helps.
static rot_status solve_rates(const segment *segments, knot *knots, size_t n) {
    misfit best = try_step(segments, knots, n, 0);
    real damping = 1;
    bool moved = true;
    for (int i = 0; i < MAX_TRIALS && best.worst > SOLVED && damping >= splat(SMALLEST_DAMPING);
         i++) {
        if (moved) find_step(segments, knots, n);
        misfit m = try_step(segments, knots, n, damping);
        moved = m.squares < best.squares || m.worst < smaller(best.worst, splat(NEARLY_SOLVED));
        if (moved) {
            for (size_t j = 0; j < n; j++) knots[j].rate = knots[j].trial;
            best = m;
        }
        damping = moved ? smaller(4 * damping, 1) : damping / 2;
    }
    return best.worst <= splat(NEARLY_SOLVED) ? success
                                              : (rot_status){ROT_ROUGH_SPLINE, best.worst_at};
}

rot_status PUBLIC(spline_fit)(const double *times, const api_quat *keys, segment *segments,
                              real *workspace, size_t n) {
    rot_status status;
    if (!join_keys(times, keys, segments, n, &status)) return status;

    // Time is counted in typical segments, so that its unit cannot make a square overflow.
    knot *knots = (knot *)workspace;
    const real unit = power_of_two_below((real)((times[n - 1] - times[0]) / (double)(n - 1)));
    for (size_t i = 0; i < n; i++) {
        knot *k = &knots[i];
        *k = (knot){.pace = i + 1 < n ? unit / (real)(times[i + 1] - times[i]) : 0};
        if (i == 0) continue;
        k->before = k[-1].pace / (k[-1].pace + k->pace) / 2;
        k->after = k->pace / (k[-1].pace + k->pace) / 2;
    }

    // The rates at the ends are given. From rest, the first step solves the linear part.
    knots[0].rate = scale(knots[0].pace, turn_of(&segments[0]));
    knots[n - 1].rate = scale(knots[n - 2].pace, turn_of(&segments[n - 2]));
    status = solve_rates(segments, knots, n);

    for (size_t i = 0; i + 1 < n; i++) {
        segment *s = &segments[i];
        vec3 first = divide(knots[i].rate, knots[i].pace);
        vec3 last = divide(transform(end_slope_map(s), knots[i + 1].rate), knots[i].pace);
        vec3 first_excess = subtract(first, turn_of(s)), last_excess = subtract(last, turn_of(s));
        s->linear = vec3_out(first);
        s->quadratic = vec3_out(negate(scale_add(2, first_excess, last_excess)));
        s->cubic = vec3_out(add(first_excess, last_excess));
    }
    return status;
}
