"""Element-wise functions of Dask arrays: the driver runs later, on each chunk."""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate
from operator import getitem
from typing import Any

import dask.array as da
import numpy as np

from .arguments import is_weak, no_broadcast, read
from .signature import Slot
from .types import Array, Shape


def defer(function: Any, values: Sequence[Any], out: object, **options: Any) -> Any:
    """The lazy result. All but the elements themselves is checked now."""
    if out is not None:
        raise TypeError(
            "out cannot be used with a Dask array, whose result is lazy; see dask.array.store"
        )
    slots: tuple[Slot, ...] = function.inputs
    arrays, inputs, empty = [], [], []
    for value, slot in zip(values, slots, strict=True):
        arrays.append(array := read(_stand_in(value, slot), slot, options["scalar_first"]))
        inputs.append(value if is_weak(value) or isinstance(value, da.Array) else array)
        empty.append(value if is_weak(value) else np.empty((0, *slot.shape), array.dtype))
    batches = [a.shape[: a.ndim - len(s.shape)] for a, s in zip(arrays, slots, strict=True)]
    try:
        batch = np.broadcast_shapes(*batches)
    except ValueError:
        raise no_broadcast(slots, arrays) from None

    likes = _all_results(function, tuple(empty), options)
    if 0 in batch:
        results = [da.empty(batch + like.shape[1:], dtype=like.dtype) for like in likes]
    else:
        together = _by_chunks(partial(_apply_to_chunk, function, options), inputs, slots, batch)
        results = [_result(together, which, like) for which, like in enumerate(likes)]
    return tuple(results) if len(results) > 1 else results[0]


def _stand_in(value: Any, slot: Slot) -> Any:
    """For a Dask array, one of its shape and dtype that takes no memory."""
    if not isinstance(value, da.Array):
        return value
    if np.isnan(value.shape).any():
        raise ValueError(
            f"{slot.name} has chunks of unknown size; call its compute_chunk_sizes() first"
        )
    nothing = np.zeros((), float if value.dtype == object else value.dtype)
    return np.broadcast_to(nothing, value.shape)


def _labels(prefix: str, count: int) -> tuple[str, ...]:
    return tuple(f"{prefix} {axis}" for axis in range(count))


def _by_chunks(work: Any, inputs: list[Any], slots: Sequence[Slot], batch: Shape) -> Any:
    """A Dask array with the batch's axes, each of whose chunks is a list of results."""
    # Dask matches axes by label. Those of the batch are shared, and each element's are its own.
    batch_axes = _labels("batch", len(batch))
    labelled: list[Any] = []
    for value, slot in zip(inputs, slots, strict=True):
        if is_weak(value):
            labelled += value, None
            continue
        lazy = da.asarray(value)
        leading = lazy.ndim - len(slot.shape)
        axes = batch_axes[len(batch) - leading :] + _labels(slot.name, len(slot.shape))
        # An axis of length 1 broadcasts only as one chunk, and a filter may leave it more.
        whole = {axis: -1 for axis, n in enumerate(lazy.shape) if n == 1 or axis >= leading}
        labelled += lazy.rechunk(whole), axes
    cuts, labelled[::2] = da.unify_chunks(*labelled)

    # Each chunk also gets its offset along every axis, so that errors name a place in the whole.
    for axis in batch_axes:
        offsets = np.array([0, *accumulate(cuts[axis][:-1])])
        labelled += da.from_array(offsets, chunks=1), (axis,)
    return da.blockwise(
        work,
        batch_axes,
        *labelled,
        adjust_chunks={axis: cuts[axis] for axis in batch_axes},
        align_arrays=False,
        meta=np.empty((0,) * len(batch)),
        token="rotlib",
    )


def _result(together: Any, which: int, like: Array) -> Any:
    batch_axes = _labels("batch", together.ndim)
    element = dict(zip(_labels("out", like.ndim - 1), like.shape[1:], strict=True))
    axes = (*batch_axes, *element)
    meta = np.empty((0,) * len(axes), like.dtype)
    return da.blockwise(
        getitem, axes, together, batch_axes, which, None, new_axes=element, meta=meta
    )


def _all_results(function: Any, values: tuple[Any, ...], options: dict[str, Any]) -> list[Any]:
    results = function.apply_with(values, **options)
    return list(results) if isinstance(results, tuple) else [results]


def _apply_to_chunk(function: Any, options: dict[str, Any], *parts: Any) -> list[Any]:
    arity = len(function.inputs)
    corner = tuple(int(offset[0]) for offset in parts[arity:])
    return _all_results(
        function, tuple(map(_unwrapped, parts[:arity])), options | {"corner": corner}
    )


def _unwrapped(part: Any) -> Any:
    """Dask puts a chunk in a list for every axis that the result lacks."""
    while isinstance(part, list):
        (part,) = part
    return part
