"""The rules by which a wrong Turing machine earns credit."""

from dataclasses import replace

import pytest

from grader.answers.formats.yaml.writer import to_yaml
from tests.strategies_turing import fixed_guesses, handed_in, heap_of, listing
from tests.support import assess, codes, problem, said
from tests.turing import ADD_ONE, PALINDROMES, THREE_BLOCKS, as_language, as_yaml, machine

TWO_BLOCKS = "s _ yes _ S, s a p _ R, p a p a R, p b p b R, p _ q _ L, q b r _ L, r a r a L, r b r b L, r _ s _ R"
AB = {"reference": {"set": "a^n b^n"}}
ABC = {"alphabet": "abc", "reference": {"set": "a^n b^n c^n"}}
MIRRORED = {"reference": {"set": "w", "where": "w = w^R"}}
ADDING = {"alphabet": ["0", "1"], "reference": as_language(ADD_ONE), "output": "tape"}
LIMITS = {"steps": 2_000_000}


@pytest.fixture
def grade(course):
    def one(answer, keys, **more):
        asked = problem("p", "turing", **(keys | more))
        assignment = course.assignment(asked, feedback="repair", limits=LIMITS)
        if isinstance(answer, str):
            return assess(assignment, as_yaml(answer))
        return assess(assignment, to_yaml(handed_in(assignment.problems[0], answer)))

    return one


@pytest.mark.parametrize(
    ("old", "new", "fix"),
    [
        ("q b r _ L", "q b r _ R", 'change "q, b -> r, _, R" to "q, b -> r, _, L"'),
        ("q b r _ L", "q b r b L", 'change "q, b -> r, b, L" to "q, b -> r, _, L"'),
        ("q b r _ L", "q a r _ L", 'change "q, a -> r, _, L" to "q, b -> r, _, L"'),
        ("r _ s _ R", "r _ p _ R", 'change "r, _ -> p, _, R" to "r, _ -> s, _, R"'),
        ("r a r a L, ", "", 'add "r, a -> r, a, L"'),
        ("q b r _ L", "q b r _ L, s b p _ R", 'remove "s, b -> p, _, R"'),
        ("s _ yes _ S, s a p _ R, p a p a R", "p a p a R, s a p _ R, s _ yes _ S", 'start in "s"'),
    ],
)
def test_one_change(grade, old, new, fix):
    result = grade(TWO_BLOCKS.replace(old, new), AB)
    assert result.score >= 7
    assert f"To fix it, {fix}." in said(result)


def test_the_moves_of_one_label_change_together(grade):
    result = grade(TWO_BLOCKS.replace("r a r a L, r b r b L", "r a r a R, r b r b R"), AB)
    assert result.score == 7


def test_a_spare_move_that_breaks_determinism_is_not_paid_for_twice(grade):
    result = grade(f"{ADD_ONE}, c 1 yes 1 R", ADDING)
    assert result.score >= 7
    assert 'remove "c, 1 -> yes, 1, R"' in said(result)


def test_two_changes(grade):
    slips = THREE_BLOCKS.replace("q Z q Z R, ", "").replace("p b q Y R", "p b q Y L")
    result = grade(slips, ABC)
    assert result.score == 4.5
    assert 'Look at the transitions out of "p", and at the transitions out of "q".' in said(result)
    assert 'to "p, b -> q, Y, R", and add "q, Z -> q, Z, R".' in said(result)


def test_two_changes_do_not_count_in_a_small_machine(grade):
    result = grade(ADD_ONE.replace("s 0 s 0 R", "s 0 s 0 L").replace("c _ L", "c _ R"), ADDING)
    assert (result.score, "repair" in codes(result)) == (0, False)


@pytest.mark.parametrize(("answer", "word", "score"), [("", "ab", 0), (", q a r a R", "aba", 7)])
def test_one_change_counts_from_four_moves_on(grade, answer, word, score):
    """Each lacks its last move."""
    last = "r" if answer else "q"
    text = f"s a p a R, p b q b R{answer}, {last} X yes X S"
    assert grade(text, {"reference": {"words": [word]}}).score == score


def test_a_heap_of_guesses_is_not_one_change_from_the_right_one(grade):
    assert grade(heap_of([*fixed_guesses("ab"), machine(TWO_BLOCKS)]), AB).score == 0


@pytest.mark.parametrize("has_a_loop", [False, True])
def test_a_list_earns_nothing_however_long(grade, has_a_loop):
    listed = listing([("a" * n + "b" * n, ()) for n in range(19)])
    loop = listed.moves[1]._replace(read=("X",), target=listed.moves[1].source)
    answer = replace(listed, moves=(*listed.moves, *[loop] * has_a_loop))
    regular = {"also": [{"regex": "a*"}]}  # so that it is not only for being a finite automaton
    assert grade(answer, AB | regular).score == 0


def test_a_list_of_outputs_earns_nothing(grade):
    doubling = "s a p X R, s _ yes _ S, s b s a R, p a p a R, p b p b R, p _ r b L, r a r a L, r b r b L, r X s a R"
    keys = {"alphabet": "a", "reference": as_language(doubling), "output": "tape"}
    assert grade(listing([("a" * n, "a" * 2 * n) for n in range(30)]), keys).score == 0


def test_counting_in_the_states_earns_nothing_where_a_tape_is_needed(grade):
    up = [f"{n} a {(n + 1) % 5} a R, {n} b d{(n - 1) % 5} b R" for n in range(5)]
    down = [f"d{n} b d{(n - 1) % 5} b R" for n in range(5)]
    result = grade(", ".join([*up, *down, "0 _ yes _ S, d0 _ yes _ S"]), AB)
    assert result.score == 0
    assert "no more than a finite automaton" in said(result)


def test_a_finite_automaton_earns_its_agreement_with_a_regular_language(grade):
    ends_in_ab = "s a p a R, s b s b R, p a p a R, p b q b R, q a p a R, q b s b R, q _ yes _ S"
    assert 0 < grade(ends_in_ab, {"reference": {"regex": "(a|b)*(ab|bbbbaa)"}}).score < 10


@pytest.mark.parametrize(
    ("answer", "keys"),
    [
        ("s a s X R, s b t X R, s _ yes _ L, t b t X R, t _ yes _ L", AB),
        (PALINDROMES.replace("r _ L", "yes _ L"), MIRRORED),
    ],
    ids=["the blocks", "the ends"],
)
def test_a_check_of_the_shape_alone_is_no_better_than_chance(grade, answer, keys):
    result = grade(answer, keys, shares={"two_edits": 0})
    assert result.score == 0
    assert "no better than chance" in said(result)


def test_half_of_the_language_earns_about_half(grade):
    even = PALINDROMES.replace("x _ yes _ S, ", "").replace("y _ yes _ S, ", "")
    assert 4 <= grade(even, MIRRORED).score <= 6


def test_a_rare_wrong_output_earns_up_to_the_cap(grade):
    assert grade(ADD_ONE.replace(", c _ yes 1 S", ", c _ yes _ S"), ADDING).score == 9


@pytest.mark.parametrize(("mended", "score"), [("", 0), (", q Z q Z R", 4.5)])
def test_mending_one_of_two_faults_is_progress(grade, mended, score):
    given = THREE_BLOCKS.replace("q Z q Z R, ", "").replace("p b q Y R", "p b q Y L")
    assert grade(given + mended, ABC, given=as_language(given)).score == score
