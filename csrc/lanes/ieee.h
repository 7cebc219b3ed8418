// Formulas need each operation rounded as it is written: error terms must see the roundings they
// correct, and an element must get the same bits from every kernel. So only mul_add fuses, and a
// compiler that is set to rearrange arithmetic must refuse rather than give wrong numbers.
#pragma once

#include <float.h>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    defined(__NO_SIGNED_ZEROS__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || \
    defined(_M_FP_FAST)
#error "rotlib relies on IEEE arithmetic: compile it without -ffast-math, its parts or /fp:fast"
#endif

// The values from 16 up only concern types that are narrower than float.
#if FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16 && FLT_EVAL_METHOD != 32
#error "rotlib relies on IEEE arithmetic, without x87's extra digits: use -msse2 -mfpmath=sse"
#endif

_Static_assert(sizeof 0.1 == sizeof(double),
               "rotlib relies on IEEE arithmetic: compile it without -fsingle-precision-constant");

#if defined(__clang__)
#pragma clang fp contract(off)

// Clang defines no macro for the parts of -ffast-math. But they make this pragma an error, on the
// targets that know it, and the compiler then shows its line.
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wignored-pragmas"
#pragma clang diagnostic ignored "-Wunknown-pragmas"
#pragma float_control(except, on, push) // rotlib relies on IEEE arithmetic: add -fno-fast-math
#pragma float_control(pop)
#pragma clang diagnostic pop

// And on any target they let the optimiser fold what IEEE arithmetic does not.
#if defined(__OPTIMIZE__) && __has_attribute(error)
__attribute__((error("rotlib relies on IEEE arithmetic: add -fno-fast-math"))) void
rot_refuse_fast_math(void);

__attribute__((used)) static void detect_fast_math(double x) {
    if (__builtin_constant_p((x + 1) - x) || __builtin_constant_p(__builtin_isnan(x)) ||
        __builtin_constant_p(__builtin_isinf(x)))
        rot_refuse_fast_math();
}
#endif
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#endif
