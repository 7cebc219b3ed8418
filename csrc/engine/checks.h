// What a kernel learns about which lanes of a block have no result.
#pragma once

#include "../math/faults.h"

// As operations.h describes them.
typedef enum { PLAIN, TOTAL, PARTIAL, ACTION } formula_kind;

typedef struct {
    formula_kind kind;
    bool has_probe; // known when compiling, which a vector of zeros is not to every compiler
    lane probe;     // zero, or NaN in lanes where a scalar or vector is not finite
    faults faults;
    int exempt; // the input that need not be finite, or −1
} checks;

INLINE checks no_checks_yet(formula_kind kind) {
    return (checks){kind, false, splat(0), {false, splat(0)}, -1};
}

INLINE bool is_probed(const checks *c) { return c->kind == TOTAL || c->kind == PARTIAL; }

INLINE void probe(checks *c, lane x) {
    c->has_probe = true;
    c->probe = mul_add(x, splat(0), c->probe);
}

INLINE bool has_lost_lanes(const checks *c) {
    if (RARELY(c->faults.raised)) return true;
    return c->has_probe && any(is_nonzero(c->probe));
}

// In the place of a rot_code, for a lane that is lost with no error.
#define NO_ERROR_CODE (-1)
