// Descriptions of formalisms: from a name, or from three axes.
#include <float.h>
#include <math.h>
#include <string.h>

#include "../include/rotlib.h"
#include "../lanes/compiler.h"

static const char *const names[] = {
    [ROT_FORM_QUAT] = "quat",     [ROT_FORM_QUAT_WXYZ] = "quat_wxyz",
    [ROT_FORM_MATRIX] = "matrix", [ROT_FORM_ROTVEC] = "rotvec",
    [ROT_FORM_MRP] = "mrp",       [ROT_FORM_AXIS_ANGLE] = "axis_angle",
    [ROT_FORM_GIBBS] = "gibbs",   [ROT_FORM_SIXD] = "sixd",
};

static const rot_form invalid = {.kind = ROT_FORM_INVALID};

#define PERPENDICULAR 1e-6 // the largest cosine between neighbouring axes; admits 7-digit input

static double inner(rot_vec3 a, rot_vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

static rot_vec3 cross(rot_vec3 a, rot_vec3 b) {
    return (rot_vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static rot_vec3 scaled(double k, rot_vec3 a) { return (rot_vec3){k * a.x, k * a.y, k * a.z}; }

// NaN for a vector that is zero or not finite.
static rot_vec3 direction(rot_vec3 a) {
    double largest = fmax(fmax(fabs(a.x), fabs(a.y)), fabs(a.z));
    a = (rot_vec3){a.x / largest, a.y / largest, a.z / largest};
    return scaled(1 / sqrt(inner(a, a)), a);
}

// The frame and tilt that formalisms/euler.h works in, for orthonormal x and y.
static rot_form sequence_form(rot_vec3 x, rot_vec3 y, rot_vec3 z, double tilt_cos, double tilt_sin,
                              bool extrinsic) {
    double sign = tilt_sin < 0 ? -1 : 1;
    y = scaled(sign, y);
    z = scaled(sign, z);
    return (rot_form){.kind = ROT_FORM_EULER,
                      .extrinsic = extrinsic,
                      .frame = {x.x, x.y, x.z, y.x, y.y, y.z, z.x, z.y, z.z},
                      .tilt_sin = fabs(tilt_sin),
                      .tilt_cos = tilt_cos,
                      .middle_sign = sign};
}

rot_form rot_form_davenport(rot_vec3 first, rot_vec3 second, rot_vec3 third, bool extrinsic) {
    rot_vec3 x = direction(extrinsic ? third : first), y = direction(second);
    rot_vec3 last = direction(extrinsic ? first : third);
    if (!(fabs(inner(x, y)) < PERPENDICULAR && fabs(inner(y, last)) < PERPENDICULAR))
        return invalid;

    rot_vec3 z = direction(cross(x, y));
    double along = inner(last, x), across = -inner(last, z);
    if (fabs(across) < 4 * DBL_EPSILON)
        across = 0; // noise must not choose the middle angle's range
    double length = hypot(along, across);
    return sequence_form(x, cross(z, x), z, along / length, across / length, extrinsic);
}

static rot_form euler_form(const char *name) {
    static const rot_vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    bool extrinsic = name[0] >= 'x';
    int index[3];
    for (int i = 0; i < 3; i++) {
        index[i] = name[i] - (extrinsic ? 'x' : 'X');
        if (index[i] < 0 || index[i] > 2 || (i > 0 && index[i] == index[i - 1])) return invalid;
    }
    if (name[3] != '\0') return invalid;

    int first = index[extrinsic ? 2 : 0], second = index[1];
    double handedness = second == (first + 1) % 3 ? 1 : -1;
    bool proper = index[0] == index[2];
    return sequence_form(axes[first], axes[second], scaled(handedness, axes[3 - first - second]),
                         proper ? 1 : 0, proper ? 0 : -handedness, extrinsic);
}

rot_form rot_form_named(const char *name) {
    if (!name) return invalid;
    rot_form euler = euler_form(name);
    if (euler.kind != ROT_FORM_INVALID) return euler;
    for (size_t kind = 0; kind < sizeof names / sizeof *names; kind++) {
        if (names[kind] && strcmp(name, names[kind]) == 0) {
            return (rot_form){.kind = (rot_form_kind)kind};
        }
    }
    return invalid;
}

rot_form rot_form_in_degrees(rot_form form) {
    form.degrees = form.kind == ROT_FORM_ROTVEC || form.kind == ROT_FORM_AXIS_ANGLE ||
                   form.kind == ROT_FORM_EULER;
    return form;
}
