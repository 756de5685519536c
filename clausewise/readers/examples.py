"""Reads worked examples."""

from collections.abc import Iterator
from pathlib import Path

from clausewise.models import limits
from clausewise.models.examples import ExampleFile
from clausewise.models.problems import Location
from clausewise.readers import yaml_tree
from clausewise.readers.rule_files import read_file
from clausewise.readers.rule_folders import EXAMPLES
from clausewise.readers.validation import validated


def read_examples(path: Path) -> Iterator[tuple[ExampleFile, yaml_tree.Map]]:
    """The worked examples beside a set: `examples/*.yaml` in its folder, or `NAME.examples.yaml`."""
    files = sorted(path.glob("examples/*.yaml")) if path.is_dir() else [path.with_suffix(EXAMPLES)]
    for file in filter(Path.exists, files):
        tree, _ = read_file(file, path, limits.EXPANDED_VALUES)
        yield validated(ExampleFile, tree, Location(str(file))), tree
