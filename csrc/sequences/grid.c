// Element-wise operations on tables, line by line in whichever direction fills the lanes.
#include "sequences.h"

#define LONG_ROW 64

static rot_operand line_of(rot_grid g, bool is_row, size_t line) {
    return is_row ? row_of(g, line) : column_of(g, line);
}

static bool rows_adjoin(rot_grid g, rot_extent size) {
    return g.row_step == (ptrdiff_t)size.columns * g.column_step;
}

rot_status rot_run_grid(const rot_plan *plan, rot_extent size, const rot_grid *inputs,
                        rot_grid out) {
    bool one_line = rows_adjoin(out, size);
    for (int k = 0; k < plan->signature.arity; k++)
        one_line = one_line && rows_adjoin(inputs[k], size);
    if (one_line) size = resized(size, 1, size.rows * size.columns);

    const bool by_row = size.columns >= fewer(size.rows, LONG_ROW);
    const size_t lines = by_row ? size.rows : size.columns;
    const size_t length = by_row ? size.columns : size.rows;
    rot_status status = {ROT_OK, 0};
    for (size_t line = 0; line < lines; line++) {
        rot_operand from[ROT_MAX_INPUTS];
        for (int k = 0; k < plan->signature.arity; k++) from[k] = line_of(inputs[k], by_row, line);
        rot_status part = run_line(plan, size.precision, plan->signature.arity, from,
                                   line_of(out, by_row, line), length);
        keep_first(&status, part.code,
                   by_row ? line * size.columns + part.index : part.index * size.columns + line);
    }
    return status;
}
