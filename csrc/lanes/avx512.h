// Lanes for AVX-512 (F and DQ).
#pragma once

#include <immintrin.h>

#define VECTOR_BITS 512
#define HAS_FMA 1
#include "vector.h"

#define AVX512(name) BY_PRECISION(_mm512_##name##_pd, _mm512_##name##_ps)
#define COMPARE BY_PRECISION(_mm512_cmp_pd_mask, _mm512_cmp_ps_mask)

typedef BY_PRECISION(__mmask8, __mmask16) mask;

INLINE lane mul_add(lane a, lane b, lane c) { return AVX512(fmadd)(a, b, c); }
INLINE lane root(lane x) { return AVX512(sqrt)(x); }
INLINE lane larger(lane a, lane b) { return AVX512(max)(a, b); }
INLINE lane smaller(lane a, lane b) { return AVX512(min)(a, b); }

INLINE mask less(lane a, lane b) { return COMPARE(a, b, _CMP_LT_OQ); }
INLINE mask at_most(lane a, lane b) { return COMPARE(a, b, _CMP_LE_OQ); }
INLINE mask equal(lane a, lane b) { return COMPARE(a, b, _CMP_EQ_OQ); }
INLINE mask exceeds(lane a, lane b) { return COMPARE(a, b, _CMP_NLE_UQ); }
INLINE mask differs(lane a, lane b) { return COMPARE(a, b, _CMP_NEQ_UQ); }
INLINE bool any(mask m) { return m; }
INLINE lane pick(mask m, lane yes, lane no) { return AVX512(mask_blend)(m, no, yes); }
INLINE lane only_where(mask m, lane x) { return AVX512(maskz_mov)(m, x); }

#include "transpose_permutes.h"
