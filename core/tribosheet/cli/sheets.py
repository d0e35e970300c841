"""`report` and `check`."""

from pathlib import Path
from typing import Annotated

import typer

from tribosheet.cli.summary import summary
from tribosheet.cli.terminal import complain, say
from tribosheet.engine import run
from tribosheet.errors import SpecError

Specs = Annotated[list[Path], typer.Argument(metavar="SPEC...", help="YAML specs.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit 1 on an unmet limit of a method too.")]


def report(
    specs: Specs,
    output: Annotated[Path, typer.Option("--output", "-o", help="Folder to write to.")] = Path(),
    formats: Annotated[str, typer.Option("--format", help="Any of them.")] = "html,pdf,json",
    strict: Strict = False,
) -> None:
    """Write each spec's sheet and record."""
    code = 0
    for spec in specs:
        try:
            record = run(spec)
            written = record.write(output, formats.split(","))
        except SpecError as error:
            complain(error)
            code = 2
            continue
        say(summary(record, str(spec)))
        say("\n".join(f"  wrote {path}" for path in written))
        code = max(code, record.exit_code(strict=strict))
    raise typer.Exit(code)


def check(
    specs: Specs,
    as_json: Annotated[bool, typer.Option("--json", help="Print the record.")] = False,
    strict: Strict = False,
) -> None:
    """Compute and print; write nothing."""
    code = 0
    for spec in specs:
        try:
            record = run(spec)
        except SpecError as error:
            complain(error)
            code = 2
            continue
        say(record.to_json().rstrip() if as_json else summary(record, str(spec)))
        code = max(code, record.exit_code(strict=strict))
    raise typer.Exit(code)
