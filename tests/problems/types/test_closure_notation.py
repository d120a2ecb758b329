"""Constructions as textbooks print them."""

import json
import random
from dataclasses import replace
from functools import cache

import pytest
import yaml

import grader
from grader.errors import Level
from grader.grading.grade import grade_files
from grader.grading.submission.archive import held
from grader.problems.types.closure.advice import is_prose
from tests.support import ROOT

BANK = grader.load_assignment(ROOT / "assignments" / "closure" / "assignment.yaml")
DECLARED = "q in Q; a in Σ"


@cache
def alone(name):
    return replace(BANK, problems=tuple(each for each in BANK.problems if each.id == name))


def graded(problem, text):
    assignment = alone(problem) if isinstance(problem, str) else problem
    return grade_files(
        assignment, [held(f"{assignment.problems[0].id}.yaml", text.encode())]
    ).problems[0]


def typed(start, accept, *moves, declared=DECLARED):
    lines = [f"for: {declared}", f"start: {start}", f"accept: {accept}", "transitions:"]
    return "\n".join([*lines, *(f"  - {move}" for move in moves)]) + "\n"


def bare(start, accept, *moves):
    return typed(start, accept, *moves, declared="")


def posed(tmp_path, reference, alphabet="01"):
    """`reference` is typed as an answer is."""
    lines = "".join(f"      {line}\n" for line in reference.splitlines())
    head = f"format: 2\nproblems:\n  - id: own\n    type: closure\n    alphabet: {[*alphabet]}\n"
    (tmp_path / "assignment.yaml").write_text(f"{head}    reference:\n{lines}", "utf-8")
    return grader.load_assignment(tmp_path / "assignment.yaml")


def texts(result, code):
    return [message.text for message in result.messages if message.code == code]


COPY = "δ'(q, a) = δ(q, a)"
BACK = "δ(q, a), a -> q"
DELETE = (
    "δ'((q, pre), a) = {(δ(q, a), pre)}",
    "δ'((q, pre), ε) = {(δ(q, b), post) : b ∈ Σ}",
    "δ'((q, post), a) = (δ(q, a), post)",
)
RIGHT = [
    # A name in front
    ("any-delete", typed("q_0' = (q_0, pre)", "F' = F × {post}", *DELETE)),
    ("any-delete", typed("s' := (s, pre)", "A' = {(f, post) | f ∈ A}", *DELETE)),
    ("any-star", typed("s' = (s, new)", "F ∪ {s'}", COPY, "s', ε -> s", "q, ε -> s if q in F")),
    ("any-complement", "states: Q' = Q\n" + typed("s", "F' = Q' \\ F", COPY)),
    ("any-complement", typed("s", "Q' - F", COPY, declared="Q' = Q; q in Q'; a in Σ")),
    ("any-complement", f"Q': Q\ns': s\nA': Q - A\nδ': {COPY}\n"),
    (
        "two-difference",
        bare("q0 = (q1, q2)", "F = F1 × (Q2 - F2)", "δ((p, r), a) = (δ1(p, a), δ2(r, a))"),
    ),
    # Signs between sets
    *(
        ("any-complement", typed("s", f, COPY))
        for f in ("Q \\ F", "Q\\F", "Q \\F", "Q∖A", "Q − F.")
    ),
    *(
        ("any-delete", typed("(s, pre)", f, *DELETE))
        for f in ("F x {post}", "Fx{post}", "A X {post}")
    ),
    ("any-complement", typed("(s, A)", "Q \\ A x {A}", "δ'((q, A), a) = (δ(q, a), A)")),
    ("any-reverse", typed("(F\\{s}) U ({s} ∩ F)", "s", BACK)),
    ("any-reverse", typed("A", "s", BACK)),
    (
        "two-difference",
        bare("(s_A, s_B)", "F_A x (Q_B \\ F_B)", "δ((p, q), a) = (δ_A(p, a), δ_B(q, a))"),
    ),
    # Sets by their members
    ("any-reverse", typed("{f : f in F}", "{s}", "δ'(q, a) = {p ∈ Q : δ(p, a) = q}")),
    ("any-reverse", bare("F", "s", "δ^R(q, a) = {p | q ∈ δ(p, a)}")),
    ("any-reverse", bare("F", "s", "p ∈ δ'(q, a) iff δ(p, a) = q")),
    ("any-complement", typed("s", "{q such that q ∉ F}", COPY)),
    ("any-complement", typed("s", "q ∉ F", COPY)),
    ("any-complement", typed("s", "\n  - {q: q not in F}", COPY)),
    ("any-odd-positions", typed("s", "F", "δ'(q, a) = {p : ∃b ∈ Σ. p = δ(δ(q, a), b)}")),
    ("any-odd-positions", typed("s", "F", "δ'(q, a) = δ(q, a0) ∪ δ(q, a1)")),
    ("any-odd-positions", bare("s", "F", "q, a -> δ(δ(q, a), b) for some b")),
    (
        "any-one-error",
        typed(
            "(s, 0)",
            "F x {1}",
            "δ'(q, 1, a) = (δ(q, a), 1)",
            "δ'((q, 0), a) = {(δ(q, a), 0)} ∪ {(δ(q, b), 1) : b ∈ Σ \\ {a}}",
        ),
    ),
    (
        "any-first-half",
        bare(
            "{(s, h, h) : h in Q}",
            "{(h, h, q) : h in Q, q in F}",
            "δ'((p, h, q), a) = {(δ(p, a), h, δ(q, b)) | b ∈ Σ}",
        ),
    ),
    (
        "two-concat",
        bare(
            "s1",
            "{q : q in F2}",
            "δ(q, a) = δ1(q, a) if q in Q1",
            "δ(q, ε) = {s2} if q in F1",
            "δ(q, a) = δ2(q, a) if q in Q2",
        ),
    ),
    (
        "two-difference",
        bare(
            "(s1, s2)",
            "{(p, q) ∈ Q1 × Q2 : p ∈ A1 and q ∉ A2}",
            "δ((p, q), a) = (δ1(p, a), δ2(q, a))",
        ),
    ),
    # Variables declared on the line
    ("any-reverse", bare("state if state in F", "s", f"{BACK} for all q in Q and a in Σ")),
    ("any-reverse", bare("n", "s", "for f in F: n, ε -> f", f"∀q ∈ Q, ∀a ∈ Σ: {BACK}")),
    ("any-star", bare("s", "F ∪ {s}", "δ'(s, ε) = {q0}", f"{COPY}, q ∈ Q", "q -ε-> q0 for q in F")),
    ("any-append", typed("s", "end", COPY, "δ'(q, 1) = end, for each q ∈ F", "δ'(end, a) = ∅")),
    # Cases
    ("any-minimal-words", typed("s", "F", "δ'(q, a) = ∅ if q in F", f"{COPY} otherwise")),
    ("any-minimal-words", typed("s", "F", "δ'(q, a) = {} if q in F; δ(q, a) otherwise")),
    ("any-minimal-words", typed("s", "F", "δ'(q, a) = dead if q in F else δ(q, a)")),
    ("any-minimal-words", typed("s", "F", "δ'(q, a) = {dead if q in F, δ(q, a) otherwise}")),
    ("any-minimal-words", typed("s", "F", "q, a -> dead if q in F", "δ(q, a), otherwise")),
    ("any-flip", typed("s", "F", "δ'(q, 0) = δ(q, 1)", "δ'(q, a) = δ(q, 0) otherwise")),
    ("any-flip", typed("s", "F", "δ'(q, 0) = δ(q, 1), δ'(q, 1) = δ(q, 0)")),
    ("any-complement", typed("s if s in F; s otherwise", "Q - F", COPY)),
    (
        "any-minimal-words",
        "start: s\naccept: A\ntransitions: |\n  \\delta'(q, a) &= \\begin{cases}\n  \\varnothing & q \\in A \\\\\n  \\{\\delta(q, a)\\} & \\text{otherwise}\n  \\end{cases}\n",
    ),
    ("any-complement", typed("s", '"q \\text{ if } q \\notin F"', COPY)),
    (
        "any-prefixes",
        typed(
            "(s, 0)",
            "F x {1}",
            "δ'((q, 0), a) = (q, 1) if a = ε; (δ(q, a), 0) otherwise",
            "(q, 1) \\xrightarrow{\\varepsilon} (δ(q, a), 1)",
        ),
    ),
    (
        "any-minimal-words",
        typed("s", "F", "for q ∉ F, let δ'(q, a) = δ(q, 0) if a = 0", "δ(q, 1) otherwise"),
    ),
    (
        "two-concat",
        bare("q1", "F2", "δ(q, ε) = q2 if q in F1, δ(q, a) = δ1(q, a) ∪ δ2(q, a) if a != ε"),
    ),
    ("any-reverse", typed("new", "s", "δ'(q, a) = F if q = new and a = ε", BACK)),
    # Numbers
    ("any-flip", typed("s", "F", "δ'(q, a) = δ(q, 1-a)")),
    ("any-flip", typed("s", "F", "q, (a + 1) mod 2 -> δ(q, a)", "q, a + 2 -> s")),
    (
        "any-insert",
        typed("(s, 0)", "F × {1}", "(q, i), a -> (δ(q, a), i)", "(q, i), 1 -> (q, i+1) if i < 1"),
    ),
    (
        "two-alternate",
        bare(
            "(s1, s2, 0)",
            "F1 x F2 x {0}",
            "δ((p, q, t), a) = (δ1(p, a), q, 1-t) if t = 0; (p, δ2(q, a), 1-t) otherwise",
        ),
    ),
    # Names that are still tags
    (
        "any-delete",
        typed(
            "(s, not-yet)",
            "F × {else}",
            *(m.replace("pre", "not-yet").replace("post", "else") for m in DELETE),
        ),
    ),
    ("any-append", typed("s", "A", COPY, "q, 1 -> A if q in F")),
    ("any-append", typed("s", "q_a", COPY, "q, 1 -> q_{a} if q in F")),
]


@pytest.mark.parametrize(("problem", "text"), RIGHT, ids=range(len(RIGHT)))
def test_a_right_construction_earns_full_marks(problem, text):
    result = graded(problem, text)
    assert result.status == "correct", [message.text for message in result.messages]


def test_the_forms_are_read_in_a_sheet_and_in_json():
    text = typed("s' = (s, pre)", "{(q, post) : q ∈ F}", *DELETE)
    body = "".join(f"    {line}\n" for line in text.splitlines())
    lines = {
        "for": DECLARED,
        "start": "(s, pre)",
        "accept": "F x {post}",
        "transitions": "\n".join(DELETE),
    }
    for name, content in (
        ("answers.yaml", f"answers:\n  any-delete:\n{body}"),
        ("any-delete.json", json.dumps(lines)),
    ):
        assert (
            grade_files(alone("any-delete"), [held(name, content.encode())]).problems[0].status
            == "correct"
        )


COUNTED = typed(
    "(s, 0)", "F × {0}", *(f"(q, {i}), a -> (δ(q, a), {(i + 1) % 3})" for i in range(3))
)


@pytest.mark.parametrize(
    "step",
    [
        "(δ(q, a), (i + 1) mod 3)",
        "(δ(q, a), i+1 \\bmod 3)",
        "(δ(q, a), (i - 1) % 3)",
        "(δ(q, a), (2i + 4 - i) mod 3)",
        "(δ(q, a), j) where j = (i + 2) mod 3",
        "(δ(q, a), i + 1) if 0 <= i < 2; (δ(q, a), 0) otherwise",
        "(δ(q, a), 0) if i = 5 mod 3 else (δ(q, a), i + 1)",
    ],
)
def test_counting(tmp_path, step):
    assignment = posed(tmp_path, COUNTED)
    for declared in (DECLARED, "(q, i) in Q × {0, ..., 2}; a in Σ", f"{DECLARED}; i in {{0..2}}"):
        text = typed("(s, 0)", "F × {0}", f"δ'((q, i), a) = {step}", declared=declared)
        assert graded(assignment, text).status == "correct"
    assert graded(assignment, text.replace("F × {0}", "F × {1}")).status == "incorrect"


def test_a_count_without_end_is_too_large():
    for step in ("i + 1", "i × i + 2"):
        text = typed("(s, 0)", "F × {0}", f"(q, i), a -> (δ(q, a), {step})")
        assert graded("any-flip", text).status == "too_large"


def test_a_letter_of_the_alphabet_is_a_symbol_unless_the_line_declares_it(tmp_path):
    assignment = posed(tmp_path, typed("F", "s", BACK), "ab+")
    assert graded(assignment, bare("F", "s", f"{BACK} for a in Σ")).status == "correct"
    assert (
        graded(assignment, bare("F", "s", *(f"δ(q, {a}), {a} -> q" for a in "ab+"))).status
        == "correct"
    )
    assert "read as the symbol a" in texts(graded(assignment, bare("F", "s", BACK)), "as-read")[0]


@pytest.mark.parametrize("at", range(0, len(RIGHT), 3))
def test_the_key_of_a_reference_in_these_forms_is_right(tmp_path, at):
    assignment = posed(tmp_path, RIGHT[at][1])
    key = assignment.problems[0].solve().text
    assert yaml.safe_load(key)
    assert graded(RIGHT[at][0], key).status == "correct", key


@pytest.mark.parametrize(
    ("move", "marked", "cause"),
    [
        ("(q, 0), a -> (δ(q, a), 1-z)", "1-z", '"z in {0, 1}"'),
        ("(q, 0), a -> (δ(q, a), q + 1)", "q", "not a number"),
        ("(q, 0), a -> (δ(q, a), flip(a))", "flip", "not a function"),
        ("flip(q, a) = q", "flip", "called δ'"),
        ("q, a -> δ'(q, a)", "δ'", "can only start a line"),
        ("q, a -> (q, \\mytag)", "\\mytag", "not a LaTeX command that we know"),
        ("q, a -> (q, '\\mytag')", "'\\mytag'", "not a LaTeX command that we know"),
        ("q, a -> F^c", "^", '"Q - F"'),
        ("q, a -> F ∪ G", "G", "no set that we know"),
        ("q, a -> Q' - F", "Q'", "not defined"),
        ("q, a -> F + Q", "F", '"∪"'),
        ("q a -> q", "q a", "nothing joins these two"),
        ("q, a -> q q in F", "q q", '"if" before a condition'),
        ("δ'(q, a)", "δ'(q, a)", 'looks like "(q, tag), x ->'),
        ("δ'(q, a) =", "=", "something is missing"),
        ("q, a -> q -> s", "->", "second transition"),
        ("p, ε -> s", "p", "gives it no set"),
        ("δ'(q, a) = {z : δ(q, a) = z}", "z", '"z in Q"'),
        ("q, ε -> s if δ(q, b) in F for all b in Σ", "b", '"for some"'),
        ("δ'(q, a) = {p : ∀b ∈ Σ, δ(p, b) = q}", "b", '"for some"'),
        ("δ'(q, a) = Q - {p : p in F}", ":", "cannot stand here"),
        ("δ'(q, a) = {p : p in F} ∪ Q - F", ":", "cannot stand here"),
        ("δ'(q, a) = s otherwise", "otherwise", "needs a line"),
        ("n, ε -> (q, 1) if q in F; (q, 0) otherwise", "otherwise", "not clear"),
        ("q, a -> Q × {0, 2, ..., 8}", "...", "in ones"),
    ],
)
def test_what_is_not_understood_is_marked_with_its_cause(move, marked, cause):
    result = graded("any-flip", typed("s", "F", move))
    (message,) = result.messages
    _, line, column, width, source = message.place
    assert (result.status, line, source[column - 1 :][:width]) == ("invalid", 5, marked)
    assert cause in message.text


def test_two_names_before_in_are_not_a_state_and_its_condition():
    text = typed("s", "p, q in F", COPY, declared="p, q in Q; a in Σ")
    assert graded("any-flip", text).status == "invalid"


def test_a_name_for_several_values_cannot_stand_for_one():
    text = typed("s' = (s, 1) if s in F; s' = (s, 0) otherwise", "s'", COPY)
    assert "write out" in graded("any-flip", text).messages[0].text


def test_a_variable_of_one_line_is_no_tag_in_another():
    result = graded("any-star", typed("(s, f)", "f if f in F", COPY))
    assert (result.status, result.messages[0].place[1:3]) == ("invalid", (2, 12))


@pytest.mark.parametrize(
    "text",
    [
        typed(
            "the old start state",
            "all the final states",
            "keep the transitions; then turn them round",
        ),
        typed("s", "F", "We keep M's transitions, but add one (on ε) to the start."),
        "start: s\naccept: F\ntransitions: |\n  Reverse every arrow of\n  the given machine, please!\n",
    ],
)
def test_prose_gets_one_message(text):
    (message,) = graded("any-reverse", text).messages
    assert "this is a sentence" in message.text
    assert not any(is_prose(line) for _, right in RIGHT for line in right.splitlines())


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        (typed("same", "F", COPY), "stands nowhere else"),
        (typed("s", "F", "q, a -> f_a", "f_a, a -> s"), 'does not change with "a"'),
        (bare("s", "F", COPY), '"q" in Q and "a" in Σ'),
        (
            typed("s", "F", "q, 0 -> s", "q, a -> s if q in F", "q, a -> q otherwise"),
            "same left side",
        ),
    ],
)
def test_a_wrong_answer_is_told_what_was_guessed_at_every_level(text, doubt):
    result = graded("any-reverse", text).at_level(Level.VERDICT)
    assert any(doubt in message.text for message in result.messages), result.messages


@pytest.mark.parametrize(
    ("problem", "text", "repair"),
    [
        ("any-reverse", typed("F", "s", "δ'(q, a) = {δ(q, a)}"), "δ'(δ(q, a), a) = {q}"),
        ("any-delete", typed("(s, pre)", "F' = A x {pre}", *DELETE), "F × {post}"),
        (
            "any-complement",
            typed("s", "{f : f ∈ F}", "δ'(q, a) = {δ(q, a)} ∪ ∅"),
            "{f : f not in F}",
        ),
        (
            "any-reverse",
            typed("F", "s", "δ'(q, a) = {p : δ(p, a) = q, p != q}"),
            "{p : δ(p, a) = q}",
        ),
        ("any-reverse", typed("F", "s", "δ'(q, a) = {p : δ(p, a) = q} ∪ F"), "= {p : δ(p, a) = q}"),
        ("any-reverse", typed("q if z in F", "s", BACK), "q if q in F"),
        ("any-flip", typed("s", "F", "δ'(q, a) = δ(q, 2 - a)"), "δ(q, 1 - a)"),
        ("any-flip", typed("s", "F", "δ'(q, a) = δ(q, 1 + a)"), "δ(q, 1 - a)"),
        (
            "any-minimal-words",
            typed("s", "F", "δ'(q, a) = ∅ if q ∉ F; δ(q, a) otherwise"),
            "∅ if q in F",
        ),
    ],
)
def test_one_slip_in_these_forms_is_found(problem, text, repair):
    result = graded(problem, text)
    assert result.score == pytest.approx(0.7 * result.max_score)
    assert texts(result, "repair")[0].endswith(repair)


def test_copying_the_given_dfa_earns_nothing_in_these_forms_too():
    text = bare("s", "A", "δ'(q, a) = {δ(q, a)} for all q in Q, a in Σ", "δ'(q, ε) = ∅")
    result = graded("any-complement", text)
    assert (result.score, texts(result, "never-applies")) == (0, [])


def test_an_unknown_command_anywhere_never_gives_a_wrong_grade():
    rng = random.Random(11)
    statuses = []
    for problem, text in RIGHT:
        for _ in range(12):
            at = rng.randrange(len(text))
            command = rng.choice(["\\zork", "\\zork ", " \\foo ", "\\tick{q}", "{\\blank}", "\\Qq"])
            changed = text[:at] + command + text[at:]
            statuses.append(graded(problem, changed).status)
            assert statuses[-1] in ("correct", "invalid"), changed
    assert statuses.count("invalid") > 0.9 * len(statuses)


def test_any_damage_to_these_forms_is_graded_or_refused():
    rng = random.Random(12)
    pieces = [*"(){},;=-+:|&.<\\'xA", " if ", " for ", " otherwise ", " in ", "δ'", "...", "∃", ""]
    for problem, text in RIGHT * 10:
        at = rng.randrange(text.index("start") if "start" in text else 0, len(text))
        changed = text[:at] + rng.choice(pieces) + text[at + rng.randrange(4) :]
        assert graded(problem, changed).status != "error", changed
