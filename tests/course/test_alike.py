import os
import pickle
import random
import subprocess
import sys
from dataclasses import replace

import pytest

import grader
from grader.answers.formats.jflap.writer import automaton_to_jff
from grader.course.alike import Likeness, Trait, traits
from grader.course.alike.chance import threshold
from grader.grading.submission.archive import files_at
from grader.problems.results.result import ProblemResult
from tests.support import EVEN_A, ROOT, as_yaml, assess, problem, read
from tests.varied_class import BY_HAND, VariedClass, graded_traits

CONTAINS_ABA = """\
start: q0
accept: [q3]
transitions:
  q0: {a: q1, b: q0}
  q1: {a: q1, b: q2}
  q2: {a: q3, b: q0}
  q3: {a: q3, b: q3}
"""
BY_A_HAND = [(107, 141), (199, 134), (282, 163), (391, 92)]
PROOF = (
    "Take the four prefixes of the pattern, from the empty one up to the whole thing. For any two "
    "of them, append whatever the longer one still lacks: it is then accepted, while the shorter "
    "one has not yet got to the end. So a machine has to tell all four apart, and since it can "
    "only do so by its state, three states can never be enough for this job."
)


@pytest.fixture
def traits_of(course):
    def of(text, kind="dfa", reference="(a|b)*aba(a|b)*", written="", **more):
        assignment = course.assignment(problem("p", kind, reference, **more))
        result = assess(assignment, text)
        assert result.status in ("correct", "incorrect")
        return traits(assignment.problems[0], result, written)

    return of


def called(*names):
    return as_yaml(replace(read(CONTAINS_ABA).nfa, names=names))


def placed(points, names=("q0", "q1", "q2", "q3")):
    places = ", ".join(f"{name}: [{x}, {y}]" for name, (x, y) in zip(names, points))
    return f"{called(*names)}\nlayout: {{{places}}}\n"


def pairs(size, *submissions):
    """The first submissions of a class are these, and the others have no traits."""
    likeness = Likeness()
    for index in range(size):
        likeness.add(f"s{index}", submissions[index] if index < len(submissions) else ())
    return likeness.pairs()


def students(found):
    return [pair.students for pair in found]


def wrong(number, language, *habits):
    return Trait(f"p{number}", "language", 10_000 * number + language, ("errs",), habits)


def weak_students(count, problems):
    """Each is wrong on every problem, in a way of their own."""
    return [[wrong(p, 1000 + n) for p in range(problems)] for n in range(count)]


def naming(number, *words):
    return Trait(f"p{number}", "names", -1 - number, words, words)


def test_a_right_answer_with_the_usual_names_has_no_trait(traits_of):
    assert traits_of(CONTAINS_ABA) == traits_of("regex: (a|b)*aba(a|b)*", "regex") == ()
    assert pairs(0) == pairs(1) == pairs(900) == []


@pytest.mark.parametrize(
    "names",
    [
        "A B C D",
        "s1 s2 s3 s4",
        "q20 q21 q22 q23",
        "q00 q01 q10 q11",
        "q0r0 q0r1 q1r0 q1r7",
        "start sawA sawAB done",
        "init seena seenab qaba",
        "even odd trap accept",
        "searching pattern1 pattern2 pattern3",
    ],
)
def test_names_that_anybody_might_choose_are_no_trait(traits_of, names):
    assert traits_of(called(*names.split()), prompt="Keep searching for the pattern.") == ()


def test_names_made_of_the_given_states_are_no_trait(traits_of):
    given = {"start": "zork", "accept": ["p"], "transitions": {"zork": {"a": "p"}, "p": {"b": "r"}}}
    answer = called("zork", "zorkpr", "prp_7", "zork_29")
    assert traits_of(answer, given=given) == ()
    assert [each.kind for each in traits_of(answer)] == ["names"]


def test_unusual_names_are_a_trait_in_any_order(traits_of):
    (first,) = traits_of(called("zork", "blip", "q2", "done"))
    assert traits_of(called("start", "blip", "zork", "q3")) == (first,)
    assert first.details == ("blip", "zork")
    assert traits_of(called("q0", "q1", "q2", "q17"))[0].details == ("q17",)


def test_a_given_automaton_is_not_taken_for_the_students(traits_of):
    given = {"start": "zork", "accept": ["blip"], "transitions": {"zork": {"a": "blip"}}}
    found = traits_of("run: [zork, zork]", "run", None, given=given, word="a")
    assert [each.kind for each in found] == ["heading"]


@pytest.mark.parametrize("regex", ["(a|b)*", "[^ab]", "(a|b)*aa", "b*a", "(b|ab*a)*ab*"])
def test_blank_complemented_given_and_foreseen_answers_are_no_trait(traits_of, regex):
    more = {"given": {"regex": "b*a"}, "mistakes": [{"language": {"regex": "(a|b)*aa"}}]}
    assert traits_of(f"regex: '{regex}'", "regex", "(b|ab*a)*", **more) == ()


def test_a_wrong_language_is_one_trait_however_it_is_written(traits_of):
    (machine,) = traits_of(EVEN_A, "language")
    assert traits_of("regex: (b|ab*a)*", "language") == (machine,)
    assert machine.details == ("wrongly accepts the empty string",)


def test_one_misreading_is_the_same_habit_on_two_problems(traits_of):
    (first,) = traits_of("regex: (a|b)*aba", "regex")
    (second,) = traits_of("regex: (a|b)*bba", "regex", "(a|b)*bba(a|b)*")
    assert set(first.habits) & set(second.habits)


def test_a_drawing_is_found_though_renamed_and_shifted(traits_of):
    shifted = placed([(x + 41, y - 13) for x, y in BY_A_HAND], "ABCD")
    (pair,) = pairs(30, traits_of(placed(BY_A_HAND)), traits_of(shifted))
    assert pair.students == ("s0", "s1")
    assert pair.evidence == [
        "p: 4 states in the same arrangement, to the pixel, which 2 of 30 used"
    ]


@pytest.mark.parametrize(
    "points",
    [
        [(30, 97), (143, 30), (256, 118), (139, 204)],
        [(112, 163), (251, 110), (397, 151), (533, 187)],
        [(100, 100), (250, 100), (400, 175), (520, 300)],
        [(101, 93), (242, 93), (383, 93), (524, 93)],
        [(107.5, 141.3), (199.1, 134.8), (282.6, 163.2), (391.7, 92.4)],
    ],
    ids=["JFLAP's layouts", "Tidy", "typed", "evenly in line", "computed"],
)
def test_positions_that_no_hand_chose_are_no_evidence(traits_of, points):
    assert pairs(30, *[traits_of(placed(points))] * 2) == []


def test_our_jflap_writers_positions_are_no_evidence(traits_of):
    (trait,) = traits_of(automaton_to_jff(read(CONTAINS_ABA).nfa))
    assert (trait.kind, trait.bits) == ("positions", 0)


def test_a_tools_layout_stays_a_tools_when_two_people_move_it(traits_of):
    moved = traits_of(placed(BY_A_HAND))
    at_the_margin = traits_of(placed([(x - 77, y - 62) for x, y in BY_A_HAND]))
    assert pairs(30, moved, moved)
    assert pairs(30, moved, moved, at_the_margin) == []


@pytest.mark.parametrize("right", [0, 41])
def test_the_given_positions_are_no_evidence(traits_of, course, right):
    (course.folder / "given.yaml").write_text(placed(BY_A_HAND))
    own = traits_of(placed([(x + right, y) for x, y in BY_A_HAND]), given={"file": "given.yaml"})
    assert pairs(30, own, own) == []


def test_a_drawing_that_many_have_is_taken_for_a_handout(traits_of):
    assert pairs(900, *[traits_of(placed(BY_A_HAND))] * 12) == []


def test_a_small_drawing_counts_for_less_where_many_draw():
    drawings = [[Trait("p", "positions", n, ("3",), bits=16)] for n in range(300)]
    assert pairs(20, drawings[0], *drawings[:19])
    assert pairs(301, drawings[0], *drawings) == []


def test_rare_mistakes_count_only_on_several_problems():
    shared, others = [wrong(p, 1) for p in range(3)], weak_students(200, 3)
    assert pairs(900, shared[:1], shared[:1], *others) == []
    (pair,) = pairs(900, shared, shared, *others)
    assert pair.evidence[2] == "p2: the same wrong language, which 2 of 900 gave; it errs"


def test_one_habit_on_five_problems_is_one_coincidence():
    shared = [wrong(p, 1, "the empty string") for p in range(5)]
    assert pairs(900, shared, shared, *weak_students(200, 5)) == []


def test_eight_who_misunderstand_the_same_thing_are_not_named():
    assert pairs(900, *[[wrong(p, 1) for p in range(7)]] * 8, *weak_students(300, 7)) == []


def test_the_only_two_weak_students_of_a_small_class_are_not_named():
    assert pairs(8, *[[wrong(p, 1) for p in range(9)]] * 2) == []


@pytest.mark.parametrize(("size", "problems"), [(5, 5), (12, 30), (30, 10), (300, 10)])
def test_students_who_err_at_random_are_hardly_ever_named(size, problems):
    rng, named, classes = random.Random(size), 0, 6000 // size

    def student():
        weakness = rng.random()
        tried = (p for p in range(problems) if rng.random() < weakness)
        return [wrong(p, min(int(rng.paretovariate(0.5)), 999)) for p in tried]

    for _ in range(classes):
        named += len(pairs(size, *(student() for _ in range(size))))
    assert named <= 0.02 * classes


def test_the_threshold_is_what_chance_gives():
    # 2 of 101 have these clues, so 100 pairs could share them: one clue 1 in 2 ** 7, both 2 ** 14.
    assert threshold([[7, 7], [7, 7], *[[]] * 99]) == 8
    assert threshold([[7, 7], [7, 7], *[[]] * 999]) == 15


def test_a_style_of_names_is_one_coincidence_but_new_words_are_more():
    words = ["foo", "bar", "baz", "qux", "quux", "corge", "grault", "garply"]
    style = [naming(p, *words[: 1 + 2 * p]) for p in range(5)]
    assert pairs(900, style, style) == []
    whims = [naming(p, f"zork{'s' * p}", f"blip{'s' * p}") for p in range(5)]
    (pair,) = pairs(900, whims, whims)
    assert pair.evidence[0] == 'p0: the same state names "zork" and "blip", which 2 of 900 used'


def test_wrong_choices_alone_name_nobody(course):
    some = course.assignment(problem()).problems[0]
    questions = [replace(some, id=f"c{n}") for n in range(20)]

    def chose(option):
        result = ProblemResult("c", "incorrect", 0, 1, heading=f"Chose {option}")
        return [trait for each in questions for trait in traits(each, result)]

    assert pairs(100, chose("b"), chose("b"), *[chose("c")] * 98) == []


def test_a_long_text_is_found_though_a_few_words_differ(traits_of):
    texts = [PROOF, PROOF.upper().replace("MACHINE", "DFA").replace("JOB", "LANGUAGE")]
    texts.append(" ".join(reversed(PROOF.split())))
    (pair,) = pairs(900, *(traits_of(CONTAINS_ABA, written=text) for text in texts))
    assert pair == (("s0", "s1"), ["p: nearly the same text, which 2 of 900 wrote"])


def test_short_texts_symbols_and_the_prompt_are_no_trait(traits_of):
    assert traits_of(CONTAINS_ABA, written=PROOF[:150]) == ()
    assert traits_of(CONTAINS_ABA, written=" ".join(f"x {n} y" for n in range(99))) == ()
    assert traits_of(CONTAINS_ABA, written=f"{PROOF} That is so.", prompt=PROOF) == ()


def test_a_text_that_many_wrote_is_no_evidence(traits_of):
    assert pairs(900, *[traits_of(CONTAINS_ABA, written=PROOF)] * 11) == []


def drawing(number, bits=40):
    return Trait(f"p{number}", "positions", number, ("6",), bits=bits)


def test_a_ring_is_one_entry_and_the_strongest_comes_first():
    two, three = [drawing(0)], [drawing(1), drawing(2)]
    found = pairs(100, two, two, three, [*three, drawing(3)], [*three, drawing(3)])
    assert students(found) == [("s2", "s3", "s4"), ("s0", "s1")]
    assert found[0].evidence[0].endswith("which 3 of 100 used")
    assert found[0].evidence[2].endswith("which 2 of 100 used (only s3 and s4)")


def test_two_who_share_nothing_are_not_joined_through_a_third():
    found = pairs(100, [drawing(0)], [drawing(0), drawing(1)], [drawing(1)])
    assert students(found) == [("s0", "s1"), ("s1", "s2")]


@pytest.mark.parametrize("name", ["hw3", "hw6", "runs"])
def test_the_banks_flawed_sheets_have_mistakes_and_its_right_ones_none(name):
    folder = ROOT / "assignments" / name
    assignment = grader.load_assignment(folder / "assignment.yaml")
    right, flawed = (
        {each.kind for each in graded_traits(assignment, files_at(path, assignment.limits))}
        for path in (folder / "right.yaml", folder / "flawed.yaml")
    )
    assert right <= {"names"}
    assert flawed & {"language", "heading"}


def generated(size):
    """A class that works alone, and then copies of the first three who draw by hand."""
    course = VariedClass(grader.load_assignment(ROOT / "assignments/hw2/assignment.yaml"), 0)
    everybody = [course.student() for _ in range(size)]
    sources = [n for n, each in enumerate(everybody) if each.tool in BY_HAND][:3]
    kinds = ("verbatim", "renamed and shifted", "two problems only")
    everybody += [course.copy(everybody[n], kind) for n, kind in zip(sources, kinds)]
    return sources, [course.traits(each) for each in everybody]


def test_in_a_generated_class_only_the_copies_are_named():
    sources, submissions = generated(100)
    submissions = pickle.loads(pickle.dumps(submissions))
    assert pairs(100, *submissions) == []
    planted = {tuple(sorted((f"s{n}", f"s{100 + at}"))) for at, n in enumerate(sources)}
    assert set(students(pairs(103, *submissions))) == planted


def test_the_hash_seed_changes_nothing():
    code = "from tests.course.test_alike import *; s = generated(12)[1]; print(s, pairs(15, *s))"
    printed = {
        subprocess.check_output(
            [sys.executable, "-c", code], cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "12"
    }
    assert len(printed) == 1
    assert b"Pair(" in printed.pop()
