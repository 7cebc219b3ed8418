"""However long a run, its error stays near that of rounding the result once."""

import mpmath
import numpy as np
import pytest
from support import assert_close, assert_same_rotation, eps, random_quats, unit

import rotlib as rl


def exact_turn(w, times):
    """The quaternion of a rotation vector taken so many times."""
    with mpmath.workdps(50):
        length = mpmath.norm([mpmath.mpf(float(x)) for x in w])
        half = length * times / 2
        return np.array(
            [*(float(x) * mpmath.sin(half) / length for x in w), mpmath.cos(half)], float
        )


@pytest.mark.parametrize("frame", ["body", "world"])
@pytest.mark.parametrize("seed", range(4))
def test_a_steady_turn_adds_up_however_slow(dtype, frame, seed):
    rng = np.random.default_rng(seed)
    n, dt = 100_000, 2.0**-10
    start = random_quats(rng).astype(dtype)
    for total in 1000 * eps(dtype), 10.0 ** rng.uniform(-4, 0):
        omega = (unit(rng.normal(size=3)) * total / (n * dt)).astype(dtype)
        path = rl.quat.integrate(start, np.broadcast_to(omega, (n, 3)), dt, frame=frame)
        factors = start.astype(float), exact_turn(omega, n * dt)
        expected = rl.quat.compose(*factors[:: 1 if frame == "body" else -1])
        assert path.dtype == dtype
        assert_close(path[-1], expected, 3 * eps(dtype))


@pytest.mark.parametrize("seed", range(3))
def test_float32_integrates_as_float64_would(seed):
    rng = np.random.default_rng(seed)
    omega, dt = (
        rng.normal(size=(50_000, 2, 3)).astype("f"),
        rng.uniform(0, 0.02, 50_000).astype("f"),
    )
    start = random_quats(rng, 2).astype("f")
    wide = rl.quat.integrate(start.astype(float), omega, dt)
    assert_close(rl.quat.integrate(start, omega, dt), wide, eps(np.float32))


def test_degrees_are_the_unit_of_rates(rng, dtype):
    omega, start = rng.normal(size=(20, 3)), random_quats(rng)
    path = rl.quat.integrate(dtype(start), dtype(np.degrees(omega)), 0.125, degrees=True)
    assert_close(path, rl.quat.integrate(start, omega, 0.125), 4 * eps(dtype))
    rates = rl.quat.differentiate(path, np.arange(21, dtype=dtype) / 8, degrees=True)
    assert_close(np.radians(rates), omega, 64 * eps(dtype))


def test_whole_turns_in_degrees_come_off_a_step_exactly():
    path = rl.quat.integrate([0, 0, 0, 1], [[0, 0, 720e12 + 90]], 1, degrees=True)
    assert_close(path[1], unit([0, 0, 1, 1]), eps(float))


def test_a_rope_of_tiny_turns_bends(dtype):
    n, w = 50_000, np.array([3e-8, -4e-8, 1e-8]) * eps(dtype) / eps(np.float32)
    local = np.tile(np.append(w / 2, 1), (n, 1)).astype(dtype)
    local[0] = 0.5
    expected = rl.quat.compose(local[0].astype(float), exact_turn(2 * local[1, :3], n - 1))
    assert_close(rl.quat.chain(local, np.arange(n) - 1)[-1], expected, 8 * eps(dtype))


def test_unwrapping_many_turns_rounds_once(rng, dtype):
    yaw = np.cumsum(rng.uniform(0, 2, 100_000))
    wrapped = np.stack([np.angle(np.exp(1j * yaw)), 0 * yaw + 0.3, 0 * yaw], -1).astype(dtype)
    assert_close(rl.unwrap_euler(wrapped, "ZYX")[:, 0], yaw, 4 * eps(dtype), eps(dtype))


@pytest.mark.parametrize("seed", range(20))
def test_light_pairs_count_beside_any_heavy_one(dtype, seed):
    rng = np.random.default_rng(seed)
    a, b = rng.normal(size=(2, 5, 3)).astype(dtype)
    weights, heavy = rng.uniform(0.5, 2, 5).astype(dtype), rng.integers(5)
    weights[heavy] = np.inf
    expected = rl.quat.align(a, b, weights)
    weights[heavy] = 10 ** rng.uniform(20, 38 if dtype is np.float32 else 300)
    assert_same_rotation(rl.quat.align(a, b, weights), expected, 64 * eps(dtype))


@pytest.mark.parametrize("decades", range(0, 31, 2))
def test_exact_pairs_align_whatever_their_weights(rng, decades):
    q, b = random_quats(rng, 50), rng.normal(size=(50, 4, 3))
    found = rl.quat.align(rl.quat.rotate(q[:, None], b), b, [1, 10.0**decades, 1, 1])
    assert_same_rotation(found, q, 1e-13)


def test_sensitivity_beside_a_heavy_weight_follows_on_from_lighter_ones(rng):
    a, b = unit(rng.normal(size=(2, 4, 3)))
    found = [rl.Rotation.align_vectors(a, b, [w, 1, 1, 1], True)[2] / w for w in (1e8, 1e20, 1e200)]
    for heavy in found[1:]:
        assert_close(heavy, found[0], 1e-5)
