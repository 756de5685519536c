"""`init` and `schema`."""

import json
import os
from pathlib import Path
from typing import Annotated, Literal

import typer

from clausewise.models.problems import InputError, Location, Problem
from clausewise.models.schema import rules_schema, submission_schema
from clausewise.models.text import suggestion
from clausewise.reports.files import write_atomically

NewFile = Annotated[Path | None, typer.Option("--output", "-o", help="A new file to write. Default: print it.")]


def _emit(text: str, path: Path | None) -> None:
    if path is None:
        typer.echo(text.encode(), nl=False)
    elif os.path.lexists(path):
        raise InputError(Location(str(path)).problem("exists already, and was not overwritten"))
    else:
        write_atomically(path, text)


def init(kind: Annotated[str, typer.Argument(help="A kind of item, or `rules`.")], output: NewFile = None) -> None:
    """Writes a starter file."""
    starters = {path.stem: path for path in sorted(Path(__file__).with_name("starters").glob("*.yaml"))}
    if kind not in starters:
        raise InputError(Problem(f"there is no starter for '{kind}'{suggestion(kind, starters)}"))
    _emit(starters[kind].read_text("utf-8"), output)


def schema(
    of: Annotated[Literal["submission", "rules"], typer.Argument()] = "submission", output: NewFile = None
) -> None:
    """Writes the JSON Schema of a file format, for an editor's completion."""
    _emit(json.dumps(rules_schema() if of == "rules" else submission_schema(), indent=1) + "\n", output)
