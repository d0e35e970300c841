"""The PDF, by WeasyPrint: the same bytes on every machine, and nothing fetched."""

from __future__ import annotations

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cache
from typing import Any

from weasyprint import CSS, HTML, Attachment
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from tribosheet.record.data import to_json
from tribosheet.report import seal
from tribosheet.report.pages import package_folder
from tribosheet.report.pictures import words_in
from tribosheet.report.style import HouseStyle

_FONTS = {
    "DejaVuSans": "font-family: SheetSans",
    "DejaVuSans-Bold": "font-family: SheetSans; font-weight: bold",
    "STIXGeneral": "font-family: SheetMaths",
    "STIXGeneralItalic": "font-family: SheetMaths; font-style: italic",
}
_NO_DATE = datetime(2000, 1, 1, tzinfo=UTC)


class _Fetcher(URLFetcher):  # type: ignore[misc]
    """Only data: URLs, and our fonts by name."""

    def __init__(self) -> None:
        super().__init__(allowed_protocols={"data"})

    def fetch(self, url: str, headers: Any = None) -> Any:
        if (name := url.removeprefix("font:")) in _FONTS:
            file = package_folder("matplotlib") / "mpl-data" / "fonts" / "ttf" / f"{name}.ttf"
            return URLFetcherResponse(url, file.read_bytes())
        return super().fetch(url, headers)


@cache
def _fonts() -> tuple[Any, Any]:
    configuration = FontConfiguration()
    faces = "".join(
        f"@font-face {{{face}; src: url(font:{name})}}" for name, face in _FONTS.items()
    )
    return configuration, CSS(string=faces, font_config=configuration, url_fetcher=_Fetcher())


@contextmanager
def _pinned_font_dates() -> Iterator[None]:
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(int(_NO_DATE.timestamp()))
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        os.environ.update({} if before is None else {"SOURCE_DATE_EPOCH": before})


def pdf_of(html: str, data: dict[str, Any], style: HouseStyle) -> bytes:
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    configuration, faces = _fonts()
    source = HTML(string=html, url_fetcher=_Fetcher())
    document = source.render(font_config=configuration, stylesheets=[faces])
    pages = [_transcript(page._page_box) for page in document.pages]
    files = {
        seal.RECORD_FILE: to_json(data),
        seal.SEAL_FILE: to_json(seal.seal_of(style, pages=pages)),
    }
    if "spec" in data:
        files["spec.yaml"] = data["spec"]["text"]
    document.metadata.attachments = [
        Attachment(
            string=text.encode(),
            name=name,
            url_fetcher=source.url_fetcher,
            created=_NO_DATE,
            modified=_NO_DATE,
        )
        for name, text in files.items()
    ]
    with _pinned_font_dates():
        return bytes(document.write_pdf())


def _transcript(page_box: Any) -> list[list[list[str]]]:
    """A page's text as [place, text] runs: first the flow, then each part painted out of order."""
    flows: list[list[list[str]]] = [[]]

    def visit(box: Any, flow: list[list[str]], place: str, run: list[str] | None) -> None:
        element = getattr(box, "element", None)
        if hasattr(box, "at_keyword"):
            place = "margin"
        elif run is None and element is not None and (own := element.get("data-at")):
            flow.append(run := [own, ""])
        if text := getattr(box, "text", "").strip():
            if run is None:
                flow.append([place, text])
            else:
                run[1] += f" {text}"
        if hasattr(box, "replacement") and element is not None:
            flows.append([["style", words_in(element.get("src", ""))]])
        for child in getattr(box, "children", ()):
            child = getattr(child, "_box", child)
            if _is_painted_apart(child):
                flows.append([])
                visit(child, flows[-1], place, None)
            else:
                visit(child, flow, place, run)

    visit(page_box, flows[0], "", None)
    return [flows[0], *(flow for flow in flows[1:] if any(text for _place, text in flow))]


def _is_painted_apart(box: Any) -> bool:
    style = box.style
    return not hasattr(box, "text") and bool(
        style["position"] != "static"
        or style["float"] != "none"
        or style["opacity"] < 1
        or style["transform"]
        or style["overflow"] != "visible"
        or getattr(box, "is_grid_item", False)
    )
