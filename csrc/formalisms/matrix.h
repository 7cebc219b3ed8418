// Matrices: any with a positive determinant stands for its nearest rotation.
#pragma once

#include "../math/polar.h"
#include "../math/series.h"
#include "formalism.h"

// R = I + 2·(w·V + V²)/|q|² for a tame q = (v, w).
INLINE skew_quadratic quadratic_of(rotor r) {
    return (skew_quadratic){r.q.v, r.gain * r.q.w, r.gain};
}

INLINE skew_quadratic quat_series(faults *f, quat q) { return quadratic_of(admit_rotor(f, q)); }
INLINE mat3 matrix_of(quat q) { return expand(quadratic_of(rotor_of(q))); }

INLINE quat quat_from_matrix(faults *f, mat3 m) { return to_unit(nearest_quat(f, m)); }
INLINE mat3 quat_to_matrix(faults *f, quat q) { return expand(quat_series(f, q)); }

// For matrices that are stored column by column.
INLINE mat3 quat_to_columns(faults *f, quat q) { return expand_transposed(quat_series(f, q)); }

// Ṁ = M·hat(ω), whose row i is mᵢ × ω.
INLINE void matrix_rate_map(UNUSED faults *f, mat3 m, UNUSED quat q, vec3 *rows) {
    put_rows(rows, hat(m.x));
    put_rows(rows + 3, hat(m.y));
    put_rows(rows + 6, hat(m.z));
}

// With M = R·S and S symmetric, (trace(S)·I − S)·ω = 2·vee(Rᵀ·Ṁ).
INLINE void matrix_velocity_map(UNUSED faults *f, mat3 m, quat q, vec3 *columns) {
    lane unit = power_of_two_below(largest_entry(m));
    mat3 r = matrix_of(q), s = mat3_multiply(transpose(r), mat3_divide(m, unit));
    mat3 stiffness = {{s.y.y + s.z.z, -s.x.y, -s.x.z},
                      {-s.y.x, s.z.z + s.x.x, -s.y.z},
                      {-s.z.x, -s.z.y, s.x.x + s.y.y}};
    mat3 c = cofactors(stiffness);
    mat3 compliance = mat3_scale(1 / dot(stiffness.x, c.x) / unit, c);
    put_rows(columns, mat3_multiply(hat(r.x), compliance));
    put_rows(columns + 3, mat3_multiply(hat(r.y), compliance));
    put_rows(columns + 6, mat3_multiply(hat(r.z), compliance));
}
