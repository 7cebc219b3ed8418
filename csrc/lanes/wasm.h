// Lanes for WebAssembly's 128-bit vectors, which have no fused multiply-add.
#pragma once

#include <wasm_simd128.h>

#define VECTOR_BITS 128
#define HAS_FMA 0
#include "vector.h"

#define WASM(name) BY_PRECISION(wasm_f64x2_##name, wasm_f32x4_##name)

INLINE lane mul_add(lane a, lane b, lane c) { return a * b + c; }
INLINE lane root(lane x) { return (lane)WASM(sqrt)((v128_t)x); }
INLINE mask exceeds(lane a, lane b) { return ~at_most(a, b); }
INLINE bool any(mask m) { return wasm_v128_any_true((v128_t)m); }

// pmax(b, a) is b < a ? a : b, which treats NaN and the sign of zero as the other sets do.
INLINE lane larger(lane a, lane b) { return (lane)WASM(pmax)((v128_t)b, (v128_t)a); }
INLINE lane smaller(lane a, lane b) { return (lane)WASM(pmin)((v128_t)b, (v128_t)a); }

INLINE lane pick(mask m, lane yes, lane no) {
    return (lane)wasm_v128_bitselect((v128_t)yes, (v128_t)no, (v128_t)m);
}

#include "transpose_tiles.h"
