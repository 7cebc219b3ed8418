// From angular velocities to orientations, and back.
#include "sequences.h"

#define MOST_ROWS 256
#define CELLS_AT_ONCE 4096 // so that they are still in the cache for a second pass

static size_t rows_at_once(rot_extent size, size_t first) {
    return fewer(fewer(CELLS_AT_ONCE / size.columns + 1, MOST_ROWS), size.rows - first);
}

// One scalar for each row, as a table.
static rot_grid per_row(const void *scalars, rot_precision precision) {
    return grid_of(scalars, (ptrdiff_t)scalar_size(precision), 0);
}

rot_status rot_integrate_grid(rot_extent size, rot_frame frame, rot_grid q0, rot_grid omega,
                              rot_grid dt, rot_grid out) {
    if (!is_frame(frame)) return (rot_status){ROT_BAD_FRAME, 0};
    const rot_plan start = plan_for(OP_quat_normalize, size), turn = plan_for(OP_turn_during, size);
    const rot_plan compose = plan_for(OP_quat_compose, size);
    const rot_status status = rot_run_grid(&start, resized(size, 1, size.columns), &q0, out);

    for (size_t first = 0, rows; size.columns > 0 && first < size.rows; first += rows) {
        // The turns are independent of one another, and wait where their results will be.
        double durations[MOST_ROWS];
        rows = rows_at_once(size, first);
        for (size_t i = 0; i < rows; i++)
            store_scalar(durations, i, size.precision, time_at(dt, first + i));
        const rot_grid rates[] = {grid_from(omega, first, 0), per_row(durations, size.precision)};
        rot_run_grid(&turn, resized(size, rows, size.columns), rates, grid_from(out, first + 1, 0));

        for (size_t row = first; row < first + rows; row++) {
            const rot_operand now = row_of(out, row), next = row_of(out, row + 1);
            const rot_operand in_body[] = {now, next}, in_world[] = {next, now};
            run_line(&compose, size.precision, 2, frame == ROT_WORLD ? in_world : in_body, next,
                     size.columns);
        }
    }
    return status;
}

rot_status rot_differentiate_grid(rot_extent size, rot_frame frame, rot_grid q, rot_grid times,
                                  rot_grid out) {
    if (!is_frame(frame)) return (rot_status){ROT_BAD_FRAME, 0};
    const rot_plan plan = plan_for(frame == ROT_WORLD ? OP_world_rate : OP_body_rate, size);
    rot_status status = {ROT_OK, 0};
    for (size_t first = 0, rows; size.columns > 0 && first < size.rows; first += rows) {
        double durations[MOST_ROWS];
        rows = rows_at_once(size, first);
        for (size_t i = 0; i < rows; i++) {
            double duration = time_at(times, first + i + 1) - time_at(times, first + i);
            store_scalar(durations, i, size.precision, duration);
        }
        const rot_grid steps[] = {grid_from(q, first, 0), grid_from(q, first + 1, 0),
                                  per_row(durations, size.precision)};
        rot_status part =
            rot_run_grid(&plan, resized(size, rows, size.columns), steps, grid_from(out, first, 0));
        keep_first(&status, part.code, first * size.columns + part.index);
    }
    return status;
}
