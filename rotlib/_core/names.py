"""Public names for what private modules define."""

from typing import Any


def publish(module: str, *definitions: Any) -> None:
    """Make pickle and help name this module as their home, and that of a class's methods."""
    for each in definitions:
        members = vars(each).values() if isinstance(each, type) else ()
        for defined in each, *[getattr(member, "__func__", member) for member in members]:
            if str(getattr(defined, "__module__", "")).startswith(f"{module}._"):
                defined.__module__ = module
