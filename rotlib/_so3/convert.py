"""From one formalism to another, for rotations and for their rates."""

from .._core.arguments import is_world, remembered
from .._core.driver import Function
from .._core.types import ArrayLike, Floats, Frame, Invalid
from .forms import Formalism, element_of, form_of, lock_tolerance_of

__all__ = ["angular_velocity", "convert", "rate"]


@remembered
def _conversion(src: Formalism, dst: Formalism, degrees: bool, lock: object) -> Function:
    forms = form_of(src, degrees), form_of(dst, degrees)
    signature = f"x ({element_of(src)}) -> ({forms[1].axes})"
    return Function("convert", signature, forms=forms, lock_tolerance=lock_tolerance_of(lock))


@remembered
def _kinematics(name: str, formalism: Formalism, frame: Frame, degrees: bool) -> Function:
    world, form = is_world(frame), form_of(formalism, degrees)
    rest = f"omega (3) -> ({form.axes})" if name == "rate" else f"xdot ({form.axes}) -> (3)"
    signature = f"x ({element_of(formalism)}), {rest}"
    return Function(name, signature, forms=(form,), world=world, degrees=degrees)


def convert(
    x: ArrayLike,
    src: Formalism,
    dst: Formalism,
    *,
    degrees: bool = False,
    lock_tolerance: float | None = None,
    out: Floats | None = None,
    invalid: Invalid = "raise",
) -> Floats:
    """Return the rotations x, written in the formalism `src`, in the formalism `dst`.

    A formalism is "quat", "quat_wxyz", "matrix", "rotvec", "axis_angle", "mrp", "gibbs", "sixd",
    an Euler sequence ("ZYX" is intrinsic, "zxz" extrinsic) or a `Davenport`. `degrees` applies, on
    both sides, to Euler and Davenport angles, rotation vectors and the angle of "axis_angle".

    At gimbal lock the third of three angles is zero. `lock_tolerance` is how near, in radians
    whatever `degrees` says, counts as there, and moves the middle angle onto the lock. By default
    it is as near as rounding leaves an exact lock.

    >>> rl.convert([90, 0, 0], "ZYX", "quat", degrees=True)
    array([0.    , 0.    , 0.7071, 0.7071])
    """
    return _conversion(src, dst, degrees, lock_tolerance).apply((x,), out, invalid)


def angular_velocity(
    x: ArrayLike,
    xdot: ArrayLike,
    form: Formalism,
    *,
    frame: Frame = "body",
    degrees: bool = False,
    out: Floats | None = None,
    invalid: Invalid = "raise",
) -> Floats:
    """Return the angular velocity (..., 3) of a rotation x whose components change at xdot.

    In the "body" frame Ṙ = R·hat(ω); in the "world" frame Ṙ = hat(ω)·R. Any part of xdot that
    does not turn the rotation, such as a quaternion growing longer, is ignored. `degrees` is the
    unit of ω and of any angles in x and xdot.

    >>> rl.angular_velocity([0, np.pi / 2, 0], [1, 0, 0], "ZYX")
    array([-1.,  0.,  0.])
    """
    return _kinematics("angular_velocity", form, frame, degrees).apply((x, xdot), out, invalid)


def rate(
    x: ArrayLike,
    omega: ArrayLike,
    form: Formalism,
    *,
    frame: Frame = "body",
    degrees: bool = False,
    out: Floats | None = None,
    invalid: Invalid = "raise",
) -> Floats:
    """Return the xdot that turns the rotation x at the angular velocity omega (..., 3).

    It keeps the lengths in x as they are. There is none for Euler angles at gimbal lock, for the
    axis of the identity, or for a rotation vector of whole turns. `degrees` is the unit of omega
    and of any angles in x and xdot.

    >>> rl.rate([0, 0, 0, 1], [0, 0, 2], "quat")
    array([0., 0., 1., 0.])
    """
    return _kinematics("rate", form, frame, degrees).apply((x, omega), out, invalid)
