// The three public forms of every registered operation.
#pragma once

#include "../engine/names.h"

#define VALUE(type, i) api_##type x##i
#define ADDRESS(type, i) &x##i
#define PACKED(type, i) x##i, (ptrdiff_t)sizeof *x##i
#define STRIDED(type, i) const api_##type *x##i, ptrdiff_t stride##i
#define OPERAND(type, i) rot_strided(x##i, stride##i)

#define DEFINE(name, formula, kind, result, ...) \
    api_##result PUBLIC(name)(MAP(VALUE, __VA_ARGS__)) { \
        typedef api_##result own_type(MAP(POINTER, __VA_ARGS__)); \
        rot_function *f = rot_current_target()->single[PRECISION]->by_value[OP_##name]; \
        return ((own_type *)f)(MAP(ADDRESS, __VA_ARGS__)); \
    } \
    rot_status PUBLIC(name##_strided)(MAP(STRIDED, __VA_ARGS__), api_##result * out, \
                                      ptrdiff_t out_stride, size_t n) { \
        const rot_plan plan = rot_plan_of(OP_##name); \
        const rot_operand inputs[] = {MAP(OPERAND, __VA_ARGS__)}; \
        return rot_run(&plan, PRECISION, inputs, rot_strided(out, out_stride), n); \
    } \
    rot_status PUBLIC(name##_n)(MAP(POINTER, __VA_ARGS__), api_##result * out, size_t n) { \
        return PUBLIC(name##_strided)(MAP(PACKED, __VA_ARGS__), out, (ptrdiff_t)sizeof *out, n); \
    }

FOR_EACH_OPERATION(DEFINE)
