// Which inline calls reach the library. This file stands in for it, and is both C99 and C++11.
#define ROT_INLINE
#include <rotlib.h>

static int calls;

#define STAND_IN(result, name, ...) \
    result(name)(__VA_ARGS__) { \
        static result nothing; \
        calls++; \
        return nothing; \
    }

// Usual input makes no call, and each rare one makes one.
#define TEST(test, f, real) \
    STAND_IN(rot_quat##f, rot_quat_normalize##f, rot_quat##f q) \
    STAND_IN(rot_quat##f, rot_quat_compose##f, rot_quat##f a, rot_quat##f b) \
    STAND_IN(rot_vec3##f, rot_quat_rotate##f, rot_quat##f q, rot_vec3##f v) \
    STAND_IN(rot_quat##f, rot_quat_nlerp##f, rot_quat##f a, rot_quat##f b, real t) \
    STAND_IN(rot_mat3##f, rot_quat_to_matrix##f, rot_quat##f q) \
    STAND_IN(rot_quat##f, rot_quat_from_matrix##f, rot_mat3##f m) \
    static bool test(void) { \
        const rot_quat##f third = {0.5, 0.5, 0.5, 0.5}, longer = {0, 0, 0, 2}, \
                          zero = {0, 0, 0, 0}; \
        const rot_vec3##f x = {1, 0, 0}; \
        calls = 0; \
        rot_quat##f q = rot_quat_multiply##f(third, rot_quat_conjugate##f(longer)); \
        q = rot_quat_compose##f(q, rot_quat_normalize##f(longer)); \
        q = rot_quat_from_matrix##f(rot_quat_to_matrix##f(rot_quat_nlerp##f(q, third, 0.5))); \
        if (rot_quat_rotate##f(q, x).y != 1 || calls != 0) return false; \
        rot_quat_normalize##f(zero); \
        rot_quat_compose##f(q, zero); \
        rot_quat_rotate##f(zero, x); \
        rot_quat_nlerp##f(q, zero, 0.5); \
        rot_quat_from_matrix##f(rot_quat_to_matrix##f(zero)); \
        return calls == 6; \
    }

TEST(holds_in_double, , double)
TEST(holds_in_float, f, float)

int main(void) { return holds_in_double() && holds_in_float() ? 0 : 1; }
