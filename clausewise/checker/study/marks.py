"""Where each code's limits fall on a sweep, found by running that code's own checks."""

from dataclasses import replace
from math import isclose

from clausewise.checker.rulebook.library import Library
from clausewise.checker.run import check_submission
from clausewise.models.problems import InputError
from clausewise.models.results import CheckResult, Status
from clausewise.models.study import Curve, Mark, Study
from clausewise.models.submission import Entry, Submission
from clausewise.models.text import suggestion


def marks_of(study: Study, curve: Curve, library: Library) -> list[Mark]:
    if not curve.sweep.limits:
        return []
    kind, known, marks = curve.entries[0].item.kind, set[str](), []
    for code in study.plan.codes:
        if (name := library.set_for(code, kind)) is None:
            message = f"unknown code for {kind}: '{code}'{suggestion(code, library.codes(kind))}"
            raise InputError(study.codes_place.problem(message, field="codes"))
        known |= {check.id for check in library.load(name).checks}
        first, last = _checks_at_the_ends(curve, code, set(library.load(name).parameters), library)
        for check in curve.sweep.limits:
            pairs = [(a, b) for a in first for b in last if a.id == b.id == check and a.part == b.part]
            found = [mark for a, b in pairs if (mark := _mark(code, a, b, curve))]
            marks += found or [Mark(code, check)]
    for check in curve.sweep.limits:
        if check not in known:
            message = f"none of the codes has a check '{check}'{suggestion(check, known)}"
            raise InputError(curve.place.problem(message, field="limits"))
    return marks


def _checks_at_the_ends(curve: Curve, code: str, own: set[str], library: Library) -> list[tuple[CheckResult, ...]]:
    def under_code(entry: Entry) -> Entry:
        parameters = {name: value for name, value in entry.item.parameters.items() if name in own}
        changes = {"code": code, "parameters": parameters, "random": None, "reliability": None, "scope": "detailing"}
        return replace(entry, item=entry.item.model_copy(update=changes))

    ends = [under_code(curve.entries[0]), under_code(curve.entries[-1])]
    result = check_submission(Submission(entries=ends), library, working=False)
    if result.problems:
        raise InputError(*result.problems)
    return [item.checks for item in result.items if item.id == ends[0].item.id]


def _mark(code: str, first: CheckResult, last: CheckResult, curve: Curve) -> Mark | None:
    """A limit is a point of the axis only if it stands still while what it limits moves with the sweep."""
    start, *_, end = curve.sweep.positions
    if {first.status, last.status} - {Status.PASS, Status.FAIL}:
        return None
    if first.actual is None or first.limit is None or last.limit is None or not last.actual:
        return None
    if not (isclose(first.limit, last.limit) and isclose(first.actual * end, last.actual * start)):
        return None
    position = float(f"{last.limit * end / last.actual:.9g}")
    return Mark(code, first.id, position, first._detail.relation, bool(first.unconfirmed or last.unconfirmed))
