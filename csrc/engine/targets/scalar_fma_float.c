#include "../batch.h"

#ifdef TARGET_X86
#include "avx.h"

BEGIN_TARGET("avx2,fma")
#define REAL_BITS 32
#define HAS_FMA 1
#define KERNEL_TABLE rot_kernels_scalar_fma_float
#include "../../lanes/scalar.h"

#include "../kernels.h"
END_TARGET
#endif
