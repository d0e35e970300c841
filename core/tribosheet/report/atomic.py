"""Writing files so that a failure or Ctrl-C leaves each one either as it was, or whole."""

import os
from collections.abc import Mapping
from pathlib import Path


def write_atomically(contents: Mapping[Path, bytes]) -> None:
    """All are written in full before the first takes its name."""
    staged = {
        path: path.with_name(f".tribosheet-{os.getpid()}-{number}.part")
        for number, path in enumerate(contents)
    }
    current = None
    try:
        for current, part in staged.items():
            current.parent.mkdir(parents=True, exist_ok=True)
            part.write_bytes(contents[current])
        for current, part in staged.items():
            part.replace(current)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(current)) from None
    finally:
        for part in staged.values():
            if part.exists():
                part.unlink()
