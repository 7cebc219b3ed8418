"""The one reader of times: numbers of any size, dates and durations, with no digit lost.

C takes a time as a double, or as an instant: the sum of two. Dates and durations count nanoseconds.
"""

import datetime
import math
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from .arguments import FLOAT64, any_array, as_float, packed_copy, real_array
from .types import Array

INSTANT = np.dtype([("high", FLOAT64), ("low", FLOAT64)])
EXACT_IN_DOUBLE = 2**53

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
        if type(value) in (float, int) and self is NUMBERS and abs(value) <= EXACT_IN_DOUBLE:
            return float(value)
        times = read_times(value, name)
        if _kind(times) != self.kind and times.size:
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
            return _count_exactly([_since(self.origin, t) for t in times.flat], times)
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
    if times.dtype.kind == "O" and any(isinstance(t, _CALENDAR) for t in times.flat):
        times = _from_objects(times, name)
    if _kind(times):
        return _in_fixed_unit(times, name)
    # NumPy makes floats of integers that stand beside a float, a gap or one beyond 63 bits.
    may_have_rounded = times.dtype == FLOAT64 and getattr(declared, "kind", "i") in "iu"
    if may_have_rounded and (abs(times) >= EXACT_IN_DOUBLE)[np.isfinite(times)].any():
        times = np.asarray(value, object)
    return real_array(times, name)


def clock_of(times: Array, own_unit: bool = False) -> Clock:
    """Rates are per tick of plain numbers, and else per second, or per unit of the dtype."""
    if kind := _kind(times):
        return Clock(kind, float(1 / (_nanoseconds(times) if own_unit else _SECOND)))
    objects = times.flat if times.dtype.kind == "O" else ()
    origin = next((t for t in objects if type(t) is int and abs(t) >> 100), 0)
    return Clock(origin=origin) if origin else NUMBERS


def kept(times: Array, clock: Clock) -> tuple[Array, Array]:
    """A curve's own copy of its times, in float64 if that is exact; and them as C takes them."""
    counted = clock.counted(times)
    is_plain = counted.dtype == FLOAT64 and clock is NUMBERS
    shown = counted if is_plain else times.astype(times.dtype.newbyteorder("="))
    shown.flags.writeable = False
    return shown, counted


def stored(times: Array) -> tuple[list[Any], str | None]:
    """Numbers and a dtype's name, if any, for `restored`. They load under any version of NumPy."""
    if _kind(times):
        return times.view(np.int64).tolist(), times.dtype.name
    return times.tolist(), None


def restored(counts: list[Any], dtype: str | None) -> Any:
    return counts if dtype is None else np.array(counts, np.int64).astype(dtype)


def _kind(times: Array) -> str:
    return times.dtype.kind if times.dtype.kind in "Mm" else ""


_CALENDAR = (datetime.date, datetime.timedelta, np.datetime64, np.timedelta64)


def _from_objects(times: Array, name: str) -> Array:
    """Python's and pandas' dates or durations as NumPy's. Those with a time zone are in UTC."""

    def converted(item: Any) -> Any:
        if type(item).__name__ == "NaTType":
            return "NaT"
        if hasattr(item, "asm8"):  # pandas keeps nanoseconds
            return item.asm8
        if isinstance(item, datetime.datetime) and item.utcoffset() is not None:
            item = item.astimezone(datetime.timezone.utc).replace(tzinfo=None)
        if not isinstance(item, _CALENDAR):
            raise TypeError(f"{name} mixes dates or durations with {type(item).__name__}")
        is_date = isinstance(item, (datetime.date, np.datetime64))
        return np.datetime64(item) if is_date else np.timedelta64(item)

    items = [converted(item) for item in times.flat]
    kinds = {item.dtype.kind for item in items if not isinstance(item, str)}
    if len(kinds) > 1:
        raise TypeError(f"{name} mixes dates with durations")
    return np.array(items, "m8" if kinds == {"m"} else "M8").reshape(times.shape)


def _in_fixed_unit(times: Array, name: str) -> Array:
    unit = np.datetime_data(times.dtype)[0]
    if unit in _NANOSECONDS:
        return times
    if times.dtype.kind == "m" and not np.isnat(times).all():
        raise TypeError(f"{name} must have a unit of fixed length, unlike {times.dtype}")
    return (
        times.astype("M8[D]") if times.dtype.kind == "M" else np.full(times.shape, "NaT", "m8[s]")
    )


def _nanoseconds(times: Array) -> Fraction:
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
    pairs = zip(counts.flat, missing.flat, strict=True)
    return _count_exactly([math.nan if gap else int(n) * unit for n, gap in pairs], times)


def _since(origin: int, time: Any) -> Any:
    """An integer or a fraction, unless the time is not finite."""
    if isinstance(time, (int, np.integer)):
        return int(time) - origin
    if not math.isfinite(near := as_float(time)):
        return near
    return Fraction(*getattr(time, "as_integer_ratio", near.as_integer_ratio)()) - origin


def _count_exactly(counts: list[Any], like: Array) -> Array:
    high = [as_float(count) for count in counts]
    low = [
        float(c - Fraction(h)) if math.isfinite(h) else 0 for c, h in zip(counts, high, strict=True)
    ]
    return _instants(np.reshape(high, like.shape), np.reshape(low, like.shape))
