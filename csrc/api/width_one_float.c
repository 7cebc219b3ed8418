// The public functions in float that need no kernel.
#include "../engine/batch.h"

#if WITH_FLOAT
#define REAL_BITS 32
#include "random.h"
#include "reductions.h"
#include "splines.h"
#endif
