"""Builds the C library once, links each Cython module against it, and ships it for others to."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy
from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

CSRC = Path("csrc")
HEADER = CSRC / "include/rotlib.h"
MSVC_FLAGS = ["/utf-8"]
UNIX_FLAGS = ["-O2", "-g0", "-fno-math-errno", "-fvisibility=hidden"]


def library_version() -> str:
    return re.findall(r'#define ROT_VERSION "(.+)"', HEADER.read_text(encoding="utf-8"))[0]


def included_by(source: Path, found: set[Path]) -> set[Path]:
    """The source and the project's headers that it includes, directly or not."""
    if source not in found:
        found.add(source)
        for name in re.findall(r'#include "(.+)"', source.read_text(encoding="utf-8")):
            included_by((source.parent / name).resolve(), found)
    return found


class BuildWithLibrary(build_ext):
    def run(self) -> None:
        if self.inplace:  # pip would build in a folder that it deletes, and start afresh each time
            self.build_temp = os.path.join("build", f"in-place-{sys.implementation.cache_tag}")
        self.shipped: list[Path] = []
        super().run()
        for root in [self.build_lib, "."] if self.inplace else [self.build_lib]:
            shutil.copytree(HEADER.parent, Path(root, "rotlib", "include"), dirs_exist_ok=True)
            for file in self.shipped:
                folder = Path(root, "rotlib", "lib")
                folder.mkdir(parents=True, exist_ok=True)
                (folder / file.name).unlink(missing_ok=True)  # a process may have it mapped
                shutil.copy(file, folder)

    def build_extensions(self) -> None:
        if not getattr(self.compiler, "initialized", True):
            self.compiler.initialize()  # MSVC would do it in every thread at once
        self.msvc = self.compiler.compiler_type == "msvc"
        self.flags = MSVC_FLAGS if self.msvc else UNIX_FLAGS
        self.libm = [] if self.msvc else ["m"]
        self.clang_cl = self.find_clang_cl()

        # The kernels take nearly all the time and export nothing, so both libraries share them.
        sources = sorted(CSRC.rglob("*.c"))
        kernels = self.compile_all([s for s in sources if s.parent.name == "targets"], "kernels")
        rest = [s for s in sources if s.parent.name != "targets"]
        static = self.archive(kernels + self.compile_all(rest, "static"))
        shared = self.link(kernels + self.compile_all(rest, "shared", "-DROT_BUILDING_SHARED"))
        self.shipped = [static, shared]

        for extension in self.extensions:
            extension.extra_compile_args = [*extension.extra_compile_args, *self.flags]
            extension.extra_objects = [*extension.extra_objects, str(static)]
            extension.depends = [*extension.depends, str(static)]
            extension.libraries = [*extension.libraries, *self.libm]
        self.parallel = self.parallel or os.cpu_count()
        super().build_extensions()

    def find_clang_cl(self) -> str | None:
        """Its objects link with MSVC's, and unlike MSVC it has the kernels' vector types."""
        if not self.msvc or self.plat_name != "win-amd64":
            return None
        found = shutil.which("clang-cl")
        if not found:
            self.warn("clang-cl is not on PATH, so rotlib will have only its scalar kernels")
        return found

    def is_stale(self, target: Path, sources: Iterable[Path]) -> bool:
        newest = max(source.stat().st_mtime for source in sources)
        return self.force or not target.exists() or target.stat().st_mtime < newest

    def compile_all(self, sources: list[Path], variant: str, *defines: str) -> list[Path]:
        folder = os.path.join(self.build_temp, variant)
        flags = [*self.flags, "/std:c11" if self.msvc else "-std=c11", *defines]

        def compile_one(source: Path) -> Path:
            target = Path(*self.compiler.object_filenames([str(source)], output_dir=folder))
            if not self.is_stale(target, included_by(source, set())):
                return target
            if self.clang_cl:
                target.parent.mkdir(parents=True, exist_ok=True)
                options = ["/c", "/O2", "/MD", "/clang:-fno-math-errno", *flags, f"/Fo{target}"]
                subprocess.run([self.clang_cl, *options, source], check=True)
            else:
                # Under /GL, only this very version of MSVC could link the static library.
                portable = ["/GL-"] if self.msvc else []
                self.compiler.compile([str(source)], folder, extra_postargs=flags + portable)
            return target

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            return list(pool.map(compile_one, sources))

    def archive(self, objects: list[Path]) -> Path:
        library = Path(self.compiler.library_filename("rotlib", output_dir=self.build_temp))
        if self.is_stale(library, objects):
            library.unlink(missing_ok=True)  # ar would keep members that are gone
            self.compiler.create_static_lib(list(map(str, objects)), "rotlib", self.build_temp)
        return library

    def link(self, objects: list[Path]) -> Path:
        """A library for ctypes, under a name that -lrotlib does not find."""
        suffix = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")
        library = Path(self.build_temp, f"librotlib_shared{suffix}")
        if self.is_stale(library, objects):
            library.unlink(missing_ok=True)
            self.compiler.link_shared_object(
                list(map(str, objects)), str(library), libraries=self.libm
            )
        return library


wrappers = Extension(
    "*",
    ["rotlib/*.pyx"],
    include_dirs=[str(CSRC), numpy.get_include()],
    define_macros=[("NPY_NO_DEPRECATED_API", "NPY_1_7_API_VERSION")],
)

# Plain Python, compiled because an interpreter's frame is a quarter of a call on one element.
SHORT_CALLS = ["rotlib/_lie.py", "rotlib/_quaternion.py"]

setup(
    version=library_version(),
    cmdclass={"build_ext": BuildWithLibrary},
    ext_modules=cythonize(
        [wrappers, *SHORT_CALLS],
        build_dir="build/cython",
        compiler_directives={
            "language_level": 3,
            "annotation_typing": False,
            "boundscheck": False,
            "wraparound": False,
        },
    ),
)
