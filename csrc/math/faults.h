// How a formula says that some lanes have no answer. The kernel turns those lanes into NaN.
#pragma once

#include "../include/rotlib.h"
#include "arithmetic.h"

typedef struct {
    bool raised;
    lane codes; // a rot_code in each lane
} faults;

// A lane keeps the first cause that it is given.
INLINE void refuse(faults *f, mask where, rot_code cause) {
    if (RARELY(any(where))) {
        f->codes = pick(where & is_zero(f->codes), splat(cause), f->codes);
        f->raised = true;
    }
}

// Has the kernel look for input that is not finite, if any of these probes is NaN.
INLINE void suspect(faults *f, lane probed) { f->raised = f->raised || any(is_nonzero(probed)); }
