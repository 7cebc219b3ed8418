"""The classes of scipy.spatial.transform."""

from .curves import RotationSpline, Slerp
from .rotation import Rotation

__all__ = ["Rotation", "RotationSpline", "Slerp"]
