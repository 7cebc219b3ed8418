// The tests of the inline functions in double.
#define REAL_BITS 64
#include "inline.h"
