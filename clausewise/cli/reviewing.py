"""`fix` and `waive`."""

import datetime
from pathlib import Path
from typing import Annotated

import typer
import yaml

from clausewise import _api
from clausewise.checker import waivers as waiving
from clausewise.checker.compare import only_item
from clausewise.checker.run import check_submission
from clausewise.cli import common
from clausewise.models.problems import InputError, Location, Problem
from clausewise.models.results import UNUSABLE_INPUT
from clausewise.models.version import WAIVERS_FORMAT
from clausewise.models.waivers import StatedWaiver
from clausewise.readers.files import decoded, read_bytes
from clausewise.readers.validation import validated
from clausewise.readers.waivers import parse_waivers, read_waivers
from clausewise.reports.digest import check_key
from clausewise.reports.files import write_atomically
from clausewise.reports.terminal import Terminal, plain, print_problems
from clausewise.reports.wording import Wording


def fix(
    paths: common.Sources,
    item: common.ItemId = None,
    code: common.Code = None,
    scope: common.Scope = None,
    settings: common.Fields = None,
    forces: common.Forces = None,
    combinations: common.Cases = None,
    rules: common.Rules = None,
    waivers: common.Waivers = None,
    lang: common.Lang = "en",
) -> None:
    """Finds the smallest changes that make each failing item pass. It changes no file."""
    from clausewise.checker.remedies import with_remedies

    given, library = _api.supplied(common.field_values(settings), code, scope), _api.library_of(rules or ())
    with common.progress() as progress:
        submission = _api.read(paths, given, forces or (), combinations or (), progress, besides=waivers)
        submission = only_item(submission, item) if item else submission
        result = check_submission(submission, library, working=False, progress=progress)
        if waivers:
            result = waiving.with_waivers(result, read_waivers(waivers), submission, library)
        result = with_remedies(result, submission, library, progress=progress)
    Terminal(common.output(), Wording(lang)).remedies(result)
    print_problems(result.problems, common.errors())
    raise typer.Exit(result.exit_status)


def waive(
    paths: common.Sources,
    item: Annotated[str, typer.Option(metavar="ID", help="The item that fails.")],
    check: Annotated[str, typer.Option(metavar="ID", help="Its check, as e2-min or e2-min@plate.")],
    reason: Annotated[str, typer.Option(help="Why the failure is accepted.")],
    by: Annotated[str, typer.Option(help="Who accepts it.")],
    waivers: Annotated[Path, typer.Option(readable=False, help="The file to add to, or to create.")],
    date: Annotated[str | None, typer.Option(help="As 2026-12-31. Default: today.")] = None,
    code: common.Code = None,
    scope: common.Scope = None,
    settings: common.Fields = None,
    forces: common.Forces = None,
    combinations: common.Cases = None,
    rules: common.Rules = None,
) -> None:
    """Records that a failure is accepted as it now stands. Give the same options as to `check`."""
    fields = {"item": item, "check": check, "reason": reason, "by": by, "date": date or str(datetime.date.today())}
    waiver = validated(StatedWaiver, fields, Location("command line"))
    given, library = _api.supplied(common.field_values(settings), code, scope), _api.library_of(rules or ())
    submission = _api.read(paths, given, forces or (), combinations or (), besides=waivers)
    items = waiving.worked_items(submission, library, [item])
    found = list(waiving.matches(waiver, items))
    if len(found) != 1:
        failing = [check_key(c) for own in items if own.id == item for c in own.checks if c.status == "fail"]
        cause = f"does not fail '{check}'; it fails {', '.join(failing) or 'nothing'}"
        cause = "is in several files; name only one of them" if found else cause if items else "was not found"
        raise InputError(*library.problems, *submission.problems, Problem(cause, item=item))
    _append(waiver.model_dump(exclude_none=True) | {"inputs": found[0].fingerprint}, waivers)
    for failure in found[0].failures:
        common.output().print(plain(f"waived {item}: {check_key(failure)} {Wording('en').comparison(failure)}"))
    print_problems(submission.problems, common.errors())
    raise typer.Exit(UNUSABLE_INPUT if submission.problems else 0)


def _append(fields: dict[str, str], path: Path) -> None:
    """Adds text at the end, so that the reviewer's comments and layout stay."""
    data = read_bytes(path) if path.exists() else b""
    before = parse_waivers(path, data)
    if before.problems:
        raise InputError(*before.problems)
    text = decoded(data, str(path))[0].rstrip() or f"format: {WAIVERS_FORMAT}\nwaivers:"
    entry = yaml.safe_dump([fields], sort_keys=False, allow_unicode=True, width=1000)
    for indent in ("  ", "", "    "):
        longer = text + "\n" + "".join(indent + line for line in entry.splitlines(keepends=True))
        after = parse_waivers(path, longer.encode())
        if not after.problems and [w for w, _ in after.stated[:-1]] == [w for w, _ in before.stated] and after.stated:
            return write_atomically(path, longer)
    raise InputError(Location(str(path)).problem(f"does not end with its list of waivers; add this by hand:\n{entry}"))
