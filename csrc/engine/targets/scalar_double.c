#define REAL_BITS 64
#define KERNEL_TABLE rot_kernels_scalar_double
#include "../../lanes/scalar.h"

#include "../kernels.h"
