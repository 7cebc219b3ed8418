// Telling when Euler or Davenport angles are at gimbal lock.
#define REAL_BITS 64
#include "../engine/scalars.h"
#include "fit.h"

#define NEAR_LOCK 1e-7 // radians; the first and third angles have lost half their digits
#define AT_LOCK (16 * EPS)

bool rot_settle_gimbal_lock(const rot_form *form, rot_vec3 *angles, size_t n) {
    const double half_turn = form->degrees ? 180 : PI, to_radians = PI / half_turn;
    const double tilt = arctangent(form->tilt_sin, form->tilt_cos);
    bool near = false;
    for (rot_vec3 *a = angles; n > 0; a++, n--) {
        // The outer axes are parallel at a bend of 0, and opposite at π.
        double bend = absolute(form->middle_sign * a->y * to_radians + tilt);
        double distance = smaller(bend, absolute(PI - bend));
        if (!RARELY(distance <= NEAR_LOCK)) continue;
        near = true;
        if (distance > AT_LOCK) continue;
        a->x = remainder(bend < 1 ? a->x + a->z : a->x - a->z, 2 * half_turn);
        a->z = 0;
    }
    return near;
}
