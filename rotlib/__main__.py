"""Print rotlib's version, its instruction set and the compiler flags that link its C library."""

import argparse
import shlex
import subprocess
import sys

from . import __version__
from ._core.library import simd
from ._core.paths import get_include, get_library_dir


def _flags() -> dict[str, str]:
    if sys.platform == "win32":
        return {
            "cflags": subprocess.list2cmdline([f"/I{get_include()}", "/MD"]),
            "libs": subprocess.list2cmdline([f"{get_library_dir()}\\rotlib.lib"]),
        }
    return {
        "cflags": shlex.join([f"-I{get_include()}"]),
        "libs": shlex.join([f"-L{get_library_dir()}", "-lrotlib", "-lm"]),
    }


def _main() -> None:
    parser = argparse.ArgumentParser(prog="python -m rotlib", description=__doc__)
    parser.add_argument("--cflags", action="store_true", help="print only the flags to compile")
    parser.add_argument("--libs", action="store_true", help="print only the flags to link")
    chosen, flags = vars(parser.parse_args()), _flags()
    if any(chosen.values()):
        print(*(flags[name] for name in flags if chosen[name]))
        return
    for name, value in {"rotlib": __version__, "simd": simd(), **flags}.items():
        print(f"{name:8}{value}")


if __name__ == "__main__":
    _main()
