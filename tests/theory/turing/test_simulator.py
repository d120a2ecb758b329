import random
from collections import Counter
from dataclasses import replace
from itertools import islice, pairwise

import pytest
from automata.base.exceptions import RejectionException

from grader.theory.turing import runs
from grader.theory.turing.simulator import Ending, Simulator
from tests.turing import (
    BUSY_BEAVER,
    PALINDROMES,
    THREE_BLOCKS,
    in_automata_lib,
    machine,
    plain_run,
    random_machine,
)

WORDS = ("", "a", "b", "ab", "bba", "abbab")


def run(text, word, most=100_000, **more):
    return Simulator(machine(text, **more)).run(word, most)


def written(outcome):
    strips = outcome.at.configuration().strips
    return [{s.first + at: each for at, each in enumerate(s.cells) if each} for s in strips]


@pytest.mark.parametrize("tapes", [1, 2])
@pytest.mark.parametrize("is_one_way", [False, True])
def test_halting_runs_are_plain_runs_and_endless_ones_outlast_a_long_plain_run(tapes, is_one_way):
    draw, seen = random.Random(tapes), Counter()
    for _ in range(70):
        each = random_machine(draw, tapes, is_one_way=is_one_way)
        for word in draw.sample(WORDS, 3):
            found = Simulator(each).run(word, 20_000)
            seen[found.ending] += 1
            if found.ending is Ending.ENDLESS:
                assert plain_run(each, word, 20 * found.at.steps + 2_000) is None
            elif found.ending is Ending.STOPPED:
                assert plain_run(each, word, found.at.steps) is None
            else:
                plain = plain_run(each, word, 30_000)
                assert plain == (found.at.state, found.at.steps, written(found))
                assert (found.ending is Ending.ACCEPTS) == (found.at.state in each.accepting)
    assert min(seen[each] for each in (Ending.ACCEPTS, Ending.STUCK, Ending.ENDLESS)) >= 10


def by_the_peer(peer, word, most):
    """Whether it accepts, or None if that takes over `most` configurations."""
    count = 0
    try:
        for step in islice(peer.read_input_stepwise(word), most):
            count += len(step) if isinstance(step, set) else 1
            if count >= most:
                return None
    except RejectionException:
        return False
    return True


@pytest.mark.parametrize(("tapes", "branching"), [(1, 0), (2, 0), (1, 0.15), (2, 0.1)])
def test_verdicts_are_those_of_automata_lib(tapes, branching):
    draw, seen = random.Random(7), Counter()
    for _ in range(60):
        each = random_machine(draw, tapes, branching)
        peer = in_automata_lib(each)
        for word in draw.sample(WORDS, 3):
            theirs, ours = by_the_peer(peer, word, 150), Simulator(each).run(word, 200_000).ending
            seen[theirs] += 1
            if theirs is not None:
                assert ours is (Ending.ACCEPTS if theirs else Ending.STUCK)
    assert min(seen[True], seen[False]) >= 10


@pytest.mark.parametrize(
    ("text", "word", "period", "drift"),
    [
        ("s a t a R, t _ s _ L", "a", 2, (0,)),
        ("s a s a R, s _ s _ R", "aa", 1, (1,)),
        ("s _ t X L, t _ u Y R, u X v X L, v Y s Y L", "", 4, (-2,)),
        ("s a_ s aa SR", "a", 1, (0, 1)),
    ],
)
def test_cycles_are_proved(text, word, period, drift):
    assert run(text, word).cycle == (period, drift)


def test_a_long_walk_over_symbols_is_no_cycle():
    assert run("s a s a R, s _ yes _ S", "a" * 5_000).ending is Ending.ACCEPTS
    # It writes for a while, far past the first burst, and then walks back over its own marks.
    count = ", ".join(f"q{n} _ q{n + 1} X R" for n in range(400))
    back = "q400 _ b _ L, b X b X L, b _ yes _ S"
    assert run(f"{count}, {back}", "").ending is Ending.ACCEPTS


def test_the_edge_of_a_one_way_tape_stops_a_run_to_the_left():
    count = ", ".join(f"q{n} _ q{n + 1} _ R" for n in range(400))
    text = f"{count}, q400 _ b _ L, b _ b X L, b X yes X S"
    assert run(text, "").ending is Ending.ENDLESS
    assert run(text, "", is_one_way=True).ending is Ending.ACCEPTS


def test_a_run_that_only_uses_up_its_steps_is_stopped():
    bouncer = "r _ l X L, r X r X R, l X l X L, l _ r X R"
    for text in (BUSY_BEAVER, bouncer):
        found = run(text, "", 300_000)
        assert found.ending is Ending.STOPPED
        assert 300_000 <= found.work < 330_000


def test_a_rejecting_state_is_told_from_a_missing_move():
    assert [run("s a no a R, no _ yes _ R", w).ending for w in "ab"] == [
        Ending.REJECTS,
        Ending.STUCK,
    ]


def test_one_accepting_branch_is_found_beside_branches_that_never_end():
    bouncer = "r _ l X L, r X r X R, l X l X L, l _ r X R"
    text = f"s _ r _ S, s _ s Y R, s _ t _ L, t Y u Y L, u Y yes Y S, {bouncer}"
    assert run(text, "").ending is Ending.ACCEPTS


@pytest.mark.parametrize(
    ("text", "ending"),
    [
        ("s a s a S, s a t a R", Ending.ENDLESS),
        ("s a t a R, s a u a R, t _ t _ R", Ending.ENDLESS),
        ("s a t a R, s a u a R, t _ v _ S, u _ v _ S, v _ w X R, v _ w Y R", Ending.STUCK),
        ("s a s X R, s a s Y R, s _ s X R, s _ s Y R", Ending.STOPPED),
    ],
)
def test_a_machine_that_branches_and_does_not_accept(text, ending):
    assert run(text, "a").ending is ending


def test_cells_ahead_of_the_input():
    marked = replace(machine("s > t > R, t a yes a S"), before=(">",))
    assert Simulator(marked).run("a", 1_000).ending is Ending.ACCEPTS


def test_moves_that_cannot_lead_to_accepting_are_dropped():
    whole = machine(f"{THREE_BLOCKS}, s b z b R, z _ z _ R")
    assert whole.towards_accepting().moves == whole.moves[:-2]


@pytest.mark.parametrize(("tapes", "branching"), [(1, 0), (1, 0.2), (2, 0.1)])
def test_a_replay_follows_the_moves_to_the_outcome(tapes, branching):
    draw = random.Random(3)
    for _ in range(60):
        each = random_machine(draw, tapes, branching, is_one_way=draw.random() < 0.5)
        simulator, word = Simulator(each), draw.choice(WORDS)
        found = simulator.run(word, 5_000)
        steps = runs.steps(simulator, word, found, 5, 5)
        assert steps[0].configuration.state == each.start
        for step, after in pairwise(steps):
            assert each.moves[step.move].source == step.configuration.state
            if after.number == step.number + 1:
                assert each.moves[step.move].target == after.configuration.state
        if not found.cycle:
            assert steps[-1][1:] == (found.at.configuration(), None)


def test_an_endless_run_is_shown_up_to_its_first_cycle():
    simulator = Simulator(machine("s a s a R, s _ t _ R, t _ t _ R"))
    assert runs.length(simulator, "aa", simulator.run("aa", 10_000)) == 4


def test_the_moves_taken_come_latest_first():
    simulator = Simulator(machine(PALINDROMES))
    assert runs.moves_taken(simulator, "a", simulator.run("a", 1_000), 100) == [10, 5, 1]
