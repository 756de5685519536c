"""Writes a report whole or not at all, and never over an input."""

import os
import secrets
from pathlib import Path

from clausewise.models.problems import InputError, Location
from clausewise.models.results import Result
from clausewise.models.text import Language

SUFFIXES = (".html", ".json", ".bcf")


def require_known_format(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(Location(str(path)).problem(f"unknown report format; expected one of {', '.join(SUFFIXES)}"))


def write_report(result: Result, path: Path, language: Language, *, brief: bool) -> None:
    require_known_format(path)
    if os.path.exists(path) and any(os.path.exists(file) and path.samefile(file) for file in result._detail.files):  # noqa: PTH110 (Path.exists can raise)
        raise InputError(Location(str(path)).problem("is an input of this run, and was not overwritten"))
    if path.suffix.lower() == ".json":
        from clausewise.reports.json import to_json

        write_atomically(path, to_json(result))
    elif path.suffix.lower() == ".bcf":
        from clausewise.reports.bcf import to_bcf

        write_atomically(path, to_bcf(result, language))
    else:
        from clausewise.reports.html import to_html

        write_atomically(path, to_html(result, language, brief=brief))


def write_atomically(path: Path, content: str | bytes) -> None:
    partial = path.with_name(f".{secrets.token_hex(8)}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("xb") as file:
                file.write(content if isinstance(content, bytes) else content.encode("utf-8", "replace"))
                file.flush()
                os.fsync(file.fileno())
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(Location(str(path)).problem(f"cannot be written: {error.strerror}")) from None
