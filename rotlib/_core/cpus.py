"""How many CPUs this process may keep busy."""

import math
import os
from collections.abc import Iterator


def usable_cpus() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return min([len(affinity(0)) if affinity else os.cpu_count() or 1, *quotas()])


def quotas(root: str = "/") -> Iterator[int]:
    """The limits of the process's control groups and of those above them, in whole CPUs."""
    for line in _text(root, "proc/self/cgroup").splitlines():
        _, controllers, group = line.split(":", 2)
        if controllers and "cpu" not in controllers.split(","):
            continue
        files = ("cpu.cfs_quota_us", "cpu.cfs_period_us") if controllers else ("cpu.max",)
        folders = [folder for folder in group.split("/") if folder]
        for depth in range(len(folders) + 1):  # a container sees its own group as the top one
            place = (root, "sys/fs/cgroup", controllers and "cpu", *folders[:depth])
            limit = " ".join(_text(*place, name) for name in files).split()
            if len(limit) == 2 and all(word.isdecimal() and int(word) for word in limit):
                yield math.ceil(int(limit[0]) / int(limit[1]))


def _text(*path: str) -> str:
    try:
        with open(os.path.join(*path), encoding="utf-8", errors="surrogateescape") as file:
            return file.read()
    except OSError:
        return ""
