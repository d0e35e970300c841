"""Writing to a terminal, where users' text must stay text."""

import io
import re
import sys

_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def prepare_streams() -> None:
    """Redirected output is UTF-8, as a spec must be; a console shows what it cannot as escapes."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace"
            )


def harmless(text: object) -> str:
    return _UNSAFE.sub(lambda match: ascii(match[0])[1:-1], str(text))


def say(text: object) -> None:
    print(harmless(text), flush=True)


def complain(text: object) -> None:
    print(harmless(text), file=sys.stderr, flush=True)
