"""Tidy, the labels and the selection, as they look."""

import random
from itertools import combinations, pairwise

import pytest

from tests.workbook.canvas.machines import (
    ROW,
    call,
    current,
    machine,
    show,
    width,
)
from tests.workbook.drawing import button, middle, state

GRID = {f"q{n}": (90 + 150 * (n % 5), 100 + 170 * (n // 5)) for n in range(10)}
MACHINES = {
    "binary": lambda n: ((2 * n) % 10, (2 * n + 1) % 10),
    "counter": lambda n: ((n + 1) % 10, 0),
    "product": lambda n: (n - n % 5 + (n + 1) % 5, (n + 5) % 10),
    "ring": lambda n: ((n + 1) % 10, n),
}


def arrows_for(targets):
    labels = {}
    for source in range(10):
        for symbol, target in zip("ab", targets(source)):
            labels.setdefault((f"q{source}", f"q{target}"), []).append(symbol)
    return [(source, ",".join(symbols), target) for (source, target), symbols in labels.items()]


def scene(page, drawn):
    """Each arrow's ends, the centre of its label and points along its line."""
    found = []
    for each in call(page, "scene", "sceneOf", drawn)["arrows"]:
        a, b, c, d = (complex(point["x"], point["y"]) for point in each["curve"])
        shares = ((n / 217, 1 - n / 217) for n in range(218))
        dots = [u**3 * a + 3 * u * t * (u * b + t * c) + t**3 * d for t, u in shares]
        found.append((complex(each["at"]["x"], each["at"]["y"]), dots))
    return found


def crossings(page, drawn):
    def are_apart(a, b, c, d):
        """Whether c and d are on two sides of the line through a and b."""
        return ((c - a) / (b - a)).imag * ((d - a) / (b - a)).imag < -1e-9

    lines = [list(pairwise(dots[::7])) for _, dots in scene(page, drawn)]
    return sum(
        any(are_apart(*p, *q) and are_apart(*q, *p) for p in first for q in second)
        for first, second in combinations(lines, 2)
    )


@pytest.mark.parametrize("kind", MACHINES)
def test_tidy_leaves_a_grid_readable_and_no_more_tangled(page, kind):
    show(page, GRID, arrows_for(MACHINES[kind]))
    before = current(page)
    button(page, "Tidy").click()
    after = current(page)
    assert width(page, "q0") >= 0.85 * 52
    assert crossings(page, after) <= crossings(page, before)
    button(page, "Tidy").click()
    assert current(page) == after


def test_tidy_keeps_the_rows_and_columns_that_a_student_chose(page):
    rng = random.Random(1)
    shaky = {n: (x + rng.randint(-15, 15), y + rng.randint(-15, 15)) for n, (x, y) in GRID.items()}
    show(page, shaky, arrows_for(MACHINES["product"]))
    button(page, "Tidy").click()
    states = current(page)["states"]
    xs, ys = (sorted({each[axis] for each in states}) for axis in "xy")
    assert [(each["x"], each["y"]) for each in states] == [(x, y) for y in ys for x in xs]


def test_tidy_lays_a_heap_out_from_left_to_right(page):
    heap = machine(dict.fromkeys("pqr", (100, 100)), [("p", "a", "q"), ("q", "b", "r")])
    places = [(each["x"], each["y"]) for each in call(page, "tidy", "tidied", heap)["states"]]
    assert places == [(100, 110), (271, 110), (442, 110)]


def test_tidy_gives_each_of_300_states_its_own_place(page):
    arrows = [(f"q{n}", "a", f"q{(7 * n + k) % 300}") for n in range(300) for k in (0, 1)]
    heap = machine({f"q{n}": (0, 0) for n in range(300)}, arrows)
    states = call(page, "tidy", "tidied", heap)["states"]
    assert len({(each["x"], each["y"]) for each in states}) == 300


def test_each_label_is_nearer_to_its_own_arrow_than_to_any_other(page):
    rng = random.Random(2)
    tables = [[rng.choices(range(10), k=2) for _ in range(10)] for _ in range(12)]
    for targets in [*MACHINES.values(), *(table.__getitem__ for table in tables)]:
        drawn = machine(GRID, arrows_for(targets))
        for layout in (drawn, call(page, "tidy", "tidied", drawn)):
            found = scene(page, layout)
            for own, (at, _) in enumerate(found):
                distances = [min(abs(at - dot) for dot in dots) for _, dots in found]
                assert distances.index(min(distances)) == own


def test_a_selected_state_gets_no_second_ring(page):
    show(page, ROW)
    seen = """state => [...state.querySelectorAll("rect, circle")].map(each => getComputedStyle(each))
        .filter(({stroke}) => !["none", "rgba(0, 0, 0, 0)"].includes(stroke)).map(({fill}) => fill)"""
    plain = state(page, "q1").evaluate(seen)
    page.mouse.click(*middle(page, "q1"))
    selected = state(page, "q1").evaluate(seen)
    assert len(plain) == len(selected) == 1
    assert plain != selected
    button(page, "Accepting").click()
    assert len(state(page, "q1").evaluate(seen)) == 2
