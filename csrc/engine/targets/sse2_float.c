#include "../batch.h"

#ifdef TARGET_X86
#define REAL_BITS 32
#define KERNEL_TABLE rot_kernels_sse2_float
#include "../../lanes/sse2.h"

#include "../kernels.h"
#endif
