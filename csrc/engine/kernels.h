// Makes a table of kernels from the formulas. A file in targets/ includes it once, after its lanes.
#include "../formulas/aim.h"
#include "../formulas/interpolate.h"
#include "../formulas/jacobians.h"
#include "../formulas/lie.h"
#include "../formulas/motion.h"
#include "../formulas/quaternion.h"
#include "../formulas/tangent.h"
#include "block.h"
#include "composed.h"
#include "names.h"
#include "packed.h"

#define CALL_PLAIN(b, formula, ...) formula(__VA_ARGS__)
#define CALL_TOTAL(b, formula, ...) formula(__VA_ARGS__)
#define CALL_PARTIAL(b, formula, ...) formula(&b.faults, __VA_ARGS__)
#define CALL_GUARDED CALL_PARTIAL

// Every formula runs as three stages, of which the missing ones pass their argument on.
#define AS_IS
#define FIRST(...) EXPAND(SIXTH(0, 0, 0, 0, 0, __VA_ARGS__, 0))
#define SECOND(...) EXPAND(SIXTH(0, 0, 0, 0, __VA_ARGS__, AS_IS, 0))
#define THIRD(...) EXPAND(SIXTH(0, 0, 0, __VA_ARGS__, AS_IS, AS_IS, 0))

#define ARRAY(type, index) inputs[index]
#define READ_a(type, index) read_##type(&a, arrays[index])
#define READ_b(type, index) read_##type(&b, arrays[index])

#define START(b, stages, kind, ...) CALL_##kind(b, FIRST stages, MAP(READ_##b, __VA_ARGS__))

#define ONE_BLOCK(first, out, stages, kind, result, ...) \
    block a = block_at(first, kind, scalar_first, &status); \
    write_##result(&a, out, THIRD stages(SECOND stages(START(a, stages, kind, __VA_ARGS__))))

// Most formulas are one long chain, and the CPU cannot look far enough ahead to find the next
// block's. So two blocks take turns, stage by stage. An odd one out is its own partner, which
// is safe in place too, since both are read before either is written.
#if WIDTH > 1
#define LET __extension__ __auto_type
#define TWO_BLOCKS(first, out, stages, kind, result, ...) \
    const size_t second = first + WIDTH < n ? first + WIDTH : first; \
    block a = block_at(first, kind, scalar_first, &status); \
    block b = block_at(second, kind, scalar_first, &status); \
    LET a_started = START(a, stages, kind, __VA_ARGS__); \
    LET b_started = START(b, stages, kind, __VA_ARGS__); \
    LET a_advanced = SECOND stages(a_started); \
    LET b_advanced = SECOND stages(b_started); \
    write_##result(&a, out, THIRD stages(a_advanced)); \
    write_##result(&b, out, THIRD stages(b_advanced))

// Two matrices fit only in the 32 registers of AVX-512.
#define TAKES_TURNS(stages, result) (COUNT stages > 1 && (!IS_MATRIX(result) || VECTOR_BITS == 512))
#define IS_MATRIX(type) (((rot_shape)SHAPE_##type).rows == 3)
#else
#define TWO_BLOCKS(...)
#define TAKES_TURNS(...) false
#endif

#define KERNEL(name, formula, kind, result, ...) \
    static rot_status name##_kernel(const void *const *inputs, void *out, size_t n, \
                                    const rot_settings *settings) { \
        const void *const arrays[] = {MAP(ARRAY, __VA_ARGS__)}; \
        const bool scalar_first = settings->scalar_first; \
        rot_status status = {ROT_OK, 0}; \
        if (TAKES_TURNS((formula), result)) { \
            for (size_t first = 0; first < n; first += 2 * WIDTH) { \
                TWO_BLOCKS(first, out, (formula), kind, result, __VA_ARGS__); \
            } \
        } else { \
            for (size_t first = 0; first < n; first += WIDTH) { \
                ONE_BLOCK(first, out, (formula), kind, result, __VA_ARGS__); \
            } \
        } \
        return status; \
    }

#define COMPOSED_KERNEL(name) \
    static rot_status name##_kernel(const void *const *inputs, void *out, size_t n, \
                                    const rot_settings *settings) { \
        composition c; \
        prepare_composition(&c, settings); \
        rot_status status = {ROT_OK, 0}; \
        for (size_t first = 0; first < n; first += WIDTH) { \
            block b = block_at(first, PARTIAL, settings->scalar_first, &status); \
            name##_block(&b, &c, inputs, out); \
        } \
        return status; \
    }

// At width one, each public function that goes by value is compiled whole. Going through a kernel
// would cost a short formula as much again.
#define BY_VALUE(name, formula, kind, result, ...) \
    static api_##result name##_by_value(MAP(POINTER, __VA_ARGS__)) { \
        const void *const arrays[] = {MAP(ARGUMENT, __VA_ARGS__)}; \
        const bool scalar_first = false; \
        rot_status status = {ROT_OK, 0}; \
        api_##result out; \
        ONE_BLOCK(0, &out, (formula), kind, result, __VA_ARGS__); \
        return out; \
    }

FOR_EACH_FORMULA(KERNEL)
FOR_EACH_COMPOSED(COMPOSED_KERNEL)
#if WIDTH == 1
FOR_EACH_OPERATION(BY_VALUE)
#endif

#define ENTRY(name, ...) name##_kernel,
#define COMPOSED_ENTRY(name) name##_kernel,
#define BY_VALUE_ENTRY(name, ...) (rot_function *)name##_by_value,

const rot_kernel_table KERNEL_TABLE = {
    .width = WIDTH,
    .kernels = {FOR_EACH_FORMULA(ENTRY) FOR_EACH_COMPOSED(COMPOSED_ENTRY)},
#if WIDTH == 1
    .by_value = {FOR_EACH_OPERATION(BY_VALUE_ENTRY)},
#endif
};
