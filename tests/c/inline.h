// The inline functions against the library's own, which a name in parentheses still calls.
#pragma once

#define ROT_INLINE
#include "elements.h"
#include "flags.h"

#define LIBRARY(name) (PUBLIC(name))

// To rounding of the largest number, and NaN in the same places.
static bool agree(const void *ours, const void *theirs, size_t bytes, int epsilons) {
    double largest = 0;
    for (size_t i = 0; i < bytes / sizeof(real); i++) {
        const double size = fabs((double)scalar_at(theirs, i));
        if (isgreater(size, largest)) largest = size; // fmax here crashes GCC 12 for AArch64
    }
    const double bound = epsilons * (double)EPS * fmax(largest, 8 * (double)REAL_MIN);
    for (size_t i = 0; i < bytes / sizeof(real); i++) {
        const double a = (double)scalar_at(ours, i), b = (double)scalar_at(theirs, i);
        if (!(isnan(b) ? isnan(a) : a == b || fabs(a - b) <= bound)) return false;
    }
    return true;
}

#define CHECK_AGREES(type, name, epsilons, ...) \
    do { \
        CLEAR_FLAGS(); \
        const type theirs = LIBRARY(name)(__VA_ARGS__); \
        const bool library_traps = WOULD_TRAP(); \
        const type ours = PUBLIC(name)(__VA_ARGS__); \
        CHECK(library_traps || !WOULD_TRAP() || count_nans(&theirs, sizeof theirs)); \
        CHECK(agree(&ours, &theirs, sizeof ours, epsilons)); \
    } while (0)

static real random_length(void) {
    static const real rare[] = {
        0,        1 + 2 * EPS, 1 + 100 * EPS, (real)0.3,      3,        900, (real)1e-6, (real)1e19,
        REAL_MAX, REAL_MIN,    REAL_MIN / 16, (real)INFINITY, (real)NAN};
    return random_below(3) ? 1 : rare[random_below(LENGTH(rare))];
}

// A third have whole numbers, and so ties and half turns between them.
static api_quat random_rotation(void) {
    api_vec3 v = random_vec3(1);
    double w = random_between(-1, 1);
    if (!random_below(3))
        v = VEC3(rint((double)v.x), rint((double)v.y), rint((double)v.z)), w = rint(w);
    return LIBRARY(quat_normalize)(QUAT(v.x, v.y, v.z, w));
}

static api_quat scaled(api_quat q, real k) { return QUAT(k * q.x, k * q.y, k * q.z, k * q.w); }

int main(void) {
    for (int i = 0; i < 20000; i++) {
        SET_CONTEXT("case %d", i);
        const api_quat p = random_rotation(), q = random_rotation();
        CHECK_AGREES(api_quat, quat_multiply, 4, p, q);

        const api_quat a = scaled(p, random_length()), b = scaled(q, random_length());
        CHECK_AGREES(api_quat, quat_conjugate, 0, a);
        CHECK_AGREES(api_quat, quat_normalize, 3, a);
        CHECK_AGREES(api_quat, quat_compose, 5, a, b);
        CHECK_AGREES(api_mat3, quat_to_matrix, 8, a);

        const api_quat v = scaled(random_rotation(), random_length());
        CHECK_AGREES(api_vec3, quat_rotate, 8, a, VEC3(v.x, v.y, v.z));

        const real t = random_length() * (real)random_between(-0.2, 1.2);
        CHECK_AGREES(api_quat, quat_nlerp, 6, a, b, t);

        api_mat3 m = LIBRARY(quat_to_matrix)(p);
        m.m[random_below(3)][random_below(3)] *= random_length();
        CHECK_AGREES(api_quat, quat_from_matrix, 8, m);
    }
    return exit_status();
}
