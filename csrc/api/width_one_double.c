// The public functions in double that need no kernel.
#include "../engine/batch.h"

#if WITH_DOUBLE
#define REAL_BITS 64
#include "random.h"
#include "reductions.h"
#include "splines.h"
#endif
