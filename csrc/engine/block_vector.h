// A block of WIDTH elements, read and written where they lie: packed, or already in lanes.
//
// Which of the two is one branch for each operand, so a formula is compiled once for all layouts.
#pragma once

#include "batch.h"
#include "checks.h"

typedef struct {
    rot_call *call;
    size_t first; // the index of the block's first element
    bool scalar_first;
    checks checks;
} block;

INLINE block block_at(rot_call *call, size_t first, formula_kind kind) {
    return (block){call, first, call->settings->scalar_first, no_checks_yet(kind)};
}

INLINE char *start_of(const rot_operand *x, size_t first) {
    return (char *)x->data + (ptrdiff_t)first * x->step;
}

INLINE const char *input_start(const block *b, int input) {
    return start_of(&b->call->inputs[input], b->first);
}

INLINE char *output_start(const block *b) { return start_of(&b->call->out, b->first); }

INLINE void read_lanes(block *b, int input, int rows, int columns, lane *x) {
    const rot_operand *from = &b->call->inputs[input];
    const char *start = input_start(b, input);
    const int size = rows * columns;
    if (size == 1 || !from->scattered) load_lanes(start, size, x);
    else
        REPEAT(i, size,
               x[i] = load_vector(start + i / columns * from->row_step +
                                  i % columns * from->column_step));
}

// Losses are rare, so one copy of plain loops serves every kernel.

// Where a scalar is, in a block of any operand that a kernel can reach.
INLINE char *scalar_in(const rot_operand *x, size_t first, int i, int row, int column) {
    return start_of(x, first) + i * (x->scattered ? REAL_BYTES : x->step) + row * x->row_step +
           column * x->column_step;
}

INLINE bool is_finite_element(const rot_operand *x, rot_shape shape, size_t first, int i) {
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
OUTLINED void settle_codes(rot_call *call, size_t first, int limit, lane *codes,
                           real if_not_finite) {
    for (int i = 0; i < WIDTH; i++) {
        for (int k = 0; k < call->signature->arity; k++) {
            if (k != limit &&
                !is_finite_element(&call->inputs[k], call->signature->inputs[k], first, i))
                (*codes)[i] = if_not_finite;
        }
        if ((*codes)[i] > 0) keep_first(&call->status, (rot_code)(*codes)[i], first + (size_t)i);
    }
}

// The lanes that have no result.
INLINE mask settle_lost_lanes(const block *b, real if_not_finite) {
    lane codes = b->checks.faults.codes;
    settle_codes(b->call, b->first, b->checks.limit, &codes, if_not_finite);
    return is_nonzero(codes);
}

OUTLINED void write_with_losses(rot_call *call, size_t first, int limit, lane *codes,
                                const lane *x) {
    const rot_shape shape = call->signature->out;
    settle_codes(call, first, limit, codes, NO_ERROR_CODE);
    for (int row = 0; row < shape.rows; row++) {
        for (int column = 0; column < shape.columns; column++, x++) {
            const lane values = pick(is_nonzero(*codes), splat((double)NAN), *x);
            for (int i = 0; i < WIDTH; i++)
                memcpy(scalar_in(&call->out, first, i, row, column), &(real){values[i]},
                       sizeof(real));
        }
    }
}

#define MAX_WRITTEN 27 // scalars in the largest element whose shape is fixed

INLINE void store_row(char *to, ptrdiff_t step, int columns, const lane *x) {
    REPEAT(i, columns, store_vector(to + i * step, x[i]));
}

INLINE void write_lanes(block *b, int rows, int columns, const lane *x) {
    const rot_operand *out = &b->call->out;
    const int size = rows * columns;
    char *start = output_start(b);
    if (RARELY(has_lost_lanes(&b->checks))) {
        // Copies, since the originals must stay in registers.
        lane codes = b->checks.faults.codes, copy[MAX_WRITTEN];
        REPEAT(i, rows,
               store_row((char *)(copy + i * columns), sizeof(lane), columns, x + i * columns));
        write_with_losses(b->call, b->first, b->checks.limit, &codes, copy);
    } else if (size == 1 || (is_transposed(size) && !out->scattered)) {
        store_lanes(start, size, x);
    } else {
        const ptrdiff_t row_step = out->row_step, column_step = out->column_step;
        REPEAT(i, rows, store_row(start + i * row_step, column_step, columns, x + i * columns));
    }
}

// For a shape that is known only at run time, and is not one that is_transposed.
INLINE void write_any_shape(block *b, int rows, int columns, const lane *x) {
    if (RARELY(has_lost_lanes(&b->checks))) {
        write_with_losses(b->call, b->first, b->checks.limit, &b->checks.faults.codes, x);
        return;
    }
    const rot_operand out = b->call->out;
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++)
            store_vector(scalar_in(&out, b->first, 0, row, column), *x++);
    }
}
