#include "../batch.h"

#ifdef TARGET_X86
#include "avx.h"

BEGIN_TARGET("avx2,fma")
#define REAL_BITS 32
#define KERNEL_TABLE rot_kernels_avx2_float
#include "../../lanes/avx2.h"

#include "../kernels.h"
END_TARGET
#endif
