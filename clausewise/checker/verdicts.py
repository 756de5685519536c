"""Decides a check in every cell, keeps the worst cell of each part, and tries the answers to open choices."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from clausewise.checker import reasons
from clausewise.checker.columns import (
    FALSE,
    TRUE,
    Cause,
    Cell,
    Column,
    Note,
    Notes,
    any_along,
    cells_with,
    masked,
    noted,
    united,
)
from clausewise.checker.evaluate import Evaluator, unconfirmed
from clausewise.checker.rulebook.definitions import Check
from clausewise.models import formula as f
from clausewise.models import limits
from clausewise.models.arrays import Array
from clausewise.models.results import SEVERITY, Status

_NOT_APPLICABLE, _PASS, _INCOMPLETE, _OUT_OF_SCOPE, _FAIL = (np.int8(SEVERITY[status]) for status in Status)
_NAN = np.asarray(np.nan)


@dataclass(frozen=True)
class Outcome:
    """A check under one set of answers. `severity`, `worst` and `part_notes` have one cell for each item and part."""

    evaluator: Evaluator
    severity: Array
    worst: Array  # the governing cell of each, as an index for each level
    part_notes: Notes
    notes: Notes
    actual: Column
    limit: Column
    utilisation: Array  # NaN in a cell that is not decided
    gates_passed: Array

    def cell(self, part: Cell) -> Cell:
        index = tuple(i if size > 1 else 0 for i, size in zip(part, self.severity.shape, strict=True))
        found = [indices.item(index) for indices in self.worst]
        return tuple(own or governing for own, governing in zip(part, found, strict=True))


def explore(
    check: Check, evaluator: Evaluator, asking: Array = TRUE, tried: int = 1
) -> Iterator[tuple[Outcome, Array]]:
    """The check under every answer that matters, each with the items and parts that it holds for.

    Each part follows its own open choices in the order of their names, so its batch has no bearing on its result.
    """
    outcome = _judge(check, evaluator)
    for note in sorted((note for note in outcome.part_notes if note.choice), key=lambda note: note.choice):
        choice, answers = note.choice, evaluator.rules.answers(note.choice)
        branching = asking & outcome.part_notes[note] & (outcome.severity != _FAIL)
        if branching.any() and tried * len(answers) <= limits.ANSWERS_TRIED:
            asking = asking & ~branching
            for answer in answers:
                yield from explore(check, evaluator.assuming(choice, answer), branching, tried * len(answers))
    if asking.any():
        yield outcome, np.asarray(asking)


def _judge(check: Check, evaluator: Evaluator) -> Outcome:
    gate = evaluator.logic("and", (guard.condition for guard in check.applies))
    applies, excluded = gate.surely(True), gate.surely(False)
    test, actual, limit, ratio = Column(FALSE), Column(_NAN), Column(_NAN), _NAN
    groups = [gate.notes]
    if check.basis == "unconfirmed":
        # That a code sets no limit at all is a verdict too.
        groups.append(noted(unconfirmed(check.id, check.clause), ~excluded | (check.require is None)))
    if not excluded.all():
        if check.require is None:
            test = Column(FALSE, {Note(Cause.OUT_OF_SCOPE, check.not_covered): TRUE})
        elif check.relation and isinstance(check.require, f.Compare):
            actual, limit = evaluator.evaluate(check.require.left), evaluator.evaluate(check.require.right)
            test, ratio = _compared(check, evaluator, actual, limit)
        else:
            test = evaluator.evaluate(check.require)
        groups.append(masked(united([evaluator.guarded(check.valid, check.needs), test.notes]), applies))
        # Where it is not yet known whether the check applies, say now what else it would need.
        wanted = {note: mask for note, mask in test.notes.items() if note.cause is Cause.MISSING and not note.choice}
        groups.append(masked(wanted, ~excluded))
    notes = united(groups)

    severity = np.where(test.data, _PASS, _FAIL)
    for causes, rank in (
        ((Cause.MISSING, Cause.UNVERIFIED), _INCOMPLETE),
        ((Cause.NO_RESISTANCE,), _FAIL),
        ((Cause.OUT_OF_SCOPE,), _OUT_OF_SCOPE),
    ):
        if (cells := cells_with(notes, *causes)).any():
            severity = np.where(cells, rank, severity)
    if (worthless := cells_with(notes, Cause.NO_RESISTANCE)).any():
        ratio = np.where(worthless, np.inf, ratio)
    gates_passed = np.asarray(0)
    order = np.nan_to_num(1 - 1 / (1 + np.maximum(ratio, 0))) / 2
    if excluded.any():
        # Where nothing applies, the cell that came nearest to applying gives the reason.
        gates_passed = _gates_passed(check, evaluator)
        severity = np.where(excluded, _NOT_APPLICABLE, severity)
        order = np.where(excluded, gates_passed / (len(check.applies) + 1), order)

    batch = evaluator.batch
    others = [axis for axis, level in enumerate(batch.levels) if level not in ("item", check.part)]
    score = batch.spread(severity + order, 0, 1)
    return Outcome(
        evaluator=evaluator,
        severity=np.asarray(score.max(axis=tuple(others), keepdims=True)).astype(np.int8),
        worst=_argmax_over(score, others),
        part_notes={note: any_along(mask, others) for note, mask in notes.items()},
        notes=notes,
        actual=actual,
        limit=limit,
        utilisation=np.where((severity == _PASS) | (severity == _FAIL), ratio, np.nan),
        gates_passed=gates_passed,
    )


def _compared(check: Check, evaluator: Evaluator, actual: Column, limit: Column) -> tuple[Column, Array]:
    test = evaluator.compare(check.relation, actual, limit)
    lesser, greater = (actual.data, limit.data) if check.relation.startswith("<") else (limit.data, actual.data)
    known = ~test.unknown
    groups = [
        test.notes,
        noted(Note(Cause.UNVERIFIED, reasons.NOT_FINITE), known & (np.isinf(lesser) | np.isinf(greater))),
    ]
    if check.group != "detailing":
        groups.append(
            noted(
                Note(Cause.NO_RESISTANCE, reasons.NOT_POSITIVE.filled(reasons.THE_RESISTANCE)), known & (greater <= 0)
            )
        )
    ratio = np.where(greater > 0, lesser / greater, np.where(test.data, np.nan, np.inf))
    return Column(test.data, united(groups)), np.where(known, ratio, np.nan)


def _gates_passed(check: Check, evaluator: Evaluator) -> Array:
    alive, passed = TRUE, np.asarray(0)
    for guard in check.applies[:-1]:
        alive = alive & ~evaluator.evaluate(guard.condition).surely(False)
        passed = passed + alive
        if not alive.any():
            break
    return np.asarray(passed)


def _argmax_over(score: Array, axes: list[int]) -> Array:
    kept = [axis for axis in range(score.ndim) if axis not in axes]
    moved = score.transpose(kept + axes)
    flat = moved.reshape(*moved.shape[: len(kept)], -1).argmax(axis=-1)
    shape = [1 if axis in axes else size for axis, size in enumerate(score.shape)]
    worst = np.zeros((score.ndim, *shape), dtype=np.intp)
    for axis, index in zip(axes, np.unravel_index(flat.ravel(), moved.shape[len(kept) :]), strict=True):
        worst[axis] = index.reshape(shape)
    return worst
