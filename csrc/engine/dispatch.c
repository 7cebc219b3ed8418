// Picks the kernels for this CPU, once.
#include <stdlib.h>
#include <string.h>

#include "batch.h"

#define DECLARE(name) \
    extern const rot_kernel_table rot_kernels_##name##_double, rot_kernels_##name##_float
#define BOTH(name) {&rot_kernels_##name##_double, &rot_kernels_##name##_float}

DECLARE(scalar);
#if defined(TARGET_X86)
DECLARE(scalar_fma);
DECLARE(sse2);
DECLARE(avx2);
DECLARE(avx512);
#elif defined(TARGET_NEON)
DECLARE(neon);
#endif

// From the narrowest up.
static const rot_target targets[] = {
    {"scalar", BOTH(scalar), BOTH(scalar)},
#if defined(TARGET_X86)
    {"sse2", BOTH(sse2), BOTH(scalar)},
    {"avx2", BOTH(avx2), BOTH(scalar_fma)},
    {"avx512", BOTH(avx512), BOTH(scalar_fma)},
#elif defined(TARGET_NEON)
    {"neon", BOTH(neon), BOTH(scalar)},
#endif
};

#if defined(TARGET_X86)
#include <cpuid.h>

static bool has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

// The CPU must have the instructions, and the operating system must save their registers.
static int supported_level(void) {
    enum { YMM_STATE = 0x06, ZMM_STATE = 0xe6 };
    unsigned a, b, c, d, saved_state;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !has_all(c, bit_OSXSAVE | bit_AVX | bit_FMA)) return 1;
    __asm__ volatile("xgetbv" : "=a"(saved_state), "=d"(d) : "c"(0));
    if (!has_all(saved_state, YMM_STATE)) return 1;
    if (!__get_cpuid_count(7, 0, &a, &b, &c, &d) || !has_all(b, bit_AVX2)) return 1;
    return has_all(saved_state, ZMM_STATE) && has_all(b, bit_AVX512F | bit_AVX512DQ) ? 3 : 2;
}
#elif defined(TARGET_NEON)
static int supported_level(void) { return 1; }
#endif

#if defined(TARGET_X86) || defined(TARGET_NEON)
static int allowed_level(void) {
    const char *cap = getenv("ROTLIB_SIMD");
    if (!cap) return 3;
    if (strcmp(cap, "scalar") == 0) return 0;
    if (strcmp(cap, "sse2") == 0 || strcmp(cap, "neon") == 0) return 1;
    return strcmp(cap, "avx2") == 0 ? 2 : 3;
}

const rot_target *rot_probed_target;

const rot_target *rot_probe_target(void) {
    int supported = supported_level(), allowed = allowed_level();
    const rot_target *target = &targets[supported < allowed ? supported : allowed];
    __atomic_store_n(&rot_probed_target, target, __ATOMIC_RELAXED);
    return target;
}
#else
const rot_target *rot_probed_target = targets;
const rot_target *rot_probe_target(void) { return targets; }
#endif

const char *rot_simd(void) { return rot_current_target()->name; }
