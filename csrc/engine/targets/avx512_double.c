#include "../batch.h"

#ifdef TARGET_X86
#include "avx.h"

BEGIN_TARGET("avx512f,avx512dq,avx2,fma")
#define REAL_BITS 64
#define KERNEL_TABLE rot_kernels_avx512_double
#include "../../lanes/avx512.h"

#include "../kernels.h"
END_TARGET
#endif
