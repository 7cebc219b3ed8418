// Digits that cancellation or whole turns could take, and refusals where none are left.
#pragma once

#include "elements.h"

// With whole numbers, b = k·a + (1, 0, 0, 0) is exact, and so is the angle between the two.
static void test_differences_ignore_lengths(void) {
    for (int i = 0; i < 200; i++) {
        SET_CONTEXT("case %d", i);
        double c[4];
        for (int j = 0; j < 4; j++) c[j] = floor(random_between(-500, 500));
        const double k = floor(random_between(2, 30000));
        const api_quat a = QUAT(c[0], c[1], c[2], c[3]);
        api_quat b = QUAT(k * c[0], k * c[1], k * c[2], k * c[3]);
        CHECK(PUBLIC(quat_distance)(a, b) == 0);
        CHECK(near_vec3(PUBLIC(quat_minus)(a, b), VEC3(0, 0, 0), 0));

        b.x += 1;
        const double across = c[1] * c[1] + c[2] * c[2] + c[3] * c[3];
        const double angle = 2 * atan2(sqrt(across), k * (across + c[0] * c[0]) + c[0]);
        CHECK(near_real((real)((double)PUBLIC(quat_distance)(a, b) / angle), 1, 4));
    }
    context[0] = '\0';
}

static void test_whole_turns_are_refused(void) {
    const rot_form rotvec = rot_form_named("rotvec"), axis_angle = rot_form_named("axis_angle");
    for (double turns = 1; turns < 1e12; turns *= 3) {
        SET_CONTEXT("%g turns", turns);
        const api_vec3 w = VEC3(0.6 * 2 * PI * turns, 0, -0.8 * 2 * PI * turns);
        api_mat3 m;
        real jacobian[12];
        CHECK(has_status(PUBLIC(right_jacobian_inv_n)(&w, &m, 1), ROT_FULL_TURN, 0));
        CHECK(has_status(PUBLIC(deriv_convert_n)(&rotvec, &w.x, &axis_angle, jacobian, 1),
                         ROT_AXIS_OF_IDENTITY, 0));
    }
    context[0] = '\0';
}

static void test_an_infinite_limit_is_none(void) {
    enum { N = 37 };
    api_quat from[N], to[N], out[N];
    real limits[N];
    for (size_t i = 0; i < N; i++)
        from[i] = about_z(0), to[i] = about_z(2), limits[i] = (real)INFINITY;
    limits[1] = (real)NAN, limits[2] = -(real)INFINITY, from[3].x = (real)INFINITY;
    CHECK(
        has_status(PUBLIC(quat_rotate_towards_n)(from, to, limits, out, N), ROT_NEGATIVE_ANGLE, 2));
    for (size_t i = 0; i < N; i++)
        CHECK(1 <= i && i <= 3 ? ALL_NAN(out[i]) : same_quat(out[i], to[i]));
    CHECK(same_quat(PUBLIC(quat_rotate_towards)(from[0], to[0], limits[0]), to[0]));
}

static void test_digits(void) {
    test_differences_ignore_lengths();
    test_whole_turns_are_refused();
    test_an_infinite_limit_is_none();
}
