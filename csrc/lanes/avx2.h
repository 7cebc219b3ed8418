// Lanes for AVX2 with FMA.
#pragma once

#include <immintrin.h>

#define VECTOR_BITS 256
#define HAS_FMA 1
#include "vector.h"

#define AVX2(name) BY_PRECISION(_mm256_##name##_pd, _mm256_##name##_ps)
#define COMPARE BY_PRECISION(_mm256_cmp_pd, _mm256_cmp_ps)

INLINE lane mul_add(lane a, lane b, lane c) { return AVX2(fmadd)(a, b, c); }
INLINE lane root(lane x) { return AVX2(sqrt)(x); }
INLINE lane larger(lane a, lane b) { return AVX2(max)(a, b); }
INLINE lane smaller(lane a, lane b) { return AVX2(min)(a, b); }
INLINE mask exceeds(lane a, lane b) { return (mask)COMPARE(a, b, _CMP_NLE_UQ); }
INLINE bool any(mask m) { return AVX2(movemask)((lane)m); }
INLINE lane pick(mask m, lane yes, lane no) { return AVX2(blendv)(no, yes, (lane)m); }

// Shuffles are cheap only within a 128-bit half, so each half is filled from its own address.
INLINE lane load_halves(const char *low, const char *high) {
    __m128i halves[2];
    memcpy(&halves[0], low, 16);
    memcpy(&halves[1], high, 16);
    return (lane)_mm256_insertf128_si256(_mm256_castsi128_si256(halves[0]), halves[1], 1);
}

INLINE void store_halves(char *low, char *high, lane x) {
    __m128i halves[2] = {_mm256_castsi256_si128((__m256i)x),
                         _mm256_extractf128_si256((__m256i)x, 1)};
    memcpy(low, &halves[0], 16);
    memcpy(high, &halves[1], 16);
}

#include "transpose_tiles.h"
