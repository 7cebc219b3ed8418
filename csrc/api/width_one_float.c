// This folder's public functions in float.
#include "../engine/batch.h"

#if WITH_FLOAT
#define REAL_BITS 32
#include "../sequences/spline.h"
#include "random.h"
#include "reductions.h"
#endif
