// The inline functions beside Eigen and cglm, in chains where each step needs the one before.
#include <random>

#include <Eigen/Geometry>
#include <cglm/cglm.h>
#define ROT_INLINE
#include <rotlib.h>

#include "harness.hpp"

// ROT would take the function's address, which is the library's.
#define CALL(name, ...) \
    [&](auto... x) __attribute__((always_inline)) { \
        if constexpr (IS_FLOAT) return rot_##name##f(x...); \
        else return rot_##name(x...); \
    }(__VA_ARGS__)

// Each library keeps the running value in its own type, and every step's result is stored.
template <class State, class Out, class Step> auto chain(Out start, Array<Out> &out, Step step) {
    return [start, &out, step] {
        State state;
        std::memcpy(static_cast<void *>(&state), &start, sizeof start);
        State *const results = reinterpret_cast<State *>(out.items);
        for (size_t i = 0; i < N; i++) results[i] = state = step(state, i);
    };
}

template <class Real> struct Benchmark {
    static constexpr bool IS_FLOAT = sizeof(Real) == 4;
    static constexpr Real TAINT = Real(1e-20);
    using Vec = ROT_TYPE(vec3);
    using Quat = ROT_TYPE(quat);
    using Mat = ROT_TYPE(mat3);
    using Vector = Eigen::Matrix<Real, 3, 1>;
    using Matrix = Eigen::Matrix<Real, 3, 3, Eigen::RowMajor>;
    using Quaternion = Eigen::Quaternion<Real>;

    Array<Quat> a, nudges, quats;
    Array<Vec> vecs;
    Array<Mat> r, mats;
    Array<Real> t;

    static const Quaternion &eigen(const Quat &q) {
        return reinterpret_cast<const Quaternion &>(q);
    }
    static float *glm(Quat &q) { return reinterpret_cast<float *>(&q); }

    Benchmark() {
        std::mt19937 engine(1);
        std::normal_distribution<Real> normal;
        auto draw = [&] { return normal(engine); };
        for (size_t i = 0; i < N; i++) {
            a[i] = CALL(quat_normalize, Quat{draw(), draw(), draw(), draw()});
            r[i] = CALL(quat_to_matrix, a[i]);
            nudges[i] = {draw() / 8, draw() / 8, draw() / 8, draw() / 8};
            t[i] = std::uniform_real_distribution<Real>()(engine);
        }
    }

    // cglm has only floats, and returns through pointers.
    template <class Out, class Theirs, class Glm, class Ours, class ByEigen, class ByGlm>
    void row(const std::string &name, Out start, Array<Out> &out, Ours ours, ByEigen by_eigen,
             ByGlm by_glm) {
        std::vector<Contender> all = {{"rotlib", chain<Out>(start, out, ours)},
                                      {"Eigen", chain<Theirs>(start, out, by_eigen)}};
        if constexpr (IS_FLOAT) {
            all.push_back({"cglm", chain<Glm>(start, out, [by_glm](Glm x, size_t i) {
                               Glm result;
                               by_glm(x.raw, i, result.raw);
                               return result;
                           })});
        }
        race<Real>(name + ", inline in a chain", sizeof(Quat), out, all);
    }

    struct GlmQuat {
        versor raw;
    };
    struct GlmMat {
        mat3 raw;
    };
    struct GlmVec {
        vec3 raw;
    };

    template <class... Steps> void quat_row(const std::string &name, Steps... steps) {
        row<Quat, Quaternion, GlmQuat>(name, a[0], quats, steps...);
    }

    void run() {
        quat_row(
            "multiply", [&](Quat q, size_t i) { return CALL(quat_multiply, q, a[i]); },
            [&](const Quaternion &q, size_t i) { return q * eigen(a[i]); },
            [&](float *q, size_t i, float *out) { glm_quat_mul(q, glm(a[i]), out); });

        quat_row(
            "conjugate and multiply",
            [&](Quat q, size_t i) { return CALL(quat_multiply, a[i], CALL(quat_conjugate, q)); },
            [&](const Quaternion &q, size_t i) { return eigen(a[i]) * q.conjugate(); },
            [&](float *q, size_t i, float *out) {
                versor conjugate;
                glm_quat_conjugate(q, conjugate);
                glm_quat_mul(glm(a[i]), conjugate, out);
            });

        quat_row(
            "compose", [&](Quat q, size_t i) { return CALL(quat_compose, q, a[i]); },
            [&](const Quaternion &q, size_t i) { return (q * eigen(a[i])).normalized(); },
            [&](float *q, size_t i, float *out) {
                glm_quat_mul(q, glm(a[i]), out);
                glm_quat_normalize(out);
            });

        quat_row(
            "add and normalize",
            [&](Quat q, size_t i) {
                const Quat d = nudges[i];
                return CALL(quat_normalize, Quat{q.x + d.x, q.y + d.y, q.z + d.z, q.w + d.w});
            },
            [&](const Quaternion &q, size_t i) {
                return Quaternion(q.coeffs() + eigen(nudges[i]).coeffs()).normalized();
            },
            [&](float *q, size_t i, float *out) {
                glm_quat_add(q, glm(nudges[i]), out);
                glm_quat_normalize(out);
            });

        quat_row(
            "nlerp", [&](Quat q, size_t i) { return CALL(quat_nlerp, q, a[i], t[i]); },
            [&](const Quaternion &q, size_t i) {
                const Real weight = std::copysign(t[i], q.dot(eigen(a[i])));
                return Quaternion((1 - t[i]) * q.coeffs() + weight * eigen(a[i]).coeffs())
                    .normalized();
            },
            [&](float *q, size_t i, float *out) {
                glm_quat_nlerp(q, glm(a[i]), float(t[i]), out);
            });

        row<Vec, Vector, GlmVec>(
            "rotate", Vec{1, 2, 3}, vecs,
            [&](Vec v, size_t i) { return CALL(quat_rotate, a[i], v); },
            [&](const Vector &v, size_t i) { return eigen(a[i]) * v; },
            [&](float *v, size_t i, float *out) { glm_quat_rotatev(glm(a[i]), v, out); });

        // These two results cannot be fed back, so one of their numbers taints the next input.
        row<Mat, Matrix, GlmMat>(
            "to matrix", r[0], mats,
            [&](const Mat &m, size_t i) {
                return CALL(quat_to_matrix,
                            Quat{a[i].x + TAINT * m.m[0][0], a[i].y, a[i].z, a[i].w});
            },
            [&](const Matrix &m, size_t i) {
                return Matrix(Quaternion(a[i].w, a[i].x + TAINT * m(0, 0), a[i].y, a[i].z)
                                  .toRotationMatrix());
            },
            [&](vec3 *m, size_t i, vec3 *out) {
                versor q = {float(a[i].x + TAINT * m[0][0]), float(a[i].y), float(a[i].z),
                            float(a[i].w)};
                glm_quat_mat3t(q, out);
            });

        auto tainted = [&](size_t i, Real x) {
            Mat m = r[i];
            m.m[0][0] += TAINT * x;
            return m;
        };
        quat_row(
            "from matrix",
            [=](Quat q, size_t i) { return CALL(quat_from_matrix, tainted(i, q.w)); },
            [=](const Quaternion &q, size_t i) {
                return Quaternion(Eigen::Map<const Matrix>(tainted(i, q.w()).m[0]));
            },
            [=](float *q, size_t i, float *out) {
                Mat m = tainted(i, q[3]);
                glm_mat3_quat(reinterpret_cast<vec3 *>(&m), out);
            });
    }
};

int main(int argc, char **argv) { run_in_both_precisions<Benchmark>(argc, argv); }
