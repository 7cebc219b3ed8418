// Part of rotlib.h, which is the file to include. Defining ROT_INLINE before that makes calls of
// these functions inline. Their addresses, and their names in parentheses, are still the library's.

#define rot_quat_multiply(...) rot_inline_multiply(__VA_ARGS__)
#define rot_quat_multiplyf(...) rot_inline_multiplyf(__VA_ARGS__)
#define rot_quat_conjugate(...) rot_inline_conjugate(__VA_ARGS__)
#define rot_quat_conjugatef(...) rot_inline_conjugatef(__VA_ARGS__)
#define rot_quat_normalize(...) rot_inline_normalize(__VA_ARGS__)
#define rot_quat_normalizef(...) rot_inline_normalizef(__VA_ARGS__)
#define rot_quat_compose(...) rot_inline_compose(__VA_ARGS__)
#define rot_quat_composef(...) rot_inline_composef(__VA_ARGS__)
#define rot_quat_rotate(...) rot_inline_rotate(__VA_ARGS__)
#define rot_quat_rotatef(...) rot_inline_rotatef(__VA_ARGS__)
#define rot_quat_nlerp(...) rot_inline_nlerp(__VA_ARGS__)
#define rot_quat_nlerpf(...) rot_inline_nlerpf(__VA_ARGS__)
#define rot_quat_to_matrix(...) rot_inline_to_matrix(__VA_ARGS__)
#define rot_quat_to_matrixf(...) rot_inline_to_matrixf(__VA_ARGS__)
#define rot_quat_from_matrix(...) rot_inline_from_matrix(__VA_ARGS__)
#define rot_quat_from_matrixf(...) rot_inline_from_matrixf(__VA_ARGS__)

// All that follows is private, as are the names that start with rot_inline_.

#if defined(__GNUC__) || defined(__clang__)
#define ROT_FUNCTION static inline __attribute__((always_inline, unused))
#define ROT_USUALLY(condition) __builtin_expect(!!(condition), 1)
#define ROT_LIBM(name) ROT_NAME(__builtin_##name)
#else
#include <math.h>
#define ROT_FUNCTION static inline
#define ROT_USUALLY(condition) (condition)
#define ROT_LIBM(name) ROT_NAME(name)
#endif

// The assembler's name for a 128-bit register, where there are such.
#if defined(__GNUC__) && defined(__SSE2__) && !defined(ROT_NO_SIMD)
#define ROT_REGISTER "+x"
#elif defined(__GNUC__) && defined(__aarch64__) && !defined(ROT_NO_SIMD)
#define ROT_REGISTER "+w"
#endif

#define ROT_OWN(name) ROT_NAME(rot_inline_##name)
#define ROT_LIBRARY(name) (ROT_NAME(rot_quat_##name))
#define ROT_VEC3 ROT_NAME(rot_vec3)
#define ROT_QUAT ROT_NAME(rot_quat)
#define ROT_MAT3 ROT_NAME(rot_mat3)

#define ROT_REAL double
#define ROT_BITS 64
#define ROT_EPS 2.220446049250313e-16
#define ROT_NAME(name) name
#include "inline_formulas.h"

#define ROT_REAL float
#define ROT_BITS 32
#define ROT_EPS 1.1920929e-7f
#define ROT_NAME(name) name##f
#include "inline_formulas.h"

#undef ROT_FUNCTION
#undef ROT_USUALLY
#undef ROT_LIBM
#undef ROT_REGISTER
#undef ROT_OWN
#undef ROT_LIBRARY
#undef ROT_VEC3
#undef ROT_QUAT
#undef ROT_MAT3
