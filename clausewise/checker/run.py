"""Checks a submission: groups its items by rule set and shape, and evaluates each group in chunks."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from clausewise.checker.columns import Cause, Cell, at, cells_with
from clausewise.checker.deferred import deferred_rows
from clausewise.checker.either_way import either_way
from clausewise.checker.evaluate import Evaluator
from clausewise.checker.findings import Judged
from clausewise.checker.identical import identity
from clausewise.checker.item_detail import combination_rows, echoed_inputs, parameter_steps
from clausewise.checker.jobs import Job, prepare
from clausewise.checker.kinds import KINDS
from clausewise.checker.kinds.batch import Batch
from clausewise.checker.rulebook.library import Library
from clausewise.checker.trace import Tracer, result_value
from clausewise.models.problems import FieldError, InputError
from clausewise.models.results import CheckResult, ItemResult, Result, Status, Value
from clausewise.models.submission import Progress, Submission, no_progress
from clausewise.models.working import ItemDetail, RunDetail, Step

K = TypeVar("K")
CHUNK_CELLS = 500_000
# Deferred working keeps its batch's columns alive. Those of a larger item outweigh its trace, so it is traced at once.
_MOST_CELLS_KEPT = 2_000


def check_submission(
    submission: Submission, library: Library, *, working: bool = True, progress: Progress = no_progress
) -> Result:
    """Without `working` the statuses and numbers are the same, but nothing is traced, echoed or drawn.

    With it, that is done when a report reads it. Identical items share their `values` and their checks' details.
    """
    problems = [*library.problems, *submission.problems]
    results: dict[tuple[int, int], ItemResult] = {}
    assessments: dict[tuple[int, int], Callable[[ItemResult], ItemResult]] = {}
    with np.errstate(all="ignore"):
        for is_dependent in (False, True):
            earlier, jobs = list(results.values()), {}
            for position, entry in enumerate(submission.entries):
                if bool(KINDS[entry.item.kind].draws_on(entry.item)) != is_dependent:
                    continue
                try:
                    family = prepare(entry, library, earlier)
                    if entry.item.random:
                        assessments[position, 0] = _assessment(family)
                    jobs.update({(position, n): job for n, job in enumerate(family)})
                except FieldError as fault:
                    problems.append(entry.explain(fault))
                except InputError as error:
                    unchecked = FieldError(("code",), "the item was not checked, because its rules have problems")
                    problems += [*error.problems, entry.explain(unchecked)]
            for done, (key, result) in enumerate(_check_jobs(jobs, working)):
                progress("Checking", done, len(jobs))
                results[key] = assessments.pop(key)(result) if key in assessments else result
    return Result(
        items=tuple(results[position] for position in sorted(results)),
        problems=tuple(sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line or 0))),
        notices=tuple(submission.notices),
        skipped=tuple(submission.skipped),
        _detail=RunDetail(submission.project, submission.digests, (*submission.files, *library.files)),
    )


def _assessment(family: Sequence[Job]) -> Callable[[ItemResult], ItemResult]:
    from clausewise.checker.reliability.assessment import Assessment  # scipy is slow to import

    return Assessment(family).added_to


class _Checked(NamedTuple):
    """What identical items share."""

    checks: tuple[CheckResult, ...]
    holes: Mapping[int, int | None]  # on a drawn item, the hole that each finding is about, by its place in `checks`
    values: Mapping[str, Value]
    detail: ItemDetail


def _check_jobs(jobs: Mapping[K, Job], working: bool) -> Iterator[tuple[K, ItemResult]]:
    identical: dict[object, list[K]] = {}
    for key, job in jobs.items():
        identical.setdefault(identity(job), []).append(key)
    groups: dict[object, list[list[K]]] = {}
    for keys in identical.values():
        job = jobs[keys[0]]
        groups.setdefault((job.rules.code, job.entry.item.scope, job.without, *job.sizes.items()), []).append(keys)
    for group in groups.values():
        first = jobs[group[0][0]]
        cells = KINDS[first.rules.kind].cells(first.sizes)
        step = max(1, CHUNK_CELLS // cells)
        for chunk in (group[start : start + step] for start in range(0, len(group), step)):
            for keys, checked in zip(chunk, _check_chunk([jobs[keys[0]] for keys in chunk], working), strict=True):
                if working and cells > _MOST_CELLS_KEPT:
                    _trace_now(checked)
                yield from ((key, _item_result(jobs[key], checked)) for key in keys)


def _check_chunk(jobs: Sequence[Job], working: bool) -> Iterator[_Checked]:
    rules, sizes, scope = jobs[0].rules, jobs[0].sizes, jobs[0].entry.item.scope
    kind = KINDS[rules.kind]
    batch = Batch(
        kind, [job.entry.item for job in jobs], [job.overrides for job in jobs], sizes, [job.cases for job in jobs]
    )
    evaluator = Evaluator(rules, batch)
    tracers: dict[object, Tracer] | None = {} if working else None
    wanted = (check for check in rules.checks if check.id not in jobs[0].without)
    checks = [Judged(check, evaluator, tracers) for check in wanted if scope == "full" or not check.needs_loads]
    for index, job in enumerate(jobs):
        item, cell = job.entry.item, (index, *[0] * (len(kind.levels) - 1))
        findings = [finding for judged in checks for finding in judged.findings(index)]
        findings += either_way(findings)
        results = tuple(finding.result for finding in findings)
        holes = {
            place: kind.fastener_of(batch, evaluator.value, finding)
            for place, finding in enumerate(findings)
            if job.entry.holes and finding.result.status not in (Status.PASS, Status.NOT_APPLICABLE)
        }
        stated = {name: result_value(rules, name, evaluator.value(name).shown(cell)) for name in rules.summary}
        values = {name: found for name, found in stated.items() if found.value not in (None, np.inf)}
        detail = ItemDetail(None, (rules.about, *(found.about for found, _ in job.combining)), tuple(item.parameters))
        if working:
            detail = replace(
                detail,
                summary=deferred_rows(partial(_summary, evaluator, values, cell)),
                inputs=deferred_rows(partial(echoed_inputs, kind, item)),
                parameters=deferred_rows(partial(parameter_steps, [(rules, job.overrides), *job.combining], results)),
                combinations=deferred_rows(partial(combination_rows, batch, checks, index)) if scope == "full" else (),
                views=deferred_rows(partial(kind.sketch, batch, evaluator.value, index, findings)),
            )
        yield _Checked(results, holes, values, detail)


def _trace_now(checked: _Checked) -> None:
    detail = checked.detail
    parts = (detail.summary, detail.inputs, detail.parameters, detail.combinations, detail.views)
    for part in (*parts, *(check.values for check in checked.checks)):
        len(part)


def _item_result(job: Job, checked: _Checked) -> ItemResult:
    entry, item, checks = job.entry, job.entry.item, list(checked.checks)
    for place, hole in checked.holes.items():
        checks[place] = replace(checks[place], source=str(entry.location if hole is None else entry.holes[hole]))
    return ItemResult(
        id=item.id,
        kind=item.kind,
        code=item.code,
        scope=item.scope,
        file=entry.location.file,
        line=entry.location.line,
        spot=entry.location.spot,
        remarks=tuple(item.remarks),
        inferred=tuple(item.inferred),
        combinations=tuple(job.cases.names) if item.scope == "full" else (),
        values=checked.values,
        checks=tuple(checks),
        _detail=replace(checked.detail, title=item.title, position=entry.position, entry=entry),
    )


def _summary(evaluator: Evaluator, values: Mapping[str, Value], cell: Cell) -> Iterator[Step]:
    for name, value in values.items():
        is_unconfirmed = at(cells_with(evaluator.value(name).notes, Cause.UNCONFIRMED), cell)
        yield Step(
            name,
            evaluator.rules.definitions[name].title,
            value,
            "formula",
            basis="unconfirmed" if is_unconfirmed else None,
        )
