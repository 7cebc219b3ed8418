"""What every array function accepts, and how it refuses the rest."""

import sys
from collections.abc import Iterable
from typing import Any, cast

import numpy as np

from ._types import Array, Shape

FLOAT32 = np.dtype(np.float32)
FLOAT64 = np.dtype(np.float64)


def _holds_mask(value: object, masked_type: type, depth: int = 0) -> bool:
    if isinstance(value, masked_type):
        return bool(np.ma.is_masked(value))
    if not isinstance(value, (list, tuple)) or depth > 64:
        return False
    # Looking at the types first keeps long lists of numbers cheap.
    return not {float, int}.issuperset(map(type, value)) and any(
        _holds_mask(item, masked_type, depth + 1) for item in value
    )


def is_lazy(value: object) -> bool:
    lazy = getattr(sys.modules.get("dask.array"), "Array", None)  # none exists before that import
    return lazy is not None and isinstance(value, lazy)


def real_array(value: object, name: str, element: Shape = ()) -> Array:
    """`value` as an array of real numbers whose last axes are `element`, copied only if need be."""
    masked = sys.modules.get("numpy.ma")  # no masked array exists before that import
    if is_lazy(value):  # NumPy would compute it too, but drop its mask
        value = cast(Any, value).compute()
    try:
        array = np.asanyarray(value)
    except ValueError as error:
        raise ValueError(f"{name} must have shape {_pattern(element)}: {error}") from None
    if masked and (
        _holds_mask(array, masked.MaskedArray) or _holds_mask(value, masked.MaskedArray)
    ):
        raise TypeError(f"{name} has masked entries; fill them or leave them out")
    if array.dtype.kind not in "fiub":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}")
    if array.ndim < len(element) or array.shape[array.ndim - len(element) :] != element:
        raise ValueError(f"{name} must have shape {_pattern(element)}, not {array.shape}")
    return np.asarray(array)


def _pattern(element: Shape) -> str:
    return f"({', '.join(['...', *map(str, element)])})"


def working_dtype(values: Iterable[object], arrays: Iterable[Array]) -> np.dtype:
    """float32 if all the arrays are, else float64. Python scalars among `values` do not count."""
    codes = {
        array.dtype.char
        for value, array in zip(values, arrays, strict=True)
        if isinstance(value, np.generic) or not isinstance(value, (float, int))
    }
    return FLOAT32 if codes == {"f"} else FLOAT64


def requested_dtype(dtype: Any, out: object) -> "np.dtype[Any]":
    """The precision of a function that has no float input: as asked, or as `out`, or float64."""
    wanted = getattr(out, "dtype", FLOAT64) if dtype is None else dtype
    precision = np.dtype(wanted).newbyteorder("=")
    if precision not in (FLOAT64, FLOAT32):
        raise TypeError(f"the result's dtype must be float32 or float64, not {precision}")
    return precision


def packed_copy(array: Array, dtype: "np.dtype[Any]") -> Array:
    with np.errstate(over="ignore"):  # what does not fit is infinite, and gives NaN
        return array.astype(dtype, order="C")


def check_out(out: object, shape: Shape, dtype: np.dtype) -> Array:
    """`out` as a plain array, if a result of this shape and dtype can be written to it."""
    if not isinstance(out, np.ndarray):
        raise TypeError(f"out must be a NumPy array, not {type(out).__name__}")
    if hasattr(out, "mask"):
        raise TypeError("out must not be a masked array")
    if out.shape != shape:
        raise ValueError(f"out must have shape {shape}, not {out.shape}")
    if out.dtype.newbyteorder("=") != dtype:
        raise TypeError(f"out must have the result's dtype, {dtype}, not {out.dtype}")
    if not out.flags.writeable:
        raise ValueError("out is read-only")
    return np.asarray(out)


def check_choice(value: object, name: str, *choices: str) -> None:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} must be {' or '.join(map(repr, choices))}, not {value!r}")
