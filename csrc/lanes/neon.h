// Lanes for NEON, which every AArch64 CPU has.
#pragma once

#include <arm_neon.h>

#define VECTOR_BITS 128
#define HAS_FMA 1
#include "vector.h"

#define NEON(name) BY_PRECISION(name##q_f64, name##q_f32)

typedef BY_PRECISION(float64x2_t, float32x4_t) native;
typedef BY_PRECISION(uint64x2_t, uint32x4_t) native_mask;

INLINE lane mul_add(lane a, lane b, lane c) {
    return (lane)NEON(vfma)((native)c, (native)a, (native)b);
}

INLINE lane root(lane x) { return (lane)NEON(vsqrt)((native)x); }
INLINE mask exceeds(lane a, lane b) { return ~at_most(a, b); }
INLINE bool any(mask m) { return vmaxvq_u32((uint32x4_t)m); }

INLINE lane pick(mask m, lane yes, lane no) {
    return (lane)NEON(vbsl)((native_mask)m, (native)yes, (native)no);
}

// Not vmax and vmin, which treat NaN and the sign of zero unlike the other instruction sets.
INLINE lane larger(lane a, lane b) { return pick(less(b, a), a, b); }
INLINE lane smaller(lane a, lane b) { return pick(less(a, b), a, b); }

#include "transpose_tiles.h"
