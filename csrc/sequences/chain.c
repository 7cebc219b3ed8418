// From a skeleton's local rotations to global ones.
#include "running.h"
#include "skeleton.h"

#define POSES_AT_ONCE 32 // so that a parent is still in the cache when its children come
#define SHALLOW 64       // joints in a line, along which rounding may add up
#define REMEMBERED 128   // joints whose extra digits wait for their children

// Joints depend on one another and poses do not, so the lanes run across poses.
static rot_status chain_poses(rot_extent size, const int32_t *parents, const int32_t *order,
                              rot_grid local, rot_grid out) {
    const rot_plan root = plan_for(OP_quat_normalize, size), link = plan_for(OP_chain_link, size);
    const rot_operand like[] = {column_of(out, 0), column_of(local, 0)};
    rot_call call;
    rot_kernel *const kernel =
        rot_direct_kernel(&call, &link, size.precision, like, like[0], size.rows);

    rot_status status = success;
    for (size_t i = 0; i < size.columns; i++) {
        const size_t j = order ? (size_t)order[i] : i, parent = (size_t)parents[j];
        if (parents[j] < 0) {
            const rot_operand given = column_of(local, j);
            call.status = run_line(&root, size.precision, 1, &given, column_of(out, j), size.rows);
        } else if (!kernel) {
            const rot_operand factors[] = {column_of(out, parent), column_of(local, j)};
            call.status = run_line(&link, size.precision, 2, factors, column_of(out, j), size.rows);
        } else {
            call.inputs[0].data = cell(out, 0, parent);
            call.inputs[1].data = cell(local, 0, j);
            call.out.data = cell(out, 0, j);
            call.status.code = ROT_OK;
            kernel(&call, size.rows);
        }
        keep_first(&status, call.status.code, call.status.index * size.columns + j);
    }
    return status;
}

// One pose of a deep skeleton. A parent that has been forgotten is read back as it was
// rounded.
OUTLINED rot_status chain_precisely(rot_extent size, const int32_t *parents, const int32_t *order,
                                    rot_grid local, rot_grid out) {
    running_quat kept[REMEMBERED];
    int32_t owners[REMEMBERED];
    memset(owners, -1, sizeof owners);

    rot_status status = success;
    for (size_t i = 0; i < size.columns; i++) {
        const size_t j = order ? (size_t)order[i] : i, parent = (size_t)parents[j];
        faults f = no_faults();
        const quat turn = normalize(&f, load_quat(cell(local, 0, j), size));
        keep_first(&status, (rot_code)f.codes, j);

        running_quat q = {turn, {{0, 0, 0}, 0}};
        if (parents[j] >= 0) {
            if (owners[parent % REMEMBERED] == parents[j]) q = kept[parent % REMEMBERED];
            else q.high = load_quat(cell(out, 0, parent), size);
            q = advance(q, ROT_BODY, turn);
        }
        kept[j % REMEMBERED] = q;
        owners[j % REMEMBERED] = (int32_t)j;
        store_quat(cell(out, 0, j), size, normalize_tame(q.high));
    }
    return status;
}

rot_status rot_chain_grid(rot_extent size, const int32_t *parents, const int32_t *order,
                          rot_grid local, rot_grid out) {
    const size_t joints = size.columns;
    rot_status status = rot_check_skeleton(parents, order, joints);
    if (status.code != ROT_OK || joints == 0) return status;

    const bool is_deep = rot_is_deeper_than(parents, joints, SHALLOW);
    const size_t at_once = is_deep ? 1 : POSES_AT_ONCE;
    for (size_t first = 0; first < size.rows; first += at_once) {
        const rot_extent poses = resized(size, fewer(size.rows - first, at_once), joints);
        const rot_status part = (is_deep ? chain_precisely : chain_poses)(
            poses, parents, order, grid_from(local, first, 0), grid_from(out, first, 0));
        keep_first(&status, part.code, first * joints + part.index);
    }
    return status;
}
