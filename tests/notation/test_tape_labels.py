"""The label of a Turing machine's arrow is read in each textbook's style."""

import pytest

from grader.errors import GraderError
from grader.notation.tape_labels import Label, split_label


@pytest.mark.parametrize(
    "text",
    [
        *("a → X, R", "a->X,R", "a => X R", "a → XR", "a ↦ X, right", "a → X, →", "a → X/r"),
        *("a / X →", "a/X→", "a/X ->", "a/X,R", "a/X/R", "a/X, +1", "a, X, R", "(a, X, R)"),
        *("a ; X , R", "a;X,R", "a,X;R", "a:X,R", "a|X|R", "a X R", "a → X, R;", "a → (X, R)"),
    ],
)
def test_one_move(text):
    assert split_label(text, None) == [Label((("a",),), ("X",), (1,))]


@pytest.mark.parametrize("text", ["a,b → L", "{a, b} → L", "a|b -> L", "a,b / L", "[a-b] → L"])
def test_a_choice_that_is_left_as_it_is(text):
    assert split_label(text, None) == [Label((("a",), ("b",)), None, (-1,))]


@pytest.mark.parametrize(
    "text",
    [
        *("a_ → aX, RS", "a _ → a X, RS", "a,_ → a,X,R,S", "(a, _) → (a, X), (R, S)"),
        *("a_/aX,RS", "a ; a , R | _ ; X , S", "a_ → aX, R, S"),
    ],
)
def test_two_tapes(text):
    assert split_label(text, None) == [Label((("a", "_"),), ("a", "X"), (1, 0))]


@pytest.mark.parametrize(
    "text",
    [
        *("a → X, R\nb → Y, L", "a → X, R; b → Y, L", "a→X,R, b→Y,L", "a/X→ b/Y←"),
        *("a,X,R b,Y,L", "(a,X,R),(b,Y,L)", "a/X,R | b/Y,L", "a → X, R or b → Y, L"),
    ],
)
def test_several_moves(text):
    assert split_label(text, None) == [
        Label((("a",),), ("X",), (1,)),
        Label((("b",),), ("Y",), (-1,)),
    ]


@pytest.mark.parametrize("sign", [*"(),/;|:#$>-=RLS", "'→'", "#'"])
def test_any_sign_can_be_a_symbol(sign):
    assert split_label(f"{sign} → {sign}, R", None) == [Label(((sign,),), None, (1,))]
    assert split_label(f"a → {sign}, L", None) == [Label((("a",),), (sign,), (-1,))]


@pytest.mark.parametrize("text", ["Γ - {a, b} → R", "Γ∖{a,b} → R", "[^ab] → R", "not a,b → R"])
def test_all_but(text):
    assert split_label(text, None) == [Label((("Γ",),), None, (1,), ("a", "b"))]


@pytest.mark.parametrize(
    "text", ["", "a", "a → X", "a/0", "a, Z → AZ", "a → X, Y, R", "a → X, RR", "a,b,c,R", "→ X, R"]
)
def test_what_is_no_move_is_refused(text):
    with pytest.raises(GraderError, match="reads a, writes X and moves right"):
        split_label(text, None)
