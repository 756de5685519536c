"""Joins a check's outcomes under the answers to open choices, and an item's checks, for a whole batch at once."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clausewise.checker.columns import Cause, cells_with
from clausewise.checker.verdicts import FAIL, INCOMPLETE, NOT_APPLICABLE, PASS, Outcome, is_decided, where_decided
from clausewise.models.arrays import Array
from clausewise.models.results import Brief, Group, Status

_ITEM_STATUSES = [Status.INCOMPLETE, Status.PASS, Status.INCOMPLETE, Status.INCOMPLETE, Status.FAIL]  # by severity


class Ruling(NamedTuple):
    """One check. Each array is (item, part)."""

    outcomes: Sequence[tuple[Outcome, Array]]  # each with where it holds
    severity: Array
    shown: Array  # which of the outcomes a report shows
    utilisation: Array  # NaN where it is not decided
    is_unconfirmed: Array
    fails_along: dict[str, Array]  # it stays open, but fails if a force of unknown direction runs along this axis


def ruling(outcomes: Sequence[tuple[Outcome, Array]]) -> Ruling:
    """The rule for unknown choices. The answer shown is the worst, or for a sure failure the kindest."""
    if len(outcomes) == 1:
        only = outcomes[0][0]
        marks = cells_with(only.notes, Cause.UNCONFIRMED)
        return Ruling(outcomes, only.severity, np.zeros_like(only.severity), only.utilisation, marks, {})
    holds = np.array([where for _, where in outcomes])
    severities, ratios = (np.array([getattr(own, name) for own, _ in outcomes]) for name in ("severity", "utilisation"))
    worst, best = np.where(holds, severities, -1).max(axis=0), np.where(holds, severities, FAIL).min(axis=0)
    severity = np.where((worst == best) | (worst == PASS), worst, INCOMPLETE)
    rounded = np.nan_to_num(np.where(np.isnan(ratios), 0, ratios).round(9))
    rank = np.where(holds & (severities == worst), np.where(best == FAIL, -rounded, rounded), -np.inf)
    shown = rank.argmax(axis=0)
    utilisation = where_decided(severity, np.take_along_axis(ratios, shown[None], axis=0)[0])
    marks = np.any([where & cells_with(own.notes, Cause.UNCONFIRMED) for own, where in outcomes], axis=0)
    fails_along = {}
    for axis in ("x", "y"):
        counts = holds & np.array([runs_along(own, axis) for own, _ in outcomes])[:, None, None]
        fails = counts.any(axis=0) & (~counts | (severities == FAIL)).all(axis=0)
        fails_along[axis] = fails & (severity == INCOMPLETE)
    return Ruling(outcomes, severity, shown, utilisation, marks, fails_along)


def runs_along(outcome: Outcome, axis: str) -> bool:
    return outcome.assumed.get("force_along", axis) == axis


def briefs(rulings: Sequence[tuple[Group, Ruling]], count: int) -> list[Brief | None]:
    """What each item's findings would add up to. None for one that fails whichever way its force runs."""
    severity, highest = np.full(count, NOT_APPLICABLE), np.full(count, np.nan)
    marked, along = np.zeros(count, dtype=bool), {axis: np.zeros(count, dtype=bool) for axis in ("x", "y")}
    for group, own in rulings:
        severity = np.maximum(severity, own.severity.max(axis=1))
        marked |= (own.is_unconfirmed & is_decided(own.severity)).any(axis=1)
        if group != "detailing":
            highest = np.fmax(highest, np.fmax.reduce(own.utilisation, axis=1))
        for axis, fails in own.fails_along.items():
            along[axis] |= fails.any(axis=1)
    columns = (array.tolist() for array in (severity, highest, marked, along["x"] & along["y"]))
    return [
        None if either_way else Brief(_ITEM_STATUSES[rank], ratio if ratio == ratio else None, is_marked)
        for rank, ratio, is_marked, either_way in zip(*columns, strict=True)
    ]
