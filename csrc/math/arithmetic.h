// Arithmetic on lanes that is the same for every instruction set.
#pragma once

INLINE lane_bits sign_bit(lane x) { return to_bits(x) & to_bits(splat(-0.0)); }

// x, negated where `sign` is negative.
INLINE lane times_sign(lane x, lane sign) { return from_bits(to_bits(x) ^ sign_bit(sign)); }

INLINE mask is_zero(lane x) { return equal(x, splat(0)); }
INLINE mask is_nonzero(lane x) { return differs(x, splat(0)); }
INLINE mask is_negative(lane x) { return less(x, splat(0)); }

INLINE lane clamp(lane x, double limit) { return larger(smaller(x, splat(limit)), splat(-limit)); }

// True for NaN.
INLINE mask outside(lane x, double low, double high) {
    return less(x, splat(low)) | exceeds(x, splat(high));
}

// Adding this to a number of moderate size rounds it to an integer, which the last bits then hold.
#define INTEGER_SHIFT (1.5 / (double)EPS)

// x rounded to a multiple of `step`, a power of two.
INLINE lane round_to(lane x, double step) {
    return (x + splat(INTEGER_SHIFT * step)) - splat(INTEGER_SHIFT * step);
}

// The largest power of two that does not exceed x ≥ 0, subnormal or not; 1 for zero.
INLINE lane power_of_two_below(lane x) {
    mask subnormal = less(x, splat(REAL_MIN));
    lane normal = pick(subnormal, x * splat(1 / EPS), x);
    lane power = from_bits(to_bits(normal) & to_bits(splat(INFINITY)));
    return pick(is_zero(x), splat(1), pick(subnormal, power * splat(EPS), power));
}

// c − a·b with the product unrounded, for a c close to it.
INLINE lane residual(lane c, lane a, lane b) {
#if HAS_FMA
    return mul_add(-a, b, c);
#else
    // Dekker (1971): products of half-length numbers are exact.
    lane splitter = splat(BY_PRECISION(0x1p27, 0x1p12) + 1);
    lane a_high = a * splitter - (a * splitter - a), a_low = a - a_high;
    lane b_high = b * splitter - (b * splitter - b), b_low = b - b_high;
    lane product = a * b;
    lane rounding = a_high * b_high - product + a_high * b_low + a_low * b_high + a_low * b_low;
    return (c - product) - rounding;
#endif
}

// a·b − c·d, right to the last digits however much cancels (Kahan).
INLINE lane product_difference(lane a, lane b, lane c, lane d) {
    lane rounded = c * d;
    return residual(rounded, c, d) - residual(rounded, a, b);
}

// x/divisor, given 1/divisor: as exact as a division, and cheaper where several share a divisor.
INLINE lane quotient(lane x, lane divisor, lane reciprocal) {
#if HAS_FMA
    lane estimate = x * reciprocal;
    return mul_add(residual(x, estimate, divisor), reciprocal, estimate);
#else
    (void)reciprocal;
    return x / divisor;
#endif
}

#define MAX_COEFFICIENTS 24

// Joins neighbouring terms, which leaves a polynomial of half as many in x².
INLINE void fold_terms(lane *terms, int count, lane x) {
    UNROLL for (int i = 0; i < count; i += 2) {
        terms[i / 2] = i + 1 < count ? mul_add(terms[i + 1], x, terms[i]) : terms[i];
    }
}

// Estrin's scheme, whose latency grows with the logarithm of the degree. The constant term comes
// last, so that only one rounding is of full size.
INLINE lane evaluate(lane x, const real *coefficients, int count) {
    lane terms[MAX_COEFFICIENTS], x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
    UNROLL for (int i = 1; i < count; i++) terms[i - 1] = splat(coefficients[i]);
    fold_terms(terms, count - 1, x);
    fold_terms(terms, count / 2, x2);
    fold_terms(terms, (count + 2) / 4, x4);
    fold_terms(terms, (count + 6) / 8, x8);
    fold_terms(terms, (count + 14) / 16, x8 * x8);
    return mul_add(terms[0], x, splat(coefficients[0]));
}

#define POLYNOMIAL(table, x) evaluate(x, table, (int)(sizeof table / sizeof *table))
