// Degrees: right angles are exact, and whole turns cost no digits.
#pragma once

#include "elements.h"

static rot_form in_degrees(const char *name) { return rot_form_in_degrees(rot_form_named(name)); }

// m, turned about one of its own axes by quarter turns, which only move and negate entries.
static api_mat3 after_quarter_turns(api_mat3 m, int axis, int quarters) {
    const int j = (axis + 1) % 3, k = (axis + 2) % 3;
    for (int turn = 0; turn < (quarters & 3); turn++) {
        for (int row = 0; row < 3; row++) {
            const real old = m.m[row][j];
            m.m[row][j] = m.m[row][k];
            m.m[row][k] = -old;
        }
    }
    return m;
}

static void check_right_angles(const char *name, const real *x, api_mat3 expected) {
    const rot_form form = in_degrees(name), matrix = rot_form_named("matrix"),
                   gibbs = rot_form_named("gibbs");
    api_mat3 m;
    real g[3];
    CHECK(succeeds(PUBLIC(convert_n)(&form, x, &matrix, m.m[0], 1)) && near_mat3(m, expected, 0));
    const bool half_turn = expected.m[0][0] + expected.m[1][1] + expected.m[2][2] == -1;
    CHECK(PUBLIC(convert_n)(&form, x, &gibbs, g, 1).code == (half_turn ? ROT_HALF_TURN : ROT_OK));
}

static void test_right_angles(void) {
    static const char *const sequences[] = {"XYZ", "ZYX", "YXY", "ZXZ"};
    for (size_t s = 0; s < LENGTH(sequences); s++) {
        for (int i = 0; i < 125; i++) {
            SET_CONTEXT("%s, case %d", sequences[s], i);
            const int quarters[] = {i % 5 - 2, i / 5 % 5 + 40000, i / 25 - 4};
            api_mat3 expected = IDENTITY;
            real angles[3];
            for (int k = 0; k < 3; k++) {
                angles[k] = (real)(90 * quarters[k]);
                expected = after_quarter_turns(expected, sequences[s][k] - 'X', quarters[k]);
            }
            check_right_angles(sequences[s], angles, expected);
        }
    }
    for (int i = 0; i < 3 * 19; i++) {
        const int axis = i % 3, quarters = i / 3 - 9;
        SET_CONTEXT("%d quarter turns about axis %d", quarters, axis);
        real vector[3] = {0}, axis_angle[4] = {0};
        vector[axis] = axis_angle[3] = (real)(90 * quarters);
        axis_angle[axis] = (real)0.3;
        check_right_angles("rotvec", vector, after_quarter_turns(IDENTITY, axis, quarters));
        check_right_angles("axis_angle", axis_angle, after_quarter_turns(IDENTITY, axis, quarters));
    }
    context[0] = '\0';
}

static void test_whole_turns_in_degrees(void) {
    const rot_form quat = rot_form_named("quat");
    const rot_form forms[] = {in_degrees("ZYX"), in_degrees("rotvec"), in_degrees("axis_angle")};
    for (int i = 0; i < 100; i++) {
        const real angle = (real)ldexp(random_between(-1, 1), i);
        SET_CONTEXT("%g degrees", (double)angle);
        const real x[][4] = {{angle, 0, 0}, {0, 0, angle}, {0, 0, 2, angle}};
        for (size_t k = 0; k < LENGTH(forms); k++) {
            api_quat q;
            CHECK(succeeds(PUBLIC(convert_n)(&forms[k], x[k], &quat, &q.x, 1)));
            CHECK(near_quat(q, about_z(fmod((double)angle, 720) * (PI / 180)), 4));
        }
    }
    context[0] = '\0';
}

static void test_degrees(void) {
    test_right_angles();
    test_whole_turns_in_degrees();
}
