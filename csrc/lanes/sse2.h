// Lanes for SSE2, which every x86-64 CPU has.
#pragma once

#include <emmintrin.h>

#define VECTOR_BITS 128
#define HAS_FMA 0
#include "vector.h"

#define SSE2(name) BY_PRECISION(_mm_##name##_pd, _mm_##name##_ps)

INLINE lane mul_add(lane a, lane b, lane c) { return a * b + c; }
INLINE lane root(lane x) { return SSE2(sqrt)(x); }
INLINE lane larger(lane a, lane b) { return SSE2(max)(a, b); }
INLINE lane smaller(lane a, lane b) { return SSE2(min)(a, b); }
INLINE mask exceeds(lane a, lane b) { return (mask)SSE2(cmpnle)(a, b); }
INLINE bool any(mask m) { return SSE2(movemask)((lane)m); }

INLINE lane pick(mask m, lane yes, lane no) {
    return SSE2(or)(SSE2 (and)((lane)m, yes), SSE2(andnot)((lane)m, no));
}

#include "transpose_tiles.h"
