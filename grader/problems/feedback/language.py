"""Feedback that follows from the language alone: counterexamples and plain observations."""

from grader.answers.answer import Answer
from grader.errors import Level, Message
from grader.phrases import listing, show_word
from grader.problems.verdict import Verdict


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


def observations(answer: Answer, verdict: Verdict, noun: str, does: str | None) -> list[Message]:
    """`does` is the error in words. Without it, a weaker sentence has to serve."""
    if does:
        text = f"Your {noun} {does}{_why_empty(answer, verdict)}."
        return [Message("described", text, level=Level.HINT)]
    # Only the whole product can show that no word of some kind exists.
    if verdict.product is None or (verdict.missing and verdict.extra):
        return []
    text = "It accepts too much: every string of the language, and others too."
    if verdict.missing:
        text = "It accepts too little: all it accepts is in the language, "
        text += "but some strings are left out."
    return [Message("observation", text, level=Level.HINT)]


def _why_empty(answer: Answer, verdict: Verdict) -> str:
    if not (verdict.is_trivial and verdict.missing and answer.diagram):
        return ""
    if answer.diagram.accepting:
        return ": no accepting state can be reached from the start"
    return ": it has no accepting state"
