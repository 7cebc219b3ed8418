// The batch driver. What a kernel can reach stays where it lies. The rest goes through a stage that
// stays in L1, and so does a batch too short to fill a block.
#include "batch.h"

#include <string.h>

#include "movers.h"

#define STAGE_BYTES 12288 // holds two blocks of the widest lanes for the largest signature
#define MAX_OPERANDS (ROT_MAX_INPUTS + 1)

#define DECLARE_MOVERS(batch, single, type) extern const rot_movers rot_movers_##batch##_##type;
#define MOVERS(batch, single, type) &rot_movers_##batch##_##type,

FOR_EACH_LEVEL(DECLARE_MOVERS, double)
FOR_EACH_LEVEL(DECLARE_MOVERS, float)

// clang-format off
static const rot_movers one_by_one = {1, NULL, NULL}, *const movers_at[2][LEVEL_COUNT] = {
    WHEN(WITH_DOUBLE, [ROT_DOUBLE] = {FOR_EACH_LEVEL(MOVERS, double)},)
    WHEN(WITH_FLOAT, [ROT_FLOAT] = {FOR_EACH_LEVEL(MOVERS, float)})
};
// clang-format on

INLINE ptrdiff_t item_size(rot_shape shape, rot_precision precision) {
    return shape.item_size ? shape.item_size : (ptrdiff_t)scalar_size(precision);
}

size_t rot_element_size(rot_shape shape, rot_precision precision) {
    return (size_t)(shape.rows * shape.columns * item_size(shape, precision));
}

// Spells out all the steps of an operand, and leaves it `scattered` only if it truly is. Returns
// whether a kernel can reach it.
INLINE bool describe(rot_operand *x, const rot_operand *given, rot_shape shape,
                     rot_precision precision, size_t width) {
    const ptrdiff_t item = item_size(shape, precision), row = shape.columns * item;
    x->data = given->data;
    x->step = given->step;
    x->scattered = given->scattered && ((shape.columns > 1 && given->column_step != item) ||
                                        (shape.rows > 1 && given->row_step != row));
    x->row_step = x->scattered ? given->row_step : row;
    x->column_step = x->scattered ? given->column_step : item;
    if (width == 1) return !x->scattered;
    if (x->scattered) return x->step == item && !shape.item_size;
    return x->step == shape.rows * row && is_transposed(shape.rows * shape.columns);
}

// ---- The stage ----------------------------------------------------------------------------------

typedef struct {
    rot_operand home, stage;
    int rows, columns;
    ptrdiff_t item;
} stream;

static void swap_axes(rot_operand *x) {
    *x = (rot_operand){x->data, x->step, x->scattered, x->column_step, x->row_step};
}

// The stage holds lanes, except where kernels take packed elements.
INLINE void open_stream(stream *s, const rot_operand *home, rot_shape shape,
                        rot_precision precision, size_t width, char *stage, size_t capacity) {
    const ptrdiff_t item = item_size(shape, precision);
    const bool in_lanes = width > 1 && !shape.item_size;
    const ptrdiff_t pitch = in_lanes ? (ptrdiff_t)capacity * item : item;
    const ptrdiff_t step = in_lanes ? item : shape.rows * shape.columns * item;
    s->home = *home;
    s->stage = (rot_operand){stage, step, in_lanes, shape.columns * pitch, pitch};
    s->item = item;
    s->rows = shape.rows;
    s->columns = shape.columns;
}

INLINE void copy_sized(const stream *s, size_t size, const rot_operand to, const rot_operand from,
                       size_t n) {
    for (int row = 0; row < s->rows; row++) {
        for (int column = 0; column < s->columns; column++) {
            char *target = (char *)to.data + row * to.row_step + column * to.column_step;
            const char *source =
                (char *)from.data + row * from.row_step + column * from.column_step;
            for (ptrdiff_t i = 0; i < (ptrdiff_t)n; i++)
                memcpy(target + i * to.step, source + i * from.step, size);
        }
    }
}

// Item by item. A constant size turns memcpy into a move.
static void copy_items(const stream *s, const rot_operand *to, const rot_operand *from, size_t n) {
    switch (s->item) {
    case 1: copy_sized(s, 1, *to, *from, n); break;
    case 2: copy_sized(s, 2, *to, *from, n); break;
    case 4: copy_sized(s, 4, *to, *from, n); break;
    default: copy_sized(s, 8, *to, *from, n);
    }
}

INLINE rot_operand advanced(const rot_operand *x, size_t index) {
    return (rot_operand){(char *)x->data + (ptrdiff_t)index * x->step, x->step, x->scattered,
                         x->row_step, x->column_step};
}

// Moves the elements as lines of three or more adjacent scalars, if they are made of such. A line
// is cut into runs of four, of which the last steps back over its neighbour.
static bool move_in_runs(const stream *s, rot_mover *move, size_t first, size_t count) {
    if (!s->stage.scattered) return false;
    int lines = s->rows, length = s->columns;
    rot_operand home = advanced(&s->home, first), stage = s->stage;
    if (!home.scattered) {
        length *= lines;
        lines = 1;
    } else if (home.column_step != s->item) {
        swap_axes(&home);
        swap_axes(&stage);
        lines = s->columns;
        length = s->rows;
    }
    if (length < 3 || home.column_step != s->item) return false;

    rot_runs runs = {NULL, home.step, count, length == 3 ? 3 : 4, NULL, stage.column_step};
    for (int line = 0; line < lines; line++) {
        for (int start = 0; start < length; start += 4) {
            const int at = start + runs.length <= length ? start : length - runs.length;
            runs.elements = (char *)home.data + line * home.row_step + at * s->item;
            runs.lanes = (char *)stage.data + line * stage.row_step + at * stage.column_step;
            move(&runs);
        }
    }
    return true;
}

// Padding repeats the last element, so it neither takes a slow path nor reports a fault of its own.
static void stage_input(const stream *s, const rot_movers *movers, size_t first, size_t count) {
    if (move_in_runs(s, movers->gather, first, count)) return;
    rot_operand home = advanced(&s->home, first);
    copy_items(s, &s->stage, &home, count);
    if (count >= movers->width) return;
    const rot_operand padding = advanced(&s->stage, count);
    home = advanced(&home, count - 1);
    home.step = 0;
    copy_items(s, &padding, &home, movers->width - count);
}

static void unstage_output(const stream *s, const rot_movers *movers, size_t first, size_t count) {
    if (move_in_runs(s, movers->scatter, first, count)) return;
    const rot_operand home = advanced(&s->home, first);
    copy_items(s, &home, &s->stage, count);
}

// How many elements the stage holds: an even number of blocks, for the kernels that take two.
static size_t stage_capacity(const rot_signature *signature, rot_precision precision,
                             size_t width) {
    size_t bytes = rot_element_size(signature->out, precision);
    for (int i = 0; i < signature->arity; i++)
        bytes += rot_element_size(signature->inputs[i], precision);
    return (STAGE_BYTES / (unsigned)bytes) & ~(2 * width - 1);
}

// Bit i of `reachable` stands for input i, and the one after those for the output.
OUTLINED rot_status run_staged(rot_kernel *kernel, const rot_movers *movers,
                               rot_precision precision, rot_call *call, unsigned reachable,
                               bool in_place, size_t n) {
    const rot_signature *signature = call->signature;
    const int arity = signature->arity;
    const size_t width = movers->width, capacity = stage_capacity(signature, precision, width);

    _Alignas(64) char stage[STAGE_BYTES];
    stream streams[MAX_OPERANDS];
    size_t used = 0, at_once = n;
    for (int i = 0; i <= arity; i++) {
        const rot_shape shape = i < arity ? signature->inputs[i] : signature->out;
        const rot_operand *home = i < arity ? &call->inputs[i] : &call->out;
        open_stream(&streams[i], home, shape, precision, width, stage + used, capacity);
        used += capacity * rot_element_size(shape, precision);
        const bool repeats = i < arity && home->step == 0 && streams[i].stage.scattered;
        if (repeats) {
            stage_input(&streams[i], movers, 0, 1); // one block, once, which every block reads
            streams[i].stage.step = 0;
        } else if (!(reachable >> i & 1)) at_once = capacity;
    }

    rot_status status = {ROT_OK, 0};
    for (size_t first = 0, count; first < n; first += count) {
        count = n - first < at_once ? n - first : at_once;
        if (in_place && count > width) count &= ~(width - 1);
        const unsigned at_home = count < width ? 0 : reachable;

        for (int i = 0; i < arity; i++) {
            const stream *s = &streams[i];
            call->inputs[i] = at_home >> i & 1 ? advanced(&s->home, first) : s->stage;
            if (!(at_home >> i & 1) && s->stage.step != 0) stage_input(s, movers, first, count);
        }
        const stream *out = &streams[arity];
        call->out = at_home >> arity ? advanced(&out->home, first) : out->stage;
        call->status = (rot_status){ROT_OK, 0};
        kernel(call, count < width ? width : count);
        if (!(at_home >> arity)) unstage_output(out, movers, first, count);
        keep_first(&status, call->status.code, first + call->status.index);
    }
    return status;
}

// ---- The driver ---------------------------------------------------------------------------------

rot_status rot_run_kernels(const rot_kernels *kernels, const rot_signature *signature,
                           const rot_settings *settings, const rot_operand *inputs,
                           const rot_operand *out, size_t n) {
    if (n == 0) return (rot_status){ROT_OK, 0};
    const int level = rot_current_level(), arity = signature->arity;
    const rot_precision precision = kernels->precision;
    rot_kernel *kernel = (n == 1 ? kernels->single : kernels->batch)[level];
    const rot_movers *movers = n == 1 ? &one_by_one : movers_at[precision][level];
    const size_t width = movers->width;

    rot_call call;
    call.signature = signature;
    call.settings = settings;
    call.status = (rot_status){ROT_OK, 0};
    const bool reaches_out = describe(&call.out, out, signature->out, precision, width);
    unsigned reachable = (unsigned)reaches_out << arity;
    bool in_place = false;
    for (int i = 0; i < arity; i++) {
        const bool reaches =
            describe(&call.inputs[i], &inputs[i], signature->inputs[i], precision, width);
        reachable |= (unsigned)reaches << i;
        in_place |= reaches_out && inputs[i].data == out->data;
    }

    // In place, a last block that overlaps would take results for inputs.
    const bool fills_blocks = in_place ? (n & (width - 1)) == 0 : n >= width;
    if (!fills_blocks || reachable + 1 != 2u << arity)
        return run_staged(kernel, movers, precision, &call, reachable, in_place, n);
    kernel(&call, n);
    return call.status;
}

rot_status rot_run(const rot_plan *plan, rot_precision precision, const rot_operand *inputs,
                   rot_operand out, size_t n) {
    if (plan->op == OP_NONE) return (rot_status){ROT_BAD_FORM, 0};
    return rot_run_kernels(plan->op->kernels[precision], &plan->signature, &plan->settings, inputs,
                           &out, n);
}
