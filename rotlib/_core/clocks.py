"""The one reader of times: numbers of any size, dates and durations, with no digit lost.

C takes a time as a double, or as an instant: the sum of two. Dates and durations count nanoseconds.
"""

import contextlib
import datetime
import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from .arguments import FLOAT64, any_array, as_float, packed_copy, real_array
from .types import Array, Shape

INSTANT = np.dtype([("high", FLOAT64), ("low", FLOAT64)])
EXACT_IN_DOUBLE = 2**53

_CALENDAR = (datetime.date, datetime.timedelta, np.datetime64, np.timedelta64)
_NAMES = {"": "plain numbers", "M": "dates", "m": "durations"}
_SECOND = Fraction(10**9)
_NANOSECONDS = {"W": 604800 * _SECOND, "D": 86400 * _SECOND, "h": 3600 * _SECOND, "m": 60 * _SECOND}
_NANOSECONDS |= {f"{prefix.strip()}s": _SECOND / 1000**i for i, prefix in enumerate(" munpfa")}


class Clock(NamedTuple):
    """How the times of one call, or of one curve and all its samples, are counted."""

    kind: str = ""  # or that of NumPy's dates or durations
    tick: float = 1.0  # a count of 1, in the unit of time that rates have
    origin: int = 0  # taken off integers that even an instant could not hold

    def read(self, value: Any, name: str) -> Any:
        """More times on this clock: an array, or a float for one of Python's small numbers."""
        if self is NUMBERS:
            if type(value) is np.ndarray and value.dtype.kind in "fiu":
                return value
            if type(value) in (float, int) and abs(value) <= EXACT_IN_DOUBLE:
                return float(value)
        times = read_times(value, name)
        if _kind(times) != self.kind and not _is_on_every_clock(times):
            raise TypeError(
                f"{name} must hold {_NAMES[self.kind]}, as the keys' times do, "
                f"not {_NAMES[_kind(times)]}"
            )
        return times.astype(object) if self.origin else times

    def counted(self, times: Array) -> Array:
        """The times as C takes them: packed doubles where those are exact, and else instants."""
        kind = times.dtype.kind
        if kind in "Mm":
            return _count_nanoseconds(times)
        if kind == "O":
            return _count_exactly(times, self.origin)
        if kind in "iu" and _largest(times) > EXACT_IN_DOUBLE:
            return _count_integers(times)
        high = packed_copy(times, FLOAT64)
        if kind != "f" or times.itemsize <= FLOAT64.itemsize:
            return high
        return _instants(high, np.where(np.isfinite(high), times - np.nan_to_num(high), 0))


NUMBERS = Clock()


def read_times(value: Any, name: str) -> Array:
    """An array of real numbers, datetime64 or timedelta64, copied only if need be."""
    if type(value) is np.ndarray and value.dtype.kind in "fiu":
        return value
    declared = getattr(value, "dtype", None)
    if getattr(declared, "tz", None) is not None:  # pandas would make an object of each
        value = np.asarray(value, value.dtype.base)
    times = any_array(value, name)
    if isinstance(value, (list, tuple)) and _kind(times):  # NumPy's common unit may have overflowed
        return _from_objects(list(_leaves(value)), times.shape, name)
    if times.dtype.kind == "O" and any(isinstance(t, _CALENDAR) for t in times.flat):
        return _from_objects(list(times.flat), times.shape, name)
    if _kind(times):
        return _in_fixed_unit(times, name)
    # NumPy makes floats of integers that stand beside a float, a gap or one beyond 63 bits.
    is_mixed = isinstance(value, (list, tuple)) or hasattr(value, "columns")
    may_have_rounded = times.dtype == FLOAT64 and (
        is_mixed or getattr(declared, "kind", "f") in "iu"
    )
    if may_have_rounded and (abs(times) >= EXACT_IN_DOUBLE)[np.isfinite(times)].any():
        times = np.asarray(value.astype(object) if hasattr(value, "astype") else value, object)
    return real_array(times, name)


def clock_of(times: Array, own_unit: bool = False) -> Clock:
    """Rates are per tick of plain numbers, and else per second, or per unit of the dtype."""
    if kind := _kind(times):
        unit = _SECOND if not own_unit else 1 if times.dtype.kind == "O" else _nanoseconds(times)
        return Clock(kind, float(1 / unit))
    integers = [t for t in times.flat if type(t) is int] if times.dtype.kind == "O" else []
    origin = min(integers, key=abs, default=0)
    return Clock(origin=origin) if abs(origin) >> 100 else NUMBERS


def kept(times: Array, clock: Clock) -> tuple[Array, Array]:
    """A curve's own copy of its times, in float64 if that is exact; and what C takes."""
    counted = clock.counted(times)
    is_plain = counted.dtype == FLOAT64 and clock is NUMBERS
    shown = counted if is_plain else times.astype(times.dtype.newbyteorder("="))
    shown.flags.writeable = False
    return shown, counted


def stored(times: Array) -> tuple[list[Any], str | None]:
    """Numbers and a dtype's name, if any, for `restored`. They load under any version of NumPy."""
    if not _kind(times):
        return times.tolist(), None
    if times.dtype.kind == "O":
        return [stored(np.asarray(t)) for t in times], "object"
    return times.view(np.int64).tolist(), times.dtype.name


def restored(counts: Any, dtype: str | None) -> Any:
    if dtype == "object":
        return [restored(*each)[()] for each in counts]
    return counts if dtype is None else np.array(counts, np.int64).astype(dtype)


def _kind(times: Array) -> str:
    like = times.flat[0] if times.dtype.kind == "O" and times.size else times
    kind: str = getattr(like, "dtype", FLOAT64).kind
    return kind if kind in "Mm" else ""


def _is_on_every_clock(times: Array) -> bool:
    return not times.size or (times.dtype.kind in "fMm" and not np.isfinite(times).any())


def _leaves(value: Any) -> Iterator[Any]:
    for item in value:
        yield from _leaves(item) if np.ndim(item) else [item]


def _from_objects(items: list[Any], shape: Shape, name: str) -> Array:
    """Dates or durations in one unit, or else as NumPy's scalars, if no one unit holds them all."""
    scalars = [_in_fixed_unit(np.asarray(_numpy_scalar(item, name)), name)[()] for item in items]
    dtypes = {scalar.dtype for scalar in scalars if not np.isnat(scalar)} or {np.dtype("M8[s]")}
    if len({dtype.kind for dtype in dtypes}) > 1:
        raise TypeError(f"{name} mixes dates with durations")
    finest = min(dtypes, key=lambda dtype: _nanoseconds(np.empty(0, dtype)))
    scalars = [finest.type("NaT", "s") if np.isnat(scalar) else scalar for scalar in scalars]
    times = np.fromiter(scalars, object, len(scalars))
    with contextlib.suppress(OverflowError):
        alike = np.array(scalars, finest)
        if len(dtypes) == 1 or [_since(0, t) for t in alike] == [_since(0, t) for t in scalars]:
            times = alike
    return times.reshape(shape)


def _numpy_scalar(item: Any, name: str) -> Any:
    """A date with a time zone is in UTC."""
    if hasattr(item, "asm8"):  # pandas keeps nanoseconds
        return item.asm8
    if isinstance(item, datetime.datetime) and (offset := item.utcoffset()) is not None:
        return np.datetime64(item.replace(tzinfo=None)) - np.timedelta64(offset)
    if isinstance(item, datetime.timedelta) and abs(item.days) > 10**8:  # too many microseconds
        return np.timedelta64(item // datetime.timedelta(milliseconds=1), "ms")
    if not isinstance(item, _CALENDAR):
        raise TypeError(f"{name} mixes dates or durations with {type(item).__name__}")
    is_date = isinstance(item, (datetime.date, np.datetime64))
    return np.datetime64(item) if is_date else np.timedelta64(item)


def _in_fixed_unit(times: Array, name: str) -> Array:
    unit = np.datetime_data(times.dtype)[0]
    if unit in _NANOSECONDS:
        return times
    if times.dtype.kind == "m" and not np.isnat(times).all():
        raise TypeError(f"{name} must have a unit of fixed length, unlike {times.dtype}")
    return (
        times.astype("M8[D]") if times.dtype.kind == "M" else np.full(times.shape, "NaT", "m8[s]")
    )


def _nanoseconds(times: Any) -> Fraction:
    unit, multiple = np.datetime_data(times.dtype)
    return _NANOSECONDS[unit] * multiple


def _largest(integers: Array) -> int:
    return max(int(integers.max()), -int(integers.min())) if integers.size else 0


def _instants(high: Any, low: Any) -> Array:
    if not np.any(low):
        return np.array(high, FLOAT64, order="C")
    both = np.empty(np.shape(high), INSTANT)
    both["high"], both["low"] = high, low
    return both


def _count_integers(times: Array, missing: Any = False) -> Array:
    rest = times & times.dtype.type(0xFFFF)
    most = (times - rest).astype(FLOAT64)  # both parts are exact
    high = most + rest
    return _instants(np.where(missing, np.nan, high), most - high + rest)


def _count_nanoseconds(times: Array) -> Array:
    missing, unit = np.isnat(times), _nanoseconds(times)
    counts = np.where(missing, 0, times.astype(np.int64))
    if unit.denominator == 1 and max(_largest(counts), 1) * unit < 2**63:
        return _count_integers(counts * np.int64(unit.numerator), missing)
    return _count_exactly(times, 0)


def _since(origin: int, time: Any) -> Any:
    """An integer or a fraction, unless the time is not finite."""
    if isinstance(time, (np.datetime64, np.timedelta64)):
        return math.nan if np.isnat(time) else int(time.astype(np.int64)) * _nanoseconds(time)
    if isinstance(time, (int, np.integer)):
        return int(time) - origin
    if not math.isfinite(near := as_float(time)):
        return near
    return Fraction(*getattr(time, "as_integer_ratio", near.as_integer_ratio)()) - origin


def _count_exactly(times: Array, origin: int) -> Array:
    counts = [_since(origin, t) for t in times.flat]
    high = [as_float(count) for count in counts]
    low = [
        float(c - Fraction(h)) if math.isfinite(h) else 0 for c, h in zip(counts, high, strict=True)
    ]
    return _instants(np.reshape(high, times.shape), np.reshape(low, times.shape))
