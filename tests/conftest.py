import os
from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, settings

import rotlib as rl
from rotlib._core.driver import LIMITS

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_report_header():
    return f"rotlib: {rl.simd()}, numpy {np.__version__}"


@pytest.fixture
def rng():
    return np.random.default_rng(20260101)


@pytest.fixture(params=[np.float64, np.float32], ids=["double", "float"])
def dtype(request):
    return request.param


@pytest.fixture
def threads():
    before = rl.get_num_threads()
    yield rl.set_num_threads
    rl.set_num_threads(before)


@pytest.fixture
def tiny_slabs(threads, monkeypatch):
    """A function after which even small calls are cut up, converted in parts and shared out."""

    def switch_on(size=2000):
        monkeypatch.setattr(LIMITS, "slab", size)
        monkeypatch.setattr(LIMITS, "copied", size / 4)
        threads(3)

    return switch_on


@pytest.fixture(scope="session")
def data():
    """The folder of real recordings, which are not ours to distribute."""
    folder = os.environ.get("ROTLIB_TEST_DATA")
    if not folder:
        pytest.skip("ROTLIB_TEST_DATA does not name the folder of real recordings")
    return Path(folder)
