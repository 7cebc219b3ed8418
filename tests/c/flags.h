// An operation that would trap raises its flag when traps are off, so the flags show every trap,
// also on a CPU that has none.
#pragma once

#include <fenv.h>

#if defined(FE_INVALID) && defined(FE_DIVBYZERO)
#define CLEAR_FLAGS() feclearexcept(FE_ALL_EXCEPT)
#define WOULD_TRAP() fetestexcept(FE_INVALID | FE_DIVBYZERO)
#else // WebAssembly
#define CLEAR_FLAGS() (void)0
#define WOULD_TRAP() false
#endif
