"""`report --watch`: rebuild a sheet when its spec, or a file that it names, is saved."""

import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from tribosheet.cli.batch import Job, Work, run_all
from tribosheet.cli.terminal import complain

_POLL_SECONDS = 0.3
Stamp = tuple[int, int] | None


def watch(work: Work, jobs: Sequence[Job], files_of: Callable[[Job], list[Path]]) -> None:
    """Polling, because editors save in many ways and on any kind of drive."""
    seen: dict[Job, dict[Path, Stamp]] = {}
    with suppress(KeyboardInterrupt):
        while True:
            for job in jobs:
                before = {path: _stamp(path) for path in files_of(job)}
                if before != seen.get(job):
                    run_all(work, [job])
                    seen[job] = {path: before.get(path, _stamp(path)) for path in files_of(job)}
                    complain("Watching for changes; Ctrl-C stops.")
            time.sleep(_POLL_SECONDS)


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
