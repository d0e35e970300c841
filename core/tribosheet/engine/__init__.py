"""From a spec to its record."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from numbers import Integral, Real
from os import PathLike
from pathlib import Path
from typing import Any

import yaml

from tribosheet import limits
from tribosheet.engine.spec_run import SpecRun
from tribosheet.errors import Problem, Refusal, SpecError
from tribosheet.record import Record
from tribosheet.registry import Registry, installed
from tribosheet.spec.decoding import decode
from tribosheet.spec.files import Files, beside, read_file


def run(spec: str | PathLike[str] | Mapping[str, Any]) -> Record:
    """Compute a spec, given as a path or as a mapping of the same shape. Raises SpecError.

    The files that a mapping names are relative to the current folder.
    """
    if isinstance(spec, Mapping):
        try:
            text = yaml.safe_dump(_plain(spec), sort_keys=False, allow_unicode=True)
        except RecursionError:
            cause = "the mapping holds itself, or is nested too deeply"
            raise SpecError([Problem("spec.yaml", None, "", cause, "Flatten it.")]) from None
        return run_text(text, "spec.yaml", Files(beside(Path())))
    path = Path(spec)
    return run_text(read_spec(path), str(path), Files(beside(path.parent)))


def run_text(text: str, file: str, files: Files, registry: Registry | None = None) -> Record:
    """`file` is the spec's name in messages; `files` is the only way to the files it names."""
    return SpecRun(file, files, registry or installed()).record(text)


def read_spec(path: Path) -> str:
    try:
        return decode(read_file(path, limits.SPEC_BYTES))
    except Refusal as refusal:
        raise SpecError([Problem(str(path), None, "", refusal.cause, refusal.cure)]) from None
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        problem = Problem(str(path), line, "", "this is not text", "Save the spec as UTF-8.")
        raise SpecError([problem]) from None


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _plain(member) for key, member in value.items()}
    if hasattr(value, "tolist") and not hasattr(value, "units"):
        return _plain(value.tolist())
    if isinstance(value, Sequence) and not isinstance(value, str):
        return [_plain(member) for member in value]
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, Real):
        return int(value) if isinstance(value, Integral) else float(value)
    return str(value)
