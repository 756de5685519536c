import pytest

from clausewise.checker.examples import run_examples
from clausewise.checker.rulebook.library import Library
from clausewise.readers.rule_files import read_examples

LIBRARY = Library()


@pytest.mark.parametrize("code", LIBRARY.codes())
def test_the_worked_examples_hold(code):
    results = list(run_examples(LIBRARY, code))
    assert results
    assert [f"{result.location}: {fault}" for result in results for fault in result.faults] == []


@pytest.mark.parametrize("code", LIBRARY.codes())
def test_a_set_is_filed_under_its_id(code):
    assert LIBRARY.load(code).code == code


@pytest.mark.parametrize("code", LIBRARY.codes("steel-bolted"))
def test_every_check_has_a_worked_example(code):
    paths = [LIBRARY.paths[source.header.code] for source in LIBRARY.lineage(code)]
    examples = [example for path in paths for file, _ in read_examples(path) for example in file.examples]
    exercised = {key.partition("@")[0] for example in examples for key in example.expect.checks}
    assert {check.id for check in LIBRARY.load(code).checks if check.require} - exercised == set()


@pytest.mark.parametrize("code", LIBRARY.codes("steel-bolted"))
def test_what_a_report_prints_is_in_both_languages(code):
    rules = LIBRARY.load(code)
    texts = [*rules.about.assumptions, *rules.about.not_covered, *(found.title for found in rules.definitions.values())]
    for check in rules.checks:
        texts += [check.title, check.note, check.not_covered]
        texts += [guard.otherwise for guard in (*check.applies, *check.valid, *check.needs)]
    assert rules.about.not_covered
    assert [text.en for text in texts if text.en and text.en == text.tr] == []
