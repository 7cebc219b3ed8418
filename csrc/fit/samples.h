// Reading samples of either precision as doubles, and adding up many terms.
#pragma once

#include "../engine/scalars.h"
#include "fit.h"

INLINE void read_sample(rot_samples s, size_t index, int size, double *x) {
    const void *at = (const char *)s.data + (ptrdiff_t)index * s.step;
    if (s.precision == ROT_DOUBLE) {
        UNROLL for (int i = 0; i < size; i++) x[i] = ((const double *)at)[i];
    } else {
        UNROLL for (int i = 0; i < size; i++) x[i] = (double)((const float *)at)[i];
    }
}

INLINE double weight_at(rot_samples weights, size_t index) {
    double weight = 1;
    if (weights.data) read_sample(weights, index, 1, &weight);
    return weight;
}

#define MAX_TERMS 10
#define PLAIN_RUN 16

// Adds what one sample contributes to each of the running totals.
typedef void contribution(void *data, size_t index, double *totals);

// Short runs are added plainly, and their totals with the rounding carried along (Knuth's two-sum),
// so the error does not grow with n.
INLINE void add_up(contribution *contribute, void *data, size_t n, int terms, double *sums) {
    double high[MAX_TERMS] = {0}, low[MAX_TERMS] = {0};
    for (size_t first = 0; first < n; first += PLAIN_RUN) {
        double run[MAX_TERMS] = {0};
        size_t end = n - first < PLAIN_RUN ? n : first + PLAIN_RUN;
        for (size_t i = first; i < end; i++) contribute(data, i, run);
        UNROLL for (int k = 0; k < terms; k++) {
            double sum = high[k] + run[k], added = sum - high[k];
            low[k] += (high[k] - (sum - added)) + (run[k] - added);
            high[k] = sum;
        }
    }
    for (int k = 0; k < terms; k++) sums[k] = high[k] + low[k];
}
