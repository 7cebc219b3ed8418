// A block is WIDTH elements on their way through a kernel: read into lanes, checked and written.
#pragma once

#include "../formalisms/quat.h"
#include "../math/elements.h"
#include "../math/faults.h"
#include "batch.h"

// As operations.h describes them.
typedef enum { PLAIN, TOTAL, PARTIAL, GUARDED } formula_kind;

typedef struct {
    const char *start;
    int size;
} source;

typedef struct {
    size_t first; // the index of the block's first element
    formula_kind kind;
    bool scalar_first;
    rot_status *status;
    lane probe; // zero, or NaN in lanes where a scalar or vector is not finite
    faults faults;
    source sources[ROT_MAX_INPUTS]; // all that has been read
    int reads;
} block;

INLINE block block_at(size_t first, formula_kind kind, bool scalar_first, rot_status *status) {
    return (block){first, kind, scalar_first, status, splat(0), {false, splat(0)}, {{NULL, 0}}, 0};
}

INLINE size_t block_offset(const block *b, int size) {
    return b->first * (size_t)size * sizeof(real);
}

// Quaternions and matrices need no probe: admit, normalize and nearest_quat test them anyway, and
// raise a suspicion on their slow path.
INLINE void read_unprobed(block *b, const void *array, int size, lane *x) {
    const char *start = (const char *)array + block_offset(b, size);
    b->sources[b->reads++] = (source){start, size};
    load_lanes(start, size, x);
}

INLINE bool is_probed(const block *b) { return b->kind == TOTAL || b->kind == PARTIAL; }

INLINE void read_lanes(block *b, const void *array, int size, lane *x) {
    read_unprobed(b, array, size, x);
    if (!is_probed(b)) return;
    UNROLL for (int i = 0; i < size; i++) b->probe = mul_add(x[i], splat(0), b->probe);
}

OUTLINED void mark_not_finite(real *codes, source from, real mark) {
    for (int i = 0; i < WIDTH * from.size; i++) {
        real x;
        memcpy(&x, from.start + (size_t)i * sizeof x, sizeof x);
        if (!isfinite(x)) codes[i / from.size] = mark;
    }
}

OUTLINED void report_first(rot_status *status, size_t first, const real *codes) {
    for (size_t i = 0; i < WIDTH && status->code == ROT_OK; i++) {
        if (codes[i] > 0) *status = (rot_status){(rot_code)codes[i], first + i};
    }
}

INLINE bool has_lost_lanes(const block *b) {
    return RARELY(b->faults.raised) || (is_probed(b) && RARELY(any(is_nonzero(b->probe))));
}

#define NO_ERROR_CODE (-1)

// The lanes that have no result; the first with a cause is reported. An element that is not finite
// gets the code `if_not_finite`, whatever else is wrong with it.
INLINE mask settle_lost_lanes(const block *b, real if_not_finite) {
    lane codes = b->faults.codes;
    real each[WIDTH];
    memcpy(each, &codes, sizeof each);
    UNROLL for (int i = 0; i < ROT_MAX_INPUTS; i++) {
        if (i < b->reads) mark_not_finite(each, b->sources[i], if_not_finite);
    }
    report_first(b->status, b->first, each);
    memcpy(&codes, each, sizeof each);
    return is_nonzero(codes);
}

INLINE void write_lanes(const block *b, void *array, int size, lane *x) {
    if (RARELY(has_lost_lanes(b))) {
        mask lost = settle_lost_lanes(b, NO_ERROR_CODE);
        UNROLL for (int i = 0; i < size; i++) x[i] = pick(lost, splat((double)NAN), x[i]);
    }
    store_lanes((char *)array + block_offset(b, size), size, x);
}

// Each kind of element as a run of lanes, in the order it has in memory.

INLINE vec3 vec3_at(const lane *x) { return (vec3){x[0], x[1], x[2]}; }

#define VEC3_LANES(v) (v).x, (v).y, (v).z
#define QUAT_LANES(q) VEC3_LANES((q).v), (q).w
#define MAT3_LANES(m) VEC3_LANES((m).x), VEC3_LANES((m).y), VEC3_LANES((m).z)

INLINE scalar read_scalar(block *b, const void *array) {
    lane x;
    read_lanes(b, array, 1, &x);
    return x;
}

INLINE vec3 read_vec3(block *b, const void *array) {
    lane x[3];
    read_lanes(b, array, 3, x);
    return vec3_at(x);
}

INLINE quat read_quat(block *b, const void *array) {
    lane x[4];
    read_unprobed(b, array, 4, x);
    quat q = {vec3_at(x), x[3]};
    return RARELY(b->scalar_first) ? from_scalar_first(q) : q;
}

INLINE axis_angle read_axis_angle(block *b, const void *array) {
    lane x[4];
    read_lanes(b, array, 4, x);
    return (axis_angle){vec3_at(x), x[3]};
}

INLINE sixd read_sixd(block *b, const void *array) {
    lane x[6];
    read_lanes(b, array, 6, x);
    return (sixd){vec3_at(x), vec3_at(x + 3)};
}

INLINE mat3 read_mat3(block *b, const void *array) {
    lane x[9];
    read_unprobed(b, array, 9, x);
    return (mat3){vec3_at(x), vec3_at(x + 3), vec3_at(x + 6)};
}

INLINE void write_scalar(const block *b, void *array, scalar x) { write_lanes(b, array, 1, &x); }

INLINE void write_flag(const block *b, void *array, flag m) {
    lane ones = pick(m, splat(1), splat(0));
    bool *flags = (bool *)array + b->first;
    UNROLL for (int i = 0; i < WIDTH; i++) flags[i] = lane_at(ones, i) != 0;
}

INLINE void write_vec3(const block *b, void *array, vec3 v) {
    write_lanes(b, array, 3, (lane[]){VEC3_LANES(v)});
}

INLINE quat as_stored(const block *b, quat q) {
    return RARELY(b->scalar_first) ? to_scalar_first(q) : q;
}

INLINE void write_quat(const block *b, void *array, quat q) {
    q = as_stored(b, q);
    write_lanes(b, array, 4, (lane[]){QUAT_LANES(q)});
}

INLINE void write_quat_pair(const block *b, void *array, quat_pair p) {
    quat first = as_stored(b, p.first), second = as_stored(b, p.second);
    write_lanes(b, array, 8, (lane[]){QUAT_LANES(first), QUAT_LANES(second)});
}

INLINE void write_axis_angle(const block *b, void *array, axis_angle x) {
    write_lanes(b, array, 4, (lane[]){VEC3_LANES(x.axis), x.angle});
}

INLINE void write_sixd(const block *b, void *array, sixd x) {
    write_lanes(b, array, 6, (lane[]){VEC3_LANES(x.first), VEC3_LANES(x.second)});
}

INLINE void write_mat3(const block *b, void *array, mat3 m) {
    write_lanes(b, array, 9, (lane[]){MAT3_LANES(m)});
}

INLINE void write_mat3_pair(const block *b, void *array, mat3_pair p) {
    write_lanes(b, array, 18, (lane[]){MAT3_LANES(p.first), MAT3_LANES(p.second)});
}

INLINE void write_tensor3(const block *b, void *array, tensor3 t) {
    write_lanes(b, array, 27, (lane[]){MAT3_LANES(t.x), MAT3_LANES(t.y), MAT3_LANES(t.z)});
}
