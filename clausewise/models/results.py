"""The result of a run. Every report is drawn from it; nothing after it decides a status.

Numbers are in the units of bare input numbers. A field with a leading underscore serves the reports and is private.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, Literal

from clausewise.models.problems import Problem
from clausewise.models.review import Disposition, Remedy, Waiver

if TYPE_CHECKING:
    from clausewise.models.working import CheckDetail, ItemDetail, RunDetail

Basis = Literal["printed", "cross-checked", "derived", "unconfirmed"]
Group = Literal["detailing", "strength", "service"]


class Status(StrEnum):
    """From the best to the worst."""

    NOT_APPLICABLE = "not-applicable"
    PASS = "pass"
    INCOMPLETE = "incomplete"
    OUT_OF_SCOPE = "out-of-scope"
    FAIL = "fail"


SEVERITY = {status: rank for rank, status in enumerate(Status)}
EXIT_STATUS = {Status.PASS: 0, Status.FAIL: 1, Status.INCOMPLETE: 3}
UNUSABLE_INPUT = 2


def overall(statuses: Iterable[Status]) -> Status:
    """Fail, else incomplete, else pass. Where nothing was verified there is no pass."""
    worst = max(statuses, key=SEVERITY.__getitem__, default=Status.NOT_APPLICABLE)
    return worst if worst in (Status.FAIL, Status.PASS) else Status.INCOMPLETE


@dataclass(frozen=True, slots=True)
class Value:
    value: float | str | bool | None
    unit: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckResult:
    id: str
    part: str | None
    title: str
    clause: str
    group: Group
    status: Status
    reason: str | None
    combination: str | None
    actual: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    basis: Basis
    unconfirmed: tuple[str, ...]
    values: Mapping[str, Value]
    source: str | None = None
    waiver: Waiver | None = None
    _detail: "CheckDetail" = field(repr=False, compare=False)


def named_check(check: str, part: str | None) -> str:
    """As users name it: `bearing@plate`."""
    return f"{check}@{part}" if part else check


def worst_first(result: "CheckResult | ItemResult") -> tuple[int, float]:
    return -SEVERITY[result.status], -(result.utilisation or 0)


@dataclass(frozen=True, slots=True, kw_only=True)
class ItemResult:
    id: str
    kind: str
    code: str
    scope: str
    file: str
    line: int | None
    spot: str | None
    remarks: tuple[str, ...]
    inferred: tuple[str, ...]
    combinations: tuple[str, ...]
    values: Mapping[str, Value]
    checks: tuple[CheckResult, ...]
    remedies: tuple[Remedy, ...] = ()
    _detail: "ItemDetail" = field(repr=False, compare=False)

    @property
    def status(self) -> Status:
        return overall(check.status for check in self.checks)

    @property
    def open_status(self) -> Status:
        """As if its waived failures had passed."""
        return overall(Status.PASS if check.waiver else check.status for check in self.checks)

    @property
    def governing(self) -> CheckResult | None:
        """The decided check with the highest utilisation, detailing aside."""
        decided = (c for c in self.checks if c.group != "detailing" and c.status in (Status.PASS, Status.FAIL))
        return max((c for c in decided if c.utilisation is not None), key=lambda c: c.utilisation or 0, default=None)

    @property
    def utilisation(self) -> float | None:
        return check.utilisation if (check := self.governing) else None


@dataclass(frozen=True, slots=True, kw_only=True)
class Result:
    items: tuple[ItemResult, ...]
    problems: tuple[Problem, ...]
    notices: tuple[Problem, ...]
    skipped: tuple[str, ...]
    dispositions: tuple[Disposition, ...] = ()
    _detail: "RunDetail" = field(repr=False, compare=False)

    @property
    def status(self) -> Status:
        return overall([*(item.status for item in self.items), *(Status.INCOMPLETE for _ in self.problems)])

    @property
    def exit_status(self) -> int:
        return UNUSABLE_INPUT if self.problems else EXIT_STATUS[overall(item.open_status for item in self.items)]
