// One block of each operation whose formalisms are chosen at run time.
#pragma once

#include "../formulas/composed.h"
#include "block.h"

// Transposes want a constant size.
OUTLINED void read_element(block *b, const void *array, int size, element *x) {
    switch (size) {
    case 3: read_lanes(b, array, 3, x->lanes); break;
    case 4: read_lanes(b, array, 4, x->lanes); break;
    case 6: read_lanes(b, array, 6, x->lanes); break;
    default: read_lanes(b, array, 9, x->lanes);
    }
}

OUTLINED void write_element(const block *b, void *array, int size, const element *x) {
    switch (size) {
    case 3: write_vec3(b, array, x->as_vec3); break;
    case 4: write_axis_angle(b, array, x->as_axis_angle); break;
    case 6: write_sixd(b, array, x->as_sixd); break;
    default: write_mat3(b, array, x->as_mat3);
    }
}

INLINE void read_source(block *b, composition *c, const void *array) {
    read_element(b, array, c->src.is->size, &c->src.rotation.x);
}

INLINE void convert_block(block *b, composition *c, const void *const *inputs, void *out) {
    read_source(b, c, inputs[0]);
    convert(&b->faults, c);
    write_element(b, out, c->dst.is->size, &c->dst.rotation.x);
}

INLINE void change_basis_block(block *b, composition *c, const void *const *inputs, void *out) {
    read_source(b, c, inputs[0]);
    change_basis(&b->faults, c);
    write_element(b, out, c->dst.is->size, &c->dst.rotation.x);
}

INLINE void euler_to_quat_block(block *b, composition *c, const void *const *inputs, void *out) {
    write_quat(b, out, euler_to_quat(c, read_vec3(b, inputs[0])));
}

INLINE void euler_from_quat_block(block *b, composition *c, const void *const *inputs, void *out) {
    write_vec3(b, out, euler_from_quat(&b->faults, c, read_quat(b, inputs[0])));
}

INLINE void deriv_convert_block(block *b, composition *c, const void *const *inputs, void *out) {
    vec3 rows[MAX_FORM_SIZE], columns[MAX_FORM_SIZE];
    read_source(b, c, inputs[0]);
    deriv_convert(&b->faults, c, rows, columns);

    // The size is known only now, so entries go to their places lane by lane.
    int height = c->dst.is->size, width = c->src.is->size;
    size_t row_bytes = (size_t)width * sizeof(real);
    mask lost = has_lost_lanes(b) ? settle_lost_lanes(b, NO_ERROR_CODE) : is_negative(splat(0));
    char *jacobians = (char *)out + block_offset(b, height * width);
    for (int i = 0; i < height; i++) {
        for (int j = 0; j < width; j++) {
            lane entry = pick(lost, splat((double)NAN), dot(rows[i], columns[j]));
            char *to = jacobians + (size_t)(i * width + j) * sizeof(real);
            UNROLL for (int k = 0; k < WIDTH; k++) {
                real value = lane_at(entry, k);
                memcpy(to + (size_t)(k * height) * row_bytes, &value, sizeof value);
            }
        }
    }
}

INLINE void angular_velocity_block(block *b, composition *c, const void *const *inputs, void *out) {
    element rates;
    read_source(b, c, inputs[0]);
    read_element(b, inputs[1], c->src.is->size, &rates);
    write_vec3(b, out, angular_velocity(&b->faults, c, &rates));
}

INLINE void rate_block(block *b, composition *c, const void *const *inputs, void *out) {
    element rates;
    read_source(b, c, inputs[0]);
    rate(&b->faults, c, read_vec3(b, inputs[1]), &rates);
    write_element(b, out, c->src.is->size, &rates);
}
