#define REAL_BITS 32
#define KERNEL_TABLE rot_kernels_scalar_float
#include "../../lanes/scalar.h"

#include "../kernels.h"
