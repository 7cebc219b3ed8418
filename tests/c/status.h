// Elements that have no answer: NaN for them alone, and the cause and index of the first.
#pragma once

#include "elements.h"

static void test_first_refusal_at_every_place(void) {
    enum { N = 37 }; // two of the widest blocks, and a tail
    for (size_t bad = 0; bad < N; bad++) {
        SET_CONTEXT("a reflection at %d", (int)bad);
        api_mat3 r[N];
        api_vec3 w[N];
        for (size_t i = 0; i < N; i++) r[i] = IDENTITY;
        r[0].m[1][2] = (real)INFINITY; // not an error
        r[N - 1].m[2][2] = 0;          // an error, but not the first
        r[bad] = MAT3(1, 0, 0, 0, -1, 0, 0, 0, 1);
        CHECK(has_status(PUBLIC(log_n)(r, w, N), ROT_REFLECTION, bad));
        for (size_t i = 0; i < N; i++) {
            bool lost = i == 0 || i == bad || i == N - 1;
            CHECK(lost ? ALL_NAN(w[i]) : near_vec3(w[i], VEC3(0, 0, 0), 0));
        }
    }
    context[0] = '\0';
}

static void test_each_cause(void) {
    const rot_form zyx = rot_form_named("ZYX"), axis_angle = rot_form_named("axis_angle");
    const api_vec3 x = VEC3(1, 0, 0), z = VEC3(0, 0, 1);
    api_quat q;
    api_vec3 v;
    api_mat3 m;
    real rates[4];
    CHECK(has_status(PUBLIC(quat_normalize_n)(&QUAT(0, 0, 0, 0), &q, 1), ROT_ZERO_QUATERNION, 0));
    CHECK(
        has_status(PUBLIC(log_n)(&MAT3(1, 2, 3, 2, 4, 6, 0, 0, 1), &v, 1), ROT_SINGULAR_MATRIX, 0));
    CHECK(has_status(PUBLIC(left_jacobian_inv_n)(&VEC3(0, 2 * PI, 0), &m, 1), ROT_FULL_TURN, 0));
    CHECK(has_status(PUBLIC(quat_from_axis_angle_n)(&(api_axis_angle){{0, 0, 0}, 1}, &q, 1),
                     ROT_ZERO_AXIS, 0));
    CHECK(has_status(PUBLIC(quat_from_sixd_n)(&(api_sixd){x, x}, &q, 1), ROT_PARALLEL_COLUMNS, 0));
    CHECK(has_status(PUBLIC(quat_to_gibbs_n)(&QUAT(0, 1, 0, 0), &v, 1), ROT_HALF_TURN, 0));
    CHECK(ALL_NAN(q) && ALL_NAN(v) && ALL_NAN(m));
    CHECK(has_status(PUBLIC(rate_n)(&zyx, ROT_BODY, (real[]){0, (real)(PI / 2), 0}, &z, rates, 1),
                     ROT_GIMBAL_LOCK, 0));
    CHECK(has_status(PUBLIC(rate_n)(&axis_angle, ROT_BODY, (real[]){1, 0, 0, 0}, &z, rates, 1),
                     ROT_AXIS_OF_IDENTITY, 0));
    CHECK(ALL_NAN(rates));
    CHECK(strstr(rot_code_message(ROT_REFLECTION), "reflection") != NULL);
}

static void test_invalid_forms(void) {
    static const char *const names[] = {NULL, "", "X", "XY", "XXY", "XYz", "XYZX", "Quat", "\xff"};
    const rot_form quat = rot_form_named("quat");
    for (size_t i = 0; i < LENGTH(names); i++) {
        SET_CONTEXT("name %d", (int)i);
        const rot_form form = rot_form_named(names[i]);
        CHECK(form.kind == ROT_FORM_INVALID && rot_form_size(&form) == 0);

        real x[4] = {0, 0, 0, 1}, untouched[1] = {7};
        CHECK(has_status(PUBLIC(convert_n)(&quat, x, &form, untouched, 1), ROT_BAD_FORM, 0));
        CHECK(has_status(PUBLIC(deriv_convert_n)(&form, x, NULL, untouched, 1), ROT_BAD_FORM, 0));
        CHECK(untouched[0] == 7);

        api_quat q;
        CHECK(has_status(PUBLIC(quat_from_euler_n)(&VEC3(0, 0, 0), names[i], &q, 1), ROT_BAD_FORM,
                         0));
        api_vec3 angles = PUBLIC(quat_to_davenport)(QUAT(0, 0, 0, 1), &form);
        CHECK(ALL_NAN(q) && ALL_NAN(angles));
    }
    context[0] = '\0';

    const rot_vec3 x = {1, 0, 0}, y = {0, 1, 0};
    const rot_vec3 unfit[] = {{0, 0, 0}, {1, 1, 0}, {(double)NAN, 0, 0}, {(double)INFINITY, 0, 0}};
    for (size_t i = 0; i < LENGTH(unfit); i++)
        CHECK(rot_form_davenport(x, y, unfit[i], false).kind == ROT_FORM_INVALID);
}

static void test_invalid_frame(void) {
    const rot_form form = rot_form_named("rotvec");
    const rot_frame frame = (rot_frame)2;
    const double times[] = {0, 1};
    api_quat q[] = {about_z(1), about_z(2)};
    api_vec3 v = {1, 2, 3};
    CHECK(has_status(PUBLIC(rate_n)(&form, frame, &v.x, &v, &v.x, 1), ROT_BAD_FRAME, 0));
    CHECK(
        has_status(PUBLIC(angular_velocity_n)(&form, frame, &v.x, &v.x, &v, 1), ROT_BAD_FRAME, 0));
    CHECK(has_status(PUBLIC(quat_integrate_n)(frame, q[1], &v, times, q, 1), ROT_BAD_FRAME, 0));
    CHECK(has_status(PUBLIC(quat_differentiate_n)(frame, q, times, &v, 2), ROT_BAD_FRAME, 0));
    CHECK(near_vec3(v, VEC3(1, 2, 3), 0) && near_quat(q[0], about_z(1), 0));
}

static void test_status(void) {
    test_first_refusal_at_every_place();
    test_each_cause();
    test_invalid_forms();
    test_invalid_frame();
}
