// The batch driver. Kernels see only whole blocks of packed elements: strided operands and the
// tail of a batch are staged through a buffer that stays in L1.
#include "batch.h"

#include <string.h>

#define STAGE_BYTES 12288 // holds a block of the widest lanes for the largest signature
#define MAX_OPERANDS (ROT_MAX_INPUTS + 1)

typedef struct {
    rot_operand at;
    size_t rows, columns, item, size;
    char *stage;
} stream;

static size_t item_size(rot_shape shape, rot_precision precision) {
    return shape.item_size ? (size_t)shape.item_size : scalar_size(precision);
}

size_t rot_element_size(rot_shape shape, rot_precision precision) {
    return (size_t)(shape.rows * shape.columns) * item_size(shape, precision);
}

// Describes an element as the fewest runs of adjacent bytes, so that a packed one is one item.
static stream stream_of(rot_operand at, rot_shape shape, rot_precision precision) {
    stream s = {at,
                (size_t)shape.rows,
                (size_t)shape.columns,
                item_size(shape, precision),
                rot_element_size(shape, precision),
                NULL};
    bool packed = !at.scattered;
    if (packed || s.columns == 1 || at.column_step == (ptrdiff_t)s.item) {
        s.item *= s.columns;
        s.columns = 1;
        if (packed || s.rows == 1 || at.row_step == (ptrdiff_t)s.item) {
            s.item *= s.rows;
            s.rows = 1;
        }
    }
    return s;
}

static bool is_contiguous(const stream *s) {
    return s->item == s->size && s->at.step == (ptrdiff_t)s->size;
}

static char *element_at(const stream *s, size_t index) {
    return (char *)s->at.data + (ptrdiff_t)index * s->at.step;
}

INLINE void copy_each(char *to, ptrdiff_t to_step, const char *from, ptrdiff_t from_step,
                      size_t size, size_t n) {
    UNROLL_BY_4 for (ptrdiff_t i = 0; i < (ptrdiff_t)n; i++)
        memcpy(to + i * to_step, from + i * from_step, size);
}

static void copy_items(char *to, ptrdiff_t to_step, const char *from, ptrdiff_t from_step,
                       size_t size, size_t n) {
    // A constant size turns memcpy into a move or two.
    switch (size) {
    case 4: copy_each(to, to_step, from, from_step, 4, n); break;
    case 8: copy_each(to, to_step, from, from_step, 8, n); break;
    case 12: copy_each(to, to_step, from, from_step, 12, n); break;
    case 16: copy_each(to, to_step, from, from_step, 16, n); break;
    case 24: copy_each(to, to_step, from, from_step, 24, n); break;
    case 32: copy_each(to, to_step, from, from_step, 32, n); break;
    default: copy_each(to, to_step, from, from_step, size, n);
    }
}

typedef enum { TO_STAGE, FROM_STAGE } direction;

static void transfer(const stream *s, direction way, size_t first, size_t n) {
    char *staged = s->stage;
    for (ptrdiff_t row = 0; row < (ptrdiff_t)s->rows; row++) {
        for (ptrdiff_t column = 0; column < (ptrdiff_t)s->columns; column++, staged += s->item) {
            char *home = element_at(s, first) + row * s->at.row_step + column * s->at.column_step;
            if (way == TO_STAGE)
                copy_items(staged, (ptrdiff_t)s->size, home, s->at.step, s->item, n);
            else copy_items(home, s->at.step, staged, (ptrdiff_t)s->size, s->item, n);
        }
    }
}

// Padding repeats the first element, so it neither takes a slow path nor reports a fault, of its
// own.
static void stage_input(const stream *s, size_t first, size_t n, size_t padded) {
    transfer(s, TO_STAGE, first, n);
    copy_items(s->stage + n * s->size, (ptrdiff_t)s->size, s->stage, 0, s->size, padded - n);
}

rot_status rot_run(const rot_plan *plan, rot_precision precision, const rot_operand *inputs,
                   rot_operand out, size_t n) {
    if (plan->op == OP_COUNT) return (rot_status){ROT_BAD_FORM, 0};
    const rot_target *target = rot_current_target();
    const rot_kernel_table *table = (n == 1 ? target->single : target->batch)[precision];
    const size_t block_mask = table->width - 1;

    // The output is the last stream.
    const int arity = plan->signature.arity;
    stream streams[MAX_OPERANDS], *result = &streams[arity];
    size_t bytes = 0;
    bool contiguous = true;
    for (int i = 0; i <= arity; i++) {
        streams[i] = i < arity ? stream_of(inputs[i], plan->signature.inputs[i], precision)
                               : stream_of(out, plan->signature.out, precision);
        bytes += streams[i].size;
        contiguous = contiguous && is_contiguous(&streams[i]);
    }

    _Alignas(64) char stage[STAGE_BYTES];
    const size_t capacity = (STAGE_BYTES / (unsigned)bytes) & ~block_mask;
    streams[0].stage = stage;
    for (int i = 0; i < arity; i++)
        streams[i + 1].stage = streams[i].stage + capacity * streams[i].size;

    rot_status status = {ROT_OK, 0};
    for (size_t first = 0, count; first < n; first += count) {
        // Whole blocks go first, so that only the last few elements are padded.
        count = n - first > block_mask ? (n - first) & ~block_mask : n - first;
        if (!contiguous && count > capacity) count = capacity;
        const size_t padded = (count + block_mask) & ~block_mask;

        const void *from[ROT_MAX_INPUTS];
        for (int i = 0; i < arity; i++) {
            const stream *s = &streams[i];
            bool in_place = count == padded && is_contiguous(s);
            bool already_staged = s->at.step == 0 && first > 0;
            if (!in_place && !already_staged) stage_input(s, first, count, padded);
            from[i] = in_place ? element_at(s, first) : s->stage;
        }

        bool in_place = count == padded && is_contiguous(result);
        char *to = in_place ? element_at(result, first) : result->stage;
        rot_status part = table->kernels[plan->op](from, to, padded, &plan->settings);
        if (!in_place) transfer(result, FROM_STAGE, first, count);
        keep_first(&status, part.code, first + part.index);
    }
    return status;
}
