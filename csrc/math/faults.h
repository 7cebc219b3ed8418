// How a formula says that some lanes have no answer. The kernel turns those lanes into NaN.
#pragma once

#include "../include/rotlib.h"
#include "arithmetic.h"

typedef struct {
    bool raised;
    lane codes; // a rot_code in each lane
} faults;

INLINE faults no_faults(void) { return (faults){false, splat(0)}; }

// A lane keeps the first cause that it is given. Even if none is, the kernel then looks for input
// that is not finite.
INLINE void raise_fault(faults *f, mask where, double cause) {
    f->codes = pick(where & is_zero(f->codes), splat(cause), f->codes);
    f->raised = true;
}

INLINE void refuse(faults *f, mask where, double cause) {
    if (RARELY(any(where))) raise_fault(f, where, cause);
}

// Has the kernel look for input that is not finite, if any of these probes is NaN.
INLINE void suspect(faults *f, lane probed) { f->raised = f->raised || any(is_nonzero(probed)); }

// Takes over what an outlined formula found. That has faults of its own, since any whose address
// left the kernel would live in memory on the fast path too.
INLINE void adopt(faults *f, const faults *found) {
    f->codes = pick(is_zero(f->codes), found->codes, f->codes);
    f->raised |= found->raised;
}
