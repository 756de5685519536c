"""Checks a submission: groups its items by rule set and shape, and evaluates each group in chunks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from clausewise.checker.columns import Cause, Cell, at, cells_with
from clausewise.checker.either_way import either_way
from clausewise.checker.evaluate import Evaluator
from clausewise.checker.findings import Finding, Judged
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


def check_submission(
    submission: Submission, library: Library, *, working: bool = True, progress: Progress = no_progress
) -> Result:
    """Without `working` the statuses and numbers are the same, but nothing is traced, echoed or drawn."""
    problems = [*library.problems, *submission.problems]
    results: dict[tuple[int, int], ItemResult] = {}
    with np.errstate(all="ignore"):
        for is_dependent in (False, True):
            earlier, jobs = list(results.values()), {}
            for position, entry in enumerate(submission.entries):
                if bool(KINDS[entry.item.kind].draws_on(entry.item)) != is_dependent:
                    continue
                try:
                    jobs.update({(position, n): job for n, job in enumerate(prepare(entry, library, earlier))})
                except FieldError as fault:
                    problems.append(entry.explain(fault))
                except InputError as error:
                    unchecked = FieldError(("code",), "the item was not checked, because its rules have problems")
                    problems += [*error.problems, entry.explain(unchecked)]
            for done, (key, result) in enumerate(_check_jobs(jobs, working)):
                progress("Checking", done, len(jobs))
                results[key] = result
    return Result(
        items=tuple(results[position] for position in sorted(results)),
        problems=tuple(sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line or 0))),
        notices=tuple(submission.notices),
        skipped=tuple(submission.skipped),
        _detail=RunDetail(submission.project, submission.digests, (*submission.files, *library.files)),
    )


def _check_jobs(jobs: Mapping[K, Job], working: bool) -> Iterator[tuple[K, ItemResult]]:
    groups: dict[object, list[K]] = {}
    for key, job in jobs.items():
        groups.setdefault((job.rules.code, job.entry.item.scope, job.without, *job.sizes.items()), []).append(key)
    for keys in groups.values():
        first = jobs[keys[0]]
        step = max(1, CHUNK_CELLS // KINDS[first.rules.kind].cells(first.sizes))
        for chunk in (keys[start : start + step] for start in range(0, len(keys), step)):
            yield from zip(chunk, _check_chunk([jobs[key] for key in chunk], working), strict=True)


def _check_chunk(jobs: Sequence[Job], working: bool) -> Iterator[ItemResult]:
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
        results = tuple(_with_source(finding, job, evaluator) for finding in findings)
        stated = {name: result_value(rules, name, evaluator.value(name).shown(cell)) for name in rules.summary}
        values = {name: found for name, found in stated.items() if found.value not in (None, np.inf)}
        rule_sets = (rules.about, *(found.about for found, _ in job.combining))
        detail = ItemDetail(item.title, rule_sets, tuple(item.parameters), job.entry.position)
        if working:
            detail = replace(
                detail,
                summary=tuple(_summary(evaluator, values, cell)),
                inputs=tuple(echoed_inputs(kind, item)),
                parameters=tuple(parameter_steps([(rules, job.overrides), *job.combining], results)),
                combinations=tuple(combination_rows(batch, checks, index)) if scope == "full" else (),
                views=tuple(kind.sketch(batch, evaluator.value, index, findings)),
            )
        yield ItemResult(
            id=item.id,
            kind=item.kind,
            code=item.code,
            scope=scope,
            file=job.entry.location.file,
            line=job.entry.location.line,
            spot=job.entry.location.spot,
            remarks=tuple(item.remarks),
            inferred=tuple(item.inferred),
            combinations=tuple(job.cases.names) if scope == "full" else (),
            values=values,
            checks=results,
            _detail=detail,
        )


def _with_source(finding: Finding, job: Job, evaluator: Evaluator) -> CheckResult:
    """Points a finding on a drawn item at the hole that it is about."""
    if not job.entry.holes or finding.result.status in (Status.PASS, Status.NOT_APPLICABLE):
        return finding.result
    hole = evaluator.batch.kind.fastener_of(evaluator.batch, evaluator.value, finding)
    return replace(finding.result, source=str(job.entry.location if hole is None else job.entry.holes[hole]))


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
