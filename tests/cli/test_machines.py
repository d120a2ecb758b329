import pytest

from tests.support import command, problem, sheet, write_files
from tests.turing import ADD_ONE, PALINDROMES, THREE_BLOCKS, as_yaml

MEALY = "start: p\ntransitions:\n  p: {a/0: q, b/0: p}\n  q: {a/1: q, b/0: p}\n"


@pytest.fixture
def files(tmp_path):
    texts = {
        "abc.yaml": as_yaml(THREE_BLOCKS),
        "loop.yaml": as_yaml(f"{THREE_BLOCKS}, p _ p _ R"),
        "mirror.yaml": as_yaml(PALINDROMES),
        "mirror.txt": "S -> aSa | bSb | a | b | ε\n",
        "add.yaml": as_yaml(ADD_ONE),
        "mealy.yaml": MEALY,
    }
    return write_files(tmp_path, texts)


def test_run_tells_the_endings_apart(files):
    lines = command("run", files / "loop.yaml", "", "b", "a", "aXb").output.splitlines()
    assert lines == [
        'accept  ""  s _ ⊢ yes _',
        'reject  "b"  s b  (state "s" has no transition for "b")',
        'loop  "a"  s a ⊢ X p _ ⊢ X_ p _ ⊢ …  (the head runs off to the right, over blanks)',
        'reject  "aXb"  ("X" is not in the alphabet)',
    ]


def test_a_machine_that_only_computes_halts(files):
    text = as_yaml(ADD_ONE.replace("yes", "end")).replace("[yes]", "[]")
    shown = command("run", write_files(files, {"end.yaml": text}) / "end.yaml", "0")
    assert shown.stdout == 'halt  "0"  s 0 ⊢ 0 s _ ⊢ c 0 ⊢ end 1\n'


def test_equiv_compares_a_turing_machine_with_any_language(files):
    same = command("equiv", files / "mirror.yaml", files / "mirror.txt")
    assert (same.exit_code, same.output[:48]) == (
        0,
        "Both accept the same strings of up to 12 symbols",
    )
    other = command("equiv", files / "abc.yaml", "re:(abc)?")
    assert other.exit_code == 1
    assert '"aabbcc" is accepted by' in other.output


@pytest.mark.parametrize("form", ["yaml", "json", "jff", "dot", "tikz"])
@pytest.mark.parametrize("name", ["mirror.yaml", "mealy.yaml"])
def test_a_converted_machine_is_the_same(files, name, form):
    assert command("convert", files / name, "--to", form, "-o", files / "out").exit_code == 0
    assert command("equiv", files / name, files / "out").exit_code == 0


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("convert", "abc.yaml", "--to", "minimal"), "but not to minimal"),
        (("convert", "abc.yaml", "--to", "moore"), "only a Mealy or Moore machine"),
        (("equiv", "abc.yaml", "mealy.yaml"), "only with another"),
    ],
)
def test_what_cannot_be_done_is_said(files, arguments, cause):
    shown = command(*(files / each if each.endswith(".yaml") else each for each in arguments))
    assert shown.exit_code == 2
    assert cause in shown.output


def test_lint_and_draw_know_both_kinds(files):
    for name, kind in (("abc.yaml", "Turing machine"), ("mealy.yaml", "Mealy machine")):
        assert kind in command("lint", files / name).output
        command("draw", files / name, "--word", "ab", "-o", files / "out.svg")
        drawn = (files / "out.svg").read_text(encoding="utf-8")
        assert ("□ → S" if name == "abc.yaml" else "a/1") in drawn


def test_a_class_report_groups_and_draws_wrong_machines(course):
    mealy = {"start": "p", "transitions": {"p": {"a/0": "p", "b/0": "p"}}}
    asked = [
        problem("tm", "turing", {"set": "a^n b^n c^n"}, alphabet="abc"),
        problem("out", "transducer", mealy),
    ]
    wrong = sheet(tm=as_yaml(f"{THREE_BLOCKS}, p _ p _ R"), out=MEALY)
    folder = course.submission({"ann.yaml": wrong, "bob.yaml": wrong.replace("r,", "back,")})
    command("batch", course.path(*asked), folder, "-o", course.folder / "out", "--jobs", "1")
    report = (course.folder / "out" / "report.html").read_text(encoding="utf-8")
    assert report.count("never halts on") == 1
    assert report.count("<svg") >= 2
    assert report.count("mistakes:") == 2
