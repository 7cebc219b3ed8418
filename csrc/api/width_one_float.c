// This folder's public functions in float.
#define REAL_BITS 32
#include "../sequences/spline.h"
#include "random.h"
#include "reductions.h"
