"""The conditions under which WeasyPrint is imported."""

import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout


@contextmanager
def quick_and_quiet() -> Iterator[None]:
    """Without its own advice if it fails, and on Linux without its search for libraries.

    It tries their Windows names first, and each miss runs the compiler and the linker: a tenth of
    a whole PDF's time. Their Linux names, which come next, need no search.
    """
    import ctypes.util

    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            yield
    finally:
        ctypes.util.find_library = search
