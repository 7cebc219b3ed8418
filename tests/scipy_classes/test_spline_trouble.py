"""Keys that no spline can pass smoothly spoil only their own neighbourhood, and are named."""

import re
import warnings

import numpy as np
import pytest
from support import assert_close, assert_same_rotation

import rotlib as rl

pytestmark = pytest.mark.once


def fit(times, keys):
    """The spline, the keys that its warning names, and how many more it counts."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        spline = rl.RotationSpline(times, rl.Rotation(keys))
    if not caught:
        return spline, [], 0
    named, more = re.search(
        r"index ([\d, ]+?)(?: and (\d+) more)?;", str(caught[0].message)
    ).groups()
    return spline, list(map(int, named.split(","))), int(more or 0)


@pytest.mark.parametrize("seed", range(30))
def test_one_bad_key_is_forgotten_forty_keys_away(seed):
    rng = np.random.default_rng(seed)
    times = np.arange(100.0)
    keys = rl.quat.integrate([0, 0, 0, 1], rng.normal(scale=0.3, size=(99, 3)), 1)
    bad = rl.quat.plus(keys[5], rng.normal(size=3))
    spoilt = fit(np.insert(times, 6, 5 + 10 ** rng.uniform(-7, -2)), np.insert(keys, 6, bad, 0))[0]
    far = np.arange(46, 99, 0.25)
    assert_close(spoilt(far, 1), fit(times, keys)[0](far, 1), 1e-9)


@pytest.mark.parametrize("seed", range(3))
def test_the_warning_accounts_for_every_jump(seed):
    rng = np.random.default_rng(seed)
    times, keys = np.cumsum(10 ** rng.uniform(-3, 0, 5000)), rl.quat.random(5000, rng)
    spline, named, more = fit(times, keys)
    before, after = spline(np.nextafter(times, 0), 2), spline(times, 2)
    steps = np.diff(times)
    size = abs(after).max(axis=1)[1:-1] + 1 / (steps[1:] * steps[:-1])
    jumps = 1 + np.flatnonzero(~(abs(after - before).max(axis=1)[1:-1] < 1e-4 * size))
    assert 0 < len(jumps) <= len(named) + more < 50
    assert set(jumps[jumps <= named[-1]]) <= set(named)
    assert_same_rotation(spline(times).as_quat(), keys, 1e-11)
