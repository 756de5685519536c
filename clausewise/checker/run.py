"""Checks a submission: groups its items by rule set and shape, and evaluates each group in chunks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from clausewise.checker.cases import LoadCases
from clausewise.checker.combinations import load_cases
from clausewise.checker.evaluate import Evaluator
from clausewise.checker.findings import Judged
from clausewise.checker.item_detail import combination_rows, echoed_inputs, parameter_steps
from clausewise.checker.kinds import ACTIONS, KINDS
from clausewise.checker.kinds.batch import Batch
from clausewise.checker.rulebook.definitions import RuleSet, Setting
from clausewise.checker.rulebook.library import Library
from clausewise.checker.rulebook.settings import read_overrides
from clausewise.checker.trace import Tracer, result_value
from clausewise.models.problems import FieldError, InputError
from clausewise.models.results import ItemResult, Result
from clausewise.models.submission import Entry, Submission
from clausewise.models.text import suggestion
from clausewise.models.working import ItemDetail, RunDetail

CHUNK_CELLS = 500_000


@dataclass(frozen=True)
class _Job:
    entry: Entry
    rules: RuleSet
    overrides: Mapping[str, Setting]
    combining: Sequence[tuple[RuleSet, Mapping[str, Setting]]]
    cases: LoadCases
    sizes: Mapping[str, int]


def check_submission(submission: Submission, library: Library, *, working: bool = True) -> Result:
    """Without `working` the statuses and numbers are the same, but nothing is traced, echoed or drawn."""
    problems = [*library.problems, *submission.problems]
    groups: dict[object, list[tuple[int, _Job]]] = {}
    results: dict[int, ItemResult] = {}
    with np.errstate(all="ignore"):
        for position, entry in enumerate(submission.entries):
            try:
                job = _prepare(entry, library)
            except FieldError as fault:
                problems.append(entry.explain(fault))
            except InputError as error:
                unchecked = FieldError(("code",), "the item was not checked, because its rules have problems")
                problems += [*error.problems, entry.explain(unchecked)]
            else:
                groups.setdefault((job.rules.code, entry.item.scope, *job.sizes.items()), []).append((position, job))
        for members in groups.values():
            first = members[0][1]
            step = max(1, CHUNK_CELLS // KINDS[first.rules.kind].cells(first.sizes))
            for start in range(0, len(members), step):
                positions, jobs = zip(*members[start : start + step], strict=True)
                results.update(zip(positions, _check_chunk(jobs, working), strict=True))
    return Result(
        items=tuple(results[position] for position in sorted(results)),
        problems=tuple(sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line or 0))),
        skipped=tuple(submission.skipped),
        _detail=RunDetail(submission.project, submission.digests, (*submission.files, *library.files)),
    )


def _rule_set(library: Library, code: str, kind: str, *path: str | int) -> RuleSet:
    if not library.is_usable(code) or library.kind(code) != kind:
        what = "combination rule" if kind == ACTIONS.name else f"code for {kind}"
        raise FieldError(path, f"unknown {what}: '{code}'{suggestion(code, library.codes(kind))}")
    return library.load(code)


def _prepare(entry: Entry, library: Library) -> _Job:
    item, kind = entry.item, KINDS[entry.item.kind]
    rules = _rule_set(library, item.code, item.kind, "code")
    combiners = [_rule_set(library, code, ACTIONS.name, "combinations", i) for i, code in enumerate(item.combinations)]
    for name in item.parameters:
        known = [parameter for found in (rules, *combiners) for parameter in found.parameters]
        if name not in known:
            raise FieldError(("parameters", name), f"{item.code} has no such parameter{suggestion(name, known)}")
    combining = [(found, read_overrides(item.parameters, found)) for found in combiners]
    cases = load_cases(item, kind.components, combining)
    sizes = {"case": len(cases), **kind.sizes(item, len(cases))}
    return _Job(entry, rules, read_overrides(item.parameters, rules), combining, cases, sizes)


def _check_chunk(jobs: Sequence[_Job], working: bool) -> Iterator[ItemResult]:
    rules, sizes, scope = jobs[0].rules, jobs[0].sizes, jobs[0].entry.item.scope
    kind = KINDS[rules.kind]
    batch = Batch(
        kind, [job.entry.item for job in jobs], [job.overrides for job in jobs], sizes, [job.cases for job in jobs]
    )
    evaluator = Evaluator(rules, batch)
    tracers: dict[object, Tracer] | None = {} if working else None
    checks = [Judged(check, evaluator, tracers) for check in rules.checks if scope == "full" or not check.needs_loads]
    for index, job in enumerate(jobs):
        item, cell = job.entry.item, (index, *[0] * (len(kind.levels) - 1))
        findings = [finding for judged in checks for finding in judged.findings(index)]
        results = tuple(finding.result for finding in findings)
        rule_sets = (rules.about, *(found.about for found, _ in job.combining))
        detail = ItemDetail(item.title, rule_sets, tuple(item.parameters))
        if working:
            detail = replace(
                detail,
                inputs=tuple(echoed_inputs(kind, item)),
                parameters=tuple(parameter_steps([(rules, job.overrides), *job.combining], results)),
                combinations=tuple(combination_rows(batch, checks, index)) if scope == "full" else (),
                views=tuple(kind.sketch(batch, evaluator.value, index, findings)),
            )
        values = {name: result_value(rules, name, evaluator.value(name).shown(cell)) for name in rules.summary}
        yield ItemResult(
            id=item.id,
            kind=item.kind,
            code=item.code,
            scope=scope,
            file=job.entry.location.file,
            line=job.entry.location.line,
            combinations=tuple(job.cases.names) if scope == "full" else (),
            values={name: found for name, found in values.items() if found.value not in (None, np.inf)},
            checks=results,
            _detail=detail,
        )
