"""The command line. Exit 0: all met; 1: something is not met; 2: bad input."""

import sys
from typing import Annotated

import typer

from tribosheet.cli import audit, catalogue, sheets
from tribosheet.cli.batch import BAD_INPUT, explained
from tribosheet.cli.terminal import complain, prepare_streams, say
from tribosheet.registry import installed
from tribosheet.version import __version__

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _print_version(asked: bool) -> None:
    if asked:
        say(f"tribosheet {__version__}")
        raise typer.Exit


@app.callback()
def _before_any_command(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print it and exit."
        ),
    ] = False,
) -> None:
    """Calculation sheets for rolling bearings and tribology, from YAML specs."""
    registry = installed()
    for failure in registry.failures:
        complain(f"warning: {failure}")
    for conflict in registry.conflicts:
        complain(f"error: {conflict}. Uninstall one of them.")


for _command in (
    *(sheets.report, sheets.check),
    *(catalogue.methods, catalogue.new, catalogue.schema),
    *(audit.verify, audit.extract, audit.diff, audit.package, audit.validate),
):
    app.command()(_command)


def main() -> None:
    prepare_streams()
    try:
        app(prog_name="tribosheet")
    except Exception as error:
        complain(explained(error, "tribosheet"))
        sys.exit(BAD_INPUT)
