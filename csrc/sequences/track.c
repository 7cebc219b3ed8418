// Sampling keyframes. Many joints fill a kernel's lanes where they lie. With few, or in another
// precision, the keys around each time are gathered into chunks.
#include <math.h>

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
    ptrdiff_t joint_step;
    double numbers[3];
} stencil;

// Stands in for the keys at a time that is NaN. It is NaN in either precision.
static const char no_quat[sizeof(rot_quat)] = "\xff\xff\xff\xff\xff\xff\xff\xff";

// A time that repeats is a jump, across which a key has no neighbour.
static size_t neighbour(const rot_keys *keys, size_t key, size_t other) {
    return other < keys->count && time_between(keys->times, key, other) != 0 ? other : key;
}

static stencil stencil_at(const rot_keys *keys, instant t) {
    if (RARELY(isnan(t.high))) return (stencil){{no_quat, no_quat, no_quat, no_quat}, 0, {0, 0, 0}};
    const rot_times times = keys->times;
    const ptrdiff_t joint_step = keys->quats.column_step;
    const size_t k = key_before(times, keys->count, t),
                 quat_size = 4 * scalar_size(keys->precision);
    const size_t value = keys->interpolation == ROT_CUBIC ? quat_size : 0; // after the in-tangent
    const char *from = cell(keys->quats, k, 0) + value;

    // On a key and outside the range, no other key has a say.
    const double since = elapsed(time_at(times, k), t);
    if (keys->interpolation == ROT_STEP || k == keys->count - 1 || since <= 0) {
        return (stencil){{from, from, from, from}, joint_step, {0, 0, 0}};
    }
    const char *to = from + keys->quats.row_step;
    const double duration = time_between(times, k, k + 1), u = since / duration;
    if (keys->interpolation == ROT_LINEAR) return (stencil){{from, to}, joint_step, {u}};
    if (keys->interpolation == ROT_CUBIC) {
        const double bulge = duration * keys->tick * u * (1 - u);
        return (stencil){{from, from + quat_size, to - quat_size, to},
                         joint_step,
                         {u * u * (3 - 2 * u), bulge * (1 - u), -bulge * u}};
    }
    const size_t before = neighbour(keys, k, k - 1), after = neighbour(keys, k + 1, k + 2);
    return (stencil){{cell(keys->quats, before, 0), from, to, cell(keys->quats, after, 0)},
                     joint_step,
                     {u, duration / time_between(times, before, k + 1),
                      duration / time_between(times, k, after)}};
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

INLINE void copy_quat(char *to, rot_precision precision, const char *from, rot_precision given) {
    if (given == precision) memcpy(to, from, 4 * scalar_size(precision));
    else {
        UNROLL for (size_t i = 0; i < 4; i++)
            store_scalar(to, i, precision, load_scalar(from, i, given));
    }
}

// Inlined for each precision, so that the copies have constant sizes.
INLINE rot_status sample(rot_precision precision, rot_extent size, const rot_keys *keys,
                         rot_times times, rot_grid out) {
    const method m = methods[keys->interpolation];
    const size_t quat_size = 4 * scalar_size(precision);
    chunk c;
    c.plan = plan_for(m.op, size);
    c.status = (rot_status){ROT_OK, 0};
    c.done = c.count = 0;

    for (size_t row = 0; row < size.rows; row++) {
        const stencil s = stencil_at(keys, time_at(times, row));
        for (size_t joint = 0; joint < size.columns; joint++) {
            const ptrdiff_t offset = (ptrdiff_t)joint * s.joint_step;
            const size_t slot = c.count++;
            for (size_t i = 0; i < m.quats; i++)
                copy_quat(c.arguments[i] + slot * quat_size, precision, s.quats[i] + offset,
                          keys->precision);
            for (size_t i = 0; i < m.numbers; i++)
                store_scalar(c.arguments[m.quats], slot * m.numbers + i, precision, s.numbers[i]);
            c.homes[slot] = cell(out, row, joint);
            if (c.count == CHUNK) flush(&c, precision);
        }
    }
    flush(&c, precision);
    return c.status;
}

static rot_status sample_rows(rot_extent size, const rot_keys *keys, rot_times times,
                              rot_grid out) {
    const method m = methods[keys->interpolation];
    const rot_plan plan = plan_for(m.op, size);
    rot_status status = {ROT_OK, 0};
    for (size_t row = 0; row < size.rows; row++) {
        const stencil s = stencil_at(keys, time_at(times, row));
        char numbers[sizeof s.numbers];
        rot_operand inputs[ROT_MAX_INPUTS];
        for (size_t i = 0; i < m.quats; i++) inputs[i] = rot_strided(s.quats[i], s.joint_step);
        for (size_t i = 0; i < m.numbers; i++)
            store_scalar(numbers, i, size.precision, s.numbers[i]);
        inputs[m.quats] = rot_strided(numbers, 0);
        const rot_operand to = row_of(out, row);
        const rot_status part = rot_run(&plan, size.precision, inputs, to, size.columns);
        keep_first(&status, part.code, row * size.columns + part.index);
    }
    return status;
}

rot_status rot_sample_grid(rot_extent size, const rot_keys *keys, rot_times t, rot_grid out) {
    if (keys->count == 0 || (size_t)keys->interpolation >= sizeof methods / sizeof *methods) {
        return (rot_status){ROT_BAD_TRACK, 0};
    }
    if (size.columns == 0) return (rot_status){ROT_OK, 0};
    if (size.columns >= MANY_JOINTS && keys->precision == size.precision)
        return sample_rows(size, keys, t, out);
    return size.precision == ROT_DOUBLE ? sample(ROT_DOUBLE, size, keys, t, out)
                                        : sample(ROT_FLOAT, size, keys, t, out);
}
