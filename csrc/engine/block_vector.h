// A block of WIDTH elements, read and written where they lie.
//
// The arrangement is a branch for each operand, so a formula is compiled once for all of them.
#pragma once

#include "batch.h"
#include "checks.h"

// What every block asks of an operand, copied so that it can stay in registers.
typedef struct {
    char *data;
    bool adjoins;
} shortcut;

typedef struct {
    rot_call *call;
    size_t first; // the index of the block's first element
    bool takes_runs, scalar_first;
    shortcut out, inputs[ROT_MAX_INPUTS];
    checks checks;
} block;

INLINE shortcut shortcut_to(const rot_view *x) {
    return (shortcut){x->data, x->arrangement == ADJOINING};
}

INLINE block first_block(rot_call *call, int arity, formula_kind kind, bool takes_runs) {
    block b = {call,
               0,
               takes_runs,
               call->settings->scalar_first,
               shortcut_to(&call->out),
               .checks = no_checks_yet(kind)};
    REPEAT(i, arity, b.inputs[i] = shortcut_to(&call->inputs[i]));
    return b;
}

INLINE block block_at(block b, size_t first) {
    b.first = first;
    return b;
}

INLINE char *start_of(const rot_view *x, size_t first) {
    return x->data + (ptrdiff_t)first * x->step;
}

// The same for adjoining elements, whose step is a constant.
INLINE char *packed_start(shortcut x, size_t first, int size) {
    return x.data + first * (size_t)size * sizeof(real);
}

INLINE const char *input_start(const block *b, int input) {
    return start_of(&b->call->inputs[input], b->first);
}

INLINE char *output_start(const block *b) { return start_of(&b->call->out, b->first); }

INLINE bool is_by_columns(const rot_view *x) { return x->column_step != REAL_BYTES; }

// From one run of a matrix to the next.
INLINE ptrdiff_t line_step(const rot_view *x) {
    return is_by_columns(x) ? x->column_step : x->row_step;
}

INLINE void transpose_lanes(lane *m) {
    const lane above[] = {m[1], m[2], m[5]};
    m[1] = m[3], m[2] = m[6], m[5] = m[7];
    m[3] = above[0], m[6] = above[1], m[7] = above[2];
}

// Runs of four are the quicker to read, so each line of a matrix comes with one more scalar from
// between its first and its last.
INLINE void read_runs(const rot_view *from, size_t first, int rows, int columns, lane *x) {
    const char *start = start_of(from, first);
    if (rows == 1) {
        load_runs(start, from->step, WIDTH, columns, x);
        return;
    }
    lane last[4];
    load_runs(start, from->step, WIDTH, 4, x);
    load_runs(start + line_step(from), from->step, WIDTH, 4, x + 3);
    load_runs(start + 2 * line_step(from) - REAL_BYTES, from->step, WIDTH, 4, last);
    REPEAT(i, 3, x[6 + i] = last[1 + i]);
    if (is_by_columns(from)) transpose_lanes(x);
}

INLINE void write_runs(const rot_view to, size_t first, int rows, int columns, const lane *x) {
    char *start = start_of(&to, first);
    if (rows == 1) {
        store_runs(start, to.step, WIDTH, columns, x);
        return;
    }
    // So many narrow stores would queue behind each line that is not yet in the cache.
    UNROLL for (int i = 0; i < WIDTH; i++) __builtin_prefetch(
        (const char *)((uintptr_t)start + (uintptr_t)((2 * WIDTH + i) * to.step)));
    lane m[9];
    REPEAT(i, 9, m[i] = x[i]);
    if (is_by_columns(&to)) transpose_lanes(m);
    store_runs(start, to.step, WIDTH, 3, m);
    store_runs(start + line_step(&to), to.step, WIDTH, 3, m + 3);
    store_runs(start + 2 * line_step(&to), to.step, WIDTH, 3, m + 6);
}

INLINE void read_lanes(block *b, int input, int rows, int columns, lane *x) {
    const rot_view *from = &b->call->inputs[input];
    const int size = rows * columns;
    if (size == 1) x[0] = load_vector(start_of(from, b->first));
    else if (!RARELY(!b->inputs[input].adjoins))
        load_lanes(packed_start(b->inputs[input], b->first, size), size, x);
    else if (has_runs(rows, columns) && b->takes_runs && from->arrangement == IN_RUNS)
        read_runs(from, b->first, rows, columns, x);
    else {
        const char *start = start_of(from, b->first);
        REPEAT(i, size,
               x[i] = load_vector(start + i / columns * from->row_step +
                                  i % columns * from->column_step));
    }
}

// Losses are rare, so one copy of plain loops serves every kernel.

// Where a scalar is, in a block of any operand that a kernel can reach.
INLINE char *scalar_in(const rot_view *x, size_t first, int i, int row, int column) {
    return start_of(x, first) + i * (x->arrangement == IN_LANES ? REAL_BYTES : x->step) +
           row * x->row_step + column * x->column_step;
}

INLINE bool is_finite_element(const rot_view *x, rot_shape shape, size_t first, int i) {
    for (int row = 0; row < shape.rows; row++) {
        for (int column = 0; column < shape.columns; column++) {
            real value;
            memcpy(&value, scalar_in(x, first, i, row, column), sizeof value);
            if (!isfinite(value)) return false;
        }
    }
    return true;
}

// An element that is not finite gets the code `if_not_finite`, whatever else is wrong with it.
// The first with a cause is reported.
OUTLINED void settle_codes(rot_call *call, size_t first, int exempt, lane *codes,
                           real if_not_finite) {
    for (int i = 0; i < WIDTH; i++) {
        for (int k = 0; k < call->signature->arity; k++) {
            if (k != exempt &&
                !is_finite_element(&call->inputs[k], call->signature->inputs[k], first, i))
                (*codes)[i] = if_not_finite;
        }
        if ((*codes)[i] > 0) keep_first(&call->status, (rot_code)(*codes)[i], first + (size_t)i);
    }
}

// The lanes that have no result.
INLINE mask settle_lost_lanes(const block *b, real if_not_finite) {
    lane codes = b->checks.faults.codes;
    settle_codes(b->call, b->first, b->checks.exempt, &codes, if_not_finite);
    return is_nonzero(codes);
}

OUTLINED void write_with_losses(rot_call *call, size_t first, int exempt, lane codes,
                                const lane *x) {
    const rot_shape shape = call->signature->out;
    settle_codes(call, first, exempt, &codes, NO_ERROR_CODE);
    for (int row = 0; row < shape.rows; row++) {
        for (int column = 0; column < shape.columns; column++, x++) {
            const lane values = pick(is_nonzero(codes), splat((double)NAN), *x);
            for (int i = 0; i < WIDTH; i++)
                memcpy(scalar_in(&call->out, first, i, row, column), &(real){values[i]},
                       sizeof(real));
        }
    }
}

INLINE void write_losing_block(const block *b, const lane *x) {
    write_with_losses(b->call, b->first, b->checks.exempt, b->checks.faults.codes, x);
}

INLINE void write_lanes(block *b, int rows, int columns, const lane *x) {
    const rot_view *out = &b->call->out;
    const int size = rows * columns;
    if (RARELY(has_lost_lanes(&b->checks))) {
        lane copy[MAX_TRANSPOSED]; // since the originals must stay in registers
        REPEAT(i, size, copy[i] = x[i]);
        write_losing_block(b, copy);
    } else if (size == 1 || !RARELY(!b->out.adjoins)) {
        store_lanes(packed_start(b->out, b->first, size), size, x);
    } else if (has_runs(rows, columns) && b->takes_runs && out->arrangement == IN_RUNS) {
        write_runs(*out, b->first, rows, columns, x);
    } else {
        char *start = output_start(b);
        const ptrdiff_t row_step = out->row_step, column_step = out->column_step;
        REPEAT(i, size,
               store_vector(start + i / columns * row_step + i % columns * column_step, x[i]));
    }
}

// For the rest of a shape that is long, or known only at run time.
OUTLINED void write_in_lanes(const rot_view *out, size_t first, int rows, int columns,
                             const lane *x) {
    const rot_view to = *out;
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++)
            store_vector(scalar_in(&to, first, 0, row, column), *x++);
    }
}

// For elements of more than MAX_TRANSPOSED scalars.
INLINE void write_long(block *b, int rows, int columns, const lane *x) {
    const int size = rows * columns;
    const bool has_losses = has_lost_lanes(&b->checks);
    if (!RARELY(has_losses || !b->out.adjoins)) {
        store_long_lanes(packed_start(b->out, b->first, size), size, x);
        return;
    }
    lane copy[27];
    UNROLL for (int i = 0; i < size; i++) copy[i] = x[i];
    if (has_losses) write_losing_block(b, copy);
    else write_in_lanes(&b->call->out, b->first, rows, columns, copy);
}

INLINE void write_any_shape(block *b, int rows, int columns, const lane *x) {
    if (RARELY(has_lost_lanes(&b->checks))) write_losing_block(b, x);
    else if (!b->out.adjoins) write_in_lanes(&b->call->out, b->first, rows, columns, x);
    else if (rows * columns == 18) store_long_lanes(output_start(b), 18, x);
    else store_long_lanes(output_start(b), 27, x);
}
