"""`words`: give words that are in the language, and words that are not."""

from grader.automata.compare import shortlex
from grader.credit.policy import partial
from grader.errors import Level, Message, remark
from grader.formats.readers import Entry, as_node
from grader.formats.yaml.nodes import Node
from grader.phrases import plural, quote, sentence, show_word
from grader.problem.problem import Problem
from grader.problem_types.common.word_lists import keyed, one_change, read_words
from grader.result.result import Assessment, Counterexample
from grader.result.score import FULL

KEYS = ("accepts", "rejects")


def assess(problem: Problem, entry: Entry) -> Assessment:
    notes: list[Message] = []
    values = keyed(as_node(entry, problem.limits), KEYS, notes)
    lists = {
        key: dict(reversed(read_words(values[key], problem.alphabet, problem.limits)))
        if key in values
        else {}
        for key in KEYS
    }
    messages: list[Message] = []
    wrong: list[tuple[str, bool, Node]] = []
    earned = total = 0
    beyond_chance = -1.0  # any word is right for one of the two lists, so half comes free
    for key, other in (KEYS, KEYS[::-1]):
        belongs = key == "accepts"
        words = lists[key]
        bad = [word for word in words if problem.reference.language.accepts(word) != belongs]
        wrong += [(word, belongs, words[word]) for word in bad]
        # A word on both lists is sure to be right once, so it counts on neither.
        good = len(words.keys() - bad - lists[other].keys())
        good = min(good, problem.count)
        counted = max(problem.count, good + len(bad))
        earned, total = earned + good, total + counted
        beyond_chance += good / counted
        if len(words) < problem.count:
            wanted = plural(problem.count, "different word")
            text = f"{quote(key)} needs {wanted}, and has {len(words)}."
            messages.append(remark("too-few", text, values[key].place if key in values else None))
    if earned == total:
        return Assessment(FULL, notes)
    wrong.sort(key=lambda each: shortlex(each[0]))
    for word, belongs, node in wrong[:4]:
        messages += _about(problem, word, belongs, node)
    reason = f"it has {earned} of {plural(total, 'word')} right, where guessing gets half"
    score = partial(problem, max(beyond_chance, 0), reason)
    examples = [
        Counterexample(word, "reject" if belongs else "accept") for word, belongs, _ in wrong
    ]
    return Assessment(score, [*messages, *notes], examples[:6])


def _about(problem: Problem, word: str, belongs: bool, node: Node) -> list[Message]:
    language, dfa = problem.reference.language, problem.reference.dfa
    text = sentence(f"{show_word(word)} is {'not ' * belongs}in the language.")
    messages = [remark("counterexample", text, node.place, Level.COUNTEREXAMPLE)]
    if dfa:
        # The first point at which the rest of the word no longer matters.
        states = dfa.run(word)
        settled = (at for at, state in enumerate(states) if set(dfa.rows[state]) == {state})
        at = next(settled, None)
        if at is None:
            fate = "in the language" if belongs else "outside the language"
            text = f"Look at how it ends: some longer words that start this way are {fate}."
        else:
            start = f" that starts with {quote(word[:at])}" if at else ""
            text = f"{'No' if belongs else 'Every'} word{start} is in the language."
        messages.append(Message("look-at", text, level=Level.HINT))
    symbols = (dfa or language).partition.firsts
    if how := one_change(word, symbols, lambda each: language.accepts(each) == belongs):
        messages.append(Message("repair", f"To fix it, {how}.", level=Level.REPAIR))
    return messages
