"""Calls of every shape: small ones beside a small call of NumPy's, large broadcasts, layouts."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from timing import Case, Work

import rotlib as rl

SMALL = {
    "multiply, (8, 24) by (8, 24)": "rl.quat.multiply(poses, poses)",
    "multiply, (8, 24) by (24,)": "rl.quat.multiply(poses, q)",
    "multiply, (8, 1) by (24,)": "rl.quat.multiply(roots, q)",
    "multiply, (8, 24) sliced": "rl.quat.multiply(sliced, poses)",
    "rotate, (8, 1) by (24,)": "rl.quat.rotate(roots, v)",
    "Track, 24 joints": "track(0.3)",
    "Track, 24 times": "joint(t)",
    "chain, 24 joints": "rl.quat.chain(q, parents)",
    "mean of 24": "rl.quat.mean(q)",
    "integrate 24 steps": "rl.quat.integrate(start, v, 0.01)",
    "pack 24": "rl.quat.pack(q)",
}


def small() -> Iterator[Case]:
    """Nanoseconds a call. NumPy's is always the same: np.vecdot on (8, 24, 4) and (24, 4)."""
    rng = np.random.default_rng(1)
    keys = rl.quat.random((8, 24), rng)
    scene = {
        "np": np,
        "rl": rl,
        "poses": keys,
        "q": rl.quat.random(24, rng),
        "roots": rl.quat.random((8, 1), rng),
        "sliced": rl.quat.random((8, 30), rng)[:, 3:27],
        "start": rl.quat.random((), rng),
        "v": rng.normal(size=(24, 3)),
        "t": rng.uniform(0, 1, 24),
        "parents": (np.arange(24) - 1) // 2,
        "track": rl.Track(np.linspace(0, 1, 8), keys),
        "joint": rl.Track(np.linspace(0, 1, 8), keys[:, 0]),
    }
    for label, statement in SMALL.items():
        yield label, 1, {"rotlib": (statement, scene), "np.vecdot": ("np.vecdot(poses, q)", scene)}


def broadcasts() -> Iterator[Case]:
    for first, second in ((4096, 24), (24,)), ((4096, 1), (24,)), ((1000, 1), (1000,)):
        a, b = rl.quat.random(first, 1), rl.quat.random(second, 2)
        full = [np.array(x) for x in np.broadcast_arrays(a, b)]
        multiply = partial(rl.quat.multiply, out=np.empty_like(full[0]))
        contenders = {"broadcast": partial(multiply, a, b), "full": partial(multiply, *full)}
        yield f"multiply, {first} by {second}", full[0].size // 4, contenders


def layouts() -> Iterator[Case]:
    """The same numbers as callers have them, beside packed arrays."""
    n = 4096
    a, b = rl.quat.random((2, n), 1)
    transforms = np.tile(np.eye(4), (n, 1, 1))
    matrices = rl.convert(a, "quat", "matrix", out=transforms[:, :3, :3])
    poses, points = np.ones((3, n, 7)), a[:, :3].copy()
    poses[0, :, 3:], poses[1, :, 3:] = a, b

    def job(function: Callable[..., object], *arrays: np.ndarray) -> Work:
        return partial(function, *arrays[:-1], out=arrays[-1])

    multiply, rotate, three = rl.quat.multiply, rl.quat.rotate, np.empty((n, 3))
    product = job(multiply, a, b, np.empty((n, 4)))
    rows = {
        "multiply, by component": (
            job(multiply, *map(np.asfortranarray, (a, b, a.copy()))),
            product,
        ),
        "multiply, inside poses": (job(multiply, *poses[..., 3:]), product),
        "log, from 4×4": (job(rl.log, matrices, three), job(rl.log, matrices.copy(), three)),
        "rotate, one rotation": (job(rotate, a[0], points, three), job(rotate, a, points, three)),
    }
    for label, (ours, packed) in rows.items():
        yield label, n, {"as it lies": ours, "packed": packed}
