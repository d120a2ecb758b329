import html
import re

import pytest
import yaml

import grader
from grader.grading.assignment import load
from grader.problems.types import TYPES
from tests.sheets import COSTLIEST, each_sheet, graded, loaded
from tests.support import BANK, EVEN_A, HW1, command, problem


def statuses(assignment, submission):
    return {each.id: each.status for each in grader.grade(loaded(assignment), submission).problems}


def sample_statuses(path, name):
    return {each.id: each.status for each in graded(path, name).problems}


@pytest.fixture
def shared(path, monkeypatch):
    """A command takes the sheet as the other tests have it, with its references worked out."""
    assignment, read = loaded(path), load.read_assignment
    monkeypatch.setattr(load, "read_assignment", lambda at: assignment if at == path else read(at))


def expected(assignment, usual, written):
    """The status of each problem, where written answers have one of their own."""
    problems = loaded(assignment).problems
    return {each.id: written if each.type == "manual" else usual for each in problems}


def test_the_bank_covers_every_type():
    problems = [each for path in BANK for each in loaded(path).problems]
    assert len(problems) >= 40
    assert {each.type for each in problems} == set(TYPES)
    assert all(each.prompt for each in problems)
    # Examples would give some types' answers away, and mean nothing for others.
    without = ("words", "counterexample", "run", "closure", "choice", "manual")
    without += ("derivation", "ambiguity", "cyk", "transducer")
    assert all(each.type in without or each.examples for each in problems)
    assert all(each.own_solution for each in problems if each.type in ("choice", "manual"))


@each_sheet(sweep=COSTLIEST)
@pytest.mark.usefixtures("shared")
def test_the_bank_passes_its_check_and_grades_its_samples(path):
    result = command("check", path)
    assert (result.exit_code, "warning" in result.stdout) == (0, False)
    assert sample_statuses(path, "right.yaml") == expected(path, "correct", "unmarked")
    flawed = expected(path, "incorrect", "unmarked")
    if path.parent == HW1:
        flawed["even-a"] = "correct"
    assert sample_statuses(path, "flawed.yaml") == flawed


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (problem(accepts=["a"]), '"a" is listed as accepted'),
        (problem(also=[{"regex": "(ab*a)*"}]), 'it rejects "b"'),
        (problem(max_states=1), "at least 2 states"),
        (problem(reference="a*ba*", max_states=2, complete=True), "at least 3 states"),
        (problem(kind="nfa", reference="(a|b)*b(a|b)(a|b)", max_states=3), "at least 4 states"),
        (
            problem(kind="regex", reference="abab", max_length=3, operators="basic"),
            "at least 4 characters",
        ),
        (problem(kind="words", reference="a", count=2), "1 string in the language"),
        (problem(kind="counterexample", given={"regex": "(ab*a|b)*"}), "the same language"),
        (problem(reference="a∅"), "is empty"),
        (problem(reference="(a*b*)*"), "is universal"),
        (problem(reference={"not": {"regex": "a+b"}}), "regex_syntax"),
        (problem(mistakes=[{"language": yaml.safe_load(EVEN_A)}]), "equals the reference"),
    ],
)
def test_check_finds_the_instructors_mistakes(course, entry, cause):
    path = course.path(entry)
    result = command("check", path)
    assert result.exit_code == 1
    assert re.search(rf"yaml:\d+:\d+: .*{re.escape(cause)}", result.stdout)
    refusal = command("package", "gradescope", path, "-o", course.folder / "x.zip")
    assert (refusal.exit_code, (course.folder / "x.zip").exists()) == (2, False)


def test_check_notices_a_changed_sample_score(course):
    (course.folder / "p.yaml").write_text(EVEN_A)
    result = command("check", course.path(problem(), samples=[{"file": "p.yaml", "score": 7}]))
    assert result.exit_code == 1
    assert "scores 10, not 7" in result.stdout


@pytest.mark.parametrize("version", [1, 2])
def test_a_saved_sample_that_now_earns_more_partial_credit_only_warns(course, version):
    (course.folder / "p.yaml").write_text(EVEN_A.replace("b: odd", "b: even"))
    path = course.path(problem(), samples=[{"file": "p.yaml", "score": 1}], format=version)
    result = command("check", path)
    assert (result.exit_code, "scores 7, not 1" in result.stdout) == (0, True)
    assert command("package", "autolab", path, "-o", course.folder / "out").exit_code == 0


@pytest.mark.parametrize(("old", "new"), [("b: odd", "b: even"), ("start: even", "start: Even")])
@pytest.mark.parametrize(("version", "status"), [({}, 0), ({"format": 1}, 0), ({"format": 2}, 1)])
def test_a_saved_sample_with_slips_only_warns_in_format_1(course, old, new, version, status):
    (course.folder / "p.yaml").write_text(EVEN_A.replace(old, new))
    path = course.path(problem(), samples=[{"file": "p.yaml", "score": 8}], **version)
    result = command("check", path)
    assert (result.exit_code, ", not 8" in result.stdout) == (status, True)
    assert (
        command("package", "gradescope", path, "-o", course.folder / "x.zip").exit_code
        == 2 * status
    )


def test_check_shows_each_language_and_warns_of_what_it_cannot_prove(course):
    entries = [
        problem("p", "regex", "(a|b)*abab", max_length=5),
        problem("q", reference="∅", trivial=True),
    ]
    result = command("check", course.path(*entries))
    assert result.exit_code == 0
    for part in (
        "minimal DFA: 5 states",
        "in:  abab, aabab",
        "out: ε, a, b",
        "no full-marks answer",
    ):
        assert part in result.stdout


def test_init_works_at_once_and_overwrites_nothing(tmp_path):
    assert command("init", tmp_path).exit_code == 0
    path = tmp_path / "assignment.yaml"
    assert (tmp_path / re.search(r"\$schema=(.*)", path.read_text())[1]).exists()
    assert command("check", path).exit_code == 0
    assert list(statuses(path, tmp_path / "answers.yaml").values()) == ["correct", "incorrect"]
    assert command("init", tmp_path).exit_code == 2
    assert command("handout", path, "-o", tmp_path).exit_code == 2


@each_sheet(sweep=COSTLIEST)
@pytest.mark.usefixtures("shared")
def test_handouts(path, tmp_path):
    has_construction = any(
        each.type in ("dfa", "nfa", "regex", "language") for each in loaded(path).problems
    )
    flags = ["--solutions", "--self-check"] if has_construction else ["--solutions"]
    assert command("handout", path, "-o", tmp_path, *flags).exit_code == 0
    assert set(statuses(path, tmp_path / "answers.yaml").values()) == {"missing"}
    assert statuses(path, tmp_path / "solutions.yaml") == expected(path, "correct", "missing")
    public = "".join(
        (tmp_path / name).read_text("utf-8")
        for name in ("handout.html", "answers.yaml", "self-check.yaml")
        if (tmp_path / name).exists()
    )
    entries = yaml.safe_load(path.read_bytes())["problems"]
    entries += [part for each in entries for part in each.get("parts", [])]
    prompts = " ".join(each["prompt"] for each in entries)
    references = [each.get("reference", {}).get("regex", "") for each in entries]
    assert not [
        each for each in references if each not in prompts and each in html.unescape(public)
    ]
    for name in ("right.yaml", "flawed.yaml") if has_construction else ():
        checked = statuses(tmp_path / "self-check.yaml", path.with_name(name))
        assert checked.items() <= sample_statuses(path, name).items()


def test_a_self_check_is_salted_and_tells_only_right_or_wrong(tmp_path):
    for name in "ab":
        command("handout", HW1 / "assignment.yaml", "-o", tmp_path / name, "--self-check")
    first, second = (
        set(re.findall("[0-9a-f]{64}", (tmp_path / name / "self-check.yaml").read_text()))
        for name in "ab"
    )
    result = grader.grade(
        grader.load_assignment(tmp_path / "a/self-check.yaml"), HW1 / "flawed.yaml"
    )
    assert len(first) == 4
    assert not first & (second | {each.fingerprint for each in result.problems})
    assert result.score == 10
    assert not any(each.counterexamples for each in result.problems)


def test_a_hash_in_a_prompt_or_id_is_text(course):
    text = 'alphabet: ab\nproblems:\n- id: "Q #1"\n  type: dfa\n  prompt: Strings where #a is 1\n  reference: b*ab*'
    folder = course.submission({"hw.yaml": text})
    command("handout", folder / "hw.yaml", "-o", folder, "--solutions")
    assert "Strings where #a is 1" in (folder / "handout.html").read_text("utf-8")
    assert statuses(folder / "hw.yaml", folder / "solutions.yaml") == {"Q #1": "correct"}
