"""What `equiv`, `run` and `convert` do with a Turing machine."""

from grader.answers.answer import Answer, Reading
from grader.answers.device import Device
from grader.answers.formats.catalog import WRITABLE
from grader.answers.formats.turing.writers import write
from grader.answers.turing.written import WrittenTuring
from grader.errors import fault
from grader.phrases import plural, quote, show_word
from grader.problems.languages.reading import as_stated
from grader.problems.languages.tested import refuse_mute
from grader.problems.types.turing.wording import why_endless, why_stuck
from grader.theory.turing.simulator import Ending

_VERDICTS = {Ending.ACCEPTS: "accept", Ending.ENDLESS: "loop", Ending.STOPPED: "stopped"}


def difference(
    a: Answer | Device, b: Answer | Device, reading: Reading
) -> tuple[str | None, bool, str]:
    """The first word found on which they differ, whether `a` accepts it, and what was tried."""
    first, second = both = [as_stated(each, reading, each.spot.place) for each in (a, b)]
    for each in both:
        refuse_mute(each)
    if (word := first.difference(second)) is not None:
        return word, first.accepts(word), ""
    trials = [each.tested.trial for each in both if each.tested]
    if unsettled := [word for trial in trials for word in trial.unsettled]:
        text = f"no difference was found, but a machine was stopped on {show_word(unsettled[0])}"
        raise fault("too-large", text)
    length = plural(min(trial.every_word_to for trial in trials), "symbol")
    text = (
        f"Both accept the same strings of up to {length}. Of longer strings, only some were tried."
    )
    return None, False, f"{text} Halting and what is left on the tape were not compared."


def run_line(answer: WrittenTuring, word: str) -> str:
    outcome = answer.run(word)
    stops = "reject" if answer.machine.accepting else "halt"  # one that only computes
    line = f"{_VERDICTS.get(outcome.ending, stops)}  {quote(word)}"
    line += f"  {answer.account(word, outcome)}"
    if outcome.ending is Ending.STUCK and answer.machine.accepting:
        return f"{line}  ({why_stuck(answer, outcome)})"
    if outcome.ending is Ending.ENDLESS:
        return f"{line}  ({why_endless(outcome)})"
    return line


def converted_text(answer: WrittenTuring, target: str) -> str:
    if target not in WRITABLE:
        text = f"a Turing machine can be converted to another file format, but not to {target}"
        raise fault("usage", text, answer.spot.place)
    return write(answer, WRITABLE[target])
