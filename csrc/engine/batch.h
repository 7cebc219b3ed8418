// The private interface between the kernels, the batch driver and the bindings.
#pragma once

#include "../formulas/settings.h"
#include "../include/rotlib.h"
#include "../lanes/compiler.h"
#include "operations.h"

#define ROT_MAX_INPUTS 5

typedef enum {
#define ENUMERATE(name, ...) OP_##name,
#define ENUMERATE_COMPOSED(name) OP_##name,
    FOR_EACH_FORMULA(ENUMERATE) FOR_EACH_COMPOSED(ENUMERATE_COMPOSED) OP_COUNT
} rot_op;

typedef enum { ROT_DOUBLE, ROT_FLOAT } rot_precision;

static inline size_t scalar_size(rot_precision precision) {
    return precision == ROT_DOUBLE ? sizeof(double) : sizeof(float);
}

// Runs on packed arrays of any alignment; n is a multiple of the table's width.
typedef rot_status rot_kernel(const void *const *inputs, void *out, size_t n,
                              const rot_settings *settings);

// Any function; it is cast back to its own type to be called.
typedef void rot_function(void);

typedef struct {
    size_t width;
    rot_kernel *kernels[OP_COUNT];
    rot_function *by_value[OP_COUNT]; // at width one: the bodies of rotlib.h's, taking pointers
} rot_kernel_table;

// Both tables give an element the same bits.
typedef struct {
    const char *name;
    const rot_kernel_table *batch[2], *single[2]; // by precision
} rot_target;

// Threads that race to probe store the same pointer to constant data.
extern const rot_target *rot_probed_target;
const rot_target *rot_probe_target(void);

static inline const rot_target *rot_current_target(void) {
    const rot_target *target = LOAD_RELAXED(rot_probed_target);
    return RARELY(!target) ? rot_probe_target() : target;
}

typedef struct {
    int rows, columns;
    int item_size; // 0 for float or double, 1 for bool, else an unsigned integer's
} rot_shape;

typedef struct {
    int arity;
    rot_shape out, inputs[ROT_MAX_INPUTS];
} rot_signature;

typedef struct {
    rot_op op;
    rot_signature signature;
    rot_settings settings;
} rot_plan;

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

static inline bool is_frame(rot_frame frame) { return frame == ROT_BODY || frame == ROT_WORLD; }

rot_plan rot_plan_of(rot_op op);

// The operation registered under a name, or OP_COUNT.
rot_op rot_op_named(const char *name);

// A composed operation; those that take one form are given it twice. The forms must outlive the
// plan. An invalid form gives a plan whose op is OP_COUNT.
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

// One packed element, without the driver.
static inline rot_status rot_run_single(rot_op op, const rot_settings *settings,
                                        rot_precision precision, const void *const *inputs,
                                        void *out) {
    return rot_current_target()->single[precision]->kernels[op](inputs, out, 1, settings);
}
