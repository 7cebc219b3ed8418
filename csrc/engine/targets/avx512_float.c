#include "../batch.h"

#ifdef TARGET_X86
#include "avx.h"

BEGIN_TARGET("avx512f,avx512dq,avx2,fma")
#define REAL_BITS 32
#define KERNEL_TABLE rot_kernels_avx512_float
#include "../../lanes/avx512.h"

#include "../kernels.h"
END_TARGET
#endif
