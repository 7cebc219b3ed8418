// The private interface between the kernels, the batch driver and the bindings.
#pragma once

#include "../formulas/settings.h"
#include "../include/rotlib.h"
#include "levels.h"
#include "operations.h"

#define ROT_MAX_INPUTS 5

typedef enum { ROT_DOUBLE, ROT_FLOAT } rot_precision;

static inline size_t scalar_size(rot_precision precision) {
    return precision == ROT_DOUBLE ? sizeof(double) : sizeof(float);
}

typedef struct {
    int rows, columns;
    int item_size; // 0 for float or double, 1 for bool, else an unsigned integer's
} rot_shape;

typedef struct {
    int arity;
    rot_shape out, inputs[ROT_MAX_INPUTS];
} rot_signature;

// An array in memory. Steps are in bytes, and may be negative or zero.
typedef struct {
    void *data;
    ptrdiff_t step;
    bool scattered; // whether an element is laid out by the next two, rather than packed
    ptrdiff_t row_step, column_step;
} rot_operand;

static inline rot_operand rot_strided(const void *data, ptrdiff_t step) {
    return (rot_operand){(void *)data, step, false, 0, 0};
}

// What a kernel works on. The driver sees to it that each operand is one that it can reach:
//
//   at width one   packed elements, any step apart;
//   otherwise      packed elements that adjoin, of a size that is_transposed or of integers; or, as
//                  `scattered`, lanes: each component of a block's elements is one vector in
//                  memory.
typedef struct {
    const rot_signature *signature;
    const rot_settings *settings;
    rot_status status;
    rot_operand out, inputs[ROT_MAX_INPUTS];
} rot_call;

// The sizes of element that kernels turn into lanes by themselves.
INLINE bool is_transposed(int size) {
    return size == 1 || size == 3 || size == 4 || size == 6 || size == 8 || size == 9;
}

// n is at least the width. If it is no multiple, the last block overlaps the one before.
typedef void rot_kernel(rot_call *call, size_t n);

// One operation in one precision. Nothing lists these but rot_op_named, so a linker can drop the
// ones that a program does not use. At each level, both kernels give an element the same bits.
typedef struct {
    rot_precision precision;
    rot_kernel *batch[LEVEL_COUNT], *single[LEVEL_COUNT];
} rot_kernels;

typedef struct {
    rot_signature signature;       // of a composed operation, only the arity
    const rot_kernels *kernels[2]; // by precision
} rot_operation;

typedef const rot_operation *rot_op;

#define OP_NONE ((rot_op)NULL)

// OP_NAME is &rot_op_NAME, which is how a static table must spell it.
#define DECLARE_OPERATION(name, ...) \
    extern const rot_kernels rot_kernels_##name##_double, rot_kernels_##name##_float; \
    extern const rot_operation rot_op_##name; \
    static const rot_op OP_##name = &rot_op_##name;
FOR_EACH_KERNEL(DECLARE_OPERATION)

typedef struct {
    rot_op op;
    rot_signature signature;
    rot_settings settings;
} rot_plan;

static inline bool is_frame(rot_frame frame) { return frame == ROT_BODY || frame == ROT_WORLD; }

rot_plan rot_plan_of(rot_op op);

// The operation registered under a name, or OP_NONE.
rot_op rot_op_named(const char *name);

// A composed operation; those that take one form are given it twice. The forms must outlive the
// plan. An invalid form gives a plan whose op is OP_NONE.
rot_plan rot_plan_composed(rot_op op, const rot_form *src, const rot_form *dst);

size_t rot_element_size(rot_shape shape, rot_precision precision);

// Of all the refusals that it is shown, `status` keeps the one with the lowest index.
static inline void keep_first(rot_status *status, rot_code code, size_t index) {
    if (code != ROT_OK && (status->code == ROT_OK || index < status->index)) {
        *status = (rot_status){code, index};
    }
}

// The batch driver. `out` may be one of the inputs, but must not overlap them otherwise.
rot_status rot_run(const rot_plan *plan, rot_precision precision, const rot_operand *inputs,
                   rot_operand out, size_t n);

// The same without a plan, which would link both precisions.
rot_status rot_run_kernels(const rot_kernels *kernels, const rot_signature *signature,
                           const rot_settings *settings, const rot_operand *inputs,
                           const rot_operand *out, size_t n);

// One packed element, without the driver.
static inline rot_status rot_run_single(rot_op op, const rot_settings *settings,
                                        rot_precision precision, const void *const *inputs,
                                        void *out) {
    rot_call call;
    call.settings = settings;
    call.status = (rot_status){ROT_OK, 0};
    call.out.data = out;
    for (int i = 0; i < op->signature.arity; i++) call.inputs[i].data = (void *)inputs[i];
    op->kernels[precision]->single[rot_current_level()](&call, 1);
    return call.status;
}
