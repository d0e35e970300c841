"""Symbols: each is declared once, with its key, notation, unit and meaning."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

from tribosheet.text import Notation, Text


@dataclass(frozen=True, slots=True)
class Symbol:
    """`notation` reads `L_10h` or `ν_1`; `unit` is ASCII, such as `mm2/s`, or empty.

    `safer` says which way is good for the design, so that a wrong claim can be called unsafe.
    """

    key: str
    notation: str
    unit: str
    meaning: Text
    safer: Literal["higher", "lower"] | None = None

    def tagged(self, suffix: str, subscript: str | None = None) -> Symbol:
        """The same quantity for one of several parts: `Fa` tagged "B" has the key `FaB`."""
        mark = suffix.lstrip("_") if subscript is None else subscript
        return replace(self, key=self.key + suffix, notation=subscripted(self.notation, mark))

    def in_unit(self, unit: str) -> Symbol:
        return replace(self, unit=unit)

    def as_piece(self) -> Notation:
        return Notation(self.notation)


def subscripted(notation: str, mark: str) -> str:
    if not mark:
        return notation
    body, caret, superscript = notation.partition("^")
    return f"{body}{',' if '_' in body else '_'}{mark}{caret}{superscript}"
