"""Input that could not be used: where it stands and why."""

from dataclasses import dataclass
from typing import NamedTuple


class Location(NamedTuple):
    file: str
    line: int | None = None
    spot: str | None = None  # a cell, an entity or a GlobalId

    def __str__(self) -> str:
        return self.file + (f":{self.line}" if self.line else "") + (f" ({self.spot})" if self.spot else "")

    def problem(self, message: str, *, field: str | None = None, item: str | None = None) -> "Problem":
        return Problem(message, self.file, self.line, item, field, self.spot)


@dataclass(frozen=True)
class Problem:
    message: str
    file: str = ""
    line: int | None = None
    item: str | None = None
    field: str | None = None
    spot: str | None = None

    def __str__(self) -> str:
        parts = (
            str(Location(self.file, self.line, self.spot)),
            self.item and f"item {self.item}",
            self.field,
            self.message,
        )
        return ": ".join(part for part in parts if part)


class InputError(Exception):
    """One or more problems that stop the work in hand."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class FieldError(ValueError):
    """A fault in one field, raised by code that does not know the file and line."""

    def __init__(self, path: tuple[str | int, ...], message: str) -> None:
        super().__init__(message)
        self.path = path


class FormulaError(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(f"{message} [{code}]")
