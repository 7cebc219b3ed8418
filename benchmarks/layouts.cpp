// rotlib on data where it lies, beside rotlib on the same data packed.
#include <random>

#include "harness.hpp"

template <class Real> struct Benchmark {
    static constexpr bool IS_FLOAT = sizeof(Real) == 4;
    using Vec = ROT_TYPE(vec3);
    using Quat = ROT_TYPE(quat);
    using Mat = ROT_TYPE(mat3);

    struct Body {
        Vec position;
        Quat orientation;
    };
    struct Transform {
        Real entries[16];
    };

    // As many bytes as N packed elements, but held component by component.
    template <class T> struct Components : Array<T> {
        Real *data() { return reinterpret_cast<Real *>(this->items); }
        void fill(Array<T> &packed) {
            constexpr size_t SIZE = sizeof(T) / sizeof(Real);
            for (size_t i = 0; i < N * SIZE; i++)
                data()[i % SIZE * N + i / SIZE] = reinterpret_cast<Real *>(packed.items)[i];
        }
    };
    static constexpr ptrdiff_t PITCH = N * sizeof(Real), BODY = sizeof(Body);

    Array<Quat> a, b, quats;
    Array<Vec> v, vecs;
    Array<Mat> r, mats;
    Components<Quat> split_a, split_b, split_quats;
    Components<Vec> split_v, split_vecs;
    Components<Mat> split_r, split_mats;
    Array<Body> a_bodies, b_bodies, bodies;
    Array<Transform> transforms;

    Benchmark() {
        std::mt19937 engine(1);
        std::normal_distribution<Real> normal;
        auto draw = [&] { return normal(engine); };
        for (size_t i = 0; i < N; i++) {
            for (Quat *q : {&a[i], &b[i]})
                *q = ROT(quat_normalize)({draw(), draw(), draw(), draw()});
            a_bodies[i].orientation = a[i];
            b_bodies[i].orientation = b[i];
        }
        ROT(quat_to_rotvec_n)(b, v, N);
        ROT(quat_to_matrix_n)(a, r, N);
        ROT(quat_to_transform_n)(a, ROT_COLUMN_MAJOR_4X4, transforms[0].entries, N);
        split_a.fill(a);
        split_b.fill(b);
        split_v.fill(v);
        split_r.fill(r);
    }

    // The C tests hold every layout to the bits of packed data.
    template <class Out>
    void row(const std::string &name, size_t input_bytes, Array<Out> &packed_out,
             std::function<void()> packed, std::function<void()> in_layout) {
        race<Real>(name, input_bytes, packed_out,
                   {{"rotlib", in_layout, false}, {"packed", packed, false}});
    }

    void run() {
        auto exp = [&] { ROT(exp_n)(v, mats, N); };
        auto log = [&] { ROT(log_n)(r, vecs, N); };
        auto multiply = [&] { ROT(quat_multiply_n)(a, b, quats, N); };
        auto rotate = [&] { ROT(quat_rotate_n)(a, v, vecs, N); };
        auto from_matrix = [&] { ROT(quat_from_matrix_n)(r, quats, N); };

        row("exp, by component", sizeof(Vec), mats, exp,
            [&] { ROT(exp_soa)(split_v.data(), PITCH, split_mats.data(), PITCH, N); });
        row("log, by component", sizeof(Mat), vecs, log,
            [&] { ROT(log_soa)(split_r.data(), PITCH, split_vecs.data(), PITCH, N); });
        row("multiply, by component", 2 * sizeof(Quat), quats, multiply, [&] {
            ROT(quat_multiply_soa)(split_a.data(), PITCH, split_b.data(), PITCH, split_quats.data(),
                                   PITCH, N);
        });
        row("rotate, by component", sizeof(Quat) + sizeof(Vec), vecs, rotate, [&] {
            ROT(quat_rotate_soa)(split_a.data(), PITCH, split_v.data(), PITCH, split_vecs.data(),
                                 PITCH, N);
        });
        row("multiply, in structs", 2 * sizeof(Quat), quats, multiply, [&] {
            ROT(quat_multiply_strided)(&a_bodies[0].orientation, BODY, &b_bodies[0].orientation,
                                       BODY, &bodies[0].orientation, BODY, N);
        });
        row("matrix to quaternion, from 4×4", sizeof(Mat), quats, from_matrix, [&] {
            ROT(quat_from_transform_n)(transforms[0].entries, ROT_COLUMN_MAJOR_4X4, quats, N);
        });
        row("rotate, one rotation", sizeof(Vec), vecs, rotate,
            [&] { ROT(quat_rotate_strided)(a, 0, v, sizeof(Vec), vecs, sizeof(Vec), N); });
    }
};

int main(int argc, char **argv) { run_in_both_precisions<Benchmark>(argc, argv); }
