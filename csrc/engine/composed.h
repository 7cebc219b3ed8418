// One block of each operation whose formalisms are chosen at run time.
#pragma once

#include "../formulas/composed.h"
#include "block.h"

// Transposes want a constant size.
OUTLINED void read_element(block *b, int input, int size, element *x) {
    switch (size) {
    case 3: read_probed(b, input, 1, 3, x->lanes); break;
    case 4: read_probed(b, input, 1, 4, x->lanes); break;
    case 6: read_probed(b, input, 1, 6, x->lanes); break;
    default: read_probed(b, input, 3, 3, x->lanes);
    }
}

OUTLINED void write_element(block *b, int size, const lane *x) {
    switch (size) {
    case 3: write_lanes(b, 1, 3, x); break;
    case 4: write_lanes(b, 1, 4, x); break;
    case 6: write_lanes(b, 1, 6, x); break;
    default: write_lanes(b, 3, 3, x);
    }
}

INLINE void read_source(block *b, composition *c) {
    read_element(b, 0, c->src.is->size, &c->src.rotation.x);
}

INLINE void convert_block(block *b, composition *c) {
    read_source(b, c);
    convert(&b->checks.faults, c);
    write_element(b, c->dst.is->size, c->dst.rotation.x.lanes);
}

INLINE void change_basis_block(block *b, composition *c) {
    read_source(b, c);
    change_basis(&b->checks.faults, c);
    write_element(b, c->dst.is->size, c->dst.rotation.x.lanes);
}

INLINE void euler_to_quat_block(block *b, composition *c) {
    write_quat(b, euler_to_quat(c, read_vec3(b, 0)));
}

INLINE void euler_from_quat_block(block *b, composition *c) {
    write_vec3(b, euler_from_quat(&b->checks.faults, c, read_quat(b, 0)));
}

INLINE void deriv_convert_block(block *b, composition *c) {
    vec3 rows[MAX_FORM_SIZE], columns[MAX_FORM_SIZE];
    read_source(b, c);
    deriv_convert(&b->checks.faults, c, rows, columns);

    const int height = c->dst.is->size, width = c->src.is->size;
    lane jacobian[MAX_FORM_SIZE * MAX_FORM_SIZE];
    for (int i = 0; i < height; i++) {
        for (int j = 0; j < width; j++) jacobian[i * width + j] = dot(rows[i], columns[j]);
    }
    if (height == 3 && width == 3) write_element(b, 9, jacobian);
    else write_any_shape(b, height, width, jacobian);
}

INLINE void angular_velocity_block(block *b, composition *c) {
    element rates;
    read_source(b, c);
    read_element(b, 1, c->src.is->size, &rates);
    write_vec3(b, angular_velocity(&b->checks.faults, c, &rates));
}

INLINE void rate_block(block *b, composition *c) {
    element rates;
    read_source(b, c);
    rate(&b->checks.faults, c, read_vec3(b, 1), &rates);
    write_element(b, c->src.is->size, rates.lanes);
}
