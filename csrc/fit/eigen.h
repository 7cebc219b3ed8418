// Eigenvalues and eigenvectors of a symmetric 4×4 matrix, by Jacobi's method.
#pragma once

#include "../engine/scalars.h"

#define MAX_STEPS 100 // about twenty are needed

// The largest eigenvalue comes first.
typedef struct {
    double values[4];
    quat vectors[4];
} eigensystem;

INLINE void turn_pair(double *x, double *y, sin_cos by) {
    double turned = by.cos * *x - by.sin * *y;
    *y = by.sin * *x + by.cos * *y;
    *x = turned;
}

// Clears a[i][j] by a plane rotation of at most 45°, which the rows of v follow.
INLINE void clear_entry(double a[4][4], double v[4][4], int i, int j) {
    double entry = a[i][j], half_gap = (a[j][j] - a[i][i]) / 2;
    double tangent =
        entry / (half_gap + copysign(root(half_gap * half_gap + entry * entry), half_gap));
    double cosine = 1 / root(1 + tangent * tangent);
    sin_cos by = {tangent * cosine, cosine};

    a[i][i] -= tangent * entry;
    a[j][j] += tangent * entry;
    a[i][j] = a[j][i] = 0;
    UNROLL for (int k = 0; k < 4; k++) {
        turn_pair(&v[i][k], &v[j][k], by);
        if (k == i || k == j) continue;
        turn_pair(&a[i][k], &a[j][k], by);
        a[k][i] = a[i][k];
        a[k][j] = a[j][k];
    }
}

// Destroys a, whose entries must be of moderate size.
static eigensystem eigensystem_of(double a[4][4]) {
    double v[4][4] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

    // Taking the largest entry each time converges quadratically even where eigenvalues repeat, as
    // a fixed order does not. Stopping relative to the first lets a small rotation keep its digits.
    double negligible = 0x1p-400;
    for (int step = 0; step < MAX_STEPS; step++) {
        int row = 0, column = 1;
        double largest = 0;
        UNROLL for (int i = 0; i < 3; i++) {
            UNROLL for (int j = i + 1; j < 4; j++) {
                if (absolute(a[i][j]) <= largest) continue;
                largest = absolute(a[i][j]);
                row = i;
                column = j;
            }
        }
        if (largest <= negligible) break;
        negligible = larger(negligible, largest * (EPS / 16));
        clear_entry(a, v, row, column);
    }

    int top = 3;
    for (int i = 0; i < 3; i++) top = a[i][i] > a[top][top] ? i : top;
    eigensystem e;
    for (int i = 0; i < 4; i++) {
        int k = (top + i) % 4;
        e.values[i] = a[k][k];
        e.vectors[i] = (quat){{v[k][0], v[k][1], v[k][2]}, v[k][3]};
    }
    return e;
}
