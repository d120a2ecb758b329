"""The credit that a wrong language earns: the better of repair and agreement."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple, cast

from grader.automata.canonical import REMEMBERED_STATES
from grader.automata.dfa import DFA
from grader.automata.nfa import NFA
from grader.automata.partition import Partition, common, split
from grader.automata.shape import shape
from grader.errors import Level, Message, TooLargeError
from grader.formats.answer import Answer, Automaton
from grader.grading.credit.agreement import Weights, weigh
from grader.grading.credit.dfa_repair import repair_dfa
from grader.grading.credit.edits import Edit, Flip, renumbered
from grader.grading.credit.nfa_repair import NFARepair
from grader.grading.credit.regex_repair import RegexRepair
from grader.grading.credit.tree_edits import TreeEdit
from grader.grading.problem import Problem
from grader.grading.verdict import Verdict
from grader.limits import Budget
from grader.regex.tree import SYMBOLS, Node, Regex

# Almost any small machine is a few edits from any other. So that guessing does not pay, a repair of
# one, two or three edits counts only if the minimal reference has at least this many states.
_STATES_NEEDED = (1, 3, 5)
_CHANGES = ("One change", "Two changes", "Three changes")


class Repair(NamedTuple):
    edits: Sequence[Edit] | Sequence[TreeEdit] = ()
    size: int = 0  # 0 if none was found
    cut_short: bool = False


class Credit(NamedTuple):
    share: float
    messages: list[Message]
    repair: Repair


def percent(share: float) -> str:
    return f"{round(100 * share, 2):g}%"


def explanation(text: str) -> Message:
    return Message("credit", text)


def capped(problem: Problem, share: float, reason: str) -> tuple[float, Message]:
    """A wrong answer's share, in whole percent and within the cap, and the sentence for it."""
    most = problem.shares.wrong_at_most
    if not most:
        return 0.0, explanation("This problem is all or nothing.")
    share = int(100 * share + 1e-9) / 100
    if share > most:
        return most, explanation(f"{reason}; a wrong answer earns at most {percent(most)}.")
    return share, explanation(f"{reason}, which earns {percent(share) if share else 'nothing'}.")


def language_credit(problem: Problem, answer: Answer, verdict: Verdict) -> Credit:
    shares, reference = problem.shares, problem.reference.dfa
    weights = _weights(problem, verdict)
    agreement = weights.percent() if weights else 0
    is_trivial = verdict.dfa is not None and verdict.dfa.state_count == 1
    worth = [shares.one_edit, shares.two_edits, shares.three_edits]
    worth = [
        w * bool(reference and reference.state_count >= n) for w, n in zip(worth, _STATES_NEEDED)
    ]
    # Search as deep as could raise the score, or as the feedback has use for.
    depth = max((i + 1 for i, w in enumerate(worth) if w > agreement / 100), default=1)
    repair = _repair(problem, answer, verdict, max(depth, 2 * (problem.feedback >= Level.HINT)))
    by_repair = worth[repair.size - 1] if repair.size else 0.0
    if is_trivial and not _lacks_only_a_mark(answer, verdict, repair):
        does = "accepts" if verdict.dfa and verdict.dfa.labels[0] else "rejects"
        share, message = capped(problem, 0, f"It {does} every word")
    elif by_repair and by_repair >= agreement / 100:
        share, message = capped(problem, by_repair, f"{_CHANGES[repair.size - 1]} would fix it")
    elif weights:
        amount = f"{agreement}% beyond" if agreement else "no better than"
        share, message = capped(
            problem, agreement / 100, f"It agrees with the language {amount} chance"
        )
    else:
        share, message = capped(problem, 0, "No small repair was found")
    messages = [message]
    if repair.size and not (by_repair and share == by_repair):
        messages.append(
            Message("nearness", f"{_CHANGES[repair.size - 1]} would fix it.", level=Level.HINT)
        )
    is_unsure = (repair.cut_short and share < shares.one_edit) or not weights or weights.cut_short
    if is_unsure and not is_trivial and share < shares.wrong_at_most:
        text = (
            "The search for partial credit stopped at its limit; the course staff may award more."
        )
        messages.append(Message("credit-limit", text))
    return Credit(share, messages, repair)


def _lacks_only_a_mark(answer: Answer, verdict: Verdict, repair: Repair) -> bool:
    several = isinstance(answer, Automaton) and len(answer.nfa.names) > 1
    return several and not verdict.extra and repair.size == 1 and isinstance(repair.edits[0], Flip)


def _weights(problem: Problem, verdict: Verdict) -> Weights | None:
    if verdict.product is None or problem.reference.dfa is None:
        return None
    is_small = verdict.product.state_count <= 4 * REMEMBERED_STATES
    states, steps = problem.reference.dfa.state_count, problem.limits.credit_steps // 2
    return (_remembered_weights if is_small else weigh)(verdict.product, states, steps)


_remembered_weights = lru_cache(maxsize=2048)(weigh)


def _repair(problem: Problem, answer: Answer, verdict: Verdict, depth: int) -> Repair:
    """Searches run on a nameless form, so names cannot sway them and their work can be shared."""
    words = tuple(each.word for each in verdict.counterexamples)
    if not isinstance(answer, Automaton):
        nodes = tuple((kind, value, 0, 0) for kind, value, _, _ in answer.regex.nodes)
        repair_tree = _remembered_regex if len(nodes) <= 200 else _repair_regex
        return repair_tree(problem, nodes, answer.regex.has_counts, words, min(depth, 2))
    nameless, order = shape(answer.nfa)
    search = _remembered_automaton if len(nameless.moves) <= 200 else _repair_automaton
    found = search(problem, nameless, words, depth)
    edits = [renumbered(edit, order) for edit in found.edits if not isinstance(edit, TreeEdit)]
    return found._replace(edits=edits)


def _deepen(
    search: Callable[[int], Sequence[Edit] | Sequence[TreeEdit] | None], depth: int
) -> Repair:
    for size in range(1, depth + 1):
        if edits := search(size):
            return Repair(edits, size)
    return Repair()


def _repair_automaton(problem: Problem, nfa: NFA, words: tuple[str, ...], depth: int) -> Repair:
    budget = Budget(problem.limits.credit_steps)
    found = Repair()
    try:
        reference = _reference_for(problem, nfa.partition, budget)
        if table := nfa.table(reference.partition, budget):
            found = _deepen(lambda size: repair_dfa(table, reference, size, budget), depth)
        depth = min(found.size - 1 if found.size else depth, 2)
        if depth and not (table and problem.type == "dfa"):
            search = NFARepair(nfa, reference, words, problem.constraints.epsilon, budget).search
            shorter = _deepen(search, depth)
            found = shorter if shorter.size else found
    except TooLargeError:
        return found._replace(cut_short=True)
    return found


def _repair_regex(
    problem: Problem, nodes: tuple[Node, ...], has_counts: bool, words: tuple[str, ...], depth: int
) -> Repair:
    budget = Budget(problem.limits.credit_steps)
    regex = Regex("", list(nodes), problem.alphabet, [], has_counts)
    try:
        partition = split(problem.alphabet, (node[1] for node in nodes if node[0] == SYMBOLS))
        reference = _reference_for(problem, partition, budget)
        basic = problem.constraints.operators == "basic"
        return _deepen(RegexRepair(regex, reference, words, basic, budget).search, depth)
    except TooLargeError:
        return Repair(cut_short=True)


def _reference_for(problem: Problem, partition: Partition, budget: Budget) -> DFA:
    reference = problem.reference.required_dfa()
    return cast(DFA, reference.over(common([partition, reference.partition]), budget))


_remembered_automaton = lru_cache(maxsize=2048)(_repair_automaton)
_remembered_regex = lru_cache(maxsize=2048)(_repair_regex)
