"""What a Turing machine does on a word, in sentences."""

from grader.answers.turing.configurations import shown_cells
from grader.answers.turing.written import WrittenTuring
from grader.errors import Level, Message, Place, pointer, remark
from grader.notation.charset import CharSet
from grader.phrases import listing, plural, quote, show_word
from grader.problems.results.result import Counterexample, NeverHalts, WrongOutput
from grader.theory.turing import runs
from grader.theory.turing.examiner import Examiner, Findings, Miss, Stopped, output_of
from grader.theory.turing.machine import Symbols
from grader.theory.turing.simulator import Ending, Outcome
from grader.theory.turing.trial import Trial

_STEPS_LOOKED_AT = 2_000
_VERBS = {Ending.ENDLESS: "never halts on", Ending.STOPPED: "never accepts"}


def shown_output(output: Symbols, alphabet: CharSet) -> str:
    return show_word(shown_cells(output, alphabet))


def why_stuck(answer: WrittenTuring, outcome: Outcome) -> str:
    name, read = answer.machine.names[outcome.at.state], outcome.at.read
    return f"state {quote(name)} has no transition for {quote(shown_cells(read, answer.alphabet))}"


def why_endless(outcome: Outcome) -> str:
    cycle = outcome.cycle
    if cycle is None:
        return "one of its branches comes back to a configuration that it has been in"
    every = "at every step" if cycle.period == 1 else f"every {cycle.period:,} steps"
    drift = next(filter(None, cycle.drift), 0)
    if not drift:
        return f"it is back in the same configuration {every}"
    head = "the head" if len(cycle.drift) == 1 else f"head {cycle.drift.index(drift) + 1}"
    return f"{head} runs off to the {'right' if drift > 0 else 'left'}, over blanks"


def fate(answer: WrittenTuring, outcome: Outcome) -> str:
    """A clause that follows "The machine"."""
    name = quote(answer.machine.names[outcome.at.state])
    if outcome.ending is Ending.ACCEPTS:
        return "accepts it"
    if outcome.ending is Ending.REJECTS:
        return f"rejects it, in state {name}"
    if outcome.ending is Ending.STUCK:
        return f"rejects it, since {why_stuck(answer, outcome)}"
    if outcome.ending is Ending.ENDLESS:
        return f"never halts, since {why_endless(outcome)}"
    return f"was stopped after {plural(outcome.at.steps, 'step')}, and may or may not halt"


class Wording:
    def __init__(self, answer: WrittenTuring, examiner: Examiner) -> None:
        self.answer, self.examiner = answer, examiner
        self.has_output = bool(examiner.task.output)

    def counterexample(self, miss: Miss) -> Counterexample:
        (word, expected), outcome = miss
        must = "reject" if expected is None else "accept"
        if self.has_output and expected is not None:
            must = shown_cells(expected, self.answer.alphabet)
        if outcome.ending is Ending.ENDLESS:
            return NeverHalts(word, must)
        return (WrongOutput if self.has_output and expected is not None else Counterexample)(
            word, must
        )

    def _verb(self, outcome: Outcome) -> str:
        if self.examiner.result(outcome) is not None:
            return "gives the wrong output for" if self.has_output else "accepts"
        return _VERBS.get(outcome.ending, "rejects")

    def _first(self, miss: Miss) -> str:
        (word, expected), outcome = miss
        does, alphabet = f"{self._verb(outcome)} {show_word(word)}", self.answer.alphabet
        if not self.has_output:
            must = f"which is {'not in' if expected is None else 'in'} the language"
            if outcome.ending is Ending.ENDLESS and expected is None:
                must += ", so it must halt and reject"
            return f"{does}, {must}"
        if (result := self.examiner.result(outcome)) is not None:
            does = f"turns {show_word(word)} into {shown_output(result, alphabet)}"
        if expected is None:
            return f"{does}, but it must reject it"
        return f"{does}, but the output should be {shown_output(expected, alphabet)}"

    def wrong(self, found: Findings) -> list[Message]:
        first, *others = found.wrong
        text = f"Your Turing machine {self._first(first)}."
        messages = [Message("counterexample", text, level=Level.COUNTEREXAMPLE)]
        messages.append(Message("run", self.answer.account(*_run(first)), level=Level.HINT))
        messages.append(self._on_the_end(first))
        if self.examiner.task.output == "from_head" and self._is_misplaced(first):
            text = "The right output is on the tape, but it is read from the head on."
            messages.append(Message("head", text, level=Level.HINT))
        by_verb: dict[str, list[str]] = {}
        for case, outcome in others:
            verb = self._verb(outcome)
            verb = f"wrongly {verb}" if verb in ("accepts", "rejects") else verb
            by_verb.setdefault(verb, []).append(show_word(case.word))
        if more := [f"{verb} {listing(words)}" for verb, words in by_verb.items()]:
            text = f"It also {', and '.join(more)}."
            messages.append(Message("more-counterexamples", text, level=Level.COUNTEREXAMPLE))
        if found.stopped:
            text = f"It {stopped_on(found.stopped[0])}, so whether it halts there is not known."
            messages.append(Message("stopped", text, level=Level.COUNTEREXAMPLE))
        return messages

    def _is_misplaced(self, miss: Miss) -> bool:
        has_halted = self.examiner.result(miss.outcome) is not None
        return (
            has_halted
            and output_of(self.answer.machine, miss.outcome, "tape") == miss.case.expected
        )

    def _on_the_end(self, miss: Miss) -> Message:
        """Points at the last move, at the one that begins the loop, or at the missing one."""
        answer, outcome = self.answer, miss.outcome
        is_a_branch = outcome.at.choices and outcome.ending is not Ending.ACCEPTS
        others = " That is one branch, and no other accepts." if is_a_branch else ""
        if outcome.ending is Ending.STOPPED:
            text = "It always gets to a state from which no transitions lead to an accepting state."
            return Message("hopeless", text, level=Level.HINT)
        if outcome.ending is Ending.STUCK and self.examiner.result(outcome) is None:
            text = f"It rejects because {why_stuck(answer, outcome)}.{others}"
            return remark("no-move", text, _place_of_state(answer, outcome.at.state), Level.HINT)
        window = min(outcome.cycle.period, _STEPS_LOOKED_AT) if outcome.cycle else 1
        last = runs.moves_taken(answer.simulator, *_run(miss), window)[-1:]
        move = "".join(quote(answer.move_text(answer.machine.moves[each])) for each in last)
        code, text = "last-move", f"Its last transition is {move}." if last else "It halts at once."
        if outcome.ending is Ending.ENDLESS:
            code, text = "never-halts", f"From there on, {why_endless(outcome)}."
            text += f" The loop has the transition {move}." if outcome.cycle else ""
            last = last if outcome.cycle else []
        place = answer.spot_of(last[0]).place if last else None
        # A wrong output is seldom the fault of the last move, so its line is not underlined.
        shown = remark if self.has_output and code == "last-move" else pointer
        return shown(code, text + others, place, Level.HINT)


def _run(miss: Miss) -> tuple[str, Outcome]:
    return miss.case.word, miss.outcome


def _place_of_state(answer: WrittenTuring, state: int) -> Place:
    """Where its moves are written, if it has any."""
    own = (n for n, move in enumerate(answer.machine.moves) if move.source == state)
    if (number := next(own, None)) is not None:
        return answer.spot_of(number).place
    return answer.spot_of_state(state).place


def stopped_on(stopped: Stopped) -> str:
    when = f"after {plural(stopped.steps, 'step')}" if stopped.steps else "with branches to follow"
    return f"was stopped on {show_word(stopped.case.word)} {when}"


def what_was_tried(trial: Trial, has_inputs: bool) -> str:
    """As in "every string of up to 8 symbols, and on 500 longer ones of up to 40 symbols"."""
    length, noun = trial.every_word_to, "allowed input" if has_inputs else "string"
    others = sum(len(word) > length for word, _ in trial.cases)
    parts = [f"every {noun} of up to {plural(length, 'symbol')}"] if length >= 0 else []
    if others:
        some = plural(others, "longer one" if parts else noun)
        parts.append(f"{some} of up to {plural(len(trial.cases[-1].word), 'symbol')}")
    return ", and on ".join(parts)
