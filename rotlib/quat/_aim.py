"""Pointing one direction along another, and limiting how a rotation turns."""

import numpy as np

from .._core.arguments import FLOAT32, FLOAT64, check_choice
from .._core.driver import Function
from .._core.types import ArrayLike, Floats, Invalid, Pair

__all__ = ["between", "look_at", "rotate_towards", "swing_twist"]

_BETWEEN = Function("quat_between", "u (3), v (3) -> (4)")
_LOOK_AT = Function("quat_look_at", "direction (3), up (3) -> (4)")
_AIM = Function("quat_aim", "direction (3), up (3), forward (3), local up (3) -> (4)")
_ROTATE_TOWARDS = Function("quat_rotate_towards", "a (quat), b (quat), max_angle () -> (4)")
_TOWARDS_IN_DEGREES = Function(
    "rotate_towards_in_degrees", "a (quat), b (quat), max_angle () -> (4)"
)
_SWING_TWIST: "Function[Pair]" = Function("quat_swing_twist", "q (quat), axis (3) -> (4), (4)")

# An object's own forward and up, by the name of the first.
_LOCAL_AXES = {
    "-z": ((0, 0, -1), (0, 1, 0)),
    "+z": ((0, 0, 1), (0, 1, 0)),
    "-y": ((0, -1, 0), (0, 0, 1)),
    "+y": ((0, 1, 0), (0, 0, 1)),
    "-x": ((-1, 0, 0), (0, 0, 1)),
    "+x": ((1, 0, 0), (0, 0, 1)),
}
_LOCAL_AXES |= {axis: _LOCAL_AXES["+" + axis] for axis in "zyx"}


def between(
    u: ArrayLike,
    v: ArrayLike,
    *,
    scalar_first: bool = False,
    out: Floats | None = None,
    invalid: Invalid = "raise",
) -> Floats:
    """Return the smallest rotation that points u along v: (..., 3), (..., 3) → (..., 4).

    The vectors may have any length but zero. For opposite ones it is a half turn about a
    perpendicular that depends only on u.

    >>> rl.quat.between([1, 0, 0], [0, 2, 0])
    array([0.    , 0.    , 0.7071, 0.7071])
    """
    return _BETWEEN.apply((u, v), out, invalid, scalar_first)


def look_at(
    direction: ArrayLike,
    up: ArrayLike,
    *,
    forward: str = "-z",
    scalar_first: bool = False,
    out: Floats | None = None,
    invalid: Invalid = "raise",
) -> Floats:
    """Return the orientation that faces along `direction`: (..., 3), (..., 3) → (..., 4).

    `forward` is the object's own axis that does so: "+x", "-x", "+y", "-y", "+z" or "-z", where the
    plus may be left out. Its own up is +y if that is ±z, and else +z; this comes as near to `up` as
    it can. If `direction` is along `up`, the object's right-hand side comes as near as it can to
    the world's +x, or to +y for a direction that is mostly along x.

    The result takes local vectors to the world. A camera's view rotation is its inverse.

    >>> rl.quat.look_at([-1, 0, 0], up=[0, 1, 0])
    array([0.    , 0.7071, 0.    , 0.7071])
    >>> rl.quat.look_at([0, 1, 0], up=[0, 0, 1], forward="+x")
    array([0.    , 0.    , 0.7071, 0.7071])
    """
    if isinstance(forward, str) and forward == "-z":
        return _LOOK_AT.apply((direction, up), out, invalid, scalar_first)
    check_choice(forward, "forward", *_LOCAL_AXES)
    # float32 never decides the precision, but converting it would take longer than the call.
    in_double = isinstance(direction, np.ndarray) and direction.dtype == FLOAT64
    local = np.array(_LOCAL_AXES[forward], FLOAT64 if in_double else FLOAT32)
    return _AIM.apply((direction, up, local[0], local[1]), out, invalid, scalar_first)


def rotate_towards(
    a: ArrayLike,
    b: ArrayLike,
    max_angle: ArrayLike,
    *,
    degrees: bool = False,
    scalar_first: bool = False,
    out: Floats | None = None,
    invalid: Invalid = "raise",
) -> Floats:
    """Return a, turned towards b by at most max_angle: (..., 4), (..., 4), (...) → (..., 4).

    It goes the shortest way and never overshoots: on arrival the result is `normalize(b)`, bit for
    bit. An infinite limit is none, and a negative one has no answer.

    >>> rl.quat.rotate_towards([0, 0, 0, 1], [0, 0, 1, 1], [np.pi / 4, np.pi])
    array([[0.    , 0.    , 0.3827, 0.9239],
           [0.    , 0.    , 0.7071, 0.7071]])
    """
    function = _TOWARDS_IN_DEGREES if degrees else _ROTATE_TOWARDS
    return function.apply((a, b, max_angle), out, invalid, scalar_first)


def swing_twist(
    q: ArrayLike,
    axis: ArrayLike,
    *,
    scalar_first: bool = False,
    out: Pair | None = None,
    invalid: Invalid = "raise",
) -> Pair:
    """Return (swing, twist) with q = swing·twist: (..., 4), (..., 3) → two of (..., 4).

    The twist is about `axis`, and the swing is the smallest rotation that takes `axis` where q
    does. The swing has w ≥ 0. Where it is exactly a half turn, the twist is the identity.

    >>> rl.quat.swing_twist([0.5, 0.5, 0.5, 0.5], [0, 0, 1])
    (array([0.    , 0.7071, 0.    , 0.7071]), array([0.    , 0.    , 0.7071, 0.7071]))
    """
    return _SWING_TWIST.apply((q, axis), out, invalid, scalar_first)
