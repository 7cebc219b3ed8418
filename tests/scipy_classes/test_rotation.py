"""What Rotation and the curves promise without reference to SciPy."""

import copy
import pickle
import subprocess
import sys
import weakref
from pathlib import Path

import numpy as np
import pytest
from support import AWKWARD_QUATS, STORED, assert_close, assert_same_bits, assert_same_rotation, eps

import rotlib as rl
from rotlib import Rotation, RotationSpline, Slerp

EPS = eps(np.float64)


class Labelled(Rotation):
    def __init__(self, quat, label):
        super().__init__(quat)
        self.label = label


def test_a_million_products_stay_unit():
    step, r = Rotation.random(rng=1), Rotation.identity()
    for _ in range(1_000_000):
        r = r * step
    assert abs(np.linalg.norm(r.as_quat()) - 1) <= 3 * EPS
    assert_same_rotation(r.as_quat(), (step**1_000_000).as_quat(), 1e-9)


@pytest.mark.once
def test_a_single_rotation_is_light():
    r = Rotation.identity()
    assert sys.getsizeof(r) <= sys.getsizeof(object()) + 64
    assert weakref.ref(r)() is r


@pytest.mark.once
def test_scipy_is_not_imported():
    code = "import sys, rotlib; rotlib.Rotation.random(3).mean(); sys.exit('scipy' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True, cwd=Path(rl.__file__).parents[1])


@pytest.mark.parametrize("form", ["gibbs", "sixd", "axis_angle"])
@pytest.mark.parametrize("shape", [(), (5,), (2, 3)])
def test_further_formalisms(form, shape):
    r = Rotation.random(shape=shape, rng=2)
    x = getattr(r, f"as_{form}")()
    assert_same_bits(x, rl.convert(r.as_quat(), "quat", form))
    assert_same_rotation(getattr(Rotation, f"from_{form}")(x).as_quat(), r.as_quat(), 4 * EPS)


@pytest.mark.parametrize("gap", [1e-8, 1e-11, 1e-13])
def test_angles_near_gimbal_lock_warn_and_stay_exact(gap):
    r = Rotation.from_euler("ZYX", [0.3, np.pi / 2 - gap, 2])
    with pytest.warns(UserWarning, match="Gimbal lock") as caught:
        angles = r.as_euler("ZYX")
    assert caught[0].filename == __file__
    assert_same_rotation(Rotation.from_euler("ZYX", angles).as_quat(), r.as_quat(), 4 * EPS)


@pytest.mark.parametrize("seq", ["ZYX", "zxz", "xzy", "YXY"])
def test_awkward_rotations_survive_euler_angles(seq):
    angles = Rotation(AWKWARD_QUATS).as_euler(seq, suppress_warnings=True)
    assert_same_rotation(Rotation.from_euler(seq, angles).as_quat(), AWKWARD_QUATS, 20 * EPS)


@pytest.mark.once
def test_text_is_read_if_it_spells_numbers():
    assert_close(Rotation.from_euler("x", "1.5").as_rotvec(), [1.5, 0, 0], 2 * EPS)
    with pytest.raises(ValueError, match="real numbers"):
        Rotation("abcd")


@pytest.mark.once
@pytest.mark.parametrize(
    "make",
    [
        lambda n: (Rotation([1, 2, 3, 4]) ** n).as_quat(),
        lambda n: Rotation([n, 1, 0, n]).as_quat(),
        lambda n: Rotation.from_euler("x", n).as_quat(),
        lambda n: Rotation.from_euler("xy", [1, n]).as_quat(),
        lambda n: Rotation.identity().apply([1, n, 0]),
    ],
)
def test_integers_beyond_64_bits_count_as_floats(make):
    assert_same_bits(make(10**30), make(1e30))


@pytest.mark.once
def test_masks_are_refused():
    with pytest.raises(TypeError, match="masked"):
        Rotation.from_rotvec(np.ma.masked_equal([1.0, 2, 3], 2))


@pytest.mark.once
def test_weightless_data_warn():
    with pytest.warns(UserWarning, match="weights are zero"):
        means = Rotation([[[1, 0, 0, 0]], [[0, 1, 0, 0]]]).mean([[0], [1]], axis=1)
    assert_close(means.as_quat(), [[0, 0, 0, 1], [0, 1, 0, 0]])
    with pytest.warns(UserWarning, match="not unique"):
        assert_close(Rotation.align_vectors(np.zeros((3, 3)), np.eye(3))[1], np.sqrt(3), EPS)


@pytest.mark.once
@pytest.mark.parametrize("shape", [(), (0,), (3,), (2, 3)])
def test_copies_keep_bits_class_and_attributes(shape):
    r = Labelled(rl.quat.random(shape, 3), "wrist")
    twins = [pickle.loads(pickle.dumps(r, p)) for p in range(pickle.HIGHEST_PROTOCOL + 1)]
    for twin in (*twins, copy.copy(r), copy.deepcopy(r)):
        assert (type(twin), twin.label) == (Labelled, "wrist")
        assert_same_bits(twin.as_quat(), r.as_quat())
        if shape:
            twin[:] = Rotation.identity()
    assert_same_bits(r.as_quat(), rl.quat.random(shape, 3))


@pytest.mark.once
def test_the_stored_pickle_loads():
    stored = (STORED / "rotations_format_1.pickle").read_bytes()
    single, row, slerp, spline = pickle.loads(stored)
    assert_same_bits(single.as_quat(), np.array([0.1, 0.2, 0.3, 0.4]))
    assert_same_bits(row.as_quat(), np.array([[0, 0, 0, 1], [0, 0, 0.6, 0.8], [0.6, 0, 0, -0.8]]))
    assert_close(slerp(0.5).as_quat(), Slerp([0, 1, 3], row)(0.5).as_quat())
    assert_close(spline(2, 2), RotationSpline([0, 1, 3], row)(2, 2))
    assert b"rotlib." not in pickle.dumps((single, row, slerp, spline))
    for value in (single, slerp):
        with pytest.raises(ValueError, match="newer rotlib"):
            value.__setstate__((2, *value.__getstate__()[1:]))


@pytest.mark.once
@pytest.mark.parametrize("n", [3, 4, 500])
def test_the_spline_is_smooth_through_large_turns(rng, n):
    times, keys = np.cumsum(rng.uniform(0.2, 1, n)), Rotation.random(n, rng=rng)
    spline = RotationSpline(times, keys)
    assert_same_rotation(spline(times).as_quat(), keys.as_quat(), 16 * EPS)
    for order in (1, 2):
        assert_close(spline(np.nextafter(times, 0), order), spline(times, order), 1e-9)

    t, h = times[:-1] + 0.1, 2.0**-18
    turned = (spline(t - h).inv() * spline(t + h)).as_rotvec()
    assert_close(spline(t, 1), turned / (2 * h), 1e-6)
    assert_close(spline(t, 2), (spline(t + h, 1) - spline(t - h, 1)) / (2 * h), 1e-5)


@pytest.mark.once
@pytest.mark.parametrize("unit", [2.0**-600, 2.0**600])
def test_the_spline_ignores_the_unit_of_time(unit):
    times, keys = np.array([0, 1, 3, 4.5]), Rotation.random(4, rng=4)
    scaled = RotationSpline(times * unit, keys)(2 * unit)
    assert_same_bits(scaled.as_quat(), RotationSpline(times, keys)(2).as_quat())


@pytest.mark.once
def test_a_rough_spline_warns_and_still_meets_its_keys(rng):
    times, keys = np.cumsum(10 ** rng.uniform(-3, 0, 1000)), Rotation.random(1000, rng=rng)
    with pytest.warns(RuntimeWarning, match="more evenly"):
        spline = RotationSpline(times, keys)
    assert_same_rotation(spline(times).as_quat(), keys.as_quat(), 1e-11)
