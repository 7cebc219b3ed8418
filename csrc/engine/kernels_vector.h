// The loops around a formula, for the targets that have vectors. Every block begins as `start`.
#pragma once

#define LET __extension__ __auto_type

#define ONE_BY_ONE(read, ...) \
    for (size_t first = 0; first < n; first += WIDTH) { \
        block a = block_at(start, block_start(first, n)); \
        COMPUTE(read, __VA_ARGS__); \
    }

// Most formulas are one long chain, and the CPU cannot look far enough ahead to find the next
// block's. So two blocks take turns, stage by stage. An odd one out is its own partner, which
// is safe in place too, since both are read before either is written.
#define READ_b(type, index) read_##type(&b, index)
#define START(b, stages, kind, ...) CALL_##kind(b, FIRST stages, MAP(READ_##b, __VA_ARGS__))
#define TWO_BY_TWO(stages, kind, result, ...) \
    for (size_t first = 0; first < n; first += 2 * WIDTH) { \
        block a = block_at(start, block_start(first, n)); \
        block b = block_at(start, block_start(first + WIDTH, n)); \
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

// With the first input read before the loop, the compiler lifts its share of the formula out too.
#define READ_HELD(type, index) READ_HELD_##index(type, index)
#define READ_HELD_0(type, index) held
#define READ_HELD_1 READ_a
#define READ_HELD_2 READ_a
#define READ_HELD_3 READ_a
#define READ_HELD_4 READ_a
#define HOLD_FIRST(stages, kind, result, ...) \
    { \
        LET held = READ_FIRST(__VA_ARGS__, 0); \
        ONE_BY_ONE(READ_HELD, stages, kind, result, __VA_ARGS__) \
    }
#define READ_FIRST(type, ...) read_##type(&start, 0)

#define KERNEL(name, formula, kind, result, ...) \
    DEFINE_KERNEL(name) { \
        block start = first_block(call, COUNT(__VA_ARGS__), kind, TAKES_RUNS(name)); \
        if (HOLDS_FIRST(name) && call->inputs[0].step == 0) \
            HOLD_FIRST((formula), kind, result, __VA_ARGS__) \
        else if (TAKES_TURNS((formula), result)) TWO_BY_TWO((formula), kind, result, __VA_ARGS__) \
        else ONE_BY_ONE(READ_a, (formula), kind, result, __VA_ARGS__) \
    }

#define COMPOSED_KERNEL(name, arity) \
    DEFINE_KERNEL(name) { \
        composition c; \
        prepare_composition(&c, call->settings); \
        for (size_t first = 0; first < n; first += WIDTH) { \
            block b = block_at(first_block(call, arity, PARTIAL, TAKES_RUNS(name)), \
                               block_start(first, n)); \
            name##_block(&b, &c); \
        } \
    }
