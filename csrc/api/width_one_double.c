// This folder's public functions in double, and the linear curves that share the spline's segments.
#include "../engine/batch.h"

#if WITH_DOUBLE
#define REAL_BITS 64
#include "../sequences/spline.h"
#include "random.h"
#include "reductions.h"

rot_status rot_slerp_fit(const double *times, const rot_quat *keys, segment *segments, size_t n) {
    rot_status status;
    join_keys(times, keys, segments, n, &status);
    return status;
}

size_t rot_slerp_evaluate(const double *times, const segment *segments, size_t n, const double *t,
                          rot_quat *q, size_t count) {
    for (size_t i = 0, at = 0; i < count; i++) {
        if (outside(t[i], times[0], times[n - 1])) return i;
        at = find_segment(times, n, t[i], at);
        if (at > 0 && t[i] == times[at]) at--; // a key takes the sign of the way there, as in SciPy
        const segment *s = &segments[at];
        q[i] = rotation_along(s, scale(fraction_of(times, at, t[i]), turn_of(s)));
    }
    return count;
}
#endif
