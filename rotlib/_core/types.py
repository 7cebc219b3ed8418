"""Type aliases of the public signatures."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import Any, Literal, TypeAlias, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = ["Array", "ArrayLike", "Floats", "Frame", "Invalid", "Pair", "Shape", "Times"]

Array: TypeAlias = NDArray[Any]
Floats: TypeAlias = NDArray[np.floating[Any]]
Pair: TypeAlias = tuple[Floats, Floats]
Shape: TypeAlias = tuple[int, ...]
Times: TypeAlias = Union[ArrayLike, date, timedelta, Sequence[date], Sequence[timedelta]]  # noqa: UP007
Invalid: TypeAlias = Literal["raise", "nan"]
Frame: TypeAlias = Literal["body", "world"]
