"""The options that give a sheet a company's look."""

from pathlib import Path
from typing import Annotated

import typer

from tribosheet import limits
from tribosheet.cli.terminal import complain
from tribosheet.errors import Refusal
from tribosheet.report import HouseStyle
from tribosheet.spec.files import read_file

Templates = Annotated[
    Path | None,
    typer.Option(help="Folder of templates that replace ours.", exists=True, file_okay=False),
]
Css = Annotated[
    list[Path] | None,
    typer.Option(help="Style sheet added to ours; may be repeated.", exists=True, dir_okay=False),
]
Logo = Annotated[Path | None, typer.Option(help="Logo: PNG, JPEG or SVG.")]
Company = Annotated[str, typer.Option(help="Company name.")]
Watermark = Annotated[str, typer.Option(help="Words across every page, such as DRAFT.")]


def house_style(
    templates: Path | None, css: list[Path] | None, logo: Path | None, company: str, watermark: str
) -> HouseStyle:
    picture = None
    if logo:
        from tribosheet.report.pictures import load_picture

        try:
            picture = load_picture(logo.name, read_file(logo, limits.FILE_BYTES))
        except Refusal as refusal:
            complain(f"--logo: {refusal.cause}\n    {refusal.cure}")
            raise typer.Exit(2) from None
    return HouseStyle(templates, tuple(css or ()), picture, company, watermark)
