// The spline in float.
#include "../engine/batch.h"

#if WITH_FLOAT
#define REAL_BITS 32
#include "spline.h"
#endif
