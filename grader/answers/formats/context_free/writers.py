"""Grammars and pushdown automata as files. Each reads back as the same language."""

from dataclasses import replace

from grader.answers.context_free.described import Described
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.context_free.pushdown import WrittenPushdown
from grader.answers.formats.dot.writer import labelled_file
from grader.answers.formats.format import Format
from grader.answers.formats.jflap.writer import (
    as_xml,
    jflap_file,
    machine_file,
    state_lines,
    transition_line,
)
from grader.answers.formats.tikz.writer import labelled_tikz, tex_text
from grader.errors import fault
from grader.theory.automata.constructions import fresh_name
from grader.theory.grammars.linear import CAPITALS
from grader.theory.pushdown.machine import Mode, Move, Pushdown, never_pushed


def write(answer: Described, file_format: Format) -> str:
    name = file_format.name
    if file_format.write_document:
        return file_format.write_document(answer.document())
    if isinstance(answer, WrittenGrammar) and name in ("jff", "tikz"):
        return _jflap_grammar(answer) if name == "jff" else _latex_grammar(answer)
    if isinstance(answer, WrittenPushdown) and name == "jff":
        return _jflap_pushdown(answer)
    if isinstance(answer, WrittenPushdown) and name in ("dot", "tikz"):
        outline, labels, _ = replace(answer, machine=for_a_drawing(answer.machine)).picture(None)
        if name == "dot":
            return labelled_file(outline, labels)
        return labelled_tikz(outline, labels, answer.layout)
    raise fault("unwritable", f"a {answer.noun} cannot be written as {name}")


def for_a_drawing(machine: Pushdown) -> Pushdown:
    """A drawing shows no first stack and no mode, so moves see to them.

    It starts empty, pushes a bottom mark of its own, and accepts by final state.
    """
    # A reader would take a symbol that nothing pushes for the bottom mark.
    while idle := set(never_pushed(machine.moves)) - set(machine.stack):
        machine = replace(machine, moves=tuple(m for m in machine.moves if idle.isdisjoint(m.pop)))
    can_start = any(not move.pop for move in machine.moves if move.source in machine.starts)
    is_plain = not machine.stack and can_start and len(machine.starts) == 1
    if is_plain and machine.accepting and machine.mode is Mode.FINAL_STATE:
        return machine
    marks = (*"$#@&%", fresh_name("Z0", machine.stack_symbols))
    bottom = next(each for each in marks if each not in machine.stack_symbols)
    start, end = len(machine.names), len(machine.names) + 1
    names = (*machine.names, fresh_name("begin", machine.names), fresh_name("end", machine.names))
    moves = [Move(start, "", (), state, (*machine.stack, bottom)) for state in machine.starts]
    pop = () if machine.mode is Mode.FINAL_STATE else (bottom,)
    ends = (state for state in range(start) if machine.may_stop(state, ()))
    moves += [*machine.moves, *(Move(state, "", pop, end, ()) for state in ends)]
    return Pushdown(names, (start,), frozenset([end]), tuple(moves))


def _letters(names: list[str], spare: str, what: str) -> dict[str, str]:
    """JFLAP has one character for each symbol. Those that it can keep are kept."""
    kept = {name: name for name in names if len(name) == 1 and name in spare}
    free = iter(each for each in spare if each not in kept)
    letters = {name: kept.get(name) or next(free, "") for name in names}
    if not all(letters.values()):
        raise fault("unwritable", f"a JFLAP file has room for only {len(spare)} {what}")
    return letters


def _jflap_grammar(answer: WrittenGrammar) -> str:
    grammar = answer.grammar
    if any(each.isupper() for each in grammar.terminals):
        raise fault(
            "unwritable", "to JFLAP every capital is a variable, but here one is a terminal"
        )
    used = {grammar.start, *(s for left, right in grammar.rules for s in (left, *right))}
    letters = _letters(
        [name for at, name in enumerate(grammar.names) if at in used], CAPITALS, "variables"
    )
    rules = sorted(grammar.rules, key=lambda rule: rule.left != grammar.start)
    lines = []
    for left, right in (
        rules if grammar.bodies[grammar.start] else [(grammar.start, (grammar.start,))]
    ):
        body = "".join(s if isinstance(s, str) else letters[grammar.names[s]] for s in right)
        sides = f"<left>{letters[grammar.names[left]]}</left><right>{as_xml(body)}</right>"
        lines.append(f"<production>{sides}</production>")
    return jflap_file("grammar", lines)


def _latex_grammar(answer: WrittenGrammar) -> str:
    grammar = answer.grammar

    def symbol(each: int | str) -> str:
        if isinstance(each, str):
            return rf"\texttt{{{tex_text(answer.spelled((each,)))}}}"
        name = grammar.names[each]
        if name[0] == "<":
            return rf"\langle\textit{{{tex_text(name[1:-1])}}}\rangle"
        stem, _, index = name.partition("_")
        return f"{stem}_{{{index}}}" if index else name

    rows = []
    for left in dict.fromkeys([grammar.start, *(rule.left for rule in grammar.rules)]):
        bodies = grammar.bodies[left] or [(left,)]
        rights = (r"\,".join(map(symbol, body)) or r"\varepsilon" for body in bodies)
        rows.append(rf"  {symbol(left)} &\to " + r" \mid ".join(rights))
    return "\n".join([r"\begin{align*}", " \\\\\n".join(rows), r"\end{align*}", ""])


def _jflap_pushdown(answer: WrittenPushdown) -> str:
    """JFLAP's stack starts with Z, so any other Z gets another letter."""
    machine = answer.machine
    is_as_in_jflap = machine.stack == ("Z",) and len(machine.starts) == 1
    if not (is_as_in_jflap and machine.mode is Mode.FINAL_STATE and machine.accepting):
        machine, is_as_in_jflap = for_a_drawing(machine), False
    spare = CAPITALS if is_as_in_jflap else CAPITALS.replace("Z", "")
    spare += "".join(c for c in map(chr, range(33, 127)) if not c.isupper())
    letters = _letters(machine.stack_symbols, spare, "stack symbols")
    lines = state_lines(replace(answer, machine=machine).outline(), answer.layout)
    for source, read, pop, target, push in machine.moves:
        popped, pushed = (as_xml("".join(letters[each] for each in stack)) for stack in (pop, push))
        parts = f"<read>{as_xml(read)}</read><pop>{popped}</pop><push>{pushed}</push>"
        lines.append(transition_line(source, target, parts))
    return machine_file("pda", lines)
