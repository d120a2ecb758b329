"""Makes a grammar of rules whose two sides are still text."""

import re

from grader.answers.answer import IF_WRONG, Reading, Spot
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.formats.context_free.lines import Found, RuleText
from grader.answers.formats.context_free.typed import Typed
from grader.errors import GraderError, Message, fault, in_file_order, too_large
from grader.notation.charset import CharSet
from grader.notation.faults import NotationError
from grader.notation.grammar_symbols import NAME, Vocabulary, plain_name
from grader.notation.quoting import is_chosen
from grader.phrases import did_you_mean, listing, quote
from grader.theory.grammars.grammar import Grammar, Rule

_MOST_FAULTS = 10
_ONE_VARIABLE = "in a context-free grammar, a left side is one variable"


def grammar_of(found: Found, reading: Reading, spot: Spot) -> WrittenGrammar:
    texts, alphabet = found.rules, reading.alphabet
    if not texts:
        raise fault("wrong-shape", 'there is no rule here, such as "S -> aSb | ε"', spot.place)
    if sum(2 + len(each.right.text) for each in texts) > reading.limits.regex_size:
        raise too_large("this grammar is too long", "regex_size", spot.place)
    lefts = [_left_name(each.left) for each in texts]
    vocabulary = Vocabulary(dict.fromkeys(lefts), alphabet)
    numbers = {name: number for number, name in enumerate(vocabulary.names)}
    _refuse_unclear_names(dict(zip(lefts[::-1], texts[::-1])), vocabulary)
    rules: dict[Rule, Spot] = {}
    faults: dict[str, Message] = {}
    for name, (_, right, is_literal) in zip(lefts, texts):
        try:
            for symbols, start, end in vocabulary.alternatives(right.text, is_literal):
                rules.setdefault(Rule(numbers[name], symbols), right.cut(start, end))
        except NotationError as error:
            cause = error.messages[0]
            place = right.cut(error.start, error.end).place if len(faults) < _MOST_FAULTS else None
            faults.setdefault(cause.text, Message(cause.code, cause.text, place))
    if faults:
        raise in_file_order(each for each in faults.values() if each.place)
    grammar = Grammar(tuple(vocabulary.names), _start(found.start, numbers), tuple(rules))
    if grammar.size > reading.limits.regex_size:
        raise too_large("this grammar is too long", "regex_size", spot.place)
    return WrittenGrammar(
        grammar,
        list(rules.values()),
        states_start=found.start is not None,
        alphabet=alphabet or CharSet.of(grammar.terminals),
        limits=reading.limits,
        spot=spot,
        notes=[*found.notes[:5], *_doubts(texts, grammar, list(rules.values()), alphabet)],
    )


def _left_name(left: Typed) -> str:
    text = left.text.strip("*` ")
    if not re.fullmatch(NAME, text):
        what = f"{quote(text)} is no variable" if text else "this rule has no left side"
        raise left.fault("not-context-free", f"{what}; {_ONE_VARIABLE}, such as S, T_1 or <expr>")
    return plain_name(text)


def _refuse_unclear_names(firsts: dict[str, RuleText], vocabulary: Vocabulary) -> None:
    """A left side may be a name, or else the symbols that it is spelled with."""
    has_quotes = any(re.search(r"""(?<!\w)['"]""", each.right.text) for each in firsts.values())
    for name, text in firsts.items():
        terminals = [each for each in name if is_chosen(each, vocabulary.alphabet)]
        variables = [each for each in name if each in firsts and each != name]
        if len(terminals) == len(name) < 3 and not has_quotes:
            reason = f"{quote(name)} is a left side, so a variable, but is also made of symbols of "
            raise text.left.fault("ambiguous", f"{reason}the alphabet; give it another name")
        # Ta and S1 are usual names, while aS and AB are how other kinds of grammar look.
        is_usual = name[0].isupper() and len(variables) < 2
        if variables and len(terminals + variables) == len(name) and not is_usual:
            parts = listing([quote(each) for each in name])
            reason = f"{quote(name)} may be one variable, or {parts} in a row; {_ONE_VARIABLE}"
            raise text.left.fault("ambiguous", f"{reason}, so write <{name}> or rename it")


def _start(named: Typed | None, numbers: dict[str, int]) -> int:
    if named is None:
        return 0
    name = plain_name(named.text.strip() or " ")
    if name not in numbers:
        raise named.fault(
            "no-start", f"the start {quote(name)} has no rule{did_you_mean(name, numbers)}"
        )
    return numbers[name]


def _doubts(
    texts: list[RuleText], grammar: Grammar, spots: list[Spot], alphabet: CharSet | None
) -> list[Message]:
    notes: list[Message] = []
    unruled = {number for number, bodies in enumerate(grammar.bodies) if not bodies}
    for rule, spot in zip(grammar.rules, spots):
        for variable in [each for each in dict.fromkeys(rule.right) if each in unruled][:5]:
            unruled.remove(int(variable))
            name = grammar.names[int(variable)]
            text = f"{quote(name)} has no rule, so it derives nothing"
            text += "; the empty string is ε" if name == "E" else ""
            if len(notes) < 5:
                notes.append(Message("no-rule", text, spot.place, in_a_key=text))
    for name in grammar.names:
        if name[:-1] in grammar.names and alphabet and alphabet.has(name[-1]) and len(notes) < 7:
            text = f"{quote(name)} was read as one variable; for {name[:-1]} and then the symbol "
            notes.append(Message(IF_WRONG, f'{text}{name[-1]}, write "{name[:-1]} {name[-1]}"'))
    if is_chosen("|", alphabet) and any("|" in each.right.text for each in texts):
        text = "a bare | parts one rule from the next; the symbol is written '|'"
        notes += [] if all(each.is_literal for each in texts) else [Message(IF_WRONG, text)]
    return notes


def located_symbols(vocabulary: Vocabulary, typed: Typed) -> tuple[int | str, ...]:
    """A sentential form of a given grammar, which can have no new variables."""
    known = len(vocabulary.names)
    try:
        symbols = vocabulary.form(typed.text, 0, len(typed.text), True)
    except NotationError as error:
        cause = error.messages[0]
        raise typed.cut(error.start, error.end).fault(cause.code, cause.text) from None
    if strangers := vocabulary.names[known:]:
        text = f"{quote(strangers[0])} is no variable of the grammar"
        raise GraderError(Message("unknown-symbol", text, typed.place))
    return symbols
