"""Proofs and patterns that are too large to check, as (problem, answer)."""

from functools import partial

EQUAL = {"set": "0^n 1^n"}
COUNTS = {"set": "w", "where": "#0(w) = #1(w)"}


def case(reference, text, kind="nonregular"):
    problem = {"id": "p", "type": kind, "alphabet": ["0", "1"], "reference": reference}
    return problem, text


def fooling(reference, members, suffix):
    return partial(case, reference, f"fooling_set: {members}\nsuffix: {suffix}\n")


def pumping(reference, word, pump):
    return partial(case, reference, f"word: {word}\npump: {pump}\n")


OVERSIZED = {
    "a tower of exponents": pumping(EQUAL, "0^(2^2^2^p) 1^(2^2^2^p)", "2"),
    "a tower of constants": fooling(EQUAL, "0^(n+9^9^9^9)", "1^i"),
    "a factorial of a factorial": pumping(EQUAL, "0^p 1^p", "(p+1)!!"),
    "a right proof with a large constant": pumping(COUNTS, "0^(p+5000) 1^(p+5000)", "2"),
    "a wide fooling set": fooling(EQUAL, "0^(n+5000)", "1^(i+5000)"),
    "many string variables": fooling(
        {"set": "a b c d e f g h", "where": "a b c d = h g f e and |a| > |h| + |g| + |f| + |e|"},
        "0^n 1",
        "0^i",
    ),
    "many number variables": fooling(
        {"set": "0^(a+b+c+d+e+f) 1^g", "where": "a b c d e f > g^9 + 7 and a < 1"}, "0^n", "1^i"
    ),
    "deep nesting": fooling(EQUAL, "(" * 500 + "0^n" + ")" * 500, "1^i"),
    "a long list of strings": partial(
        case, EQUAL, "regex: (0|1){30}0(0|1)*1(0|1){30}\n", "regular-or-not"
    ),
}
