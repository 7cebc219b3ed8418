// What the vector instruction sets share: GCC and Clang vector types, VECTOR_BITS wide.
#pragma once

#include "real.h"

#define WIDTH (VECTOR_BITS / REAL_BITS)

typedef real lane __attribute__((vector_size(VECTOR_BITS / 8)));
typedef real_bits lane_bits __attribute__((vector_size(VECTOR_BITS / 8)));

INLINE lane splat(double x) { return (real)x - (lane){0}; }
INLINE real lane_at(lane x, int i) { return x[i]; }
INLINE lane_bits to_bits(lane x) { return (lane_bits)x; }
INLINE lane from_bits(lane_bits bits) { return (lane)bits; }
INLINE lane absolute(lane x) { return from_bits(to_bits(x) & ~to_bits(splat(-0.0))); }

INLINE lane load_vector(const char *from) {
    lane x;
    memcpy(&x, from, sizeof x);
    return x;
}

INLINE void store_vector(char *to, lane x) { memcpy(to, &x, sizeof x); }

// How far element i is from the first of `count`. The last stands in for those that are missing.
INLINE ptrdiff_t offset_of_lane(int i, ptrdiff_t step, int count) {
    return (i < count ? i : count - 1) * step;
}

// SHUFFLE(a, b, source, k): lane i of the result is lane source(i, k) of a and b laid end to end.
#define LANES_2(f, k, i) f((i), k), f((i + 1), k)
#define LANES_4(f, k, i) LANES_2(f, k, i), LANES_2(f, k, i + 2)
#define LANES_8(f, k, i) LANES_4(f, k, i), LANES_4(f, k, i + 4)
#define LANES_16(f, k, i) LANES_8(f, k, i), LANES_8(f, k, i + 8)
#if WIDTH == 2
#define EVERY_LANE LANES_2
#elif WIDTH == 4
#define EVERY_LANE LANES_4
#elif WIDTH == 8
#define EVERY_LANE LANES_8
#else
#define EVERY_LANE LANES_16
#endif

#ifdef __clang__
#define SHUFFLE(a, b, source, k) __builtin_shufflevector(a, b, EVERY_LANE(source, k, 0))
#else
#define SHUFFLE(a, b, source, k) __builtin_shuffle(a, b, (lane_bits){EVERY_LANE(source, k, 0)})
#endif

// For the end of a function that others call. After AVX, their SSE instructions are slow without
// it, and GCC forgets it where a slow path makes a call.
INLINE void leave_vectors(void) {
#if VECTOR_BITS > 128
    _mm256_zeroupper();
#endif
}

// Up to 256 bits a mask is a vector, with all bits of a lane set or clear.
#if VECTOR_BITS <= 256
typedef lane_bits mask;
INLINE mask less(lane a, lane b) { return (mask)(a < b); }
INLINE mask at_most(lane a, lane b) { return (mask)(a <= b); }
INLINE mask equal(lane a, lane b) { return (mask)(a == b); }
INLINE mask differs(lane a, lane b) { return (mask)(a != b); }
INLINE lane only_where(mask m, lane x) { return from_bits(m & to_bits(x)); }
#endif
