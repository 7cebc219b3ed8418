// What a way of writing rotations supplies; conversions, derivatives and kinematics follow from it.
//
//   quat quat_from_NAME(faults *, TYPE x)    the unit quaternion of x
//   TYPE quat_to_NAME(faults *, quat q)      the x of a quaternion of any length
//   void NAME_velocity_map(faults *, TYPE x, quat q, vec3 *columns)
//   void NAME_rate_map(faults *, TYPE x, quat q, vec3 *rows)
//
// The maps have one vector for each component of x, and q is quat_from_NAME(x). With ω in the body
// frame, ω = Σ ẋᵢ·columns[i] for any ẋ, and ẋᵢ = rows[i]·ω turns x without reshaping it.
//
// One that has angles also supplies quat_from_NAME_in_degrees, which is exact at right angles.
#pragma once

#include "../math/elements.h"
#include "../math/length.h"

// The signatures are fixed, so not every function needs every argument.
#if defined(__GNUC__) || defined(__clang__)
#define UNUSED __attribute__((unused))
#else
#define UNUSED
#endif

INLINE void put_rows(vec3 *rows, mat3 m) {
    rows[0] = m.x;
    rows[1] = m.y;
    rows[2] = m.z;
}

INLINE void put_columns(vec3 *columns, mat3 m) { put_rows(columns, transpose(m)); }
