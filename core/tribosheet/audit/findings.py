"""What a verification found."""

from dataclasses import dataclass
from typing import Literal

Kind = Literal[
    "altered",
    "data file changed",
    "data file missing",
    "plugin missing",
    "other result in this version",
    "not checked",
    "note",
]


@dataclass(frozen=True, slots=True)
class Finding:
    """Anything but a note means that the file is not verified."""

    kind: Kind
    place: str
    text: str

    def __str__(self) -> str:
        return f"{self.kind}: {f'{self.place}: ' if self.place else ''}{self.text}"
