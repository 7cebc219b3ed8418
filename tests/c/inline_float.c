// The tests of the inline functions in float.
#define REAL_BITS 32
#include "inline.h"
