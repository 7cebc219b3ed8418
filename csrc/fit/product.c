// The usual case of composing two rotations, for callers to whom a dispatch is a large cost.
#define REAL_BITS 64
#include "../engine/scalars.h"
#include "fit.h"

bool rot_product_is_unit(const rot_quat *a, const rot_quat *b, rot_quat *out) {
    quat product = multiply(quat_in(*a), quat_in(*b));
    *out = quat_out(product);
    return !is_off_unit(product);
}
