"""The pose-graph example."""

import runpy
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import rotlib as rl

pytestmark = pytest.mark.once
example = SimpleNamespace(
    **runpy.run_path(str(Path(__file__).parents[2] / "examples/average_rotations.py"))
)
EDGE = "EDGE_SE3:QUAT {} {} 0 0 0 0 0 0 1" + " 1" * 21


def cost_by_scipy(graph, poses):
    first, second = (Rotation.from_quat(poses[end]) for end in graph.ends.T)
    r = (Rotation.from_quat(graph.measured).inv() * first.inv() * second).as_rotvec()
    return np.einsum("ni,nij,nj", r, graph.information, r)


def test_a_generated_graph_comes_closer_to_the_truth():
    graph, truth = example.simulate()
    guess = example.spanning_tree_guess(graph)
    poses, _ = example.average(graph, guess)
    before, after = (rl.quat.distance(rl.quat.multiply(truth[0], p), truth) for p in (guess, poses))
    assert after.mean() < before.mean() / 2


@pytest.mark.parametrize("name", ["sphere2500.g2o", "smallgrid3d.g2o"])
def test_real_graphs_converge_to_a_minimum(name, data, rng):
    graph = example.read_g2o(data / name)
    poses, gradient = example.average(graph, example.spanning_tree_guess(graph))
    assert gradient < 1e-9
    nudge = 1e-5 * rng.normal(size=(graph.size, 3))
    behind, best, ahead = (cost_by_scipy(graph, rl.quat.plus(poses, k * nudge)) for k in (-1, 0, 1))
    assert abs(ahead - behind) < 1e-3 * (ahead + behind - 2 * best)


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["VERTEX_SE2 0 0 0 0"], "no EDGE_SE3"),
        ([EDGE.format(0, 1), EDGE.format(1, 2)[:-2]], "line 2"),
        ([EDGE.format(0, 1), EDGE.format(5, 9)], "2 of 4 poses are connected"),
    ],
)
def test_bad_files(lines, cause, tmp_path):
    (tmp_path / "bad.g2o").write_text("\n".join(lines))
    with pytest.raises(ValueError, match=cause):
        example.spanning_tree_guess(example.read_g2o(tmp_path / "bad.g2o"))
