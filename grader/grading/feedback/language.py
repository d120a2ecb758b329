"""Feedback that follows from the language alone: counterexamples and plain observations."""

from contextlib import suppress

from grader.automata.compare import difference
from grader.errors import GraderError, Level, Message
from grader.formats.answer import Answer, Expression, loose_expression
from grader.grading.problem import Problem
from grader.grading.verdict import Verdict
from grader.phrases import listing, show_word
from grader.regex.dialects import TEXTBOOK, UNIX


def counterexample_messages(verdict: Verdict, noun: str) -> list[Message]:
    word, expected = verdict.counterexamples[0]
    does, is_in = ("rejects", "is") if expected == "accept" else ("accepts", "is not")
    texts = [f"Your {noun} {does} {show_word(word)}, which {is_in} in the language."]
    more = [
        f"{verb} {listing([show_word(each) for each in words if each != word])}"
        for verb, words in (("rejects", verdict.missing), ("accepts", verdict.extra))
        if set(words) - {word}
    ]
    if more:
        texts.append(f"It also wrongly {', and wrongly '.join(more)}.")
    codes = ("counterexample", "more-counterexamples")
    return [Message(*each, level=Level.COUNTEREXAMPLE) for each in zip(codes, texts)]


def observations(problem: Problem, answer: Answer, verdict: Verdict) -> list[Message]:
    texts = [_in_other_dialect(problem, answer) or _relation(verdict)]
    return [Message("observation", text, level=Level.HINT) for text in texts if text]


def _relation(verdict: Verdict) -> str | None:
    """Only the whole product can show that no word of some kind exists."""
    if verdict.product is None:
        return None
    words = verdict.missing + verdict.extra
    if len(words) == 1:
        return f"It is wrong only on {show_word(words[0])}."
    if not {(True, True), (False, False)} & set(verdict.product.labels):
        return "This is the complement: it accepts exactly the words that it should reject."
    if not verdict.missing:
        return "It accepts too much: every word of the language, and others too."
    if not verdict.extra:
        return (
            "It accepts too little: all it accepts is in the language, but some words are left out."
        )
    return None


def _in_other_dialect(problem: Problem, answer: Answer) -> str | None:
    if not isinstance(answer, Expression) or not {"+", "{"} & set(answer.regex.text):
        return None
    if "+" not in answer.regex.text:
        meant, advice = ("braces meant a set", "here they hold a count, and a choice is (a|b)")
    elif answer.dialect.plus_is_union:
        meant, advice = ("+ meant one or more", "here it is union, so write aa*")
    else:
        meant, advice = ("+ meant union", "here it is one or more, and union is |")
    other = UNIX if answer.dialect.plus_is_union else TEXTBOOK
    with suppress(GraderError):
        reread = loose_expression(answer.regex.text, problem.reading._replace(dialect=other))
        languages = reread.language(problem.limits), problem.reference.language
        if difference(*languages, problem.limits.steps // 20) is None:
            return f"It would be right if {meant}; {advice}."
    return None
