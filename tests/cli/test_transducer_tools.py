"""`lint`, `equiv`, `run` and `convert` on Mealy and Moore machines."""

import pytest

from tests.support import EVEN_A, command, write_files
from tests.transducers import MEALY, MOORE, by_name, read

FILES = {
    "mealy.yaml": MEALY,
    "moore.yaml": MOORE,
    "slip.yaml": MEALY.replace("a/1: q", "a/1: p"),
    "gap.yaml": MEALY.replace("a/1: q, ", ""),
    "clash.yaml": MEALY.replace("a/1: q, b", "a/1: q, a"),
    "spare.yaml": MEALY.replace("a/1: q", "a/1: r") + "  r: {a/1: r, b/0: p}\n  s: {a/0: p}\n",
    "table.md": "| State | Next state (x=a) | Next state (x=b) | Output |\n|:-:|:-:|:-:|:-:|\n"
    "| x | y | x | 0 |\n| y | z | x | 0 |\n| z | z | x | 1 |\n",
    "dfa.yaml": EVEN_A,
}


@pytest.fixture(autouse=True)
def _files(tmp_path, monkeypatch):
    monkeypatch.chdir(write_files(tmp_path, FILES))


@pytest.mark.parametrize(
    ("other", "code", "words"),
    [
        ("spare.yaml", 0, "Equivalent.\n"),
        ("table.md", 0, "Equivalent, except for the Moore machine's first output."),
        ("slip.yaml", 1, 'on "aaa", mealy.yaml outputs "011" and slip.yaml outputs "010".'),
        ("gap.yaml", 1, 'on "aa", mealy.yaml outputs "01" and gap.yaml gets stuck.'),
        ("clash.yaml", 2, "not deterministic"),
        ("dfa.yaml", 2, "can be compared only with another"),
    ],
)
def test_equiv(other, code, words):
    result = command("equiv", "mealy.yaml", other)
    assert result.exit_code == code
    assert words in result.output


def test_run():
    assert command("run", "moore.yaml", "aa", "ε", "c").output.splitlines() == [
        '"001"  "aa"  x/0 ─a→ y/0 ─a→ z/1',
        '"0"  ""  x/0',
        'stuck  "c"  ("c" is not in the alphabet)',
    ]


def test_lint():
    assert "a Moore machine of 3 states" in command("lint", "moore.yaml").output


@pytest.mark.parametrize(
    ("file", "target", "states", "step"),
    [
        ("mealy.yaml", "moore", ("p", "q_0", "q_1"), "Split the states"),
        ("moore.yaml", "mealy", ("x", "y", "z"), "Move the outputs onto the transitions"),
        ("spare.yaml", "minimal", ("p", "q"), "Round 0: {p} {q, r}"),
    ],
)
def test_constructions(file, target, states, step):
    text = command("convert", file, "--to", target, "--steps").output
    assert step in text
    assert read(text).machine.names == states
    assert read(text).machine.output("baaab", with_first=False) == "00110"


@pytest.mark.parametrize("form", ["yaml", "json", "jff", "dot", "tikz"])
def test_file_formats(form):
    assert by_name(read(command("convert", "moore.yaml", "--to", form).output)) == by_name(
        read(MOORE)
    )


@pytest.mark.parametrize(("file", "target"), [("mealy.yaml", "regex"), ("dfa.yaml", "moore")])
def test_what_cannot_be_converted(file, target):
    result = command("convert", file, "--to", target)
    assert result.exit_code == 2
    assert "can be converted to" in result.output


@pytest.mark.parametrize("options", [(), ("--alphabet", "a,b")])
@pytest.mark.parametrize("move", ["δ(p, a) = (p, 0)", "p -a/0-> p", "p, a -> p\n  - λ(p, a) = 0"])
def test_moves_as_lines_need_no_problem(tmp_path, move, options):
    write_files(tmp_path, {"lines.yaml": f"start: p\ntransitions:\n  - {move}\n"})
    assert "a Mealy machine" in command("lint", "lines.yaml", *options).output
    assert command("run", "lines.yaml", "aa", *options).output.startswith('"00"')


@pytest.mark.parametrize(
    ("last_row", "kind"), [(" q  p  1", "a Moore machine"), ("*q  p  1", "an NFA")]
)
def test_a_column_headed_lambda(tmp_path, last_row, kind):
    write_files(tmp_path, {"table.txt": f"     a  λ\n->p  q  0\n {last_row}\n"})
    assert kind in command("lint", "table.txt").output
