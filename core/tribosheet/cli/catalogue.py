"""`methods`, `new` and `schema`: what is installed, and how to write a spec for it."""

import json
from typing import Annotated, Any

import typer

from tribosheet.cards import card
from tribosheet.cli.terminal import complain, say
from tribosheet.errors import Refusal
from tribosheet.method import Method
from tribosheet.registry import installed
from tribosheet.schema import spec_schema
from tribosheet.skeleton import skeleton


def find_method(method_id: str) -> Method[Any]:
    try:
        return installed().method(method_id)
    except Refusal as refusal:
        complain(f"{refusal.cause}\n    {refusal.cure}")
        raise typer.Exit(2) from None


def methods(method_id: Annotated[str, typer.Argument(metavar="[ID]")] = "") -> None:
    """List the methods, or show one's card."""
    registry = installed()
    if method_id:
        say(card(find_method(method_id), registry).rstrip())
        return
    for method in registry.methods:
        say(f"{method.id:20} {method.title}")
    if registry.conflicts:
        raise typer.Exit(2)


def new(method_id: Annotated[str, typer.Argument(metavar="ID")]) -> None:
    """Print a commented, runnable spec for a method."""
    say(skeleton(find_method(method_id), installed()).rstrip())


def schema() -> None:
    """Print the JSON Schema of a spec, for an editor."""
    say(json.dumps(spec_schema(installed()), indent=1))
