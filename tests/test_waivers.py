import pytest
import yaml
from support import as_yaml, ply, splice

import clausewise

WAIVE = ("--item", "S1", "--check", "e2-min", "--reason", "As built: #1 <b>", "--by", "Reviewer", "--waivers", "w.yaml")


def narrow(e2=25, **changes):
    """Fails only the edge distance of 1.2 d0 = 26.4 mm."""
    return splice(**{"plies": [ply(e2=e2)], "loads": [{"name": "ULS", "Vx": 50}], **changes})


def waiver(**changes):
    return {"item": "S1", "check": "e2-min", "reason": "As built", "by": "Reviewer", "date": "2026-12-01", **changes}


@pytest.fixture
def check(save):
    def check(item, *waivers, **options):
        path = save("w.yaml", yaml.safe_dump({"waivers": list(waivers)}))
        return clausewise.check({"items": [item]}, waivers=path, **options)

    return check


@pytest.fixture
def pinned(check):
    (notice,) = check(narrow(), waiver()).notices
    return waiver(inputs=notice.message.split("inputs: ")[1].rstrip("'"))


def test_a_waiver_without_its_fingerprint_is_not_applied(check):
    assert check(narrow(), waiver()).exit_status == 1


@pytest.mark.parametrize("working", [True, False])
def test_a_waived_failure_stays_a_failure_but_not_for_the_exit_status(check, pinned, working):
    result = check(narrow(), pinned, working=working)
    (failure,) = [found for found in result.items[0].checks if found.status == "fail"]
    assert (failure.waiver.by, result.status, result.exit_status, result.notices) == ("Reviewer", "fail", 0, ())


@pytest.mark.parametrize("changed", [narrow(24), narrow(26), narrow(bolt={"size": "M22", "grade": "8.8"})])
def test_a_waiver_lapses_when_its_inputs_change(check, pinned, changed):
    result = check(changed, pinned)
    assert result.exit_status == 1
    assert "lapsed" in result.notices[0].message


@pytest.mark.parametrize("same", [narrow("2.5 cm"), narrow(loads=[{"name": "other", "Vx": 60}]), narrow(title="New")])
def test_a_waiver_outlives_changes_that_its_check_does_not_read(check, pinned, same):
    assert check(same, pinned).exit_status == 0


def test_a_waiver_of_strength_lapses_with_the_load(check):
    def loaded(force):
        return splice(loads=[{"name": "ULS", "Vx": force}])

    (notice,) = check(loaded(600), waiver(check="bolt-shear")).notices
    stated = waiver(check="bolt-shear", inputs=notice.message.split("inputs: ")[1].rstrip("'"))
    waived = [[c.id for c in check(loaded(f), stated).items[0].checks if c.waiver] for f in (600, 601)]
    assert waived == [["bolt-shear"], []]


@pytest.mark.parametrize(("changes", "status"), [({"loads": None}, 3), ({"loads": [{"name": "U", "Vx": 900}]}, 1)])
def test_a_waiver_covers_nothing_else(check, pinned, changes, status):
    assert check(narrow(**changes), pinned).exit_status == status


@pytest.mark.parametrize(("item", "changes"), [(narrow(40), {}), (narrow(), {"item": "S2"}), (narrow(), {"file": "x"})])
def test_a_waiver_that_matches_nothing_is_reported(check, pinned, item, changes):
    result = check(item, pinned | changes)
    assert "matches no failure" in result.notices[0].message
    assert not any(found.waiver for found in result.items[0].checks)


def test_a_bad_waiver_spares_the_others(check, pinned):
    result = check(narrow(), waiver(date="yesterday"), waiver(by=None), pinned)
    assert [(problem.field, bool(problem.line)) for problem in result.problems] == [("date", True), ("by", True)]
    assert result.items[0].open_status == "pass"


def test_the_command_adds_to_a_file_and_renews_a_lapsed_waiver(save, run, tmp_path):
    save("w.yaml", "# kept\nwaivers:\n")
    for e2 in (25, 24):
        save("in.yaml", as_yaml(narrow(e2)))
        assert run("waive", "in.yaml", *WAIVE)[0] == 0
    status, printed = run("check", ".", "--waivers", "w.yaml")
    assert (status, "As built: #1 <b>" in printed, "lapsed" in printed) == (0, True, False)
    assert (tmp_path / "w.yaml").read_text().startswith("# kept\n")


def test_the_command_waives_only_a_failure(save, run, tmp_path):
    save("in.yaml", as_yaml(narrow(40)))
    status, printed = run("waive", "in.yaml", *WAIVE)
    assert (status, "does not fail 'e2-min'" in printed, (tmp_path / "w.yaml").exists()) == (2, True, False)


def test_a_lapse_is_said_in_turkish_and_a_code_page_is_named(save, run, pinned):
    text = yaml.safe_dump({"waivers": [pinned | {"reason": "Yerinde ölçüldüğü gibi"}]}, allow_unicode=True)
    save("w.yaml", text.encode("cp1254"))
    status, printed = run("check", save("in.yaml", as_yaml(narrow(24))), "--waivers", "w.yaml", "--lang", "tr")
    assert (status, "geçerliliğini yitirdi" in printed, "1254" in printed) == (1, True, True)
