"""What the reader sees, in an HTML or a PDF sheet, against its seal and its record."""

import re
import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher
from html.parser import HTMLParser
from itertools import accumulate
from typing import Any

from tribosheet.audit.findings import Finding
from tribosheet.audit.opening import Opened
from tribosheet.audit.places import check_runs
from tribosheet.audit.recomputing import place_of
from tribosheet.report.seal import CONTINUED, PAGE_DIGEST, markup_digest, page_digest

# Scripts that a PDF reorders or may lack glyphs for do not extract reliably.
_UNRELIABLE = re.compile("[^\x21-\u052f\u2010-\u2bff]|\xad")
_GENERATED_TEXT = re.compile(
    r"(?i)(?<![\w-])(content|quotes|list-style[\w-]*)\s*:[^;}]*(\d|attr\(|var\(|counters?\((?!page))"
)
_HARMLESS_ANNOTATIONS = ("/Link",)


def check_visible(opened: Opened) -> Iterator[Finding]:
    if opened.page is None:
        return
    if opened.seal is None:
        yield Finding("altered", "", "the seal over the visible text is gone")
        return
    own_layout = opened.seal["own_layout"]
    if isinstance(opened.page, str):
        parsed = _Runs(opened.page)
        runs = parsed.runs
        if parsed.has_script or _GENERATED_TEXT.search(_unescaped(parsed.styles)):
            yield Finding("not checked", "", "a script or a style can change the numbers shown")
        if markup_digest(opened.page) != opened.seal["markup"]:
            yield Finding(
                "altered", "", "the page's text, markup or style is not as it was written"
            )
    else:
        runs = _sealed_runs(opened.seal["pages"])
        yield from _check_pages(opened)
    if own_layout:
        yield Finding(
            "note", "", "it has its author's own style, which could hide some of the text"
        )
    yield from check_runs(opened.data, runs, own_layout=own_layout)


def _unescaped(css: str) -> str:
    css = re.sub(r"(?s)/\*.*?\*/", "", css)
    return re.sub(
        r"(?i)\\([0-9a-f]{1,6})\s?|\\", lambda m: chr(int(m[1], 16) % 0x110000) if m[1] else "", css
    )


def _sealed_runs(pages: list[Any]) -> list[tuple[str, str]]:
    runs: list[tuple[str, str]] = []
    for place, text in (run for page in pages for run in page[0]):
        if place == CONTINUED:
            place, begun = runs.pop()
            text = f"{begun} {text}"
        runs.append((place, text))
    return runs + [(place, text) for page in pages for flow in page[1:] for place, text in flow]


class _Runs(HTMLParser):
    """The page's text as (place, text); the place is empty outside any `data-at`."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.runs: list[tuple[str, str]] = []
        self._open: list[str] = []
        self.styles, self.has_script = "", False
        self._hidden = ""
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._hidden = tag if tag in ("script", "style", "title") else ""
        self.has_script |= any(name.startswith("on") for name, _value in attrs) or (
            tag == "script" and attrs[:1] != [("type", "application/json")]
        )
        if tag in ("td", "th", "tr"):  # these need no end tag
            self._open.clear()
        if self._open:
            self._open += [tag] * (tag != "br")
        elif place := dict(attrs).get("data-at"):
            self._open.append(tag)
            self.runs.append((place, ""))

    def handle_endtag(self, tag: str) -> None:
        self._hidden = ""
        while tag in self._open and self._open.pop() != tag:
            pass

    def handle_data(self, data: str) -> None:
        if self._hidden == "style":
            self.styles += data
        elif self._open:
            self.runs[-1] = self.runs[-1][0], f"{self.runs[-1][1]} {data}"
        elif not self._hidden:
            self.runs.append(("", data))


def _comparable(text: str) -> str:
    return _UNRELIABLE.sub("", unicodedata.normalize("NFKC", text))


def _check_pages(opened: Opened) -> Iterator[Finding]:
    assert opened.seal
    pages, sealed = opened.page.pages, opened.seal["pages"]
    if len(pages) != len(sealed):
        yield Finding(
            "altered", "", f"it has {len(pages)} pages, and was written with {len(sealed)}"
        )
    for number, (page, (flow, *apart)) in enumerate(zip(pages, sealed, strict=False), 1):
        if any(
            note.get_object()["/Subtype"] not in _HARMLESS_ANNOTATIONS
            for note in page.get("/Annots", ())
        ):
            yield Finding(
                "not checked", f"page {number}", "it has annotations, which can cover its text"
            )
        is_as_painted = _is_as_painted(page)
        seen = _comparable(_text_of(page))
        expected = "".join(_comparable(text) for _place, text in flow)
        parts = ["".join(_comparable(text) for _place, text in runs) for runs in apart]
        if not _interleaves(seen, expected, parts):
            yield _difference(
                opened, number, seen, [*flow, *(run for runs in apart for run in runs)]
            )
        elif not is_as_painted:
            yield Finding(
                "altered", f"page {number}", "it is cropped, or not painted as it was written"
            )


def _is_as_painted(page: Any) -> bool:
    digest = page_digest(page.get_contents().get_data(), map(float, page.cropbox))
    return bool(digest == page.get(f"/{PAGE_DIGEST}") and page.cropbox == page.mediabox)


def _text_of(page: Any) -> str:
    from pypdf.generic import NameObject

    # A font that lacks a glyph gets a two-byte encoding of its own, which pypdf reads as one-byte.
    for reference in page["/Resources"]["/Font"].values():
        if (font := reference.get_object()).get("/Subtype") == "/Type0":
            font[NameObject("/Encoding")] = NameObject("/Identity-H")
    return str(page.extract_text())


def _interleaves(seen: str, flow: str, parts: list[str]) -> bool:
    """Whether the text is the flow, with each other part whole at some place in it."""
    at, left = 0, sorted(filter(None, parts), key=len, reverse=True)
    while left:
        same = next(
            (i for i, (a, b) in enumerate(zip(seen[at:], flow[at:], strict=False)) if a != b),
            len(flow) - at,
        )
        starts = ((start, part) for start in range(at + same, at - 1, -1) for part in left)
        start, part = next(((s, p) for s, p in starts if seen.startswith(p, s)), (0, ""))
        if not part:
            return False
        seen, at = seen[:start] + seen[start + len(part) :], start
        left.remove(part)
    return seen == flow


def _difference(opened: Opened, number: int, seen: str, runs: list[Any]) -> Finding:
    texts = [_comparable(text) for _place, text in runs]
    expected = "".join(texts)
    edits = SequenceMatcher(None, expected[:20_000], seen[:20_000], autojunk=False).get_opcodes()
    changed = [edit for edit in edits if edit[0] != "equal"] or edits
    _tag, start, end, low, high = min(changed, key=lambda edit: edit[0] != "replace")
    ends = accumulate(map(len, texts))
    pointer = next((run[0] for run, stop in zip(runs, ends, strict=True) if stop > start), "")
    place = (
        f"page {number}, {place_of(opened.data, pointer)}"
        if pointer.startswith("/")
        else f"page {number}"
    )
    shows, held = (
        seen[max(0, low - 12) : high + 12][:80],
        expected[max(0, start - 12) : end + 12][:80],
    )
    return Finding("altered", place, f"the page shows '{shows}' where it was written with '{held}'")
