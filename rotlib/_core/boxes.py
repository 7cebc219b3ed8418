"""Cutting an array's places into boxes of limited size."""

import math
from collections.abc import Iterator
from typing import TypeAlias

from .faults import unravelled
from .types import Shape

Box: TypeAlias = tuple[slice, ...]


class Boxes:
    """Boxes of at most `limit` places that cover a shape, numbered in C order.

    Each is a run of consecutive places, unless it would span more axes than `most_axes`. Then the
    shortest are cut too.
    """

    def __init__(self, shape: Shape, limit: int, most_axes: int | None = None) -> None:
        sides = list(shape)
        for axis in sorted(range(len(shape)), key=lambda axis: -shape[axis])[most_axes or 64 :]:
            sides[axis] = 1
        for axis in reversed(range(len(shape))):
            parts = -(-sides[axis] // max(limit, 1))
            sides[axis] = -(-sides[axis] // parts)
            limit = limit // sides[axis] if parts == 1 else 1
        self._shape, self._sides = shape, sides
        self._counts = tuple([-(-n // side) for n, side in zip(shape, sides, strict=True)])
        self.count, self.size = math.prod(self._counts), math.prod(sides)

    def __getitem__(self, number: int) -> Box:
        axes = zip(unravelled(number, self._counts), self._sides, self._shape, strict=True)
        return tuple([slice(i * side, min((i + 1) * side, n)) for i, side, n in axes])

    def __iter__(self) -> Iterator[Box]:
        return map(self.__getitem__, range(self.count))

    def holding(self, index: int) -> Box:
        """The box of the place that has this index in C order."""
        place = unravelled(index, self._shape)
        corner = [i // side for i, side in zip(place, self._sides, strict=True)]
        return self[_ravelled(corner, self._counts)]

    def index(self, box: Box, within: int = 0) -> int:
        """In the whole, of the place that has the index `within` in a box."""
        place = unravelled(within, shape_of(box))
        return _ravelled([s.start + i for s, i in zip(box, place, strict=True)], self._shape)


def shape_of(box: Box) -> Shape:
    return tuple([side.stop - side.start for side in box])


def _ravelled(place: list[int], shape: Shape) -> int:
    index = 0
    for i, length in zip(place, shape, strict=True):
        index = index * length + i
    return index
