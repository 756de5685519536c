"""The public functions."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Literal

from clausewise.checker.compare import compare_codes, only_item
from clausewise.checker.rulebook.library import Library
from clausewise.checker.run import check_submission
from clausewise.models.results import Result
from clausewise.models.text import Language
from clausewise.readers.submission import Source, read_submission
from clausewise.readers.supplied import Supplied
from clausewise.reports.files import write_report

Scope = Literal["full", "detailing"]
RulePaths = Sequence[str | PathLike[str]] | str | PathLike[str]


def library_of(rules: RulePaths) -> Library:
    return Library([rules] if isinstance(rules, str | PathLike) else rules)


def supplied(fields: Mapping[str, object] | None, code: str | None, scope: str | None) -> Supplied:
    named = {"code": code, "scope": scope}
    return Supplied({**(fields or {}), **{name: value for name, value in named.items() if value is not None}})


def check(
    *sources: Source,
    code: str | None = None,
    scope: Scope | None = None,
    fields: Mapping[str, object] | None = None,
    rules: RulePaths = (),
    working: bool = True,
) -> Result:
    """Checks files, folders, or mappings laid out like a submission file.

    `code`, `scope` and `fields` (by dotted path) supply what the items leave out. `rules` names an office's own rule
    sets. `working=False` is faster, and leaves out each check's `values` and all that a report shows behind a result.
    Input that cannot be used raises nothing: it is listed in the result's `problems`.
    """
    return check_submission(read_submission(sources, supplied(fields, code, scope)), library_of(rules), working=working)


def compare(
    source: Source,
    *,
    item: str | None = None,
    codes: Sequence[str] = (),
    scope: Scope | None = None,
    fields: Mapping[str, object] | None = None,
    rules: RulePaths = (),
) -> Result:
    """One item under each of `codes`, or under every code of its kind. Raises InputError if there is no such item."""
    submission = read_submission([source], supplied(fields, "any", scope))
    return compare_codes(only_item(submission, item), codes, library_of(rules))


def write(result: Result, path: str | PathLike[str], *, lang: Language = "en", brief: bool = False) -> None:
    """Writes a report in the format that the file's ending names. Raises InputError if that cannot be done."""
    write_report(result, Path(path), lang, brief=brief)
