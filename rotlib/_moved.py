"""The private modules that older pickles name as the homes of public functions."""

import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

_FORMER = (
    *("_aim", "_animate", "_basis", "_convert", "_fit", "_forms", "_kernels", "_lie", "_pack"),
    *("_paths", "_quaternion", "_rotation", "_series", "_threads", "_track"),
)


class _Finder:
    """Asked only for what no other finds. Each of those modules holds all the public names."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        package, _, module = name.partition(".")
        is_former = package == "rotlib" and module in _FORMER
        return ModuleSpec(name, self) if is_former else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        top = sys.modules["rotlib"]
        for home in top, top.quat:
            vars(module).update({name: getattr(home, name) for name in home.__all__})


sys.meta_path.append(_Finder())
