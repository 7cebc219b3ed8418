// What is the same for every element of a call.
#pragma once

#include "../include/rotlib.h"

typedef struct {
    bool scalar_first; // quaternions are stored w, x, y, z
    bool world_frame;
    uint8_t source_axis[3]; // for a change of basis: where each component of an axis comes from,
    bool negate_axis[3];    // and whether its sign changes
    const rot_form *src, *dst;
} rot_settings;

// Sets up a change between two coordinate systems, unless one is neither a name nor a code.
bool rot_set_bases(rot_settings *settings, const char *src, const char *dst);
