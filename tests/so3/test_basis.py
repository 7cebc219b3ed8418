"""Changes between coordinate systems."""

import itertools

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from support import SEQUENCES, assert_close, eps, random_quats

import rotlib as rl

LETTERS = dict(zip("RFULBD", np.concatenate([np.eye(3), -np.eye(3)]), strict=True))
CODES = [
    "".join(code)
    for pairs in itertools.permutations(["RL", "UD", "FB"])
    for code in itertools.product(*pairs)
]
FORMS = ["quat", "quat_wxyz", "matrix", "rotvec", "axis_angle", "mrp", "gibbs", "sixd", *SEQUENCES]

# Right, up and forward as each system's own vectors. North counts as forward.
SYSTEMS = {
    "unity": [(1, 0, 0), (0, 1, 0), (0, 0, 1)],
    "unreal": [(0, 1, 0), (0, 0, 1), (1, 0, 0)],
    "godot": [(1, 0, 0), (0, 1, 0), (0, 0, -1)],
    "blender": [(1, 0, 0), (0, 0, 1), (0, 1, 0)],
    "gltf": [(-1, 0, 0), (0, 1, 0), (0, 0, 1)],
    "opengl": [(1, 0, 0), (0, 1, 0), (0, 0, -1)],
    "opencv": [(1, 0, 0), (0, -1, 0), (0, 0, 1)],
    "ros": [(0, -1, 0), (0, 0, 1), (1, 0, 0)],
    "enu": [(1, 0, 0), (0, 0, 1), (0, 1, 0)],
    "ned": [(0, 1, 0), (0, 0, -1), (1, 0, 0)],
}


def conjugated(matrices, src, dst):
    p = np.array([LETTERS[c] for c in dst]) @ np.array([LETTERS[c] for c in src]).T
    return p @ matrices @ p.T


def test_every_pair_of_codes(rng):
    r = Rotation.from_quat(random_quats(rng, 3)).as_matrix()
    for src, dst in itertools.product(CODES, repeat=2):
        assert_close(
            rl.change_basis(r, "matrix", src, dst), conjugated(r, src, dst), 6 * eps(float)
        )


@pytest.mark.parametrize("degrees", [False, True])
def test_every_formalism(rng, dtype, degrees):
    q = random_quats(rng, 21).astype(dtype)
    for form in [*FORMS, rl.Davenport([[0, 0, 1], [0, 1, 0], [1, 0, 0]], "e")]:
        x = rl.convert(q, "quat", form, degrees=degrees)
        before = rl.convert(x.astype(float), form, "matrix", degrees=degrees)
        for src, dst in ("FLU", "RUF"), ("RDF", "BRU"):
            y = rl.change_basis(x, form, src, dst, degrees=degrees)
            assert y.dtype == dtype
            after = rl.convert(y.astype(float), form, "matrix", degrees=degrees)
            assert_close(after, conjugated(before, src, dst), 12 * eps(dtype))


@pytest.mark.once
@pytest.mark.parametrize("name", SYSTEMS)
def test_names(rng, name):
    r = Rotation.from_quat(random_quats(rng, 3)).as_matrix()
    p = np.transpose(SYSTEMS[name])
    assert_close(rl.change_basis(r, "matrix", "RUF", name), p @ r @ p.T, 6 * eps(float))


def test_unit_quaternions_are_only_permuted(rng, dtype):
    q = rl.quat.normalize(random_quats(rng, 50).astype(dtype))
    assert_close(rl.change_basis(q, "quat", "gltf", "unity"), q * [1, -1, -1, 1])


@pytest.mark.once
@pytest.mark.parametrize("system", ["", "RU", "RUFF", "RLU", "RUX", "ruf", "Unity", "RUF\0", "RÜF"])
def test_unknown_systems(system):
    for src, dst in (system, "ros"), ("ros", system):
        with pytest.raises(ValueError, match="unknown coordinate system"):
            rl.change_basis([0, 0, 0, 1], "quat", src, dst)


@pytest.mark.once
def test_a_system_is_a_string():
    with pytest.raises(TypeError, match="name or a code, not list"):
        rl.change_basis([0, 0, 0, 1], "quat", ["R", "U", "F"], "ros")
