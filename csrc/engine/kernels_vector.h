// The loops around a formula, for the targets that have vectors.
#pragma once

#define ONE_BY_ONE(stages, kind, ...) \
    for (size_t first = 0; first < n; first += WIDTH) { \
        block a = block_at(call, block_start(first, n), kind); \
        COMPUTE(stages, kind, __VA_ARGS__); \
    }

// Most formulas are one long chain, and the CPU cannot look far enough ahead to find the next
// block's. So two blocks take turns, stage by stage. An odd one out is its own partner, which
// is safe in place too, since both are read before either is written.
#define LET __extension__ __auto_type
#define TWO_BY_TWO(stages, kind, result, ...) \
    for (size_t first = 0; first < n; first += 2 * WIDTH) { \
        block a = block_at(call, block_start(first, n), kind); \
        block b = block_at(call, block_start(first + WIDTH, n), kind); \
        LET a_started = START(a, stages, kind, __VA_ARGS__); \
        LET b_started = START(b, stages, kind, __VA_ARGS__); \
        LET a_advanced = SECOND stages(a_started); \
        LET b_advanced = SECOND stages(b_started); \
        write_##result(&a, THIRD stages(a_advanced)); \
        write_##result(&b, THIRD stages(b_advanced)); \
    }

// Two matrices fit only in the 32 registers of AVX-512.
#define TAKES_TURNS(stages, result) \
    (COUNT stages > 1 && (sizeof(api_##result) < sizeof(api_mat3) || VECTOR_BITS == 512))

#define KERNEL(name, formula, kind, result, ...) \
    DEFINE_KERNEL(name) { \
        if (TAKES_TURNS((formula), result)) TWO_BY_TWO((formula), kind, result, __VA_ARGS__) \
        else ONE_BY_ONE((formula), kind, result, __VA_ARGS__) \
    }

#define COMPOSED_KERNEL(name, inputs) \
    DEFINE_KERNEL(name) { \
        composition c; \
        prepare_composition(&c, call->settings); \
        for (size_t first = 0; first < n; first += WIDTH) { \
            block b = block_at(call, block_start(first, n), PARTIAL); \
            name##_block(&b, &c); \
        } \
    }
