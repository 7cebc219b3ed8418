"""Calls of every shape: small ones beside a small call of NumPy's, and large broadcasts."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from timing import Case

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
