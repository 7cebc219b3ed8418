#!/bin/bash
# Builds and runs a C program outside the checkout, by each route: tools/check_linking.sh NAME...
#
#   install       cmake --install; the soname and the exported symbols; then, with the installed
#                 tree moved elsewhere, find_package and pkg-config, static and shared, C and C++
#   subdirectory  add_subdirectory, from a project that uses -ffast-math
#   fetch         FetchContent, of the last commit
#   drop-in       the sources on a compiler's command line, with no flags
#   ctest         the tests as CMake builds them, against the shared library
#   dll           find_package for Windows, static and shared       (gcc-mingw-w64-x86-64 wine)
#
# BUILD_TYPE is CMake's. It is Debug by default, which builds many times as fast as Release.
set -euo pipefail
source "$(dirname "$0")/common.sh"
cc=${CC:-cc}
make_scratch
export CMAKE_BUILD_PARALLEL_LEVEL=$jobs

# Enters a new folder that holds the user's project.
start_project() {
    cp -R "$root/tests/consumer" "$scratch/$1"
    cd "$scratch/$1"
}

# cmake_build SOURCE BUILD [options]
cmake_build() {
    require cmake
    quietly cmake -S "$1" -B "$2" -DCMAKE_BUILD_TYPE="${BUILD_TYPE:-Debug}" "${@:3}"
    quietly cmake --build "$2"
}

runs_vectorised() {
    local simd
    simd=$("$@")
    [[ $simd =~ ^(sse2|avx|neon) ]] || fail "$* ran on '$simd', not on the vector path"
    echo "ran on $simd: $*"
}

build_and_run() {
    cmake_build . build "$@"
    for library in rotlib static shared; do runs_vectorised "build/with_$library"; done
}

check_exports() {
    local declared
    declared=$(grep -rhoP 'ROT_API [^(\[]*\b\Krot_\w+(?=[(\[])' "$root/csrc/include" | sort)
    diff <(echo "$declared") <(nm -D --defined-only -j "$1/librotlib.so" | sort) ||
        fail "the shared library does not export just what rotlib.h declares"
    if nm -g --defined-only -j "$1/librotlib.a" | grep -Ev '^(rot_|$)|:$'; then
        fail "the static library defines these names outside rot_"
    fi
    [[ $(readelf -d "$1/librotlib.so") =~ soname:\ \[librotlib\.so\.[0-9]+\] ]] || fail "no soname"
}

check_install() {
    require pkg-config
    start_project install
    cmake_build "$root" library -DCMAKE_INSTALL_LIBDIR=lib
    quietly cmake --install library --prefix "$PWD/first"
    rm -r library
    mv first prefix
    check_exports prefix/lib
    build_and_run -DROUTE=find_package -DCMAKE_PREFIX_PATH="$PWD/prefix"

    export PKG_CONFIG_PATH=$PWD/prefix/lib/pkgconfig
    $cc -std=c99 main.c $(pkg-config --cflags --libs rotlib) -o pkg-config-shared
    $cc -static main.c $(pkg-config --cflags --libs --static rotlib) -o pkg-config-static
    c++ -std=c++11 -xc++ main.c $(pkg-config --cflags --libs rotlib) -o pkg-config-c++
    for program in ./pkg-config-*; do LD_LIBRARY_PATH=prefix/lib runs_vectorised "$program"; done
}

check_subdirectory() {
    start_project subdirectory
    mkdir rotlib
    cp -R "$root"/{CMakeLists.txt,cmake,csrc} rotlib
    build_and_run -DROUTE=add_subdirectory -DCMAKE_C_FLAGS=-ffast-math
}

check_fetch() {
    start_project fetch
    build_and_run -DROUTE=FetchContent -DREPOSITORY="file://$root" \
        -DCOMMIT="$(git -C "$root" rev-parse HEAD)"
}

check_drop-in() {
    start_project drop-in
    cp -R "$root/csrc" rotlib
    $cc -Irotlib/include main.c $(find rotlib -name '*.c') -lm -o drop-in
    runs_vectorised ./drop-in
}

check_ctest() {
    cmake_build "$root" "$scratch/ctest" -DROTLIB_BUILD_TESTS=ON -DBUILD_SHARED_LIBS=ON
    ctest --test-dir "$scratch/ctest" -j "$jobs" --output-on-failure --no-tests=error
}

check_dll() {
    local mingw=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc)
    use_wine
    start_project dll
    cmake_build "$root" library "${mingw[@]}"
    quietly cmake --install library --prefix "$PWD/prefix"
    cmake_build . build "${mingw[@]}" -DROUTE=find_package -DCMAKE_PREFIX_PATH="$PWD/prefix"
    runs_vectorised wine build/with_static.exe
    cp prefix/bin/*.dll build
    runs_vectorised wine build/with_shared.exe
}

run_checks "$@"
