#include "../batch.h"

#ifdef TARGET_NEON
#define REAL_BITS 32
#define KERNEL_TABLE rot_kernels_neon_float
#include "../../lanes/neon.h"

#include "../kernels.h"
#endif
