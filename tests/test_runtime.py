"""Threads, memory, settings and importing."""

import os
import shutil
import subprocess
import sys
import threading
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from support import assert_same_bits, random_rotvecs

import rotlib as rl
from rotlib import _threads

pytestmark = pytest.mark.once
SETTINGS = ("ROTLIB_SIMD", "ROTLIB_NUM_THREADS", "OMP_NUM_THREADS")
HOME = Path(rl.__file__).parent.parent


def python(code, cwd=HOME, **settings):
    """The last line that a new interpreter prints."""
    env = {k: v for k, v in os.environ.items() if k not in SETTINGS} | settings
    command = [sys.executable, "-W", "error", "-c", code]
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, timeout=120)
    return (done.stdout + done.stderr).splitlines()[-1]


@pytest.fixture
def threads():
    before = rl.get_num_threads()
    yield rl.set_num_threads
    rl.set_num_threads(before)


def test_large_batches_use_threads_and_small_ones_do_not(threads, rng, monkeypatch):
    started = []
    start = threading.Thread.start
    monkeypatch.setattr(threading.Thread, "start", lambda self: started.append(start(self)))
    w = random_rotvecs(rng, 300_003)
    threads(1)
    expected = rl.exp(w)
    threads(3)
    rl.exp(w[:20_000])
    assert not started
    assert_same_bits(rl.exp(w), expected)
    assert len(started) == 2


def test_work_goes_on_when_no_thread_can_start(threads, rng, monkeypatch):
    def refuse(self):
        raise RuntimeError("can't start new thread")

    w = random_rotvecs(rng, 300_000)
    expected = rl.exp(w)
    threads(3)
    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert_same_bits(rl.exp(w), expected)


def test_an_error_in_a_thread_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        _threads.run_all(lambda n: 1 / n, [3, 2, 1, 0], threads=4)


@pytest.mark.parametrize("step", [1, 2], ids=["packed", "strided"])
def test_batches_release_the_gil(step, threads, rng):
    threads(1)
    w, out = random_rotvecs(rng, 40_000 * step)[::step], np.empty((40_000, 3, 3))
    ran = []
    gate = threading.Lock()
    gate.acquire()
    other = threading.Thread(target=lambda: ran.append(gate.acquire()))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # so the other thread runs only when this one lets go
    try:
        other.start()
        gate.release()
        for _ in range(5000):
            if not ran:
                rl.exp(w, out=out)
        assert ran
    finally:
        sys.setswitchinterval(interval)
        other.join()


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")
def test_threads_work_after_fork():
    code = """
import os, numpy as np, rotlib as rl
w = np.ones((300_000, 3))
before = rl.exp(w)
if os.fork() == 0:
    os._exit(0 if np.array_equal(rl.exp(w), before) else 1)
print(os.wait()[1])
"""
    assert python(code, ROTLIB_NUM_THREADS="2", OMP_NUM_THREADS="1") == "0"


@pytest.mark.parametrize("layout", ["packed", "strided", "in place", "integers", "transposed"])
def test_a_million_elements_need_no_memory_beyond_the_output(layout, threads):
    threads(2)
    poses = np.tile(np.eye(4, dtype=np.int8 if layout == "integers" else float), (10**6, 1, 1))
    matrices = poses[:, :3, :3]
    if layout == "packed":
        matrices = matrices.copy()
    if layout == "transposed":
        matrices = matrices.reshape(1000, 1000, 3, 3).swapaxes(0, 1)
    tracemalloc.start()
    result = rl.nearest_rotation(matrices, out=matrices if layout == "in place" else None)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    extra = peak - (0 if layout == "in place" else result.nbytes)
    assert extra < (2e6 if layout in ("integers", "transposed") else 1e5)
    assert (result == np.eye(3)).all()


def test_the_default_number_of_threads():
    code = "import rotlib; print(rotlib.get_num_threads())"
    assert python(code, OMP_NUM_THREADS="1,4") == "1"
    assert python(code, OMP_NUM_THREADS="1", ROTLIB_NUM_THREADS="7") == "7"
    assert "must be a positive integer" in python(code, ROTLIB_NUM_THREADS="0")
    if hasattr(os, "sched_setaffinity"):
        assert python(code, OMP_NUM_THREADS="9999") == str(len(os.sched_getaffinity(0)))
        pin = "import os; os.sched_setaffinity(0, [min(os.sched_getaffinity(0))]); "
        assert python(pin + code) == "1"


def test_a_senseless_number_of_threads():
    with pytest.raises(ValueError, match="at least 1"):
        rl.set_num_threads(0)
    with pytest.raises(TypeError, match="integer"):
        rl.set_num_threads(1.5)


def test_the_instruction_set_can_be_capped():
    code = "import rotlib; print(rotlib.simd())"
    widest = python(code)
    levels = ["scalar", "neon"] if widest == "neon" else ["scalar", "sse2", "avx2", "avx512"]
    for rank, level in enumerate(levels):
        assert python(code, ROTLIB_SIMD=level) == levels[min(rank, levels.index(widest))]
    assert "ROTLIB_SIMD must be one of" in python(code, ROTLIB_SIMD="mmx")


def test_numpy_is_the_only_dependency():
    code = """
import sys, numpy
before = set(sys.modules)
from rotlib import *
added = {name.split(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names
print(sorted(name for name in added if "cython" not in name and name != "numpy"))
"""
    assert python(code) == "['rotlib']"


def test_what_is_loaded_at_first_use_is_there_all_along():
    code = """
import pickle, sys, rotlib
assert "rotlib._rotation" not in sys.modules and {*rotlib.__all__} <= {*dir(rotlib)}
assert not hasattr(rotlib, "rotation")
print(pickle.loads(b"crotlib\\nRotation\\n.").identity(2).shape)
"""
    assert python(code) == "(2,)"


def test_threads_may_race_to_a_first_use():
    code = """
import concurrent.futures, sys, rotlib
sys.setswitchinterval(1e-6)
with concurrent.futures.ThreadPoolExecutor(16) as pool:
    names = ["quat", "Rotation", "Track", "plot", "Slerp", "unwrap_euler", "deriv", "tangent"] * 2
    found = [*pool.map(lambda name: dir(getattr(rotlib, name)), names)]
print(found == [dir(getattr(rotlib, name)) for name in names])
"""
    assert python(code) == "True"


def test_the_unbuilt_source_folder_says_what_to_do(tmp_path):
    built = shutil.ignore_patterns("*.so", "*.pyd", "*.a")
    shutil.copytree(HOME / "rotlib", tmp_path / "rotlib", ignore=built)
    assert "pip install -e ." in python("import rotlib", cwd=tmp_path)
