// All formalisms behind one interface, for the kernels that pick theirs at run time.
#pragma once

#include "axis_angle.h"
#include "euler.h"
#include "gibbs.h"
#include "matrix.h"
#include "mrp.h"
#include "quat.h"
#include "rotvec.h"
#include "sixd.h"

#define MAX_FORM_SIZE 9

typedef union {
    lane lanes[MAX_FORM_SIZE];
    vec3 as_vec3;
    quat as_quat;
    axis_angle as_axis_angle;
    sixd as_sixd;
    mat3 as_mat3;
} element;

// One block in some formalism. Only Euler angles look at the sequence.
typedef struct {
    element x;
    quat q;
    sequence sequence;
} rotation;

typedef struct {
    int size;
    int first_angle; // this component and all after it are angles
    void (*find_quat)(faults *, rotation *);
    void (*find_x)(faults *, rotation *, const quat *);
    void (*velocity_map)(faults *, const rotation *, vec3 *columns);
    void (*rate_map)(faults *, const rotation *, vec3 *rows);
    void (*find_quat_in_degrees)(faults *, rotation *); // null where there are no angles
} formalism;

#define FORMALISM(name, type) \
    static void name##_find_quat(faults *f, rotation *r) { \
        r->q = quat_from_##name(f, r->x.as_##type); \
    } \
    static void name##_find_x(faults *f, rotation *r, const quat *q) { \
        r->x.as_##type = quat_to_##name(f, *q); \
    } \
    static void name##_columns(faults *f, const rotation *r, vec3 *columns) { \
        name##_velocity_map(f, r->x.as_##type, r->q, columns); \
    } \
    static void name##_rows(faults *f, const rotation *r, vec3 *rows) { \
        name##_rate_map(f, r->x.as_##type, r->q, rows); \
    }

FORMALISM(quat, quat)
FORMALISM(wxyz, quat)
FORMALISM(matrix, mat3)
FORMALISM(rotvec, vec3)
FORMALISM(axis_angle, axis_angle)
FORMALISM(mrp, vec3)
FORMALISM(gibbs, vec3)
FORMALISM(sixd, sixd)

static void rotvec_in_degrees(faults *f, rotation *r) {
    r->q = quat_from_rotvec_in_degrees(f, r->x.as_vec3);
}

static void axis_angle_in_degrees(faults *f, rotation *r) {
    r->q = quat_from_axis_angle_in_degrees(f, r->x.as_axis_angle);
}

OUTLINED void euler_in_unit(rotation *r, bool in_degrees) {
    r->q = quat_from_euler(&r->sequence, r->x.as_vec3, in_degrees);
}

static void euler_find_quat(UNUSED faults *f, rotation *r) { euler_in_unit(r, false); }
static void euler_in_degrees(UNUSED faults *f, rotation *r) { euler_in_unit(r, true); }

static void euler_find_x(faults *f, rotation *r, const quat *q) {
    r->x.as_vec3 = quat_to_euler(f, &r->sequence, *q);
}

static void euler_columns(UNUSED faults *f, const rotation *r, vec3 *columns) {
    euler_velocity_map(&r->sequence, r->x.as_vec3, columns);
}

static void euler_rows(faults *f, const rotation *r, vec3 *rows) {
    euler_rate_map(f, &r->sequence, r->x.as_vec3, rows);
}

#define FUNCTIONS(name) name##_find_quat, name##_find_x, name##_columns, name##_rows

static const formalism formalisms[] = {
    [ROT_FORM_QUAT] = {4, 4, FUNCTIONS(quat), NULL},
    [ROT_FORM_QUAT_WXYZ] = {4, 4, FUNCTIONS(wxyz), NULL},
    [ROT_FORM_MATRIX] = {9, 9, FUNCTIONS(matrix), NULL},
    [ROT_FORM_ROTVEC] = {3, 0, FUNCTIONS(rotvec), rotvec_in_degrees},
    [ROT_FORM_AXIS_ANGLE] = {4, 3, FUNCTIONS(axis_angle), axis_angle_in_degrees},
    [ROT_FORM_EULER] = {3, 0, FUNCTIONS(euler), euler_in_degrees},
    [ROT_FORM_MRP] = {3, 3, FUNCTIONS(mrp), NULL},
    [ROT_FORM_GIBBS] = {3, 3, FUNCTIONS(gibbs), NULL},
    [ROT_FORM_SIXD] = {6, 6, FUNCTIONS(sixd), NULL},
};
