// The private interface between this folder and the bindings.
#pragma once

#include "../engine/batch.h"

// Packed elements, a number of bytes apart. Weights without data are all one.
typedef struct {
    const void *data;
    ptrdiff_t step;
    rot_precision precision;
} rot_samples;

rot_status rot_mean_of(rot_samples q, bool scalar_first, rot_samples weights, rot_quat *out,
                       size_t n);
rot_status rot_alignment_of(rot_samples a, rot_samples b, rot_samples weights, rot_quat *out,
                            rot_fit_quality *quality, size_t n);

// Segments of constant angular velocity, by the rules of rot_spline_fit.
rot_status rot_slerp_fit(const double *times, const rot_quat *keys, rot_spline_segment *segments,
                         size_t n);

// Stops at the first time that is outside the keys' range, and returns its index, or `count`.
size_t rot_slerp_evaluate(const double *times, const rot_spline_segment *segments, size_t n,
                          const double *t, rot_quat *q, size_t count);

// The symmetry groups, in the order and with the signs that SciPy's users index them by. An axis
// is 0, 1 or 2.
void rot_tetrahedral_group(rot_quat out[12]);
void rot_octahedral_group(rot_quat out[24]);
void rot_icosahedral_group(rot_quat out[60]);
void rot_cyclic_group(int axis, rot_quat *out, size_t n);
void rot_dihedral_group(int axis, rot_quat *out, size_t n); // 2·n rotations

// For each q, the indices that make left·q·right smallest, for unit `left` and `right`. Of equals,
// the first.
void rot_smallest_products(const rot_quat *left, size_t lefts, const rot_quat *q,
                           const rot_quat *right, size_t rights, ptrdiff_t *left_index,
                           ptrdiff_t *right_index, size_t n);

// Whether any of these angles are near gimbal lock. Those that only rounding parts from it get a
// third angle of zero.
bool rot_settle_gimbal_lock(const rot_form *form, rot_vec3 *angles, size_t n);

// The plain product, and whether it is unit to rounding, so that rot_quat_compose has nothing to
// add.
bool rot_product_is_unit(const rot_quat *a, const rot_quat *b, rot_quat *out);
