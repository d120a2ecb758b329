"""What `equiv`, `run`, `convert` and `draw` do with a grammar or a pushdown automaton."""

from grader.answers.answer import Answer, Reading
from grader.answers.automaton import loose_automaton
from grader.answers.context_free.described import Described
from grader.answers.conversions import context_free as conversions
from grader.answers.conversions import export
from grader.answers.conversions.forms import Converted
from grader.answers.conversions.steps import Step
from grader.answers.device import Device
from grader.answers.formats.catalog import WRITABLE
from grader.answers.formats.context_free.writers import write
from grader.errors import fault
from grader.limits import Budget
from grader.phrases import plural, show_word
from grader.theory.grammars import linear
from grader.theory.grammars.compare import compare
from grader.theory.grammars.language import ContextFree


def as_described(answer: Answer | Described, reading: Reading) -> Described:
    """An automaton or regex becomes a right-linear grammar."""
    if isinstance(answer, Described):
        return answer
    limits = reading.limits
    grammar = linear.from_nfa(answer.drawable(limits).as_nfa(limits), Budget(limits.steps))
    language = ContextFree(grammar, answer.alphabet, limits)
    return conversions.from_regular(language, answer.spot.place)


def difference(a: Described, b: Described) -> tuple[str | None, str]:
    """The first word on which they differ, and what to say if there is none."""
    found = compare(a.language, b.language)
    if found.length is None:
        return found.word, "Equivalent."
    up_to = f"Equivalent on every string of up to {plural(found.length, 'symbol')}."
    return found.word, f"{up_to} Of longer strings, only some were tried."


def converted_text(
    answer: Answer | Described, reading: Reading, target: str, form: str, with_steps: bool
) -> str:
    source = as_described(answer, reading)
    if target in export.FORMS:
        nfa = linear.to_nfa(source.as_grammar, source.alphabet) if source.key == "grammar" else None
        if nfa is None:
            text = f"only a right- or left-linear grammar can be converted to {target}"
            raise fault("not-regular", text, source.spot.place)
        return export.converted_text(loose_automaton(nfa), reading, target, form, with_steps)
    made = conversions.FORMS[target](source) if target in conversions.FORMS else Converted(source)
    steps = made.steps() if with_steps else []
    if with_steps and source is not answer:
        steps.insert(0, Step("Write the automaton as a grammar", [conversions.STATES_AS_RULES]))
    return export.commented(steps, WRITABLE[form]) + write(made.result, WRITABLE[form])


def refuse_treeless(answer: Device, word: str | None) -> None:
    if not isinstance(answer, Described) or answer.key != "grammar":
        return
    if word is None:
        raise fault(
            "usage", "a grammar is drawn as the parse tree of a string; give one with --word"
        )
    if not answer.language.accepts(word):
        raise fault("usage", f"the grammar does not derive {show_word(word)}, so there is no tree")
