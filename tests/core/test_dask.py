"""A Dask array in gives a lazy Dask array out, with the values and errors of the eager call."""

import pickle

import numpy as np
import pytest
from catalogue import CASES
from support import assert_same_bits, random_quats, random_rotvecs

import rotlib as rl

da = pytest.importorskip("dask.array")
dask = pytest.importorskip("dask")

pytestmark = pytest.mark.once


@pytest.fixture(autouse=True)
def _one_thread():
    with dask.config.set(scheduler="synchronous"):
        yield


def as_tuple(result):
    return result if isinstance(result, tuple) else (result,)


def assert_lazy_twin(lazy, eager, **options):
    for deferred, expected in zip(as_tuple(lazy), as_tuple(eager), strict=True):
        assert isinstance(deferred, da.Array)
        assert (deferred.shape, deferred.dtype) == (expected.shape, expected.dtype)
        assert_same_bits(deferred.compute(**options), expected)


def never_computed(*shape, dtype=float):
    def fail():
        raise AssertionError("computed")

    return da.from_delayed(dask.delayed(fail)(), shape, dtype)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_every_function(case, rng, dtype):
    inputs = case.inputs(rng, 3, 2, dtype=dtype)
    lazy = case(*(da.from_array(array, chunks=2) for array in inputs))  # elements are cut too
    assert_lazy_twin(lazy, case(*inputs))
    assert_lazy_twin(pickle.loads(pickle.dumps(lazy)), case(*inputs))


def test_nothing_is_computed_or_allocated():
    assert rl.tangent.rotate(never_computed(7, 4), [1, 0, 0])[1].shape == (7, 3, 3)
    huge = rl.log(rl.exp(da.zeros((10**12, 3), chunks=(10**10, 3))))
    assert huge.chunks == ((10**10,) * 100, (3,))


def test_broadcasts_with_other_chunks_arrays_and_scalars(rng):
    a, b, t = random_quats(rng, 5, 1), random_quats(rng, 6), rng.uniform(size=(2, 5, 6))
    lazy_a, lazy_t = da.from_array(a, (2, 1, 4)), da.from_array(t, (1, 3, 4))
    assert_lazy_twin(rl.quat.slerp(lazy_a, b, lazy_t), rl.quat.slerp(a, b, t))
    assert_lazy_twin(rl.quat.slerp(a, b.tolist(), lazy_t), rl.quat.slerp(a, b, t))
    narrow = a.astype(np.float32)
    assert_lazy_twin(
        rl.quat.power(da.from_array(narrow, 2), 0.3, scalar_first=True),
        rl.quat.power(narrow, 0.3, scalar_first=True),
    )


@pytest.mark.parametrize("batch", [(), (0,), (1,), (2, 0)])
def test_lone_empty_and_integer_input(batch):
    q = np.ones((*batch, 4), int)
    lazy = rl.quat.distance(da.from_array(q), [0, 0, 0, 1])
    assert_lazy_twin(lazy, rl.quat.distance(q, [0, 0, 0, 1]))


def test_calls_that_differ_only_in_a_setting_are_not_confused(rng):
    x = random_rotvecs(rng, 4)
    wrist = rl.Davenport([[0, 0, 1], [0, 1, 0], [1, 0, 1]], "extrinsic")

    def variants(x):
        forms = ["ZYX", "zyx", wrist, rl.Davenport(wrist.axes, "intrinsic")]
        results = [rl.convert(x, f, "quat", degrees=d) for f in forms for d in (False, True)]
        return results + [rl.rate(x, x, "ZYX", frame=frame) for frame in ("body", "world")]

    together = dask.compute(*variants(da.from_array(x, (2, 3))))
    for actual, expected in zip(together, variants(x), strict=True):
        assert_same_bits(actual, expected)


@pytest.mark.parametrize(("batch", "index"), [((10,), 7), ((5, 7), (4, 5))])
def test_an_error_names_its_index_in_the_whole(rng, batch, index):
    q = random_quats(rng, *batch)
    q[index] = 0
    lazy = da.from_array(q, 3)
    with pytest.raises(ValueError, match="zero quaternion") as raised:
        rl.quat.normalize(lazy).compute()
    assert str(raised.value).endswith(f"at index {index}")
    assert_lazy_twin(rl.quat.normalize(lazy, invalid="nan"), rl.quat.normalize(q, invalid="nan"))


def test_bad_arguments_are_refused_at_once():
    with pytest.raises(ValueError, match=r"w must have shape \(\.\.\., 3\), not \(5, 4\)"):
        rl.exp(never_computed(5, 4))
    with pytest.raises(TypeError, match="real numbers"):
        rl.exp(never_computed(5, 3, dtype=complex))
    with pytest.raises(ValueError, match="do not broadcast"):
        rl.bracket(never_computed(5, 3), np.ones((4, 3)))
    with pytest.raises(ValueError, match="invalid must be"):
        rl.exp(never_computed(5, 3), invalid="skip")
    with pytest.raises(TypeError, match="out cannot be used"):
        rl.exp(never_computed(5, 3), out=np.empty((5, 3, 3)))
    with pytest.raises(TypeError, match="out cannot be used"):
        rl.tangent.plus(never_computed(4), [0, 0, 0], out=(np.empty((3, 3)), np.empty((3, 3))))
    w = never_computed(5, 3)
    with pytest.raises(ValueError, match="compute_chunk_sizes"):
        rl.exp(w[w[:, 0] > 0])


def test_a_mask_is_not_dropped():
    masked = da.ma.masked_equal(da.from_array(np.eye(3), 2), 1)
    with pytest.raises(TypeError, match="masked"):
        rl.exp(masked).compute()


def test_on_a_cluster_of_processes(rng):
    distributed = pytest.importorskip("distributed")
    w = random_rotvecs(rng, 20_000)
    r = rl.exp(w)
    r[12_345] *= -1
    wrist = rl.Davenport([[0, 0, 1], [0, 1, 0], [1, 0, 1]], "intrinsic")

    def pipeline(w):
        angles = rl.convert(rl.exp(w), "matrix", wrist, degrees=True)
        return rl.tangent.rotate(rl.convert(angles, wrist, "quat", degrees=True), w)

    with (
        distributed.LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        ) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        assert_lazy_twin(pipeline(da.from_array(w, (3000, 3))), pipeline(w), scheduler=client)
        with pytest.raises(ValueError, match=r"reflection.* at index 12345"):
            rl.log(da.from_array(r, (3000, 3, 3))).compute(scheduler=client)


@pytest.mark.parametrize("function", [rl.quat.mean, rl.quat.unflip, rl.Rotation.from_axis_angle])
def test_functions_that_compute_at_once_see_a_mask(function):
    with pytest.raises(TypeError, match="masked"):
        function(da.ma.masked_greater(da.ones((10, 4)), 0))


@pytest.mark.parametrize("rows", [[45], [], [3, 70]])
def test_an_array_that_was_filtered_has_empty_chunks(rng, rows):
    v, q = rng.normal(size=(100, 3)), random_quats(rng, 2, 1)
    lazy = da.from_array(v, (30, 3))
    lazy = lazy[da.from_array(np.isin(range(100), rows), 30)].compute_chunk_sizes()
    for rotations in q, q[0], q[0, 0], da.from_array(q, 1):
        assert_lazy_twin(
            rl.quat.rotate(rotations, lazy), rl.quat.rotate(np.asarray(rotations), v[rows])
        )
