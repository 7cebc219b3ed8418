// rotlib: rotations in three dimensions. This header is the reference for C and C++.
//
// Rotations are active and right-handed and act on column vectors; a product a·b applies b first.
// Quaternions are Hamilton's, stored x, y, z, w. Matrices are row-major. Angles are in radians.
// Where a quaternion stands for a rotation, its length is ignored; where a matrix does, it means
// its nearest rotation.
//
// Most functions come in three forms, each with a float twin whose name ends in f:
//
//   rot_exp(w)                                        one element, by value
//   rot_exp_n(w, out, n)                              n packed elements of every argument
//   rot_exp_strided(w, w_stride, out, out_stride, n)  elements a number of bytes apart
//
// A stride may be negative, or zero to repeat one input. Arrays need only their scalar's alignment,
// and may be null when n is 0. `out` may be an input of the same type and stride, but must not
// overlap the inputs in any other way.
//
// An element that has no answer, such as a zero quaternion, gives NaN. A batch computes the others
// and returns the cause and index of the first. An element that holds NaN or infinity gives NaN
// without an error, except in the functions marked "plain", which are bare IEEE arithmetic.
//
// No function allocates, starts a thread or needs initialising, and all are thread-safe.
#ifndef ROTLIB_H
#define ROTLIB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ROT_VERSION "0.1.0"

#if defined(ROT_BUILDING_SHARED) && defined(_WIN32)
#define ROT_API __declspec(dllexport)
#elif defined(ROT_BUILDING_SHARED) && defined(__GNUC__)
#define ROT_API __attribute__((visibility("default")))
#elif defined(ROT_SHARED) && defined(_WIN32)
#define ROT_API __declspec(dllimport)
#else
#define ROT_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

// ---- Types --------------------------------------------------------------------------------------

// clang-format off

// A vector, a rotation vector or three angles.
typedef struct rot_vec3 { double x, y, z; } rot_vec3;
typedef struct rot_vec3f { float x, y, z; } rot_vec3f;

// The quaternion w + xi + yj + zk.
typedef struct rot_quat { double x, y, z, w; } rot_quat;
typedef struct rot_quatf { float x, y, z, w; } rot_quatf;

// m[row][column]
typedef struct rot_mat3 { double m[3][3]; } rot_mat3;
typedef struct rot_mat3f { float m[3][3]; } rot_mat3f;

// An axis and the angle about it.
typedef struct rot_axis_angle { rot_vec3 axis; double angle; } rot_axis_angle;
typedef struct rot_axis_anglef { rot_vec3f axis; float angle; } rot_axis_anglef;

// A matrix's first two columns.
typedef struct rot_sixd { rot_vec3 first, second; } rot_sixd;
typedef struct rot_sixdf { rot_vec3f first, second; } rot_sixdf;

// The two factors of a rotation, first·second.
typedef struct rot_quat_pair { rot_quat first, second; } rot_quat_pair;
typedef struct rot_quat_pairf { rot_quatf first, second; } rot_quat_pairf;

// The Jacobians with respect to a function's first and second argument.
typedef struct rot_mat3_pair { rot_mat3 first, second; } rot_mat3_pair;
typedef struct rot_mat3_pairf { rot_mat3f first, second; } rot_mat3_pairf;

// A derivative: the output's indices, then the input's.
typedef struct rot_tensor3 { double t[3][3][3]; } rot_tensor3;
typedef struct rot_tensor3f { float t[3][3][3]; } rot_tensor3f;

// clang-format on

// Why an element has no answer.
typedef enum rot_code {
    ROT_OK = 0,
    ROT_ZERO_QUATERNION = 1,
    ROT_REFLECTION = 2,      // a matrix with a negative determinant
    ROT_SINGULAR_MATRIX = 3, // to within the rounding of its entries
    ROT_FULL_TURN = 4,       // an inverse Jacobian at an angle of 2πk, k ≥ 1
    ROT_ZERO_AXIS = 5,
    ROT_PARALLEL_COLUMNS = 6, // 6D columns that are parallel or zero
    ROT_HALF_TURN = 7,        // which has no Gibbs vector
    ROT_GIMBAL_LOCK = 8,      // where Euler angles have no rates
    ROT_AXIS_OF_IDENTITY = 9, // which has no rate
    ROT_BAD_FORM = 10,        // an invalid rot_form or sequence
    ROT_ZERO_VECTOR = 11,     // where a direction is needed
    ROT_NEGATIVE_ANGLE = 12,  // as a limit
    ROT_NOT_FINITE = 13,      // where the result is an integer, which has no NaN
    ROT_UNSORTED_TIMES = 14,
    ROT_BAD_TRACK = 15,  // no keys, or an invalid rot_interpolation
    ROT_BAD_PARENT = 16, // out of range, or not before its child in a skeleton with no order
    ROT_PARENT_CYCLE = 17,
    ROT_BAD_BASIS = 18, // not the name or code of a coordinate system
    ROT_BAD_LAYOUT = 19,
    ROT_NEGATIVE_WEIGHT = 20,
    ROT_NOTHING_TO_FIT = 21,   // no data, no weight, or data that cancel out
    ROT_INFINITE_WEIGHTS = 22, // more than one
    ROT_ROUGH_SPLINE = 23,     // see rot_spline_fit
    ROT_BAD_FRAME = 24
} rot_code;

// ROT_OK, or the cause and index of the first element that has no answer.
typedef struct rot_status {
    rot_code code;
    size_t index;
} rot_status;

// ---- The library --------------------------------------------------------------------------------

// A code in words.
ROT_API const char *rot_code_message(rot_code code);

// The ROT_VERSION that the library was built with.
ROT_API const char *rot_version(void);

// The instruction set in use: "scalar", "sse2", "avx2", "avx512" or "neon". It is the widest that
// the CPU has, capped by one of these names in the environment variable ROTLIB_SIMD at first use.
ROT_API const char *rot_simd(void);

// ---- SO(3) and its Lie algebra ------------------------------------------------------------------

// hat of the x, y and z axes.
extern ROT_API const rot_mat3 rot_generators[3];
extern ROT_API const rot_mat3f rot_generatorsf[3];

// The skew matrix W with W·v = w × v. Plain.
ROT_API rot_mat3 rot_hat(rot_vec3 w);
ROT_API rot_mat3f rot_hatf(rot_vec3f w);
ROT_API rot_status rot_hat_n(const rot_vec3 *w, rot_mat3 *out, size_t n);
ROT_API rot_status rot_hat_nf(const rot_vec3f *w, rot_mat3f *out, size_t n);
ROT_API rot_status rot_hat_strided(const rot_vec3 *w, ptrdiff_t w_stride, rot_mat3 *out,
                                   ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_hat_stridedf(const rot_vec3f *w, ptrdiff_t w_stride, rot_mat3f *out,
                                    ptrdiff_t out_stride, size_t n);

// The vector of the skew part (A − Aᵀ)/2. Plain.
ROT_API rot_vec3 rot_vee(rot_mat3 a);
ROT_API rot_vec3f rot_veef(rot_mat3f a);
ROT_API rot_status rot_vee_n(const rot_mat3 *a, rot_vec3 *out, size_t n);
ROT_API rot_status rot_vee_nf(const rot_mat3f *a, rot_vec3f *out, size_t n);
ROT_API rot_status rot_vee_strided(const rot_mat3 *a, ptrdiff_t a_stride, rot_vec3 *out,
                                   ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_vee_stridedf(const rot_mat3f *a, ptrdiff_t a_stride, rot_vec3f *out,
                                    ptrdiff_t out_stride, size_t n);

// The Lie bracket, a × b. Plain.
ROT_API rot_vec3 rot_bracket(rot_vec3 a, rot_vec3 b);
ROT_API rot_vec3f rot_bracketf(rot_vec3f a, rot_vec3f b);
ROT_API rot_status rot_bracket_n(const rot_vec3 *a, const rot_vec3 *b, rot_vec3 *out, size_t n);
ROT_API rot_status rot_bracket_nf(const rot_vec3f *a, const rot_vec3f *b, rot_vec3f *out, size_t n);
ROT_API rot_status rot_bracket_strided(const rot_vec3 *a, ptrdiff_t a_stride, const rot_vec3 *b,
                                       ptrdiff_t b_stride, rot_vec3 *out, ptrdiff_t out_stride,
                                       size_t n);
ROT_API rot_status rot_bracket_stridedf(const rot_vec3f *a, ptrdiff_t a_stride, const rot_vec3f *b,
                                        ptrdiff_t b_stride, rot_vec3f *out, ptrdiff_t out_stride,
                                        size_t n);

// The matrix of the bracket with w, which is hat(w). Plain.
ROT_API rot_mat3 rot_ad(rot_vec3 w);
ROT_API rot_mat3f rot_adf(rot_vec3f w);
ROT_API rot_status rot_ad_n(const rot_vec3 *w, rot_mat3 *out, size_t n);
ROT_API rot_status rot_ad_nf(const rot_vec3f *w, rot_mat3f *out, size_t n);
ROT_API rot_status rot_ad_strided(const rot_vec3 *w, ptrdiff_t w_stride, rot_mat3 *out,
                                  ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_ad_stridedf(const rot_vec3f *w, ptrdiff_t w_stride, rot_mat3f *out,
                                   ptrdiff_t out_stride, size_t n);

// The adjoint of a rotation, which is the matrix itself. Plain.
ROT_API rot_mat3 rot_adjoint(rot_mat3 r);
ROT_API rot_mat3f rot_adjointf(rot_mat3f r);
ROT_API rot_status rot_adjoint_n(const rot_mat3 *r, rot_mat3 *out, size_t n);
ROT_API rot_status rot_adjoint_nf(const rot_mat3f *r, rot_mat3f *out, size_t n);
ROT_API rot_status rot_adjoint_strided(const rot_mat3 *r, ptrdiff_t r_stride, rot_mat3 *out,
                                       ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_adjoint_stridedf(const rot_mat3f *r, ptrdiff_t r_stride, rot_mat3f *out,
                                        ptrdiff_t out_stride, size_t n);

// The rotation by |w| about w.
ROT_API rot_mat3 rot_exp(rot_vec3 w);
ROT_API rot_mat3f rot_expf(rot_vec3f w);
ROT_API rot_status rot_exp_n(const rot_vec3 *w, rot_mat3 *out, size_t n);
ROT_API rot_status rot_exp_nf(const rot_vec3f *w, rot_mat3f *out, size_t n);
ROT_API rot_status rot_exp_strided(const rot_vec3 *w, ptrdiff_t w_stride, rot_mat3 *out,
                                   ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_exp_stridedf(const rot_vec3f *w, ptrdiff_t w_stride, rot_mat3f *out,
                                    ptrdiff_t out_stride, size_t n);

// The rotation vector, of length at most π. Refuses reflections and singular matrices.
ROT_API rot_vec3 rot_log(rot_mat3 r);
ROT_API rot_vec3f rot_logf(rot_mat3f r);
ROT_API rot_status rot_log_n(const rot_mat3 *r, rot_vec3 *out, size_t n);
ROT_API rot_status rot_log_nf(const rot_mat3f *r, rot_vec3f *out, size_t n);
ROT_API rot_status rot_log_strided(const rot_mat3 *r, ptrdiff_t r_stride, rot_vec3 *out,
                                   ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_log_stridedf(const rot_mat3f *r, ptrdiff_t r_stride, rot_vec3f *out,
                                    ptrdiff_t out_stride, size_t n);

// The orthogonal polar factor. Refuses reflections and singular matrices.
ROT_API rot_mat3 rot_nearest_rotation(rot_mat3 m);
ROT_API rot_mat3f rot_nearest_rotationf(rot_mat3f m);
ROT_API rot_status rot_nearest_rotation_n(const rot_mat3 *m, rot_mat3 *out, size_t n);
ROT_API rot_status rot_nearest_rotation_nf(const rot_mat3f *m, rot_mat3f *out, size_t n);
ROT_API rot_status rot_nearest_rotation_strided(const rot_mat3 *m, ptrdiff_t m_stride,
                                                rot_mat3 *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_nearest_rotation_stridedf(const rot_mat3f *m, ptrdiff_t m_stride,
                                                 rot_mat3f *out, ptrdiff_t out_stride, size_t n);

// Whether every entry of MᵀM − I is within atol and the determinant is positive.
ROT_API bool rot_is_rotation(rot_mat3 m, double atol);
ROT_API bool rot_is_rotationf(rot_mat3f m, float atol);
ROT_API rot_status rot_is_rotation_n(const rot_mat3 *m, const double *atol, bool *out, size_t n);
ROT_API rot_status rot_is_rotation_nf(const rot_mat3f *m, const float *atol, bool *out, size_t n);
ROT_API rot_status rot_is_rotation_strided(const rot_mat3 *m, ptrdiff_t m_stride,
                                           const double *atol, ptrdiff_t atol_stride, bool *out,
                                           ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_is_rotation_stridedf(const rot_mat3f *m, ptrdiff_t m_stride,
                                            const float *atol, ptrdiff_t atol_stride, bool *out,
                                            ptrdiff_t out_stride, size_t n);

// The J with exp(w + d) ≈ exp(J·d)·exp(w).
ROT_API rot_mat3 rot_left_jacobian(rot_vec3 w);
ROT_API rot_mat3f rot_left_jacobianf(rot_vec3f w);
ROT_API rot_status rot_left_jacobian_n(const rot_vec3 *w, rot_mat3 *out, size_t n);
ROT_API rot_status rot_left_jacobian_nf(const rot_vec3f *w, rot_mat3f *out, size_t n);
ROT_API rot_status rot_left_jacobian_strided(const rot_vec3 *w, ptrdiff_t w_stride, rot_mat3 *out,
                                             ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_left_jacobian_stridedf(const rot_vec3f *w, ptrdiff_t w_stride,
                                              rot_mat3f *out, ptrdiff_t out_stride, size_t n);

// The J with exp(w + d) ≈ exp(w)·exp(J·d).
ROT_API rot_mat3 rot_right_jacobian(rot_vec3 w);
ROT_API rot_mat3f rot_right_jacobianf(rot_vec3f w);
ROT_API rot_status rot_right_jacobian_n(const rot_vec3 *w, rot_mat3 *out, size_t n);
ROT_API rot_status rot_right_jacobian_nf(const rot_vec3f *w, rot_mat3f *out, size_t n);
ROT_API rot_status rot_right_jacobian_strided(const rot_vec3 *w, ptrdiff_t w_stride, rot_mat3 *out,
                                              ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_right_jacobian_stridedf(const rot_vec3f *w, ptrdiff_t w_stride,
                                               rot_mat3f *out, ptrdiff_t out_stride, size_t n);

// The inverse of the left Jacobian. Refuses whole turns.
ROT_API rot_mat3 rot_left_jacobian_inv(rot_vec3 w);
ROT_API rot_mat3f rot_left_jacobian_invf(rot_vec3f w);
ROT_API rot_status rot_left_jacobian_inv_n(const rot_vec3 *w, rot_mat3 *out, size_t n);
ROT_API rot_status rot_left_jacobian_inv_nf(const rot_vec3f *w, rot_mat3f *out, size_t n);
ROT_API rot_status rot_left_jacobian_inv_strided(const rot_vec3 *w, ptrdiff_t w_stride,
                                                 rot_mat3 *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_left_jacobian_inv_stridedf(const rot_vec3f *w, ptrdiff_t w_stride,
                                                  rot_mat3f *out, ptrdiff_t out_stride, size_t n);

// The inverse of the right Jacobian. Refuses whole turns.
ROT_API rot_mat3 rot_right_jacobian_inv(rot_vec3 w);
ROT_API rot_mat3f rot_right_jacobian_invf(rot_vec3f w);
ROT_API rot_status rot_right_jacobian_inv_n(const rot_vec3 *w, rot_mat3 *out, size_t n);
ROT_API rot_status rot_right_jacobian_inv_nf(const rot_vec3f *w, rot_mat3f *out, size_t n);
ROT_API rot_status rot_right_jacobian_inv_strided(const rot_vec3 *w, ptrdiff_t w_stride,
                                                  rot_mat3 *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_right_jacobian_inv_stridedf(const rot_vec3f *w, ptrdiff_t w_stride,
                                                   rot_mat3f *out, ptrdiff_t out_stride, size_t n);

// ---- Quaternions --------------------------------------------------------------------------------

// Hamilton's product a·b. Plain.
ROT_API rot_quat rot_quat_multiply(rot_quat a, rot_quat b);
ROT_API rot_quatf rot_quat_multiplyf(rot_quatf a, rot_quatf b);
ROT_API rot_status rot_quat_multiply_n(const rot_quat *a, const rot_quat *b, rot_quat *out,
                                       size_t n);
ROT_API rot_status rot_quat_multiply_nf(const rot_quatf *a, const rot_quatf *b, rot_quatf *out,
                                        size_t n);
ROT_API rot_status rot_quat_multiply_strided(const rot_quat *a, ptrdiff_t a_stride,
                                             const rot_quat *b, ptrdiff_t b_stride, rot_quat *out,
                                             ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_multiply_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                              const rot_quatf *b, ptrdiff_t b_stride,
                                              rot_quatf *out, ptrdiff_t out_stride, size_t n);

// (−x, −y, −z, w). Plain.
ROT_API rot_quat rot_quat_conjugate(rot_quat q);
ROT_API rot_quatf rot_quat_conjugatef(rot_quatf q);
ROT_API rot_status rot_quat_conjugate_n(const rot_quat *q, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_conjugate_nf(const rot_quatf *q, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_conjugate_strided(const rot_quat *q, ptrdiff_t q_stride, rot_quat *out,
                                              ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_conjugate_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                               rot_quatf *out, ptrdiff_t out_stride, size_t n);

// The conjugate over the squared length.
ROT_API rot_quat rot_quat_inverse(rot_quat q);
ROT_API rot_quatf rot_quat_inversef(rot_quatf q);
ROT_API rot_status rot_quat_inverse_n(const rot_quat *q, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_inverse_nf(const rot_quatf *q, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_inverse_strided(const rot_quat *q, ptrdiff_t q_stride, rot_quat *out,
                                            ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_inverse_stridedf(const rot_quatf *q, ptrdiff_t q_stride, rot_quatf *out,
                                             ptrdiff_t out_stride, size_t n);

// q at unit length. One that is unit to rounding is returned as it is.
ROT_API rot_quat rot_quat_normalize(rot_quat q);
ROT_API rot_quatf rot_quat_normalizef(rot_quatf q);
ROT_API rot_status rot_quat_normalize_n(const rot_quat *q, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_normalize_nf(const rot_quatf *q, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_normalize_strided(const rot_quat *q, ptrdiff_t q_stride, rot_quat *out,
                                              ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_normalize_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                               rot_quatf *out, ptrdiff_t out_stride, size_t n);

// The unit quaternion of q's rotation whose first non-zero of w, x, y, z is positive.
ROT_API rot_quat rot_quat_canonical(rot_quat q);
ROT_API rot_quatf rot_quat_canonicalf(rot_quatf q);
ROT_API rot_status rot_quat_canonical_n(const rot_quat *q, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_canonical_nf(const rot_quatf *q, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_canonical_strided(const rot_quat *q, ptrdiff_t q_stride, rot_quat *out,
                                              ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_canonical_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                               rot_quatf *out, ptrdiff_t out_stride, size_t n);

// The product a·b at unit length, which does not drift when repeated.
ROT_API rot_quat rot_quat_compose(rot_quat a, rot_quat b);
ROT_API rot_quatf rot_quat_composef(rot_quatf a, rot_quatf b);
ROT_API rot_status rot_quat_compose_n(const rot_quat *a, const rot_quat *b, rot_quat *out,
                                      size_t n);
ROT_API rot_status rot_quat_compose_nf(const rot_quatf *a, const rot_quatf *b, rot_quatf *out,
                                       size_t n);
ROT_API rot_status rot_quat_compose_strided(const rot_quat *a, ptrdiff_t a_stride,
                                            const rot_quat *b, ptrdiff_t b_stride, rot_quat *out,
                                            ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_compose_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                             const rot_quatf *b, ptrdiff_t b_stride, rot_quatf *out,
                                             ptrdiff_t out_stride, size_t n);

// v turned by q.
ROT_API rot_vec3 rot_quat_rotate(rot_quat q, rot_vec3 v);
ROT_API rot_vec3f rot_quat_rotatef(rot_quatf q, rot_vec3f v);
ROT_API rot_status rot_quat_rotate_n(const rot_quat *q, const rot_vec3 *v, rot_vec3 *out, size_t n);
ROT_API rot_status rot_quat_rotate_nf(const rot_quatf *q, const rot_vec3f *v, rot_vec3f *out,
                                      size_t n);
ROT_API rot_status rot_quat_rotate_strided(const rot_quat *q, ptrdiff_t q_stride, const rot_vec3 *v,
                                           ptrdiff_t v_stride, rot_vec3 *out, ptrdiff_t out_stride,
                                           size_t n);
ROT_API rot_status rot_quat_rotate_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                            const rot_vec3f *v, ptrdiff_t v_stride, rot_vec3f *out,
                                            ptrdiff_t out_stride, size_t n);

// The angle in [0, π] between two rotations.
ROT_API double rot_quat_distance(rot_quat a, rot_quat b);
ROT_API float rot_quat_distancef(rot_quatf a, rot_quatf b);
ROT_API rot_status rot_quat_distance_n(const rot_quat *a, const rot_quat *b, double *out, size_t n);
ROT_API rot_status rot_quat_distance_nf(const rot_quatf *a, const rot_quatf *b, float *out,
                                        size_t n);
ROT_API rot_status rot_quat_distance_strided(const rot_quat *a, ptrdiff_t a_stride,
                                             const rot_quat *b, ptrdiff_t b_stride, double *out,
                                             ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_distance_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                              const rot_quatf *b, ptrdiff_t b_stride, float *out,
                                              ptrdiff_t out_stride, size_t n);

// The rotation about q's axis by t times its angle in [0, π].
ROT_API rot_quat rot_quat_power(rot_quat q, double t);
ROT_API rot_quatf rot_quat_powerf(rot_quatf q, float t);
ROT_API rot_status rot_quat_power_n(const rot_quat *q, const double *t, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_power_nf(const rot_quatf *q, const float *t, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_power_strided(const rot_quat *q, ptrdiff_t q_stride, const double *t,
                                          ptrdiff_t t_stride, rot_quat *out, ptrdiff_t out_stride,
                                          size_t n);
ROT_API rot_status rot_quat_power_stridedf(const rot_quatf *q, ptrdiff_t q_stride, const float *t,
                                           ptrdiff_t t_stride, rot_quatf *out, ptrdiff_t out_stride,
                                           size_t n);

// q ⊕ d = q·exp(d).
ROT_API rot_quat rot_quat_plus(rot_quat q, rot_vec3 d);
ROT_API rot_quatf rot_quat_plusf(rot_quatf q, rot_vec3f d);
ROT_API rot_status rot_quat_plus_n(const rot_quat *q, const rot_vec3 *d, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_plus_nf(const rot_quatf *q, const rot_vec3f *d, rot_quatf *out,
                                    size_t n);
ROT_API rot_status rot_quat_plus_strided(const rot_quat *q, ptrdiff_t q_stride, const rot_vec3 *d,
                                         ptrdiff_t d_stride, rot_quat *out, ptrdiff_t out_stride,
                                         size_t n);
ROT_API rot_status rot_quat_plus_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                          const rot_vec3f *d, ptrdiff_t d_stride, rot_quatf *out,
                                          ptrdiff_t out_stride, size_t n);

// a ⊖ b = log(b⁻¹·a).
ROT_API rot_vec3 rot_quat_minus(rot_quat a, rot_quat b);
ROT_API rot_vec3f rot_quat_minusf(rot_quatf a, rot_quatf b);
ROT_API rot_status rot_quat_minus_n(const rot_quat *a, const rot_quat *b, rot_vec3 *out, size_t n);
ROT_API rot_status rot_quat_minus_nf(const rot_quatf *a, const rot_quatf *b, rot_vec3f *out,
                                     size_t n);
ROT_API rot_status rot_quat_minus_strided(const rot_quat *a, ptrdiff_t a_stride, const rot_quat *b,
                                          ptrdiff_t b_stride, rot_vec3 *out, ptrdiff_t out_stride,
                                          size_t n);
ROT_API rot_status rot_quat_minus_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                           const rot_quatf *b, ptrdiff_t b_stride, rot_vec3f *out,
                                           ptrdiff_t out_stride, size_t n);

// The shortest path at constant speed from a (t = 0) to b (t = 1), with the sign of a. It
// extrapolates.
ROT_API rot_quat rot_quat_slerp(rot_quat a, rot_quat b, double t);
ROT_API rot_quatf rot_quat_slerpf(rot_quatf a, rot_quatf b, float t);
ROT_API rot_status rot_quat_slerp_n(const rot_quat *a, const rot_quat *b, const double *t,
                                    rot_quat *out, size_t n);
ROT_API rot_status rot_quat_slerp_nf(const rot_quatf *a, const rot_quatf *b, const float *t,
                                     rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_slerp_strided(const rot_quat *a, ptrdiff_t a_stride, const rot_quat *b,
                                          ptrdiff_t b_stride, const double *t, ptrdiff_t t_stride,
                                          rot_quat *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_slerp_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                           const rot_quatf *b, ptrdiff_t b_stride, const float *t,
                                           ptrdiff_t t_stride, rot_quatf *out, ptrdiff_t out_stride,
                                           size_t n);

// ---- Quaternions from and to the other formalisms -----------------------------------------------

// The nearest rotation, with its largest component positive.
ROT_API rot_quat rot_quat_from_matrix(rot_mat3 m);
ROT_API rot_quatf rot_quat_from_matrixf(rot_mat3f m);
ROT_API rot_status rot_quat_from_matrix_n(const rot_mat3 *m, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_from_matrix_nf(const rot_mat3f *m, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_from_matrix_strided(const rot_mat3 *m, ptrdiff_t m_stride,
                                                rot_quat *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_from_matrix_stridedf(const rot_mat3f *m, ptrdiff_t m_stride,
                                                 rot_quatf *out, ptrdiff_t out_stride, size_t n);

// The rotation matrix.
ROT_API rot_mat3 rot_quat_to_matrix(rot_quat q);
ROT_API rot_mat3f rot_quat_to_matrixf(rot_quatf q);
ROT_API rot_status rot_quat_to_matrix_n(const rot_quat *q, rot_mat3 *out, size_t n);
ROT_API rot_status rot_quat_to_matrix_nf(const rot_quatf *q, rot_mat3f *out, size_t n);
ROT_API rot_status rot_quat_to_matrix_strided(const rot_quat *q, ptrdiff_t q_stride, rot_mat3 *out,
                                              ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_to_matrix_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                               rot_mat3f *out, ptrdiff_t out_stride, size_t n);

// From the axis times the angle, of any length.
ROT_API rot_quat rot_quat_from_rotvec(rot_vec3 w);
ROT_API rot_quatf rot_quat_from_rotvecf(rot_vec3f w);
ROT_API rot_status rot_quat_from_rotvec_n(const rot_vec3 *w, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_from_rotvec_nf(const rot_vec3f *w, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_from_rotvec_strided(const rot_vec3 *w, ptrdiff_t w_stride,
                                                rot_quat *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_from_rotvec_stridedf(const rot_vec3f *w, ptrdiff_t w_stride,
                                                 rot_quatf *out, ptrdiff_t out_stride, size_t n);

// To the axis times the angle, of length at most π.
ROT_API rot_vec3 rot_quat_to_rotvec(rot_quat q);
ROT_API rot_vec3f rot_quat_to_rotvecf(rot_quatf q);
ROT_API rot_status rot_quat_to_rotvec_n(const rot_quat *q, rot_vec3 *out, size_t n);
ROT_API rot_status rot_quat_to_rotvec_nf(const rot_quatf *q, rot_vec3f *out, size_t n);
ROT_API rot_status rot_quat_to_rotvec_strided(const rot_quat *q, ptrdiff_t q_stride, rot_vec3 *out,
                                              ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_to_rotvec_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                               rot_vec3f *out, ptrdiff_t out_stride, size_t n);

// From an axis of any length, which may be zero only if the angle is.
ROT_API rot_quat rot_quat_from_axis_angle(rot_axis_angle x);
ROT_API rot_quatf rot_quat_from_axis_anglef(rot_axis_anglef x);
ROT_API rot_status rot_quat_from_axis_angle_n(const rot_axis_angle *x, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_from_axis_angle_nf(const rot_axis_anglef *x, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_from_axis_angle_strided(const rot_axis_angle *x, ptrdiff_t x_stride,
                                                    rot_quat *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_from_axis_angle_stridedf(const rot_axis_anglef *x, ptrdiff_t x_stride,
                                                     rot_quatf *out, ptrdiff_t out_stride,
                                                     size_t n);

// To a unit axis and an angle in [0, π]. The identity has the x axis.
ROT_API rot_axis_angle rot_quat_to_axis_angle(rot_quat q);
ROT_API rot_axis_anglef rot_quat_to_axis_anglef(rot_quatf q);
ROT_API rot_status rot_quat_to_axis_angle_n(const rot_quat *q, rot_axis_angle *out, size_t n);
ROT_API rot_status rot_quat_to_axis_angle_nf(const rot_quatf *q, rot_axis_anglef *out, size_t n);
ROT_API rot_status rot_quat_to_axis_angle_strided(const rot_quat *q, ptrdiff_t q_stride,
                                                  rot_axis_angle *out, ptrdiff_t out_stride,
                                                  size_t n);
ROT_API rot_status rot_quat_to_axis_angle_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                                   rot_axis_anglef *out, ptrdiff_t out_stride,
                                                   size_t n);

// From modified Rodrigues parameters, axis·tan(θ/4), of any length.
ROT_API rot_quat rot_quat_from_mrp(rot_vec3 p);
ROT_API rot_quatf rot_quat_from_mrpf(rot_vec3f p);
ROT_API rot_status rot_quat_from_mrp_n(const rot_vec3 *p, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_from_mrp_nf(const rot_vec3f *p, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_from_mrp_strided(const rot_vec3 *p, ptrdiff_t p_stride, rot_quat *out,
                                             ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_from_mrp_stridedf(const rot_vec3f *p, ptrdiff_t p_stride,
                                              rot_quatf *out, ptrdiff_t out_stride, size_t n);

// To modified Rodrigues parameters of length at most 1.
ROT_API rot_vec3 rot_quat_to_mrp(rot_quat q);
ROT_API rot_vec3f rot_quat_to_mrpf(rot_quatf q);
ROT_API rot_status rot_quat_to_mrp_n(const rot_quat *q, rot_vec3 *out, size_t n);
ROT_API rot_status rot_quat_to_mrp_nf(const rot_quatf *q, rot_vec3f *out, size_t n);
ROT_API rot_status rot_quat_to_mrp_strided(const rot_quat *q, ptrdiff_t q_stride, rot_vec3 *out,
                                           ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_to_mrp_stridedf(const rot_quatf *q, ptrdiff_t q_stride, rot_vec3f *out,
                                            ptrdiff_t out_stride, size_t n);

// From the Gibbs vector, axis·tan(θ/2).
ROT_API rot_quat rot_quat_from_gibbs(rot_vec3 g);
ROT_API rot_quatf rot_quat_from_gibbsf(rot_vec3f g);
ROT_API rot_status rot_quat_from_gibbs_n(const rot_vec3 *g, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_from_gibbs_nf(const rot_vec3f *g, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_from_gibbs_strided(const rot_vec3 *g, ptrdiff_t g_stride, rot_quat *out,
                                               ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_from_gibbs_stridedf(const rot_vec3f *g, ptrdiff_t g_stride,
                                                rot_quatf *out, ptrdiff_t out_stride, size_t n);

// To the Gibbs vector. Refuses a half turn.
ROT_API rot_vec3 rot_quat_to_gibbs(rot_quat q);
ROT_API rot_vec3f rot_quat_to_gibbsf(rot_quatf q);
ROT_API rot_status rot_quat_to_gibbs_n(const rot_quat *q, rot_vec3 *out, size_t n);
ROT_API rot_status rot_quat_to_gibbs_nf(const rot_quatf *q, rot_vec3f *out, size_t n);
ROT_API rot_status rot_quat_to_gibbs_strided(const rot_quat *q, ptrdiff_t q_stride, rot_vec3 *out,
                                             ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_to_gibbs_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                              rot_vec3f *out, ptrdiff_t out_stride, size_t n);

// From two columns, by Gram–Schmidt. Refuses parallel ones.
ROT_API rot_quat rot_quat_from_sixd(rot_sixd x);
ROT_API rot_quatf rot_quat_from_sixdf(rot_sixdf x);
ROT_API rot_status rot_quat_from_sixd_n(const rot_sixd *x, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_from_sixd_nf(const rot_sixdf *x, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_from_sixd_strided(const rot_sixd *x, ptrdiff_t x_stride, rot_quat *out,
                                              ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_from_sixd_stridedf(const rot_sixdf *x, ptrdiff_t x_stride,
                                               rot_quatf *out, ptrdiff_t out_stride, size_t n);

// To the first two columns of the matrix.
ROT_API rot_sixd rot_quat_to_sixd(rot_quat q);
ROT_API rot_sixdf rot_quat_to_sixdf(rot_quatf q);
ROT_API rot_status rot_quat_to_sixd_n(const rot_quat *q, rot_sixd *out, size_t n);
ROT_API rot_status rot_quat_to_sixd_nf(const rot_quatf *q, rot_sixdf *out, size_t n);
ROT_API rot_status rot_quat_to_sixd_strided(const rot_quat *q, ptrdiff_t q_stride, rot_sixd *out,
                                            ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_to_sixd_stridedf(const rot_quatf *q, ptrdiff_t q_stride, rot_sixdf *out,
                                             ptrdiff_t out_stride, size_t n);

// From Euler angles. The sequence is three axes: upper case ("ZYX") for intrinsic, lower case
// ("zxz") for extrinsic. Any other gives NaN and ROT_BAD_FORM. For strides or degrees see
// rot_convert_strided.
ROT_API rot_quat rot_quat_from_euler(rot_vec3 angles, const char *sequence);
ROT_API rot_quatf rot_quat_from_eulerf(rot_vec3f angles, const char *sequence);
ROT_API rot_status rot_quat_from_euler_n(const rot_vec3 *angles, const char *sequence,
                                         rot_quat *out, size_t n);
ROT_API rot_status rot_quat_from_euler_nf(const rot_vec3f *angles, const char *sequence,
                                          rot_quatf *out, size_t n);

// To Euler angles. The outer two are in [−π, π]; the middle one is in [0, π] where the outer axes
// are the same, else in [−π/2, π/2]. At gimbal lock the third is zero.
ROT_API rot_vec3 rot_quat_to_euler(rot_quat q, const char *sequence);
ROT_API rot_vec3f rot_quat_to_eulerf(rot_quatf q, const char *sequence);
ROT_API rot_status rot_quat_to_euler_n(const rot_quat *q, const char *sequence, rot_vec3 *out,
                                       size_t n);
ROT_API rot_status rot_quat_to_euler_nf(const rot_quatf *q, const char *sequence, rot_vec3f *out,
                                        size_t n);

// ---- Any formalism ------------------------------------------------------------------------------

// The families of formalisms.
typedef enum rot_form_kind {
    ROT_FORM_INVALID = 0,
    ROT_FORM_QUAT = 1,
    ROT_FORM_QUAT_WXYZ = 2,
    ROT_FORM_MATRIX = 3,
    ROT_FORM_ROTVEC = 4,
    ROT_FORM_AXIS_ANGLE = 5,
    ROT_FORM_EULER = 6, // and Davenport
    ROT_FORM_MRP = 7,
    ROT_FORM_GIBBS = 8,
    ROT_FORM_SIXD = 9
} rot_form_kind;

// A way of writing rotations. Make one with the functions below, and read only its kind. Given an
// invalid form, a batch writes nothing and returns ROT_BAD_FORM.
typedef struct rot_form {
    rot_form_kind kind;
    bool degrees, extrinsic;
    double frame[9], tilt_sin, tilt_cos, middle_sign;
} rot_form;

// "quat", "quat_wxyz", "matrix", "rotvec", "axis_angle", "mrp", "gibbs", "sixd" or an Euler
// sequence. Any other name gives an invalid form.
ROT_API rot_form rot_form_named(const char *name);

// Angles about three axes of any length. Invalid unless the second is perpendicular to the others.
ROT_API rot_form rot_form_davenport(rot_vec3 first, rot_vec3 second, rot_vec3 third,
                                    bool extrinsic);

// The same form with its angles and their rates in degrees. Angular velocity stays in radians.
ROT_API rot_form rot_form_in_degrees(rot_form form);

// The number of scalars in an element; 0 for an invalid form.
ROT_API size_t rot_form_size(const rot_form *form);

// From and to angles about the axes of a rot_form_davenport. For many, see rot_convert_n.
ROT_API rot_quat rot_quat_from_davenport(rot_vec3 angles, const rot_form *axes);
ROT_API rot_quatf rot_quat_from_davenportf(rot_vec3f angles, const rot_form *axes);
ROT_API rot_vec3 rot_quat_to_davenport(rot_quat q, const rot_form *axes);
ROT_API rot_vec3f rot_quat_to_davenportf(rot_quatf q, const rot_form *axes);

// From any formalism to any other.
ROT_API rot_status rot_convert_n(const rot_form *src, const double *x, const rot_form *dst,
                                 double *out, size_t n);
ROT_API rot_status rot_convert_nf(const rot_form *src, const float *x, const rot_form *dst,
                                  float *out, size_t n);
ROT_API rot_status rot_convert_strided(const rot_form *src, const double *x, ptrdiff_t x_stride,
                                       const rot_form *dst, double *out, ptrdiff_t out_stride,
                                       size_t n);
ROT_API rot_status rot_convert_stridedf(const rot_form *src, const float *x, ptrdiff_t x_stride,
                                        const rot_form *dst, float *out, ptrdiff_t out_stride,
                                        size_t n);

// The Jacobian of rot_convert_n: for each element a row-major matrix with rot_form_size(dst) rows
// and rot_form_size(src) columns.
ROT_API rot_status rot_deriv_convert_n(const rot_form *src, const double *x, const rot_form *dst,
                                       double *out, size_t n);
ROT_API rot_status rot_deriv_convert_nf(const rot_form *src, const float *x, const rot_form *dst,
                                        float *out, size_t n);
ROT_API rot_status rot_deriv_convert_strided(const rot_form *src, const double *x,
                                             ptrdiff_t x_stride, const rot_form *dst, double *out,
                                             ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_deriv_convert_stridedf(const rot_form *src, const float *x,
                                              ptrdiff_t x_stride, const rot_form *dst, float *out,
                                              ptrdiff_t out_stride, size_t n);

// The axes that an angular velocity is written in: Ṙ = R·hat(ω) or Ṙ = hat(ω)·R. For any other
// value, a function writes nothing and returns ROT_BAD_FRAME.
typedef enum rot_frame { ROT_BODY = 0, ROT_WORLD = 1 } rot_frame;

// The angular velocity of a rotation x whose components change at xdot.
ROT_API rot_status rot_angular_velocity_n(const rot_form *form, rot_frame frame, const double *x,
                                          const double *xdot, rot_vec3 *out, size_t n);
ROT_API rot_status rot_angular_velocity_nf(const rot_form *form, rot_frame frame, const float *x,
                                           const float *xdot, rot_vec3f *out, size_t n);
ROT_API rot_status rot_angular_velocity_strided(const rot_form *form, rot_frame frame,
                                                const double *x, ptrdiff_t x_stride,
                                                const double *xdot, ptrdiff_t xdot_stride,
                                                rot_vec3 *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_angular_velocity_stridedf(const rot_form *form, rot_frame frame,
                                                 const float *x, ptrdiff_t x_stride,
                                                 const float *xdot, ptrdiff_t xdot_stride,
                                                 rot_vec3f *out, ptrdiff_t out_stride, size_t n);

// The xdot that turns x at the angular velocity omega, and keeps its lengths.
ROT_API rot_status rot_rate_n(const rot_form *form, rot_frame frame, const double *x,
                              const rot_vec3 *omega, double *out, size_t n);
ROT_API rot_status rot_rate_nf(const rot_form *form, rot_frame frame, const float *x,
                               const rot_vec3f *omega, float *out, size_t n);
ROT_API rot_status rot_rate_strided(const rot_form *form, rot_frame frame, const double *x,
                                    ptrdiff_t x_stride, const rot_vec3 *omega,
                                    ptrdiff_t omega_stride, double *out, ptrdiff_t out_stride,
                                    size_t n);
ROT_API rot_status rot_rate_stridedf(const rot_form *form, rot_frame frame, const float *x,
                                     ptrdiff_t x_stride, const rot_vec3f *omega,
                                     ptrdiff_t omega_stride, float *out, ptrdiff_t out_stride,
                                     size_t n);

// ---- Derivatives, entry by entry ----------------------------------------------------------------

// t[i][j][k] = ∂exp(w)[i][j]/∂w[k]
ROT_API rot_tensor3 rot_deriv_exp(rot_vec3 w);
ROT_API rot_tensor3f rot_deriv_expf(rot_vec3f w);
ROT_API rot_status rot_deriv_exp_n(const rot_vec3 *w, rot_tensor3 *out, size_t n);
ROT_API rot_status rot_deriv_exp_nf(const rot_vec3f *w, rot_tensor3f *out, size_t n);

// t[i][j][k] = ∂log(r)[i]/∂r[j][k], the step to the nearest rotation included.
ROT_API rot_tensor3 rot_deriv_log(rot_mat3 r);
ROT_API rot_tensor3f rot_deriv_logf(rot_mat3f r);
ROT_API rot_status rot_deriv_log_n(const rot_mat3 *r, rot_tensor3 *out, size_t n);
ROT_API rot_status rot_deriv_log_nf(const rot_mat3f *r, rot_tensor3f *out, size_t n);

// t[i][j][k] = ∂left_jacobian(w)[i][j]/∂w[k]
ROT_API rot_tensor3 rot_deriv_left_jacobian(rot_vec3 w);
ROT_API rot_tensor3f rot_deriv_left_jacobianf(rot_vec3f w);
ROT_API rot_status rot_deriv_left_jacobian_n(const rot_vec3 *w, rot_tensor3 *out, size_t n);
ROT_API rot_status rot_deriv_left_jacobian_nf(const rot_vec3f *w, rot_tensor3f *out, size_t n);
ROT_API rot_status rot_deriv_left_jacobian_strided(const rot_vec3 *w, ptrdiff_t w_stride,
                                                   rot_tensor3 *out, ptrdiff_t out_stride,
                                                   size_t n);
ROT_API rot_status rot_deriv_left_jacobian_stridedf(const rot_vec3f *w, ptrdiff_t w_stride,
                                                    rot_tensor3f *out, ptrdiff_t out_stride,
                                                    size_t n);

// t[i][j][k] = ∂right_jacobian(w)[i][j]/∂w[k]
ROT_API rot_tensor3 rot_deriv_right_jacobian(rot_vec3 w);
ROT_API rot_tensor3f rot_deriv_right_jacobianf(rot_vec3f w);
ROT_API rot_status rot_deriv_right_jacobian_n(const rot_vec3 *w, rot_tensor3 *out, size_t n);
ROT_API rot_status rot_deriv_right_jacobian_nf(const rot_vec3f *w, rot_tensor3f *out, size_t n);
ROT_API rot_status rot_deriv_right_jacobian_strided(const rot_vec3 *w, ptrdiff_t w_stride,
                                                    rot_tensor3 *out, ptrdiff_t out_stride,
                                                    size_t n);
ROT_API rot_status rot_deriv_right_jacobian_stridedf(const rot_vec3f *w, ptrdiff_t w_stride,
                                                     rot_tensor3f *out, ptrdiff_t out_stride,
                                                     size_t n);

// t[i][j][k] = ∂left_jacobian_inv(w)[i][j]/∂w[k]
ROT_API rot_tensor3 rot_deriv_left_jacobian_inv(rot_vec3 w);
ROT_API rot_tensor3f rot_deriv_left_jacobian_invf(rot_vec3f w);
ROT_API rot_status rot_deriv_left_jacobian_inv_n(const rot_vec3 *w, rot_tensor3 *out, size_t n);
ROT_API rot_status rot_deriv_left_jacobian_inv_nf(const rot_vec3f *w, rot_tensor3f *out, size_t n);
ROT_API rot_status rot_deriv_left_jacobian_inv_strided(const rot_vec3 *w, ptrdiff_t w_stride,
                                                       rot_tensor3 *out, ptrdiff_t out_stride,
                                                       size_t n);
ROT_API rot_status rot_deriv_left_jacobian_inv_stridedf(const rot_vec3f *w, ptrdiff_t w_stride,
                                                        rot_tensor3f *out, ptrdiff_t out_stride,
                                                        size_t n);

// t[i][j][k] = ∂right_jacobian_inv(w)[i][j]/∂w[k]
ROT_API rot_tensor3 rot_deriv_right_jacobian_inv(rot_vec3 w);
ROT_API rot_tensor3f rot_deriv_right_jacobian_invf(rot_vec3f w);
ROT_API rot_status rot_deriv_right_jacobian_inv_n(const rot_vec3 *w, rot_tensor3 *out, size_t n);
ROT_API rot_status rot_deriv_right_jacobian_inv_nf(const rot_vec3f *w, rot_tensor3f *out, size_t n);
ROT_API rot_status rot_deriv_right_jacobian_inv_strided(const rot_vec3 *w, ptrdiff_t w_stride,
                                                        rot_tensor3 *out, ptrdiff_t out_stride,
                                                        size_t n);
ROT_API rot_status rot_deriv_right_jacobian_inv_stridedf(const rot_vec3f *w, ptrdiff_t w_stride,
                                                         rot_tensor3f *out, ptrdiff_t out_stride,
                                                         size_t n);

// ---- Jacobians in the tangent space: rotations vary by ⊕ and differ by ⊖ ------------------------

// Of a·b, by a and by b.
ROT_API rot_mat3_pair rot_tangent_multiply(rot_quat a, rot_quat b);
ROT_API rot_mat3_pairf rot_tangent_multiplyf(rot_quatf a, rot_quatf b);
ROT_API rot_status rot_tangent_multiply_n(const rot_quat *a, const rot_quat *b, rot_mat3_pair *out,
                                          size_t n);
ROT_API rot_status rot_tangent_multiply_nf(const rot_quatf *a, const rot_quatf *b,
                                           rot_mat3_pairf *out, size_t n);
ROT_API rot_status rot_tangent_multiply_strided(const rot_quat *a, ptrdiff_t a_stride,
                                                const rot_quat *b, ptrdiff_t b_stride,
                                                rot_mat3_pair *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_tangent_multiply_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                                 const rot_quatf *b, ptrdiff_t b_stride,
                                                 rot_mat3_pairf *out, ptrdiff_t out_stride,
                                                 size_t n);

// Of q⁻¹, by q.
ROT_API rot_mat3 rot_tangent_inverse(rot_quat q);
ROT_API rot_mat3f rot_tangent_inversef(rot_quatf q);
ROT_API rot_status rot_tangent_inverse_n(const rot_quat *q, rot_mat3 *out, size_t n);
ROT_API rot_status rot_tangent_inverse_nf(const rot_quatf *q, rot_mat3f *out, size_t n);
ROT_API rot_status rot_tangent_inverse_strided(const rot_quat *q, ptrdiff_t q_stride, rot_mat3 *out,
                                               ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_tangent_inverse_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                                rot_mat3f *out, ptrdiff_t out_stride, size_t n);

// Of v turned by q, by q and by v.
ROT_API rot_mat3_pair rot_tangent_rotate(rot_quat q, rot_vec3 v);
ROT_API rot_mat3_pairf rot_tangent_rotatef(rot_quatf q, rot_vec3f v);
ROT_API rot_status rot_tangent_rotate_n(const rot_quat *q, const rot_vec3 *v, rot_mat3_pair *out,
                                        size_t n);
ROT_API rot_status rot_tangent_rotate_nf(const rot_quatf *q, const rot_vec3f *v,
                                         rot_mat3_pairf *out, size_t n);
ROT_API rot_status rot_tangent_rotate_strided(const rot_quat *q, ptrdiff_t q_stride,
                                              const rot_vec3 *v, ptrdiff_t v_stride,
                                              rot_mat3_pair *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_tangent_rotate_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                               const rot_vec3f *v, ptrdiff_t v_stride,
                                               rot_mat3_pairf *out, ptrdiff_t out_stride, size_t n);

// Of q ⊕ d, by q and by d.
ROT_API rot_mat3_pair rot_tangent_plus(rot_quat q, rot_vec3 d);
ROT_API rot_mat3_pairf rot_tangent_plusf(rot_quatf q, rot_vec3f d);
ROT_API rot_status rot_tangent_plus_n(const rot_quat *q, const rot_vec3 *d, rot_mat3_pair *out,
                                      size_t n);
ROT_API rot_status rot_tangent_plus_nf(const rot_quatf *q, const rot_vec3f *d, rot_mat3_pairf *out,
                                       size_t n);
ROT_API rot_status rot_tangent_plus_strided(const rot_quat *q, ptrdiff_t q_stride,
                                            const rot_vec3 *d, ptrdiff_t d_stride,
                                            rot_mat3_pair *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_tangent_plus_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                             const rot_vec3f *d, ptrdiff_t d_stride,
                                             rot_mat3_pairf *out, ptrdiff_t out_stride, size_t n);

// Of a ⊖ b, by a and by b.
ROT_API rot_mat3_pair rot_tangent_minus(rot_quat a, rot_quat b);
ROT_API rot_mat3_pairf rot_tangent_minusf(rot_quatf a, rot_quatf b);
ROT_API rot_status rot_tangent_minus_n(const rot_quat *a, const rot_quat *b, rot_mat3_pair *out,
                                       size_t n);
ROT_API rot_status rot_tangent_minus_nf(const rot_quatf *a, const rot_quatf *b, rot_mat3_pairf *out,
                                        size_t n);
ROT_API rot_status rot_tangent_minus_strided(const rot_quat *a, ptrdiff_t a_stride,
                                             const rot_quat *b, ptrdiff_t b_stride,
                                             rot_mat3_pair *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_tangent_minus_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                              const rot_quatf *b, ptrdiff_t b_stride,
                                              rot_mat3_pairf *out, ptrdiff_t out_stride, size_t n);

// Of slerp(a, b, t), by a and by b.
ROT_API rot_mat3_pair rot_tangent_slerp(rot_quat a, rot_quat b, double t);
ROT_API rot_mat3_pairf rot_tangent_slerpf(rot_quatf a, rot_quatf b, float t);
ROT_API rot_status rot_tangent_slerp_n(const rot_quat *a, const rot_quat *b, const double *t,
                                       rot_mat3_pair *out, size_t n);
ROT_API rot_status rot_tangent_slerp_nf(const rot_quatf *a, const rot_quatf *b, const float *t,
                                        rot_mat3_pairf *out, size_t n);
ROT_API rot_status rot_tangent_slerp_strided(const rot_quat *a, ptrdiff_t a_stride,
                                             const rot_quat *b, ptrdiff_t b_stride, const double *t,
                                             ptrdiff_t t_stride, rot_mat3_pair *out,
                                             ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_tangent_slerp_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                              const rot_quatf *b, ptrdiff_t b_stride,
                                              const float *t, ptrdiff_t t_stride,
                                              rot_mat3_pairf *out, ptrdiff_t out_stride, size_t n);

// ---- Animation ----------------------------------------------------------------------------------

// The normalised blend of a and the nearer of ±b: slerp's path, cheaper but not at constant speed.
ROT_API rot_quat rot_quat_nlerp(rot_quat a, rot_quat b, double t);
ROT_API rot_quatf rot_quat_nlerpf(rot_quatf a, rot_quatf b, float t);
ROT_API rot_status rot_quat_nlerp_n(const rot_quat *a, const rot_quat *b, const double *t,
                                    rot_quat *out, size_t n);
ROT_API rot_status rot_quat_nlerp_nf(const rot_quatf *a, const rot_quatf *b, const float *t,
                                     rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_nlerp_strided(const rot_quat *a, ptrdiff_t a_stride, const rot_quat *b,
                                          ptrdiff_t b_stride, const double *t, ptrdiff_t t_stride,
                                          rot_quat *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_nlerp_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                           const rot_quatf *b, ptrdiff_t b_stride, const float *t,
                                           ptrdiff_t t_stride, rot_quatf *out, ptrdiff_t out_stride,
                                           size_t n);

// Shoemake's curve from a to d with inner controls b and c: slerp(slerp(a, d, t), slerp(b, c, t),
// 2t(1 − t)). It is smooth while those two paths stay less than a half turn apart.
ROT_API rot_quat rot_quat_squad(rot_quat a, rot_quat b, rot_quat c, rot_quat d, double t);
ROT_API rot_quatf rot_quat_squadf(rot_quatf a, rot_quatf b, rot_quatf c, rot_quatf d, float t);
ROT_API rot_status rot_quat_squad_n(const rot_quat *a, const rot_quat *b, const rot_quat *c,
                                    const rot_quat *d, const double *t, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_squad_nf(const rot_quatf *a, const rot_quatf *b, const rot_quatf *c,
                                     const rot_quatf *d, const float *t, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_squad_strided(const rot_quat *a, ptrdiff_t a_stride, const rot_quat *b,
                                          ptrdiff_t b_stride, const rot_quat *c, ptrdiff_t c_stride,
                                          const rot_quat *d, ptrdiff_t d_stride, const double *t,
                                          ptrdiff_t t_stride, rot_quat *out, ptrdiff_t out_stride,
                                          size_t n);
ROT_API rot_status rot_quat_squad_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                           const rot_quatf *b, ptrdiff_t b_stride,
                                           const rot_quatf *c, ptrdiff_t c_stride,
                                           const rot_quatf *d, ptrdiff_t d_stride, const float *t,
                                           ptrdiff_t t_stride, rot_quatf *out, ptrdiff_t out_stride,
                                           size_t n);

// How a track moves between keys. The first three are glTF 2.0's STEP, LINEAR and CUBICSPLINE.
// ROT_SQUAD has a continuous angular velocity, however the keys are spaced.
typedef enum rot_interpolation {
    ROT_STEP = 0,
    ROT_LINEAR = 1,
    ROT_CUBIC = 2,
    ROT_SQUAD = 3
} rot_interpolation;

// Keyframes of joints that share their times, in the caller's memory: quats[key][joint], or for
// ROT_CUBIC quats[key][joint][3] with in-tangent, value and out-tangent. Times are double in both
// precisions, here and below, since a float cannot hold the reading of a long-running clock.
typedef struct rot_track {
    rot_interpolation interpolation;
    size_t keys, joints;
    const double *times;
    const rot_quat *quats;
} rot_track;

typedef struct rot_trackf {
    rot_interpolation interpolation;
    size_t keys, joints;
    const double *times;
    const rot_quatf *quats;
} rot_trackf;

// ROT_UNSORTED_TIMES at the first time that is not finite or not after the one before. Call it when
// a track is loaded: sampling does not check, and its results on such times mean nothing.
ROT_API rot_status rot_check_times(const double *times, size_t n);

// Every joint at each time t, as out[sample][joint], which is also how a status counts. Outside
// its times a track holds its first or last value. `out` must not overlap the inputs. For
// ROT_BAD_TRACK nothing is written.
ROT_API rot_status rot_track_sample(const rot_track *track, double t, rot_quat *out);
ROT_API rot_status rot_track_samplef(const rot_trackf *track, double t, rot_quatf *out);
ROT_API rot_status rot_track_sample_n(const rot_track *track, const double *t, rot_quat *out,
                                      size_t n);
ROT_API rot_status rot_track_sample_nf(const rot_trackf *track, const double *t, rot_quatf *out,
                                       size_t n);
ROT_API rot_status rot_track_sample_strided(const rot_track *track, const double *t,
                                            ptrdiff_t t_stride, rot_quat *out, ptrdiff_t out_stride,
                                            ptrdiff_t out_joint_stride, size_t n);
ROT_API rot_status rot_track_sample_stridedf(const rot_trackf *track, const double *t,
                                             ptrdiff_t t_stride, rot_quatf *out,
                                             ptrdiff_t out_stride, ptrdiff_t out_joint_stride,
                                             size_t n);

// A tree of joints, or several, in the caller's memory.
typedef struct rot_skeleton {
    size_t joints;
    const int32_t *parents; // −1 for a root
    const int32_t *order;   // from rot_order_joints; null if each parent is before its children
} rot_skeleton;

// Lists the joints with each parent before its children. Returns ROT_BAD_PARENT or ROT_PARENT_CYCLE
// with the joint at fault, and then `order` means nothing.
ROT_API rot_status rot_order_joints(const int32_t *parents, int32_t *order, size_t joints);

// Global rotations from local ones, out[joint] = out[parent]·local[joint], for n poses stored as
// [pose][joint], which is also how a status counts. NaN passes to a joint's descendants. For
// ROT_BAD_PARENT, whose index is the joint, nothing is written.
ROT_API rot_status rot_quat_chain(const rot_skeleton *skeleton, const rot_quat *local,
                                  rot_quat *out);
ROT_API rot_status rot_quat_chainf(const rot_skeleton *skeleton, const rot_quatf *local,
                                   rot_quatf *out);
ROT_API rot_status rot_quat_chain_n(const rot_skeleton *skeleton, const rot_quat *local,
                                    rot_quat *out, size_t n);
ROT_API rot_status rot_quat_chain_nf(const rot_skeleton *skeleton, const rot_quatf *local,
                                     rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_chain_strided(const rot_skeleton *skeleton, const rot_quat *local,
                                          ptrdiff_t local_stride, ptrdiff_t local_joint_stride,
                                          rot_quat *out, ptrdiff_t out_stride,
                                          ptrdiff_t out_joint_stride, size_t n);
ROT_API rot_status rot_quat_chain_stridedf(const rot_skeleton *skeleton, const rot_quatf *local,
                                           ptrdiff_t local_stride, ptrdiff_t local_joint_stride,
                                           rot_quatf *out, ptrdiff_t out_stride,
                                           ptrdiff_t out_joint_stride, size_t n);

// ---- Aiming and limits --------------------------------------------------------------------------

// The smallest rotation that takes the direction of u to that of v, with w ≥ 0. For opposite
// vectors it is a half turn about a perpendicular that depends only on u.
ROT_API rot_quat rot_quat_between(rot_vec3 u, rot_vec3 v);
ROT_API rot_quatf rot_quat_betweenf(rot_vec3f u, rot_vec3f v);
ROT_API rot_status rot_quat_between_n(const rot_vec3 *u, const rot_vec3 *v, rot_quat *out,
                                      size_t n);
ROT_API rot_status rot_quat_between_nf(const rot_vec3f *u, const rot_vec3f *v, rot_quatf *out,
                                       size_t n);
ROT_API rot_status rot_quat_between_strided(const rot_vec3 *u, ptrdiff_t u_stride,
                                            const rot_vec3 *v, ptrdiff_t v_stride, rot_quat *out,
                                            ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_between_stridedf(const rot_vec3f *u, ptrdiff_t u_stride,
                                             const rot_vec3f *v, ptrdiff_t v_stride, rot_quatf *out,
                                             ptrdiff_t out_stride, size_t n);

// The orientation, with w ≥ 0, whose −z axis is along `direction` and whose +y axis is as near to
// `up` as that allows. Where the two are parallel, its +x axis is as near as can be to the world's
// +x, or to +y if `direction` is mostly along x.
ROT_API rot_quat rot_quat_look_at(rot_vec3 direction, rot_vec3 up);
ROT_API rot_quatf rot_quat_look_atf(rot_vec3f direction, rot_vec3f up);
ROT_API rot_status rot_quat_look_at_n(const rot_vec3 *direction, const rot_vec3 *up, rot_quat *out,
                                      size_t n);
ROT_API rot_status rot_quat_look_at_nf(const rot_vec3f *direction, const rot_vec3f *up,
                                       rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_look_at_strided(const rot_vec3 *direction, ptrdiff_t direction_stride,
                                            const rot_vec3 *up, ptrdiff_t up_stride, rot_quat *out,
                                            ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_look_at_stridedf(const rot_vec3f *direction, ptrdiff_t direction_stride,
                                             const rot_vec3f *up, ptrdiff_t up_stride,
                                             rot_quatf *out, ptrdiff_t out_stride, size_t n);

// As rot_quat_look_at, for an object whose own forward and up are not −z and +y.
ROT_API rot_quat rot_quat_aim(rot_vec3 direction, rot_vec3 up, rot_vec3 local_forward,
                              rot_vec3 local_up);
ROT_API rot_quatf rot_quat_aimf(rot_vec3f direction, rot_vec3f up, rot_vec3f local_forward,
                                rot_vec3f local_up);
ROT_API rot_status rot_quat_aim_n(const rot_vec3 *direction, const rot_vec3 *up,
                                  const rot_vec3 *local_forward, const rot_vec3 *local_up,
                                  rot_quat *out, size_t n);
ROT_API rot_status rot_quat_aim_nf(const rot_vec3f *direction, const rot_vec3f *up,
                                   const rot_vec3f *local_forward, const rot_vec3f *local_up,
                                   rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_aim_strided(const rot_vec3 *direction, ptrdiff_t direction_stride,
                                        const rot_vec3 *up, ptrdiff_t up_stride,
                                        const rot_vec3 *local_forward,
                                        ptrdiff_t local_forward_stride, const rot_vec3 *local_up,
                                        ptrdiff_t local_up_stride, rot_quat *out,
                                        ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_aim_stridedf(const rot_vec3f *direction, ptrdiff_t direction_stride,
                                         const rot_vec3f *up, ptrdiff_t up_stride,
                                         const rot_vec3f *local_forward,
                                         ptrdiff_t local_forward_stride, const rot_vec3f *local_up,
                                         ptrdiff_t local_up_stride, rot_quatf *out,
                                         ptrdiff_t out_stride, size_t n);

// a, turned the shortest way towards b by at most max_angle ≥ 0. On arrival it is b, normalised.
ROT_API rot_quat rot_quat_rotate_towards(rot_quat a, rot_quat b, double max_angle);
ROT_API rot_quatf rot_quat_rotate_towardsf(rot_quatf a, rot_quatf b, float max_angle);
ROT_API rot_status rot_quat_rotate_towards_n(const rot_quat *a, const rot_quat *b,
                                             const double *max_angle, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_rotate_towards_nf(const rot_quatf *a, const rot_quatf *b,
                                              const float *max_angle, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_rotate_towards_strided(const rot_quat *a, ptrdiff_t a_stride,
                                                   const rot_quat *b, ptrdiff_t b_stride,
                                                   const double *max_angle,
                                                   ptrdiff_t max_angle_stride, rot_quat *out,
                                                   ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_rotate_towards_stridedf(const rot_quatf *a, ptrdiff_t a_stride,
                                                    const rot_quatf *b, ptrdiff_t b_stride,
                                                    const float *max_angle,
                                                    ptrdiff_t max_angle_stride, rot_quatf *out,
                                                    ptrdiff_t out_stride, size_t n);

// The swing (first) and twist (second) with q = swing·twist: the twist is about `axis`, and the
// swing about a perpendicular. For a swing of exactly π the twist is the identity.
ROT_API rot_quat_pair rot_quat_swing_twist(rot_quat q, rot_vec3 axis);
ROT_API rot_quat_pairf rot_quat_swing_twistf(rot_quatf q, rot_vec3f axis);
ROT_API rot_status rot_quat_swing_twist_n(const rot_quat *q, const rot_vec3 *axis,
                                          rot_quat_pair *out, size_t n);
ROT_API rot_status rot_quat_swing_twist_nf(const rot_quatf *q, const rot_vec3f *axis,
                                           rot_quat_pairf *out, size_t n);
ROT_API rot_status rot_quat_swing_twist_strided(const rot_quat *q, ptrdiff_t q_stride,
                                                const rot_vec3 *axis, ptrdiff_t axis_stride,
                                                rot_quat_pair *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_swing_twist_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                                 const rot_vec3f *axis, ptrdiff_t axis_stride,
                                                 rot_quat_pairf *out, ptrdiff_t out_stride,
                                                 size_t n);

// ---- Series in time -----------------------------------------------------------------------------

// The same rotations at unit length, each with the sign nearer to the last one that was not NaN.
ROT_API rot_status rot_quat_unflip_n(const rot_quat *q, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_unflip_nf(const rot_quatf *q, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_unflip_strided(const rot_quat *q, ptrdiff_t q_stride, rot_quat *out,
                                           ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_unflip_stridedf(const rot_quatf *q, ptrdiff_t q_stride, rot_quatf *out,
                                            ptrdiff_t out_stride, size_t n);

// The same rotations as continuous curves of Euler or Davenport angles: the nearer of the two
// solutions to the last finite result, plus whole turns. At gimbal lock a third angle of zero may
// keep its last value instead. For any other form nothing is written.
ROT_API rot_status rot_unwrap_euler_n(const rot_form *form, const rot_vec3 *angles, rot_vec3 *out,
                                      size_t n);
ROT_API rot_status rot_unwrap_euler_nf(const rot_form *form, const rot_vec3f *angles,
                                       rot_vec3f *out, size_t n);
ROT_API rot_status rot_unwrap_euler_strided(const rot_form *form, const rot_vec3 *angles,
                                            ptrdiff_t angles_stride, rot_vec3 *out,
                                            ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_unwrap_euler_stridedf(const rot_form *form, const rot_vec3f *angles,
                                             ptrdiff_t angles_stride, rot_vec3f *out,
                                             ptrdiff_t out_stride, size_t n);

// The n + 1 orientations, starting with q0, that n angular velocities lead through when each is
// held for its dt. NaN passes to all later ones. `out` must not overlap the inputs.
ROT_API rot_status rot_quat_integrate_n(rot_frame frame, rot_quat q0, const rot_vec3 *omega,
                                        const double *dt, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_integrate_nf(rot_frame frame, rot_quatf q0, const rot_vec3f *omega,
                                         const double *dt, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_integrate_strided(rot_frame frame, rot_quat q0, const rot_vec3 *omega,
                                              ptrdiff_t omega_stride, const double *dt,
                                              ptrdiff_t dt_stride, rot_quat *out,
                                              ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_integrate_stridedf(rot_frame frame, rot_quatf q0,
                                               const rot_vec3f *omega, ptrdiff_t omega_stride,
                                               const double *dt, ptrdiff_t dt_stride,
                                               rot_quatf *out, ptrdiff_t out_stride, size_t n);

// The n − 1 steady angular velocities that lead the shortest way through n orientations. A status
// counts the intervals; one in which time does not advance has no answer.
ROT_API rot_status rot_quat_differentiate_n(rot_frame frame, const rot_quat *q, const double *times,
                                            rot_vec3 *out, size_t n);
ROT_API rot_status rot_quat_differentiate_nf(rot_frame frame, const rot_quatf *q,
                                             const double *times, rot_vec3f *out, size_t n);
ROT_API rot_status rot_quat_differentiate_strided(rot_frame frame, const rot_quat *q,
                                                  ptrdiff_t q_stride, const double *times,
                                                  ptrdiff_t times_stride, rot_vec3 *out,
                                                  ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_differentiate_stridedf(rot_frame frame, const rot_quatf *q,
                                                   ptrdiff_t q_stride, const double *times,
                                                   ptrdiff_t times_stride, rot_vec3f *out,
                                                   ptrdiff_t out_stride, size_t n);

// ---- Compression --------------------------------------------------------------------------------

// The smallest three components, in a format that docs/packing.md specifies and that will not
// change. Zero is the identity, and every pattern of bits is a rotation. An integer has no NaN, so
// a quaternion that is zero or not finite packs to a value that no rotation does: 0x200 in 32 bits,
// 0x8000 in 48 and 0x100000 in 64. A batch's status tells of it too.

// 48 bits, the lowest 16 first.
typedef struct rot_packed48 {
    uint16_t words[3];
} rot_packed48;

// To 32 bits, within 0.28°.
ROT_API uint32_t rot_quat_pack32(rot_quat q);
ROT_API uint32_t rot_quat_pack32f(rot_quatf q);
ROT_API rot_status rot_quat_pack32_n(const rot_quat *q, uint32_t *out, size_t n);
ROT_API rot_status rot_quat_pack32_nf(const rot_quatf *q, uint32_t *out, size_t n);
ROT_API rot_status rot_quat_pack32_strided(const rot_quat *q, ptrdiff_t q_stride, uint32_t *out,
                                           ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_pack32_stridedf(const rot_quatf *q, ptrdiff_t q_stride, uint32_t *out,
                                            ptrdiff_t out_stride, size_t n);

// From 32 bits.
ROT_API rot_quat rot_quat_unpack32(uint32_t packed);
ROT_API rot_quatf rot_quat_unpack32f(uint32_t packed);
ROT_API rot_status rot_quat_unpack32_n(const uint32_t *packed, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_unpack32_nf(const uint32_t *packed, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_unpack32_strided(const uint32_t *packed, ptrdiff_t packed_stride,
                                             rot_quat *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_unpack32_stridedf(const uint32_t *packed, ptrdiff_t packed_stride,
                                              rot_quatf *out, ptrdiff_t out_stride, size_t n);

// To 48 bits, within 0.009°.
ROT_API rot_packed48 rot_quat_pack48(rot_quat q);
ROT_API rot_packed48 rot_quat_pack48f(rot_quatf q);
ROT_API rot_status rot_quat_pack48_n(const rot_quat *q, rot_packed48 *out, size_t n);
ROT_API rot_status rot_quat_pack48_nf(const rot_quatf *q, rot_packed48 *out, size_t n);
ROT_API rot_status rot_quat_pack48_strided(const rot_quat *q, ptrdiff_t q_stride, rot_packed48 *out,
                                           ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_pack48_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                            rot_packed48 *out, ptrdiff_t out_stride, size_t n);

// From 48 bits.
ROT_API rot_quat rot_quat_unpack48(rot_packed48 packed);
ROT_API rot_quatf rot_quat_unpack48f(rot_packed48 packed);
ROT_API rot_status rot_quat_unpack48_n(const rot_packed48 *packed, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_unpack48_nf(const rot_packed48 *packed, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_unpack48_strided(const rot_packed48 *packed, ptrdiff_t packed_stride,
                                             rot_quat *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_unpack48_stridedf(const rot_packed48 *packed, ptrdiff_t packed_stride,
                                              rot_quatf *out, ptrdiff_t out_stride, size_t n);

// To 64 bits, within 0.0003°.
ROT_API uint64_t rot_quat_pack64(rot_quat q);
ROT_API uint64_t rot_quat_pack64f(rot_quatf q);
ROT_API rot_status rot_quat_pack64_n(const rot_quat *q, uint64_t *out, size_t n);
ROT_API rot_status rot_quat_pack64_nf(const rot_quatf *q, uint64_t *out, size_t n);
ROT_API rot_status rot_quat_pack64_strided(const rot_quat *q, ptrdiff_t q_stride, uint64_t *out,
                                           ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_pack64_stridedf(const rot_quatf *q, ptrdiff_t q_stride, uint64_t *out,
                                            ptrdiff_t out_stride, size_t n);

// From 64 bits.
ROT_API rot_quat rot_quat_unpack64(uint64_t packed);
ROT_API rot_quatf rot_quat_unpack64f(uint64_t packed);
ROT_API rot_status rot_quat_unpack64_n(const uint64_t *packed, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_unpack64_nf(const uint64_t *packed, rot_quatf *out, size_t n);
ROT_API rot_status rot_quat_unpack64_strided(const uint64_t *packed, ptrdiff_t packed_stride,
                                             rot_quat *out, ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_unpack64_stridedf(const uint64_t *packed, ptrdiff_t packed_stride,
                                              rot_quatf *out, ptrdiff_t out_stride, size_t n);

// ---- Coordinate systems -------------------------------------------------------------------------

// A system is three letters that say where +x, +y and +z point, out of R or L, U or D, and F or B
// ("RUF"), or one of "unity", "unreal", "godot", "blender", "gltf", "opengl", "opencv", "ros",
// "enu" and "ned". For any other, a batch writes nothing and returns ROT_BAD_BASIS.

// The same motion in the coordinates of dst: P·R·Pᵀ, where P takes vectors from src to dst.
ROT_API rot_quat rot_quat_change_basis(rot_quat q, const char *src, const char *dst);
ROT_API rot_quatf rot_quat_change_basisf(rot_quatf q, const char *src, const char *dst);
ROT_API rot_status rot_change_basis_n(const rot_form *form, const char *src, const char *dst,
                                      const double *x, double *out, size_t n);
ROT_API rot_status rot_change_basis_nf(const rot_form *form, const char *src, const char *dst,
                                       const float *x, float *out, size_t n);
ROT_API rot_status rot_change_basis_strided(const rot_form *form, const char *src, const char *dst,
                                            const double *x, ptrdiff_t x_stride, double *out,
                                            ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_change_basis_stridedf(const rot_form *form, const char *src, const char *dst,
                                             const float *x, ptrdiff_t x_stride, float *out,
                                             ptrdiff_t out_stride, size_t n);

// ---- Matrices for a GPU -------------------------------------------------------------------------

// How a transform [R t] of 3 rows and 4 columns is stored, with or without a fourth row. It acts on
// column vectors; a row-major matrix for row vectors has the same bytes as column-major here. For
// any other value, a batch writes nothing and returns ROT_BAD_LAYOUT.
typedef enum rot_layout {
    ROT_COLUMN_MAJOR_4X4 = 0, // t is at 12, 13, 14
    ROT_ROW_MAJOR_4X4 = 1,    // at 3, 7, 11
    ROT_COLUMN_MAJOR_3X4 = 2, // at 9, 10, 11
    ROT_ROW_MAJOR_3X4 = 3     // at 3, 7, 11
} rot_layout;

// Writes the nine entries of R, and leaves the translation and the fourth row as they are.
ROT_API rot_status rot_quat_to_transform(rot_quat q, rot_layout layout, double *out);
ROT_API rot_status rot_quat_to_transformf(rot_quatf q, rot_layout layout, float *out);
ROT_API rot_status rot_quat_to_transform_n(const rot_quat *q, rot_layout layout, double *out,
                                           size_t n);
ROT_API rot_status rot_quat_to_transform_nf(const rot_quatf *q, rot_layout layout, float *out,
                                            size_t n);
ROT_API rot_status rot_quat_to_transform_strided(const rot_quat *q, ptrdiff_t q_stride,
                                                 rot_layout layout, double *out,
                                                 ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_to_transform_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                                  rot_layout layout, float *out,
                                                  ptrdiff_t out_stride, size_t n);

// The rotation nearest to R, which takes out any positive scale along the local axes.
ROT_API rot_quat rot_quat_from_transform(const double *m, rot_layout layout);
ROT_API rot_quatf rot_quat_from_transformf(const float *m, rot_layout layout);
ROT_API rot_status rot_quat_from_transform_n(const double *m, rot_layout layout, rot_quat *out,
                                             size_t n);
ROT_API rot_status rot_quat_from_transform_nf(const float *m, rot_layout layout, rot_quatf *out,
                                              size_t n);
ROT_API rot_status rot_quat_from_transform_strided(const double *m, ptrdiff_t m_stride,
                                                   rot_layout layout, rot_quat *out,
                                                   ptrdiff_t out_stride, size_t n);
ROT_API rot_status rot_quat_from_transform_stridedf(const float *m, ptrdiff_t m_stride,
                                                    rot_layout layout, rot_quatf *out,
                                                    ptrdiff_t out_stride, size_t n);

// ---- Fitting ------------------------------------------------------------------------------------
//
// These reduce n elements to one result, which is NaN if any element is not finite. `weights` may
// be null, for all ones. A status's index is that of the element at fault, or n where no one is.
// Sums are compensated, and are taken in double by the float twins too.

// The chordal mean: the rotation M that minimises Σ wᵢ·‖R(qᵢ) − M‖², with the canonical sign.
// Where several do, it is one of them. Refuses zero quaternions, negative weights and no weight.
ROT_API rot_status rot_quat_mean(const rot_quat *q, const double *weights, rot_quat *out, size_t n);
ROT_API rot_status rot_quat_meanf(const rot_quatf *q, const float *weights, rot_quatf *out,
                                  size_t n);
ROT_API rot_status rot_quat_mean_strided(const rot_quat *q, ptrdiff_t q_stride,
                                         const double *weights, ptrdiff_t weights_stride,
                                         rot_quat *out, size_t n);
ROT_API rot_status rot_quat_mean_stridedf(const rot_quatf *q, ptrdiff_t q_stride,
                                          const float *weights, ptrdiff_t weights_stride,
                                          rot_quatf *out, size_t n);

// How well an alignment fits, for both precisions.
typedef struct rot_fit_quality {
    double rssd; // √(Σ wᵢ·|aᵢ − R·bᵢ|²), without a pair of infinite weight

    // The covariance of R as a rotation vector in a's frame, over the harmonic mean of the
    // variances of a. NaN for one pair, for an infinite weight, and where R is not unique or
    // one direction outweighs the others by 1e14.
    rot_mat3 sensitivity;

    bool unique; // false where other rotations fit as well, to within rounding
} rot_fit_quality;

// Wahba's problem: the rotation R that takes b onto a, by minimising Σ wᵢ·|aᵢ − R·bᵢ|². Where
// several do, it is the smallest. One weight may be infinite; that pair, like a lone one, is
// aligned exactly and must hold no zero vector. Refuses negative weights, and data that every
// rotation fits alike, for which `quality` is that of the identity. `quality` may be null.
ROT_API rot_status rot_quat_align(const rot_vec3 *a, const rot_vec3 *b, const double *weights,
                                  rot_quat *out, rot_fit_quality *quality, size_t n);
ROT_API rot_status rot_quat_alignf(const rot_vec3f *a, const rot_vec3f *b, const float *weights,
                                   rot_quatf *out, rot_fit_quality *quality, size_t n);
ROT_API rot_status rot_quat_align_strided(const rot_vec3 *a, ptrdiff_t a_stride, const rot_vec3 *b,
                                          ptrdiff_t b_stride, const double *weights,
                                          ptrdiff_t weights_stride, rot_quat *out,
                                          rot_fit_quality *quality, size_t n);
ROT_API rot_status rot_quat_align_stridedf(const rot_vec3f *a, ptrdiff_t a_stride,
                                           const rot_vec3f *b, ptrdiff_t b_stride,
                                           const float *weights, ptrdiff_t weights_stride,
                                           rot_quatf *out, rot_fit_quality *quality, size_t n);

// ---- Random rotations ---------------------------------------------------------------------------

// Uniformly distributed unit quaternions. `state` starts as any seed, and each draw advances it.
// With a generator of your own, normalise four Gaussian numbers instead.
ROT_API rot_quat rot_quat_random(uint64_t *state);
ROT_API rot_quatf rot_quat_randomf(uint64_t *state);
ROT_API void rot_quat_random_n(uint64_t *state, rot_quat *out, size_t n);
ROT_API void rot_quat_random_nf(uint64_t *state, rot_quatf *out, size_t n);

// ---- Splines ------------------------------------------------------------------------------------

// The curve start·exp(linear·u + quadratic·u² + cubic·u³), as u goes from 0 at one key to 1 at the
// next.
// clang-format off
typedef struct rot_spline_segment { rot_quat start; rot_vec3 linear, quadratic, cubic; } rot_spline_segment;
typedef struct rot_spline_segmentf { rot_quatf start; rot_vec3f linear, quadratic, cubic; } rot_spline_segmentf;
// clang-format on

#define ROT_SPLINE_WORKSPACE 24 // scalars for each key

// The n − 1 segments through n ≥ 2 keys that have continuous angular velocity and acceleration. The
// velocity at either end is the average over that segment. `workspace` holds
// n·ROT_SPLINE_WORKSPACE scalars, and time grows linearly with n too.
//
// Fewer than two keys, bad times and zero quaternions are refused, with the key's index. Then, or
// if a key is not finite, every segment is NaN. ROT_ROUGH_SPLINE is milder: large turns at very
// uneven times left a jump in the acceleration, but the segments meet the keys with continuous
// velocity.
ROT_API rot_status rot_spline_fit(const double *times, const rot_quat *keys,
                                  rot_spline_segment *segments, double *workspace, size_t n);
ROT_API rot_status rot_spline_fitf(const double *times, const rot_quatf *keys,
                                   rot_spline_segmentf *segments, float *workspace, size_t n);

// A spline of n keys at `count` times t, in any order: its rotation, and its angular velocity and
// acceleration in the body frame. Any of the three may be null. The end segments extrapolate.
ROT_API void rot_spline_evaluate(const double *times, const rot_spline_segment *segments, size_t n,
                                 const double *t, rot_quat *q, rot_vec3 *velocity,
                                 rot_vec3 *acceleration, size_t count);
ROT_API void rot_spline_evaluatef(const double *times, const rot_spline_segmentf *segments,
                                  size_t n, const double *t, rot_quatf *q, rot_vec3f *velocity,
                                  rot_vec3f *acceleration, size_t count);

#ifdef __cplusplus
}
#endif

#endif
