"""Options and output that the commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer
from rich.console import Console

from clausewise.models.problems import InputError, Problem

Code = Annotated[str | None, typer.Option(metavar="ID", help="The code for items that name none.")]
Scope = Annotated[
    Literal["full", "detailing"] | None, typer.Option(help="For items that state none. Detailing needs no loads.")
]
Fields = Annotated[
    list[str] | None, typer.Option("--set", metavar="FIELD=VALUE", help="Supplies a field that the items leave out.")
]
Rules = Annotated[
    list[Path] | None, typer.Option("--rules", readable=False, help="An office's own rule set: a file or a folder.")
]
Outputs = Annotated[
    list[Path] | None, typer.Option("--output", "-o", readable=False, help="Also writes a report: .html or .json.")
]
Lang = Annotated[Literal["en", "tr"], typer.Option(help="The language of the summary and the reports.")]
Brief = Annotated[bool, typer.Option("--brief", help="Works only the checks that do not pass.")]
ItemId = Annotated[str | None, typer.Option("--item", metavar="ID", help="The item, if there are several.")]


def output() -> Console:
    return Console(markup=False, highlight=False, emoji=False)


def errors() -> Console:
    return Console(markup=False, highlight=False, emoji=False, stderr=True)


def field_values(settings: list[str] | None) -> dict[str, str]:
    pairs = [setting.partition("=") for setting in settings or ()]
    for name, sign, value in pairs:
        if not (name.strip() and sign and value.strip()):
            raise InputError(Problem(f"--set takes FIELD=VALUE, not '{name}{sign}{value}'"))
    return {name.strip(): value.strip() for name, _, value in pairs}
