// Checking key times. It stands alone so that linking a spline does not bring in the kernels.
#include <math.h>

#include "../include/rotlib.h"

rot_status rot_check_times(const double *times, size_t n) {
    for (size_t i = 0; i < n; i++) {
        bool in_order = isfinite(times[i] - times[0]) && (i == 0 || times[i] > times[i - 1]);
        if (!in_order) return (rot_status){ROT_UNSORTED_TIMES, i};
    }
    return (rot_status){ROT_OK, 0};
}
