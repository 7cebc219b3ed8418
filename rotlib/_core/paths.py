"""Where the package keeps the C library, for code that calls it directly."""

import os

__all__ = ["get_include", "get_library_dir"]

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


def get_include() -> str:
    """Return the folder that holds rotlib.h, for a C or Cython extension's include path.

    >>> import os
    >>> "rotlib.h" in os.listdir(rl.get_include())
    True
    """
    return os.path.join(_PACKAGE, "include")


def get_library_dir() -> str:
    """Return the folder that holds the C library.

    The library named rotlib is static and position-independent, so what links it does not need
    this package to run. The one named librotlib_shared is for ctypes, cffi and Numba to load.

    >>> library = np.ctypeslib.load_library("librotlib_shared", rl.get_library_dir())
    >>> hasattr(library, "rot_exp_n")
    True
    """
    return os.path.join(_PACKAGE, "lib")
