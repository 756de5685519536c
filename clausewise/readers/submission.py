"""Reads submissions from YAML and JSON files, folders and Python mappings."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from clausewise.models.problems import FieldError, InputError, Location
from clausewise.models.submission import ITEM_MODELS, Entry, Project, Submission, SubmissionFile
from clausewise.models.text import suggestion
from clausewise.models.version import SUBMISSION_FORMAT
from clausewise.readers import yaml_tree
from clausewise.readers.files import read_text
from clausewise.readers.products import Products
from clausewise.readers.supplied import Supplied
from clausewise.readers.validation import located, require_format, validated

Source = str | PathLike[str] | Mapping[str, Any]

_SUFFIXES = (".yaml", ".yml", ".json")
# Top-level keys that mark a saved result, a rule file or worked examples, which may share a folder with submissions.
_OTHER_FORMATS = ("generator", "checks", "extends", "examples", "anchor")


def read_submission(sources: Iterable[Source], supplied: Supplied) -> Submission:
    submission = Submission()
    seen: set[Path] = set()
    for source in sources:
        if isinstance(source, Mapping):
            _read_mapping(source, supplied, submission)
            continue
        for path in _files(Path(source), submission):
            if (real := path.resolve()) not in seen:
                seen.add(real)
                _read_file(path, supplied, submission, named=path == Path(source))
    submission.skipped = [file for file in submission.skipped if file not in submission.digests]
    return submission


def read_item(data: Any, defaults: dict[str, Any], supplied: Supplied, where: Location, products: Products) -> Entry:
    if not isinstance(data, dict):
        raise InputError(where.problem("an item must be a mapping of fields", field="items"))
    data = supplied.under(yaml_tree.merged(defaults, data, where))
    name = str(data["id"])[:80] if isinstance(data.get("id"), str | int) else None
    explain = partial(located, data=data, where=where, item=name)
    kind = data.get("kind")
    if not isinstance(kind, str) or kind not in ITEM_MODELS:
        cause = "is missing" if kind is None else f"unknown kind '{str(kind)[:80]}'"
        raise InputError(explain(FieldError(("kind",), cause + suggestion(str(kind), ITEM_MODELS))))
    try:
        products.under(data, where)
    except FieldError as fault:
        raise InputError(explain(fault)) from None
    return Entry(validated(ITEM_MODELS[kind], data, where, item=name), where, explain)


def _files(path: Path, submission: Submission) -> Iterator[Path]:
    try:
        is_folder = path.is_dir()
        children = sorted(path.iterdir()) if is_folder else []
    except OSError as error:
        submission.problems.append(Location(str(path)).problem(f"cannot be read: {error.strerror}"))
        return
    if not is_folder:
        yield path
    for child in (child for child in children if not child.name.startswith(".")):
        if child.suffix.lower() in _SUFFIXES or (child.is_dir() and not child.is_symlink()):
            yield from _files(child, submission)
        else:
            submission.skipped.append(str(child))


def _read_file(path: Path, supplied: Supplied, submission: Submission, *, named: bool) -> None:
    where = Location(str(path))
    try:
        text, digest = read_text(path)
        if path.suffix.lower() not in _SUFFIXES:
            raise InputError(where.problem(f"is not a submission; expected a file ending in {', '.join(_SUFFIXES)}"))
        data = yaml_tree.parse(text, str(path))
    except InputError as error:
        submission.problems += error.problems
        submission.files.append(path.absolute())
        return
    if not named and _is_another_format(data):
        submission.skipped.append(str(path))
        return
    submission.digests[str(path)] = digest
    submission.files.append(path.absolute())
    _read_data(data, where, supplied, submission)


def _is_another_format(data: Any) -> bool:
    if not isinstance(data, dict) or data.keys().isdisjoint(_OTHER_FORMATS):
        return False
    return "items" not in data or "generator" in data


def _read_mapping(data: Mapping[str, Any], supplied: Supplied, submission: Submission) -> None:
    name = f"<data {len(submission.digests) + 1}>"
    submission.digests[name] = hashlib.sha256(json.dumps(dict(data), default=str, skipkeys=True).encode()).hexdigest()
    _read_data(dict(data), Location(name), supplied, submission)


def _read_data(data: Any, where: Location, supplied: Supplied, submission: Submission) -> None:
    try:
        require_format(data, SUBMISSION_FORMAT, where)
        top = validated(SubmissionFile, {} if data is None else data, where)
    except InputError as error:
        submission.problems += error.problems
        return
    if top.project is not None:
        _read_project(top.project, yaml_tree.place_of(data, "project", where), submission)
    products = Products()
    first_use: dict[str, Location] = {}
    for index, item in enumerate(top.items or ()):
        try:
            place = yaml_tree.place_of(data["items"], index, where)
            entry = read_item(item, data.get("defaults") or {}, supplied, place, products)
            if entry.item.id in first_use:
                message = f"the id '{entry.item.id}' is already used at {first_use[entry.item.id]}"
                raise InputError(entry.explain(FieldError(("id",), message)))
        except InputError as error:
            submission.problems += error.problems
        else:
            first_use[entry.item.id] = place
            submission.entries.append(entry)
    submission.digests.update(products.digests)
    submission.files += [Path(file).absolute() for file in products.digests]


def _read_project(data: Any, where: Location, submission: Submission) -> None:
    """The first file that describes the project gives the report's title block."""
    try:
        project = validated(Project, data, where, prefix="project")
    except InputError as error:
        submission.problems += error.problems
    else:
        if submission.project == Project():
            submission.project = project
