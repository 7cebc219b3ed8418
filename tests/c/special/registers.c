// In an optimised build for x86, every call must leave the upper halves of the vector registers
// clean. Otherwise each SSE instruction of the caller is slow.
#include <cpuid.h>

#define REAL_BITS 32
#include "../buffers.h"

static bool are_upper_halves_in_use(void) {
    enum { YMM_UPPER = 1 << 2, ZMM_UPPER = 1 << 6 };
    unsigned in_use, rest;
    __asm__ volatile("xgetbv" : "=a"(in_use), "=d"(rest) : "c"(1));
    return in_use & (YMM_UPPER | ZMM_UPPER);
}

static bool can_tell(void) {
    enum { HAS_XGETBV_1 = 1 << 2 };
    unsigned a, b, c, d;
    if (strncmp(rot_simd(), "avx", 3) != 0) return false;
    if (!__get_cpuid_count(0xd, 1, &a, &b, &c, &d) || !(a & HAS_XGETBV_1)) return false;
    __asm__ volatile("vzeroupper");
    return !are_upper_halves_in_use();
}

static caller *watched;

static rot_status call_and_look(const subject *s, route way, void *const *x,
                                const ptrdiff_t *stride, size_t n) {
    const rot_status status = watched(s, way, x, stride, n);
    CHECK(!are_upper_halves_in_use());
    return status;
}

static void watch(const subject *s) {
    subject copy = *s;
    watched = s->call;
    copy.call = call_and_look;
    check_subject(&copy);
}

int main(void) {
    if (can_tell()) for_each_subject(watch);
    else puts("this CPU or instruction set has nothing to show");
    return exit_status();
}
