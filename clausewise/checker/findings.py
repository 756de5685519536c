"""Turns the outcomes of a check into one result for each item and part."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from clausewise.checker import reasons
from clausewise.checker.columns import Cause, Cell, Column, Note, at
from clausewise.checker.deferred import DeferredValues, deferred_working
from clausewise.checker.evaluate import Evaluator
from clausewise.checker.rulebook.definitions import Check, Derived
from clausewise.checker.trace import Tracer, result_value
from clausewise.checker.verdicts import Outcome, explore
from clausewise.models import formula as f
from clausewise.models import turkish, units
from clausewise.models.arrays import Array
from clausewise.models.results import SEVERITY, CheckResult, Status, Value
from clausewise.models.text import NO_TEXT, Text, suggestion
from clausewise.models.working import CheckDetail, Working

_STATUSES = list(Status)


class Finding(NamedTuple):
    result: CheckResult
    cell: Cell
    subject: str  # the name whose value is checked, for the sketch to mark
    fails_along: tuple[tuple[str, "Finding"], ...] = ()  # its failure under each axis of an unknown force direction


class _World(NamedTuple):
    """One part's result under one set of answers."""

    outcome: Outcome
    status: Status
    cell: Cell
    utilisation: float | None
    notes: list[Note]


class Judged:
    """One check over one batch."""

    def __init__(self, check: Check, evaluator: Evaluator, tracers: dict[object, Tracer] | None) -> None:
        self.check, self.rules, self.batch, self._tracers = check, evaluator.rules, evaluator.batch, tracers
        self.outcomes = list(explore(check, evaluator))
        compared = check.require.left if isinstance(check.require, f.Compare) else None
        self._subject = next(f.names_in(compared), "") if compared else ""
        nodes = [*(guard.condition for guard in check.applies), *filter(None, [check.require])]
        self._levels = frozenset[str]().union(*(self.rules.scope.infer(node).levels for node in nodes))

    def findings(self, item: int) -> Iterator[Finding]:
        axis = self.batch.axis(self.check.part)
        for index in range(self.batch.sizes[self.check.part] if axis else 1):
            part = tuple(item if i == 0 else index if i == axis else 0 for i in range(len(self.batch.levels)))
            worlds = [_world(outcome, part) for outcome, holds in self.outcomes if at(holds, part)]
            name = self.batch.name(self.check.part, part) if axis else None
            found = self._finding(worlds, name)
            is_open = len(worlds) > 1 and found.result.status is Status.INCOMPLETE
            yield found._replace(fails_along=tuple(self._failures_by_axis(worlds, name))) if is_open else found

    def _failures_by_axis(self, worlds: list[_World], part: str | None) -> Iterator[tuple[str, Finding]]:
        for axis in ("x", "y"):
            own = [world for world in worlds if world.outcome.evaluator.assumed.get("force_along", axis) == axis]
            if {world.status for world in own} == {Status.FAIL}:
                yield axis, self._finding(own, part)

    def utilisation_by_case(self, item: int) -> Array:
        """The highest over the parts and the answers to open choices; minus infinity where nothing was decided."""
        axis = self.batch.axis("case")
        highest = np.full(self.batch.sizes["case"], -np.inf)
        for outcome, holds in self.outcomes:
            ratios, counts = (
                self.batch.spread(a, 0, len(self.batch.items))[item] for a in (outcome.utilisation, holds)
            )
            ratios = np.moveaxis(np.where(counts, ratios, np.nan), axis - 1, 0)
            highest = np.fmax(highest, np.fmax.reduce(ratios.reshape(len(ratios), -1), axis=1))
        return highest

    def _finding(self, worlds: list[_World], part: str | None) -> Finding:
        check = self.check
        status, world = _agreed(worlds)
        outcome, cell = world.outcome, world.cell
        applies = status is not Status.NOT_APPLICABLE
        reason = self._reason(status, world, worlds)
        working = self._working(world)
        is_stated = applies and bool(check.relation)
        result = CheckResult(
            id=check.id,
            part=part,
            title=check.title.en,
            clause=check.clause,
            group=check.group,
            status=status,
            reason=reason.en or None,
            combination=self.batch.name("case", cell) if applies and "case" in self._levels else None,
            actual=self._number(outcome.actual, cell) if is_stated else None,
            limit=self._number(outcome.limit, cell) if is_stated else None,
            unit=check.unit,
            utilisation=world.utilisation if status in (Status.PASS, Status.FAIL) else None,
            basis=check.basis,
            unconfirmed=tuple(sorted({n.text.en for w in worlds for n in w.notes if n.cause is Cause.UNCONFIRMED})),
            values=DeferredValues(partial(_values, working)) if working else {},
            _detail=CheckDetail(
                title=check.title,
                note=check.note,
                reason=reason,
                place=self.batch.place(self._levels - {"case", check.part}, cell) if applies else NO_TEXT,
                relation=check.relation,
                working=working,
            ),
        )
        return Finding(result, cell, self._subject)

    def _number(self, column: Column, cell: Cell) -> float | None:
        value = column.shown(cell)
        return value / units.unit(self.check.unit).scale if value is not None and np.isfinite(value) else None

    def _working(self, world: _World) -> Working | None:
        if self._tracers is None:
            return None
        evaluator = world.outcome.evaluator
        key = frozenset(evaluator.assumed.items())
        if key not in self._tracers:
            self._tracers[key] = Tracer(evaluator)
        passed = at(world.outcome.gates_passed, world.cell) if world.status is Status.NOT_APPLICABLE else None
        return deferred_working(partial(self._tracers[key].working, self.check, world.cell, gates_passed=passed))

    def _reason(self, status: Status, world: _World, worlds: list[_World]) -> Text:
        choices = dict.fromkeys(choice for other in worlds for choice in other.outcome.evaluator.assumed)
        open_fields = ", ".join(self._field(choice) for choice in choices)
        parts: list[Text] = []
        if status is Status.NOT_APPLICABLE:
            parts = [self.check.applies[at(w.outcome.gates_passed, w.cell)].otherwise for w in worlds]
        elif status is Status.FAIL:
            parts = [
                n.text for n in world.notes if n.cause is Cause.NO_RESISTANCE and at(world.outcome.notes[n], world.cell)
            ]
        elif status is not Status.PASS:
            if len({other.status for other in worlds}) > 1:
                parts.append(reasons.DEPENDS_ON.filled(open_fields))
            parts += self._gaps(worlds)
        if choices and status in (Status.PASS, Status.FAIL):
            parts.append(reasons.UNDER_EVERY_ANSWER.filled(open_fields))
        return Text.joined(dict.fromkeys(parts), "; ")

    def _field(self, choice: str) -> str:
        return getattr(self.rules.definitions[choice], "asks_for", None) or f"parameters.{choice}"

    def _gaps(self, worlds: list[_World]) -> Iterator[Text]:
        found = [(note, world) for world in worlds for note in world.notes]
        for cause in (Cause.OUT_OF_SCOPE, Cause.UNVERIFIED):
            yield from sorted(self._with_keys(note, world) for note, world in found if note.cause is cause)
        if missing := sorted({note.text.en for note, _ in found if note.cause is Cause.MISSING}):
            yield reasons.MISSING.filled(", ".join(missing))

    def _with_keys(self, note: Note, world: _World) -> Text:
        """Says which keys a table has no row for."""
        table = self.rules.definitions.get(note.table)
        if not isinstance(table, Derived):
            return note.text
        evaluator, cell = world.outcome.evaluator, world.cell
        missed = evaluator.value(table.name).notes[note]
        if not at(missed, cell):
            own = missed[cell[0] if len(missed) > 1 else 0]
            cell = (cell[0], *map(int, np.unravel_index(own.argmax(), own.shape)))
        keys, hint = [], ""
        for key in table.keys:
            value, unit = (found := result_value(self.rules, key, evaluator.value(key).shown(cell))).value, found.unit
            if value is not None:
                shown = turkish.number(value, unit) if isinstance(value, float) else turkish.choice(str(value))
                keys.append(Text.same("{} = {}").filled(key, shown))
            if isinstance(value, str) and (known := self.rules.spellings.get(key)) and value not in known:
                hint = suggestion(value, known)
        return Text.joined([note.text, Text.joined(keys, ", "), turkish.sentence(hint)], "")


def _values(working: Working) -> dict[str, Value]:
    values: dict[str, Value] = {}
    for step in working.steps:
        if step.result.value is not None:
            values.setdefault(step.name, step.result)
    return values


def _world(outcome: Outcome, part: Cell) -> _World:
    cell = outcome.cell(part)
    utilisation = at(outcome.utilisation, cell)
    notes = [note for note, mask in outcome.part_notes.items() if at(mask, part)]
    return _World(
        outcome, _STATUSES[at(outcome.severity, part)], cell, None if np.isnan(utilisation) else utilisation, notes
    )


def _agreed(worlds: Sequence[_World]) -> tuple[Status, _World]:
    """The rule for unknown choices, and the answer to show: the worst, or for a sure failure the kindest."""
    statuses = {world.status for world in worlds}
    if statuses == {Status.FAIL}:
        return Status.FAIL, min(worlds, key=lambda world: round(world.utilisation or 0, 9))
    worst = max(worlds, key=lambda world: (SEVERITY[world.status], round(world.utilisation or 0, 9)))
    is_agreed = len(statuses) == 1 or statuses == {Status.PASS, Status.NOT_APPLICABLE}
    return worst.status if is_agreed else Status.INCOMPLETE, worst
