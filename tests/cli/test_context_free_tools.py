"""`equiv`, `run`, `convert`, `draw` and `lint` on grammars and pushdown automata."""

import pytest

from tests.support import command, write_files


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    texts = {
        "g.txt": "S -> aSb | T\nT -> bT | ε\n",
        "pairs.txt": "S -> aSb | ε\n",
        "linear.cfg": "S: [aS, b]\n",
        "m.yaml": "start: p\naccept: [f]\ntransitions:\n"
        "  - p, a, Z -> p, AZ\n  - p, a, A -> p, AA\n  - p, b, A -> q, ε\n"
        "  - q, b, A -> q, ε\n  - q, ε, Z -> f, Z\n  - p, ε, Z -> f, Z\n",
    }
    monkeypatch.chdir(write_files(tmp_path / "files", texts))


@pytest.mark.parametrize(
    ("operands", "code", "output"),
    [
        ("pairs.txt m.yaml", 0, "Equivalent on every string of up to 60 symbols."),
        ("linear.cfg re:a*b", 0, "Equivalent.\n"),
        ("m.yaml g.txt", 1, 'Different: "b" is accepted by g.txt and rejected by m.yaml.'),
        ("re:a*b* g.txt", 1, 'Different: "a" is accepted by re:a*b* and rejected by g.txt.'),
    ],
)
def test_equiv_says_how_far_it_looked(operands, code, output):
    done = command("equiv", *operands.split())
    assert (done.exit_code, done.output.startswith(output)) == (code, True)


def test_run_shows_a_derivation_or_a_run():
    assert command("run", "g.txt", "abb", "a").output == (
        'accept  "abb"  S ⇒ aSb ⇒ aTb ⇒ abTb ⇒ abb\nreject  "a"\n'
    )
    assert (
        "(p, ab, Z) ⊢ (p, b, AZ) ⊢ (q, ε, Z) ⊢ (f, ε, Z)" in command("run", "m.yaml", "ab").output
    )


@pytest.mark.parametrize("source", ["g.txt", "m.yaml", "re:(ab)*a"])
@pytest.mark.parametrize("target", ["cnf", "gnf", "grammar", "pda"])
def test_a_conversion_with_its_steps_reads_back_as_the_same_language(source, target):
    assert command("convert", source, "--to", target, "--steps", "-o", "out.yaml").exit_code == 0
    assert command("equiv", source, "out.yaml").exit_code == 0


def test_the_steps_to_chomsky_form_are_the_textbooks():
    lines = command("convert", "g.txt", "--to", "cnf", "--steps").output.splitlines()
    assert lines[:2] == ["# 1. Add a start that is on no right side", "#    S_0 -> S"]
    assert "#    S -> a S b | a b | T" in lines


def test_only_a_linear_grammar_becomes_a_finite_automaton():
    assert "regex: a*b" in command("convert", "linear.cfg", "--to", "regex").output
    done = command("convert", "g.txt", "--to", "dfa")
    assert (done.exit_code, "right- or left-linear" in done.output) == (2, True)


def test_draw_makes_a_tree_or_a_diagram(tmp_path):
    picture = tmp_path / "out.svg"
    assert command("draw", "g.txt", "--word", "ab", "-o", picture).exit_code == 0
    assert picture.read_text("utf-8").count("<text") == 6  # S, a, S, T, ε, b
    assert command("draw", "m.yaml", "--word", "ab", "-o", picture).exit_code == 0
    assert "a, Z → AZ" in picture.read_text("utf-8")
    for word, told in (((), "--word"), (("--word", "a"), "does not derive")):
        assert told in command("draw", "g.txt", *word, "-o", picture).output


def test_lint_says_how_each_was_read():
    output = command("lint", ".").output
    assert "g.txt: a grammar of 4 rules, starting from S" in output
    assert "which starts with Z on the stack and accepts by final state" in output
