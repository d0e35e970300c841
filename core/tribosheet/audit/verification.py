"""Verifying one record or sheet."""

from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from tribosheet.audit import recomputing
from tribosheet.audit.findings import Finding
from tribosheet.audit.opening import MALFORMED, Opened, read_bytes
from tribosheet.audit.recomputing import Candidates
from tribosheet.audit.visible import check_visible


def verify_sheet(opened: Opened, candidates: Candidates | None) -> list[Finding]:
    """With no source of data files at all, the file is held only against itself."""
    findings: list[Finding] = []
    try:
        findings.extend(_checks(opened, candidates))
    except MALFORMED:
        findings.append(Finding("altered", "", "the record or its seal has lost its shape"))
    return findings


def _checks(opened: Opened, candidates: Candidates | None) -> Iterator[Finding]:
    data = opened.data
    yield from recomputing.check_fingerprint(data)
    yield from check_visible(opened)
    if data.get("kind") == "digest":
        if candidates:
            yield Finding(
                "not checked", "", "this sums up other records, and has no spec to recompute"
            )
        return
    yield from recomputing.check_arithmetic(data)
    specs = (
        []
        if opened.page is None or isinstance(opened.page, str)
        else opened.page.attachments["spec.yaml"]
    )
    if any(spec != data["spec"]["text"].encode() for spec in specs):
        yield Finding("altered", "spec.yaml", "the attached spec is not the record's")
    if candidates:
        yield from recomputing.check_against_spec(data, candidates)


def in_folder(folder: Path | None) -> Candidates:
    """A name from a stranger's spec never leads outside the folder that the user named."""

    def candidates(name: str) -> list[bytes]:
        if folder is None:
            return []
        root, relative = folder.resolve(), PurePosixPath(name.replace("\\", "/"))
        paths = ((root / part).resolve() for part in (relative, relative.name))
        return [read_bytes(path) for path in paths if path.is_relative_to(root) and path.is_file()]

    return candidates
