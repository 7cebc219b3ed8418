// From a skeleton's local rotations to global ones.
#include "sequences.h"

#define POSES_AT_ONCE 64 // so that a parent is still in the cache when its children come
#define UNPLACED (-1)

static bool is_below(int32_t index, size_t limit) { return index >= 0 && (size_t)index < limit; }
static bool is_parent(int32_t index, size_t limit) { return index == -1 || is_below(index, limit); }

static size_t first_of_cycle(const int32_t *parents, int32_t member) {
    int32_t first = member;
    for (int32_t j = parents[member]; j != member; j = parents[j]) first = j < first ? j : first;
    return (size_t)first;
}

// In place, cycle by cycle. Finished entries are held as their complements, which are negative.
static void invert_permutation(int32_t *p, int32_t n) {
    for (int32_t start = 0; start < n; start++) {
        for (int32_t from = start, to = p[start]; p[start] >= 0;) {
            const int32_t next = p[to];
            p[to] = ~from;
            from = to;
            to = next;
        }
    }
    for (int32_t i = 0; i < n; i++) p[i] = ~p[i];
}

rot_status rot_order_joints(const int32_t *parents, int32_t *order, size_t joints) {
    if (joints > INT32_MAX) return (rot_status){ROT_BAD_PARENT, INT32_MAX};
    int32_t *const places = order, n = (int32_t)joints; // each joint's place, until the last step
    for (size_t j = 0; j < joints; j++) {
        if (!is_parent(parents[j], joints)) return (rot_status){ROT_BAD_PARENT, j};
        places[j] = UNPLACED;
    }

    // A joint and its unplaced ancestors take the next places, the eldest first.
    for (int32_t joint = 0, placed = 0; joint < n; joint++) {
        int32_t line = 0;
        for (int32_t j = joint; j >= 0 && places[j] == UNPLACED; j = parents[j], line++) {
            if (line == n) return (rot_status){ROT_PARENT_CYCLE, first_of_cycle(parents, j)};
        }
        placed += line;
        for (int32_t j = joint, i = 1; i <= line; j = parents[j], i++) places[j] = placed - i;
    }
    invert_permutation(places, n);
    return (rot_status){ROT_OK, 0};
}

rot_status rot_chain_grid(rot_extent size, const int32_t *parents, const int32_t *order,
                          rot_grid local, rot_grid out) {
    const size_t joints = size.columns;
    for (size_t j = 0; j < joints; j++) {
        bool valid = order ? is_parent(parents[j], joints) && is_below(order[j], joints)
                           : is_parent(parents[j], j);
        if (!valid) return (rot_status){ROT_BAD_PARENT, j};
    }

    // Each local rotation is checked by itself, where no NaN of an ancestor can hide a fault. Then,
    // as joints depend on one another and poses do not, the lanes run across poses.
    const rot_plan check = plan_for(OP_quat_normalize, size),
                   compose = plan_for(OP_quat_compose, size);
    rot_status status = {ROT_OK, 0};
    for (size_t first = 0; first < size.rows; first += POSES_AT_ONCE) {
        const size_t poses = fewer(size.rows - first, POSES_AT_ONCE);
        const rot_grid given = grid_from(local, first, 0), global = grid_from(out, first, 0);
        const rot_status part = rot_run_grid(&check, resized(size, poses, joints), &given, global);
        keep_first(&status, part.code, first * joints + part.index);

        for (size_t i = 0; i < joints; i++) {
            const size_t j = order ? (size_t)order[i] : i;
            if (parents[j] < 0) continue;
            const rot_operand factors[] = {column_of(global, (size_t)parents[j]),
                                           column_of(global, j)};
            run_line(&compose, size.precision, 2, factors, factors[1], poses);
        }
    }
    return status;
}
