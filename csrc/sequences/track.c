// Sampling keyframes. Many joints fill a kernel's lanes where they lie. With few, the keys around
// each time are gathered into chunks.
#include <math.h>

#include "keys.h"
#include "sequences.h"

#define CHUNK 64
#define MANY_JOINTS 16

// Each kernel takes some quaternions, and then one element made of some numbers.
typedef struct {
    rot_op op;
    size_t quats, numbers;
} method;

static const method methods[] = {
    [ROT_STEP] = {&rot_op_quat_normalize, 1, 0},
    [ROT_LINEAR] = {&rot_op_quat_slerp, 2, 1},
    [ROT_CUBIC] = {&rot_op_cubic_segment, 4, 3},
    [ROT_SQUAD] = {&rot_op_squad_segment, 4, 3},
};

// The kernel's arguments at one time: quaternions of the first joint, and numbers for all.
typedef struct {
    const char *quats[4];
    double numbers[3];
} stencil;

static stencil stencil_at(const rot_keys *keys, double t, size_t quat_size) {
    const double *times = keys->times;
    const size_t k = key_before(times, keys->count, t), last = keys->count - 1;
    const size_t value = keys->interpolation == ROT_CUBIC ? quat_size : 0; // after the in-tangent
    const char *from = cell(keys->quats, k, 0) + value;

    // On a key and outside the range, no other key has a say.
    if (keys->interpolation == ROT_STEP || k == last || t <= times[k]) {
        return (stencil){{from, from, from, from}, {0, 0, 0}};
    }
    const char *to = from + keys->quats.row_step;
    const double duration = times[k + 1] - times[k], u = (t - times[k]) / duration;
    if (keys->interpolation == ROT_LINEAR) return (stencil){{from, to}, {u}};
    if (keys->interpolation == ROT_CUBIC) {
        const double bulge = duration * u * (1 - u);
        return (stencil){{from, from + quat_size, to - quat_size, to},
                         {u * u * (3 - 2 * u), bulge * (1 - u), -bulge * u}};
    }
    const size_t before = k > 0 ? k - 1 : 0, after = fewer(k + 2, last);
    return (stencil){
        {cell(keys->quats, before, 0), from, to, cell(keys->quats, after, 0)},
        {u, duration / (times[k + 1] - times[before]), duration / (times[after] - times[k])}};
}

typedef struct {
    rot_plan plan;
    rot_status status;
    size_t done, count;
    char *homes[CHUNK]; // where the results go
    char arguments[ROT_MAX_INPUTS][CHUNK * sizeof(rot_quat)];
} chunk;

INLINE void flush(chunk *c, rot_precision precision) {
    const size_t quat_size = 4 * scalar_size(precision);
    rot_operand inputs[ROT_MAX_INPUTS];
    for (int i = 0; i < c->plan.signature.arity; i++) {
        size_t step = rot_element_size(c->plan.signature.inputs[i], precision);
        inputs[i] = rot_strided(c->arguments[i], (ptrdiff_t)step);
    }
    rot_status part = rot_run(&c->plan, precision, inputs, inputs[0], c->count);
    keep_first(&c->status, part.code, c->done + part.index);
    for (size_t i = 0; i < c->count; i++)
        memcpy(c->homes[i], c->arguments[0] + i * quat_size, quat_size);
    c->done += c->count;
    c->count = 0;
}

// Inlined for each precision, so that the copies have constant sizes.
INLINE rot_status sample(rot_precision precision, rot_extent size, const rot_keys *keys,
                         rot_grid times, rot_grid out) {
    const method m = methods[keys->interpolation];
    const size_t quat_size = 4 * scalar_size(precision);
    chunk c;
    c.plan = plan_for(m.op, size);
    c.status = (rot_status){ROT_OK, 0};
    c.done = c.count = 0;

    for (size_t row = 0; row < size.rows; row++) {
        const double t = time_at(times, row);
        const stencil s = stencil_at(keys, t, quat_size);
        for (size_t joint = 0; joint < size.columns; joint++) {
            const ptrdiff_t offset = (ptrdiff_t)joint * keys->quats.column_step;
            const size_t slot = c.count++;
            for (size_t i = 0; i < m.quats; i++)
                memcpy(c.arguments[i] + slot * quat_size, s.quats[i] + offset, quat_size);
            for (size_t i = 0; i < m.numbers; i++)
                store_scalar(c.arguments[m.quats], slot * m.numbers + i, precision, s.numbers[i]);
            if (RARELY(!isfinite(t))) store_scalar(c.arguments[0], 4 * slot, precision, t);
            c.homes[slot] = cell(out, row, joint);
            if (c.count == CHUNK) flush(&c, precision);
        }
    }
    flush(&c, precision);
    return c.status;
}

static rot_status sample_rows(rot_extent size, const rot_keys *keys, rot_grid times, rot_grid out) {
    const method m = methods[keys->interpolation];
    const rot_plan plan = plan_for(m.op, size);
    rot_status status = {ROT_OK, 0};
    for (size_t row = 0; row < size.rows; row++) {
        const double t = time_at(times, row);
        const stencil s = stencil_at(keys, t, 4 * scalar_size(size.precision));
        char numbers[sizeof s.numbers], spoiled[sizeof(rot_quat)] = {0};
        rot_operand inputs[ROT_MAX_INPUTS];
        for (size_t i = 0; i < m.quats; i++)
            inputs[i] = rot_strided(s.quats[i], keys->quats.column_step);
        for (size_t i = 0; i < m.numbers; i++)
            store_scalar(numbers, i, size.precision, s.numbers[i]);
        inputs[m.quats] = rot_strided(numbers, 0);
        if (RARELY(!isfinite(t))) {
            store_scalar(spoiled, 0, size.precision, t);
            inputs[0] = rot_strided(spoiled, 0);
        }
        const rot_operand to = row_of(out, row);
        const rot_status part = rot_run(&plan, size.precision, inputs, to, size.columns);
        keep_first(&status, part.code, row * size.columns + part.index);
    }
    return status;
}

rot_status rot_sample_grid(rot_extent size, const rot_keys *keys, rot_grid t, rot_grid out) {
    if (keys->count == 0 || (size_t)keys->interpolation >= sizeof methods / sizeof *methods) {
        return (rot_status){ROT_BAD_TRACK, 0};
    }
    if (size.columns == 0) return (rot_status){ROT_OK, 0};
    if (size.columns >= MANY_JOINTS) return sample_rows(size, keys, t, out);
    return size.precision == ROT_DOUBLE ? sample(ROT_DOUBLE, size, keys, t, out)
                                        : sample(ROT_FLOAT, size, keys, t, out);
}
