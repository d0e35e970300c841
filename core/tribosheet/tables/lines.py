"""A file as lines of text. A workbook's sheet becomes tab-separated lines too."""

import datetime
import io
import re
import zipfile
import zlib

import polars as pl

from tribosheet import limits
from tribosheet.errors import Refusal, suggestion
from tribosheet.spec.decoding import marked_encoding

NATIVE = "\x01"  # marks a workbook's own number, whose point is beyond doubt


def read_lines(name: str, content: bytes, sheet: str) -> tuple[pl.Series, str]:
    """The lines, and the encoding or the sheet's name."""
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _workbook_lines(name, content, sheet)
    text, encoding = _decoded(name, content)
    ending = "\n" if "\n" in text else "\r"
    if text.count(ending) > limits.TABLE_ROWS:
        raise Refusal(f"'{name}' passes the limit of {limits.TABLE_ROWS} rows", "Split or thin it.")
    whole = pl.Series([text.removesuffix(ending)])
    return whole.str.split(ending)[0].str.strip_chars_end("\r"), encoding


def _decoded(name: str, content: bytes) -> tuple[str, str]:
    marked = marked_encoding(content)
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        # Cyrillic or Chinese read as Windows-1252 gives long runs of accented letters.
        if encoding != "cp1252" or not re.search("[\x80-\xff]{5}", text[:20_000]):
            return text, encoding
    from charset_normalizer import from_bytes

    if marked or (best := from_bytes(content[:200_000]).best()) is None:
        raise Refusal(f"'{name}' is not a text file or a workbook", "Save it as CSV in UTF-8.")
    return content.decode(best.encoding, "replace"), best.encoding


def _workbook_lines(name: str, content: bytes, sheet: str) -> tuple[pl.Series, str]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        _refuse_oversized(name, content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [n for n in book.sheet_names if not sheet or n.casefold() == sheet.casefold()]
        filled = [n for n in names if book.get_sheet_by_name(n).end]
        if len(filled) != 1:
            cause = f"it is not clear which sheet of '{name}' to read"
            raise Refusal(cause, f"Name it with 'sheet'. {suggestion(sheet, book.sheet_names)}")
        rows = book.get_sheet_by_name(filled[0]).to_python(skip_empty_area=False)
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        NotImplementedError,
        RuntimeError,
        ValueError,
    ):
        raise Refusal(f"'{name}' is not a workbook that can be read", "Save it as xlsx.") from None
    return pl.Series(["\t".join(map(_cell_text, row)) for row in rows]), filled[0]


def _refuse_oversized(name: str, content: bytes) -> None:
    """calamine holds a sheet's whole rectangle, so one far cell would exhaust the memory."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
            cause = f"'{name}' unpacks to more than the limit of {limits.WORKBOOK_BYTES / 1e6:g} MB"
            raise Refusal(cause, "Save the sheet as CSV.")
        for member in archive.namelist():
            xml = archive.read(member)
            letters = set(re.findall(rb"""\br=["']([A-Z]{1,3})\d""", xml))
            width = max((int(column, 36) - 9 for column in letters), default=0)
            height = max(map(int, re.findall(rb"""\br=["'][A-Z]*(\d{1,9})""", xml)), default=0)
            if width * height > limits.WORKBOOK_CELLS:
                cause = f"a sheet of '{name}' passes the limit of {limits.WORKBOOK_CELLS} cells"
                raise Refusal(cause, "Delete stray cells far from the table, or save it as CSV.")


def _cell_text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return NATIVE + repr(cell).removesuffix(".0")
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(cell.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    text = re.sub(r"[\t\r\n]", " ", str(cell))
    return '"' + text.replace('"', '""') + '"' if '"' in text else text
