"""Calculation sheets for rolling bearings and tribology.

To write a method, see `tribosheet.plugin`, `tribosheet.maths` and `tribosheet.testing`.
"""

from tribosheet.engine import run
from tribosheet.errors import SpecError
from tribosheet.record import Record
from tribosheet.version import __version__

__all__ = ["Record", "SpecError", "__version__", "run"]
