"""What problems of several types say in the same words."""

from collections.abc import Iterable

from grader.answers.answer import IF_WRONG
from grader.errors import Level, Message, Place
from grader.phrases import plural, quote
from grader.theory.regex.dialects import Dialect


def worth_telling(notes: Iterable[Message], is_wrong: bool = False) -> list[Message]:
    """Some notes on how an answer was read matter only if it is wrong."""
    return [note for note in notes if is_wrong or note.code != IF_WRONG]


def look_at(text: str) -> Message:
    return Message("look-at", text, level=Level.HINT)


def to_fix(how: str) -> Message:
    return Message("repair", f"To fix it, {how}.", level=Level.REPAIR)


def state_limit(most: int | None) -> list[str]:
    """The rule as students are told it, if there is one."""
    return [f"Use at most {plural(most, 'state')}."] if most else []


def meaning_of_plus(dialect: Dialect) -> str:
    if dialect.plus_is_union:
        return "In a regex, + means union."
    return "In a regex, | means union, and + means one or more."


def too_many(noun: str, count: int, most: int) -> Message:
    """Its code is too-many-states, too-many-rules or too-many-tapes."""
    text = f"It has {plural(count, noun)}, and the most allowed is {most}."
    return Message(f"too-many-{noun}s", text)


def also_differs(name: str, how: str, place: Place) -> Message:
    text = f"this differs from the reference of {quote(name)}: {how}"
    return Message("also-differs", text, place)


def trivial_reference(name: str, does: str, place: Place) -> Message:
    text = f'the reference of {quote(name)} {does}; if that is meant, add "trivial: true"'
    return Message("trivial-reference", text, place)


def no_prompt(untold: str, place: Place) -> Message:
    return Message("no-prompt", f'students are not told {untold}; add a "prompt"', place)
