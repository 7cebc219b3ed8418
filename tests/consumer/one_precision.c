// A user's program for a library of one precision, which IN_FLOAT or IN_DOUBLE names. It calls one
// function of each family, and prints the instruction set if they answer rightly.
#include <math.h>
#include <rotlib.h>
#include <stdio.h>

#ifdef IN_FLOAT
#define ROT(name) rot_##name##f
#else
#define ROT(name) rot_##name
#endif

enum { N = 100 };

static bool turns_by(ROT(quat) q, double angle) {
    return fabs(fabs(q.z) - sin(angle / 2)) < 1e-5 && fabs(fabs(q.w) - cos(angle / 2)) < 1e-5;
}

int main(void) {
    const ROT(vec3) turn = {0, 0, 0.01f};
    const ROT(quat) identity = {0, 0, 0, 1};
    ROT(vec3) omega[N];
    ROT(quat) q[N + 1], out[N];
    double dt[N];
    int32_t parents[N];
    for (int i = 0; i < N; i++) omega[i] = turn, dt[i] = 1, parents[i] = i - 1;

    bool right = turns_by(ROT(quat_from_euler)(turn, "XYZ"), 0.01);

    ROT(quat_from_rotvec_n)(omega, q, N);
    const rot_skeleton rope = {N, parents, NULL};
    right &= ROT(quat_chain)(&rope, q, out).code == ROT_OK && turns_by(out[N - 1], 1);

    right &= ROT(quat_integrate_n)(ROT_BODY, identity, omega, dt, q, N).code == ROT_OK &&
             turns_by(q[N], 1);
    right &= ROT(quat_mean)(q, NULL, out, N + 1).code == ROT_OK && turns_by(out[0], 0.5);
    return !right || puts(rot_simd()) == EOF;
}
