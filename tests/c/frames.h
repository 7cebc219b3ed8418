// Changes of basis in which the world and the body go their own ways.
#pragma once

#include "elements.h"

static void test_frames(void) {
    const rot_form zyx = rot_form_in_degrees(rot_form_named("ZYX")),
                   matrix = rot_form_named("matrix");
    api_vec3 attitude = {30, 10, 5};
    CHECK(succeeds(PUBLIC(change_basis_pairs_n)(&zyx, "ned", "FRD", "enu", "ros", &attitude.x,
                                                &attitude.x, 1)));
    CHECK(near_vec3(attitude, VEC3(60, -10, 5), 200));

    api_mat3 camera = MAT3(0, 0, 1, -1, 0, 0, 0, -1, 0);
    CHECK(succeeds(PUBLIC(change_basis_pairs_n)(&matrix, "ros", "opencv", "ros", "opengl",
                                                camera.m[0], camera.m[0], 1)));
    CHECK(near_mat3(camera, MAT3(0, 0, -1, -1, 0, 0, 0, 1, 0), 0));

    const api_quat q = about_z(1);
    CHECK(same_quat(PUBLIC(quat_change_basis_pairs)(q, "ros", "ros", "enu", "ros"),
                    about_z(1 + PI / 2)));
    api_quat out = q;
    CHECK(has_status(
        PUBLIC(change_basis_pairs_n)(&zyx, "ros", "ros", "unity", "ros", &q.x, &out.x, 1),
        ROT_REFLECTION, 0));
    CHECK(has_status(PUBLIC(change_basis_pairs_n)(&zyx, "ros", NULL, "ros", "ros", &q.x, &out.x, 1),
                     ROT_BAD_BASIS, 0));
    CHECK(near_quat(out, q, 0));
}
