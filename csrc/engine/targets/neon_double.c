#include "../batch.h"

#ifdef TARGET_NEON
#define REAL_BITS 64
#define KERNEL_TABLE rot_kernels_neon_double
#include "../../lanes/neon.h"

#include "../kernels.h"
#endif
