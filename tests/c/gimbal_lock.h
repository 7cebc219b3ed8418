// Gimbal lock, exact and blurred.
#pragma once

#include "elements.h"

static void test_an_exact_lock_survives_every_formalism(void) {
    const rot_form zyx = rot_form_in_degrees(rot_form_named("ZYX"));
    for (size_t i = 0; i < 20 * FORM_COUNT; i++) {
        SET_CONTEXT("case %d", (int)i);
        const rot_form other = form_at(i % FORM_COUNT);
        api_vec3 given = random_vec3(80), found;
        given.y = random_below(2) ? 90 : -90;
        real x[9];
        CHECK(succeeds(PUBLIC(convert_n)(&zyx, &given.x, &other, x, 1)));
        CHECK(succeeds(PUBLIC(convert_n)(&other, x, &zyx, &found.x, 1)));
        CHECK(found.y == given.y && found.z == 0);
        CHECK(near_real(found.x, given.y > 0 ? given.x - given.z : given.x + given.z, 8 * 60));
    }
    context[0] = '\0';
}

static void test_lock_tolerance(void) {
    const rot_form zxz = rot_form_named("ZXZ");
    const api_vec3 given = VEC3(0.5, 0.25, 1), locked = VEC3(1.5, 0, 0);
    api_vec3 found;
    CHECK(succeeds(PUBLIC(convert_locking_n)(&zxz, &given.x, &zxz, 0.2499, &found.x, 1)));
    CHECK(near_vec3(found, given, 8));
    const double wide_enough[] = {0.2501, 2, (double)INFINITY}, unfit[] = {-1, (double)NAN};
    for (size_t i = 0; i < LENGTH(wide_enough); i++) {
        found = given;
        PUBLIC(convert_locking_n)(&zxz, &given.x, &zxz, wide_enough[i], &found.x, 1);
        CHECK(near_vec3(found, locked, 8) && found.y == 0 && found.z == 0);
    }
    for (size_t i = 0; i < LENGTH(unfit); i++) {
        CHECK(has_status(PUBLIC(convert_locking_n)(&zxz, &given.x, &zxz, unfit[i], &found.x, 1),
                         ROT_NEGATIVE_ANGLE, 0));
    }
}

static void test_gimbal_lock(void) {
    test_an_exact_lock_survives_every_formalism();
    test_lock_tolerance();
}
