#include "../passes.h"

#include "../batch.h"

#if WITH_PLAIN_SCALAR && WITH_DOUBLE
#define REAL_BITS 64
#define TARGET scalar
#include "../../lanes/scalar.h"

#include "../kernels.h"
#endif
