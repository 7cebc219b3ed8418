"""Changes of basis in which the world and the body each go their own way."""

import itertools

import numpy as np
import pytest
from formalisms import KINDS, label, read, write
from scipy.spatial.transform import Rotation
from support import assert_close, assert_same_bits, eps, random_quats

import rotlib as rl

DIRECTIONS = dict(zip("RFULBD", [*np.eye(3), *-np.eye(3)], strict=True))
CODES = [
    "".join(code)
    for lines in itertools.permutations(["RL", "UD", "FB"])
    for code in itertools.product(*lines)
]


def change(src, dst):
    """The matrix that takes vectors from one system to the other."""
    return np.array([DIRECTIONS[c] for c in dst]) @ np.array([DIRECTIONS[c] for c in src]).T


def test_every_change_of_world_with_every_change_of_body(rng):
    r = Rotation.from_quat(random_quats(rng, 2)).as_matrix()
    for dst in itertools.product(CODES, repeat=2):
        src = tuple(map(str, rng.choice(CODES, 2)))
        world, body = map(change, src, dst)
        if np.linalg.det(world) * np.linalg.det(body) > 0:
            assert_close(rl.change_basis(r, "matrix", src, dst), world @ r @ body.T, 6 * eps(float))
        else:
            with pytest.raises(ValueError, match="reflection"):
                rl.change_basis(r, "matrix", src, dst)


@pytest.mark.parametrize("degrees", [False, True])
@pytest.mark.parametrize("form", KINDS, ids=label)
def test_every_formalism(form, degrees, dtype, rng):
    x = dtype(write(Rotation.from_quat(random_quats(rng, 30)), form, degrees))
    for src, dst in (("FRD", "FRD"), ("RFU", "FLU")), (("RUB", "RDF"), ("RUF", "FRU")):
        world, body = map(change, src, dst)
        found = rl.change_basis(x, form, src, dst, degrees=degrees)
        assert found.dtype == dtype
        expected = world @ read(x, form, degrees).as_matrix() @ body.T
        assert_close(read(found, form, degrees).as_matrix(), expected, 12 * eps(dtype))


def test_ned_attitudes_in_enu(dtype, rng):
    heading, pitch, roll = rng.uniform(-80, 80, (3, 40))
    ned = dtype(np.column_stack([heading, pitch, roll]))
    enu = rl.change_basis(ned, "ZYX", ("ned", "FRD"), ("enu", "ros"), degrees=True)
    assert_close(enu, np.column_stack([90 - heading, -pitch, roll]), 1500 * eps(dtype))


def test_right_angles_stay_exact(dtype):
    cube = dtype(np.rint(Rotation.create_group("O").as_matrix()) + 0.0)
    found = rl.change_basis(cube, "matrix", ("ros", "opencv"), ("enu", "opengl"))
    assert_close(found, change("FLU", "RFU") @ cube @ np.diag([1, -1, -1]))


def test_one_name_is_a_pair_of_it(dtype, rng):
    q = dtype(random_quats(rng, 20))
    expected = rl.change_basis(q, "quat", ("gltf", "gltf"), ("unity", "unity"))
    assert_same_bits(rl.change_basis(q, "quat", "gltf", "unity"), expected)
    assert_same_bits(rl.change_basis(q, "quat", "gltf", ("unity", "unity")), expected)
