"""The only way to C. It does not load unbuilt, or with a setting that would be ignored."""

import os
from importlib.machinery import PathFinder

if PathFinder.find_spec("library", __path__) is None:
    raise ImportError(
        f"rotlib is not built for this Python in {os.path.dirname(__path__[0])}. To use this "
        "source folder, run `pip install -e .` or `make example` in its parent. If rotlib is "
        "installed already, start Python in another folder."
    )

_LEVELS = ("scalar", "sse2", "avx2", "avx512", "neon")
if (_cap := os.environ.get("ROTLIB_SIMD")) and _cap not in _LEVELS:
    raise ValueError(f"ROTLIB_SIMD must be one of {', '.join(_LEVELS)}, not {_cap!r}")
