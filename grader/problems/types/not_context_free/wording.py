"""Plays the opponent: the split that refutes a proof, and what kind of mistake it shows."""

from grader.answers.conversions.steps import Step
from grader.answers.plain_data import Document
from grader.errors import Wording, field_name
from grader.phrases import listing
from grader.problems.types.nonregular.wording import (
    MISTAKES,
    PUMPS_ONCE,
    WRONG_PUMP,
    WRONG_WAY,
    Mistake,
    bad_word,
    checked,
    spelled,
)
from grader.problems.types.not_context_free.form import LABELS
from grader.theory.patterns.arguments import Failure, Flaw, Trial
from grader.theory.patterns.five_parts.proof import FivePartPumping, pumped
from grader.theory.patterns.five_parts.splits import Split, splits
from grader.theory.patterns.printer import show, show_number
from grader.theory.patterns.terms import Constant
from grader.theory.patterns.verdict import Verdict

_WORKED_LENGTH = 3  # the p of the worked case, if the proof holds there
_MOST_WORKED = 12  # splits

_PUMPABLE = MISTAKES[Flaw.PUMPABLE]._replace(
    hint="Your opponent may put vxy anywhere in the string, and v and y grow together. "
    "Choose a string in which no p symbols in a row leave a good split."
)
_PUMPS_ONCE = PUMPS_ONCE._replace(hint="One copy of v and y gives the string itself.")
_WRONG_WAY = WRONG_WAY._replace(
    hint="The string is a good choice. A pump of 0 removes v and y, and a larger one repeats them."
)
_SOME_SPLITS = Mistake(
    "some-splits",
    "pump",
    "The pump works for only some splits",
    "The string is a good choice, but some splits must be pumped down and others up. Give several "
    "pumps: one of them must work for each split.",
)


def diagnose(proof: FivePartPumping, failure: Failure, repumped: FivePartPumping | None) -> Mistake:
    """`repumped` is a right proof with the same word, if one is known."""
    if failure.flaw is not Flaw.PUMPABLE:
        return MISTAKES[failure.flaw]
    if proof.pumps == (Constant(1),):
        return _PUMPS_ONCE
    if repumped is None:
        return _PUMPABLE
    if len(repumped.pumps) > len(proof.pumps):
        return _SOME_SPLITS
    went_down = 0 in failure.numbers[1:]
    return WRONG_PUMP if went_down == (Constant(0) in repumped.pumps) else _WRONG_WAY


def _parts(split: Split) -> str:
    return listing([f"{name} = {spelled(part)}" for name, part in split._asdict().items()])


def _pumped(split: Split, times: int) -> str:
    return f"u v^{times} x y^{times} z is {spelled(pumped(split, times))}"


def refutation(proof: FivePartPumping, failure: Failure) -> str:
    if text := bad_word(proof.letter, failure):
        return text
    (p, *copies), split = failure.numbers, Split(*failure.words)
    start = f"For {proof.letter} = {p}, I split your string into {_parts(split)}. Then"
    if not copies:
        which = "your pump is not" if len(proof.pumps) == 1 else "none of your pumps is"
        return f"{start} {which} a natural number."
    words = listing([_pumped(split, times) for times in copies], most=len(copies))
    which = {1: "is", 2: "are both"}.get(len(copies), "are all")
    return f"{start} {words}, which {which} still in the language."


def document(proof: FivePartPumping) -> Document:
    pumps = [
        each.amount if isinstance(each, Constant) else show_number(each) for each in proof.pumps
    ]
    return {"word": show(proof.word), "pump": pumps if len(pumps) > 1 else pumps[0]}


def change(wrong: FivePartPumping, right: FivePartPumping) -> Wording:
    if right.word != wrong.word:
        key, text = "word", show(right.word)
    else:
        key, text = "pump", " or ".join(map(show_number, right.pumps))
    return "To fix it, change " + field_name(key, LABELS[key]) + f" to {text}."


def steps(proof: FivePartPumping, verdict: Verdict, trial: Trial) -> list[Step]:
    """The proof in sentences, with some splits worked out for one p."""
    pumps = " or ".join(f"i = {show_number(each)}" for each in proof.pumps)
    lines = [
        f"Suppose that the language is context-free, with a pumping length p ≥ {verdict.first}.",
        f"The string {show(proof.word)} is in it, and has at least p symbols.",
        "For each split uvxyz with |vxy| ≤ p and vy not empty, "
        f"u v^i x y^i z is outside it for {pumps}.",
        "That contradicts the pumping lemma.",
    ]
    p = max(verdict.first, _WORKED_LENGTH)
    word = proof.spelled(p, trial) or ""
    case = [f"Let p = {p}. Then {spelled(word)} is in the language. Some of its splits:"]
    for split in _one_of_each_kind(word, p, trial):
        times = next(each for each in proof.copies(p, split) if not trial.has(pumped(split, each)))
        case.append(f"With {_parts(split)}, {_pumped(split, times)}, which is outside it.")
    return [Step("The proof", lines), Step("One case", [*case, checked(proof, verdict)])]


def _one_of_each_kind(word: str, p: int, trial: Trial) -> list[Split]:
    """A proof on paper has a case for each set of symbols that v and y can hold."""
    found: dict[tuple[frozenset[str], frozenset[str]], Split] = {}
    for split in splits(word, p, range(p + 1), trial.budget):
        v, y = (split.v, split.y) if split.v else (split.y, "")
        found.setdefault((frozenset(v), frozenset(y or v)), split)
    return list(found.values())[:_MOST_WORKED]
