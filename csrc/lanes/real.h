// The precision of a translation unit, chosen by defining REAL_BITS as 32 or 64.
#pragma once

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "compiler.h"

#if REAL_BITS == 64
typedef double real;
typedef uint64_t real_bits;
#define BY_PRECISION(for_double, for_float) for_double
#else
typedef float real;
typedef uint32_t real_bits;
#define BY_PRECISION(for_double, for_float) for_float
#endif

#define EPS BY_PRECISION(DBL_EPSILON, FLT_EPSILON)
#define REAL_MIN BY_PRECISION(DBL_MIN, FLT_MIN)
#define REAL_MAX BY_PRECISION(DBL_MAX, FLT_MAX)

#define MAX_ELEMENT_SIZE 27 // scalars in the largest element that is transposed
