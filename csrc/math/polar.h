// The rotation nearest to a matrix, which is its orthogonal polar factor.
#pragma once

#include "length.h"

// K(m), with qᵀ·K·q = 1 + trace(R(q)ᵀ·m) for unit q. Its dominant eigenvector is the quaternion
// of the nearest rotation, and for a rotation K = 4·q·qᵀ (Bar-Itzhack 2000).
typedef struct {
    quat x, y, z, w; // rows, which are also its columns
} attitude_matrix;

INLINE attitude_matrix attitude_matrix_of(mat3 m) {
    lane xy = m.x.y + m.y.x, yz = m.y.z + m.z.y, zx = m.z.x + m.x.z;
    lane wx = m.z.y - m.y.z, wy = m.x.z - m.z.x, wz = m.y.x - m.x.y;
    lane sum = m.x.x + m.y.y, difference = m.x.x - m.y.y, above = 1 + m.z.z, below = 1 - m.z.z;
    return (attitude_matrix){
        {{below + difference, xy, zx}, wx},
        {{xy, below - difference, yz}, wy},
        {{zx, yz, above - sum}, wz},
        {{wx, wy, wz}, above + sum},
    };
}

// The column with the largest diagonal entry, which is never small (Shepperd 1978). Ties go to the
// first, and are judged on m itself, where rounding cannot break them.
INLINE quat pivot_column(attitude_matrix k, mat3 m) {
    lane trace = m.x.x + m.y.y + m.z.z;
    mask y_leads = less(m.x.x, m.y.y), w_leads = less(m.z.z, trace);
    mask z_or_w = less(larger(m.x.x, m.y.y), larger(m.z.z, trace));
#if WIDTH == 1 // where picks would become branches, mispredicted as often as not
    return (quat[]){k.x, k.y, k.z, k.w}[z_or_w * (2 + w_leads) + !z_or_w * y_leads];
#else
    return pick_quat(z_or_w, pick_quat(w_leads, k.w, k.z), pick_quat(y_leads, k.y, k.x));
#endif
}

// Each step of power iteration multiplies the error by the matrix's distance from a rotation. These
// are the distances that so many steps take down to rounding; one more would only add its own.
#define NO_STEP_AWAY (2 * EPS)
#define ONE_STEP_AWAY BY_PRECISION(5e-9, 1e-4)
#define TWO_STEPS_AWAY BY_PRECISION(4e-6, 3e-3)

INLINE quat power_step(attitude_matrix k, quat q) {
    quat from_xy = quat_scale_add(q.v.x, k.x, quat_scale(q.v.y, k.y));
    return quat_scale_add(q.w, k.w, quat_scale_add(q.v.z, k.z, from_xy));
}

COLD vec3 zero_where(mask m, vec3 v) { return pick_vec3(m, constant_vec3(0, 0, 0), v); }

// The squared distance from a rotation, which is two orthonormal rows and their cross product.
INLINE lane squared_defect(mat3 m) {
    lane xx = dot_add(m.x, m.x, splat(-1)), yy = dot_add(m.y, m.y, splat(-1));

    // Unfused, huge rows would lead to ∞ − ∞. Their lengths alone show that they are far.
    mask huge = less(splat(REAL_MAX / 4), xx + yy);
    if (!HAS_FMA && RARELY(any(huge))) m.x = copy_vec3(zero_where(huge, copy_vec3(m.x)));
    vec3 first_two = {xx, yy, dot(m.x, m.y)};
    vec3 third = cross_add(m.y, m.x, m.z);
    return dot_add(third, third, dot(first_two, first_two));
}

// Also gives a multiple of the determinant, and how much rounding the entries could change that.
//
// Newton's iteration with Frobenius scaling (Higham 1986), on cofactors in place of the inverse.
// Two steps bring any singular values within a factor 2, and then their spread squares each step.
INLINE void orthogonalize(mat3 *m, lane *determinant, lane *determinant_noise) {
    mat3 x = mat3_tame(*m);
    for (int step = 0; step < BY_PRECISION(6, 5); step++) {
        mat3 c = cofactors(x);
        if (step == 0) {
            *determinant = mat3_dot(x, c);
            *determinant_noise = splat(2 * EPS) * (dot(magnitudes(x.x), magnitudes(c.x)) +
                                                   dot(magnitudes(x.y), magnitudes(c.y)) +
                                                   dot(magnitudes(x.z), magnitudes(c.z)));
        }
        if (step < 2) c = mat3_tame(c);
        lane x_weight = root(splat(0.75) / mat3_dot(x, x));
        lane c_weight = root(splat(0.75) / mat3_dot(c, c));
        x = mat3_scale_add(x_weight, x, mat3_scale(c_weight, c));
    }
    *m = x;
}

OUTLINED mat3 bring_near(faults *f, mat3 m, mask far) {
    mat3 orthogonal = m;
    lane determinant, noise;
    orthogonalize(&orthogonal, &determinant, &noise);
    suspect(f, probe_vec3(m.x, probe_vec3(m.y, probe_vec3(m.z, splat(0)))));
    refuse(f, far & at_most(absolute(determinant), noise), ROT_SINGULAR_MATRIX);
    refuse(f, far & is_negative(determinant), ROT_REFLECTION);
    return pick_mat3(far, orthogonal, m);
}

// A tame quaternion of the rotation nearest to m, with its largest component positive.
INLINE quat nearest_quat(faults *f, mat3 m) {
    lane defect = squared_defect(m);
    mask rough = exceeds(defect, splat(ONE_STEP_AWAY * ONE_STEP_AWAY));
    mask far = exceeds(defect, splat(TWO_STEPS_AWAY * TWO_STEPS_AWAY));
    if (RARELY(any(rough) && any(far))) {
        faults found = no_faults();
        m = copy_mat3(bring_near(&found, copy_mat3(m), far));
        adopt(f, &found);
    }
    attitude_matrix k = attitude_matrix_of(m);
    quat q = pivot_column(k, m);

    // A tenth of rounded rotations need the first step, which is too many blocks to branch on.
    mask inexact = exceeds(defect, splat(NO_STEP_AWAY * NO_STEP_AWAY));
    if (WIDTH > 1 || RARELY(any(inexact))) q = pick_quat(inexact, power_step(k, q), q);
    return RARELY(any(rough)) ? pick_quat(rough, power_step(k, q), q) : q;
}
