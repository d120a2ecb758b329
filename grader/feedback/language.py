"""Feedback that follows from the language alone: counterexamples and plain observations."""

from grader.errors import Level, Message
from grader.formats.common.answer import Answer, Automaton
from grader.phrases import listing, show_word
from grader.problem.verdict import Verdict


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


def observations(answer: Answer, verdict: Verdict) -> list[Message]:
    text = _triviality(answer, verdict) or _relation(verdict)
    return [Message("observation", text, level=Level.HINT)] if text else []


def _triviality(answer: Answer, verdict: Verdict) -> str | None:
    if not verdict.is_trivial:
        return None
    if verdict.extra:
        return "It accepts every word."
    if not isinstance(answer, Automaton):
        return "It matches no word at all."
    if answer.nfa.accepting:
        return "It accepts no word: no accepting state can be reached from the start."
    return "It accepts no word: it has no accepting state."


def _relation(verdict: Verdict) -> str | None:
    """Only the whole product can show that no word of some kind exists."""
    if verdict.product is None:
        return None
    words = verdict.missing + verdict.extra
    if len(words) == 1:
        return f"It is wrong only on {show_word(words[0])}."
    if verdict.is_complement:
        return "This is the complement: it accepts exactly the words that it should reject."
    if not verdict.missing:
        return "It accepts too much: every word of the language, and others too."
    if not verdict.extra:
        return (
            "It accepts too little: all it accepts is in the language, but some words are left out."
        )
    return None
