// Picks the level for this CPU, once.
#include <stdlib.h>
#include <string.h>

#include "../include/rotlib.h"
#include "levels.h"

#define NAME(level, ...) #level,
static const char *const names[] = {FOR_EACH_LEVEL(NAME, )};

const char *rot_simd(void) { return names[rot_current_level()]; }

int rot_probed_level = -1;

#if WITH_VECTORS
// Any level can be compared by its vectors, whether it is built or not.
enum { NO_LIMIT = 512 };

static int vector_bits(const char *name) {
    if (strcmp(name, "scalar") == 0) return 0;
    if (strcmp(name, "sse2") == 0 || strcmp(name, "neon") == 0 || strcmp(name, "wasm") == 0)
        return 128;
    return strcmp(name, "avx2") == 0 ? 256 : NO_LIMIT;
}

#if defined(TARGET_X86)
#include <cpuid.h>

static bool has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

// The CPU must have the instructions, and the operating system must save their registers.
static int supported_bits(void) {
    enum { YMM_STATE = 0x06, ZMM_STATE = 0xe6 };
    unsigned a, b, c, d, saved_state;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !has_all(c, bit_OSXSAVE | bit_AVX | bit_FMA)) return 128;
    __asm__ volatile("xgetbv" : "=a"(saved_state), "=d"(d) : "c"(0));
    if (!has_all(saved_state, YMM_STATE)) return 128;
    if (!__get_cpuid_count(7, 0, &a, &b, &c, &d) || !has_all(b, bit_AVX2)) return 128;
    const unsigned avx512 = bit_AVX512F | bit_AVX512DQ | bit_AVX512VL;
    return has_all(saved_state, ZMM_STATE) && has_all(b, avx512) ? 512 : 256;
}
#else
static int supported_bits(void) { return 128; }
#endif

// The narrowest level that is built is taken for granted.
int rot_probe_level(void) {
    const char *cap = getenv("ROTLIB_SIMD");
    const int supported = supported_bits(), allowed = cap ? vector_bits(cap) : NO_LIMIT;
    const int limit = supported < allowed ? supported : allowed;
    int level = LEVEL_COUNT - 1;
    while (level > 0 && vector_bits(names[level]) > limit) level--;
    __atomic_store_n(&rot_probed_level, level, __ATOMIC_RELAXED);
    return level;
}
#else
int rot_probe_level(void) { return 0; }
#endif
