"""A cursor over one line of mathematics, with the variables that it may use."""

import re
from collections.abc import Callable, Collection
from typing import NoReturn, TypeVar

from grader.errors import Wording, too_large
from grader.notation.charset import NOTHING, CharSet
from grader.notation.latex.commands import COMMAND, is_known, not_known
from grader.notation.mathematics import normalized
from grader.phrases import listing, quote
from grader.theory.patterns.parser import letters

T = TypeVar("T")
LONGEST, _DEEPEST, _MOST_OPERATORS = 2_000, 20, 100
CLOSERS = {"(": ")", "{": "}"}
LETTER = "[A-Za-zÀ-ÖØ-öø-ÿΑ-ΡΤ-Ωα-ωА-яℓ]"  # not Σ, which is the alphabet
NAME = re.compile(rf"{LETTER}(?:_[0-9]+|_\{{[0-9]+\}})?'*")
RELATION = re.compile(r"<=|>=|!=|[=<>≡≢]")
_KEYWORD = re.compile(rf"(?:{'|'.join(letters.LOGIC)})(?![A-Za-z])")
# Unlike "and" and the like, these are symbols where the alphabet has all their letters.
_PHRASE = re.compile(
    r"(?<![A-Za-z])(?:for +some|for|where|with|such +that|s\.t\.|if|then|is|even|odd)(?![A-Za-z])"
)
# Commands that take arguments, and so print no plain sign. The readers deal with them.
_WITH_ARGUMENTS = re.compile(rf"\\(?:[dt]?frac|pmod|{'|'.join(letters.FUNCTIONS)})")


class Scanner:
    """`words` are the word variables that may be used; None allows any.

    With no alphabet, whatever is not a sign of the notation is a symbol. `beside` is another line
    about the same variables, as `where` is for `set`.
    """

    has_equation = False  # with no alphabet, the + of 1^p=0+1^p is then taken for a symbol

    def __init__(
        self,
        typed: str,
        alphabet: CharSet | None,
        words: Collection[str] | None = None,
        beside: str = "",
    ) -> None:
        if len(typed) > LONGEST:
            raise too_large(f"this is over {LONGEST:,} characters long")
        self.notation = normalized(typed, alphabet or NOTHING)
        self.text = self.notation.text
        self.alphabet, self.words = alphabet, words
        self.beside = normalized(beside[:LONGEST], alphabet or NOTHING).text
        self.introduced = letters.introduced(f"{self.text} {self.beside}")
        self.at = self.depth = self.operators = 0
        self.kinds: dict[str, str] = {}  # "word" or "number", for each variable so far
        self.uses: list[tuple[str, int]] = []  # of variables, with their places
        self._refuse_commands()

    def _refuse_commands(self) -> None:
        for command in () if self.in_alphabet("\\") else COMMAND.finditer(self.text):
            name = command[0][1:]
            if name.isalpha() and not _WITH_ARGUMENTS.fullmatch(command[0]):
                known = f"{command[0]} has no meaning that we can check here"
                reason = known if is_known(name) else not_known(command[0])
                raise self.notation.error("notation", reason, *command.span())

    def fail(self, reason: str | Wording, start: int | None = None, width: int = 1) -> NoReturn:
        """Where the line is prose, that is the cause, whichever letter we stumbled on."""
        if span := letters.sentence(self.notation.text, self.in_alphabet):
            reason = "this reads as a sentence, and only mathematics can be checked"
            raise self.notation.error("notation", reason, *span)
        start = self.at if start is None else start
        raise self.notation.error("notation", reason, start, start + width)

    def refuse_run(self, start: int, end: int) -> NoReturn:
        """For letters in a row that are no variables."""
        run = self.text[start:end]
        reason: str | Wording
        if run in letters.FUNCTIONS:
            reason = f"{quote(run)} gives a number, and takes parentheses, as in "
            reason += self.power(f"({run}(…))", f"({run}(…))")
        elif self.text.startswith("(", end):
            known = listing(letters.FUNCTIONS, most=len(letters.FUNCTIONS))
            reason = f"{quote(run)} is not a function that we know; there are {known}"
            reason += ", besides the length |w| and the count #a(w)"
        else:
            reason = f"{quote(run)} is not a name that we know; a variable is one letter, and "
            reason += "several in a row can be set off by spaces"
        if run.lower().startswith("rev") or run.endswith("R"):
            reason = f"{quote(run)} cannot be read; the reversal of w is w^R"
        self.fail(reason, start, end - start)

    def power(self, in_a_file: str, in_a_form: str) -> Wording:
        """An example with this exponent. A form shows it on a symbol of the problem's alphabet.

        There the exponent should have no letter, since 0^n is half of many a right answer.
        """
        symbol = next((self.alphabet or NOTHING).characters(), "a")
        return Wording(f"a^{in_a_file}", f"{symbol}^{in_a_form}")

    def in_alphabet(self, sign: str) -> bool:
        return bool(self.alphabet and self.alphabet.has(sign))

    def is_symbol(self, sign: str) -> bool:
        if self.alphabet is None and sign in "()":
            # As in (^n )^n.
            return "(^" in self.text or self.text.startswith(")")
        if self.alphabet is None:
            return sign not in "{}^*|ελΛ\"'" and (self.has_equation or sign not in "+-")
        return self.alphabet.has(sign)

    def focus(self, start: int, end: int) -> None:
        """Goes on as if the line were just this part."""
        self.at, self.text = start, self.notation.text[:end]

    def peek(self) -> str:
        while self.text[self.at : self.at + 1].isspace():
            self.at += 1
        return self.text[self.at : self.at + 1]

    def sees(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        self.peek()
        return pattern.match(self.text, self.at)

    def skip(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := self.sees(pattern):
            self.at = match.end()
        return match

    def keyword(self) -> re.Match[str] | None:
        phrase = self.sees(_PHRASE)
        if phrase and not all(map(self.in_alphabet, phrase[0].replace(" ", ""))):
            return phrase
        return self.sees(_KEYWORD)

    def take(self, *signs: str) -> str:
        """Passes over the next sign or keyword, if it is one of these."""
        keyword = self.keyword()
        found = keyword[0] if keyword else self.peek()
        if " ".join(found.split()) not in signs:
            return ""
        self.at += len(found)
        return found

    def whole(self, read: Callable[[], T]) -> T:
        if not self.peek():
            self.fail("nothing is written here; the empty string is ε")
        found = read()
        self.insist_on_end()
        return found

    def insist_on_end(self) -> None:
        if sign := self.peek():
            sign = keyword[0] if (keyword := self.keyword()) else sign
            self.fail(f"{quote(sign)} is not expected here", width=len(sign))

    def place_of(self, name: str, start: int) -> int:
        """Where a number's letter first stands from `start` on."""
        return min((at for each, at in self.uses if each == name and at >= start), default=start)

    def count_operator(self) -> None:
        self.operators += 1
        if self.operators > _MOST_OPERATORS:
            raise too_large(f"this has over {_MOST_OPERATORS} operators")

    def enclosed(self, read: Callable[[], T], closer: str = "") -> T:
        """What stands between the bracket at hand and its partner."""
        start = self.at
        closer = closer or CLOSERS[self.text[start]]
        self.at += 1
        self.depth += 1
        if self.depth > _DEEPEST:
            raise too_large(f"this is nested over {_DEEPEST} levels deep")
        found = read()
        if not self.take(closer):
            if sign := self.peek():
                self.fail(f"{quote(closer)} is expected here, not {quote(sign)}")
            self.fail(f"this lacks its {quote(closer)}", start)
        self.depth -= 1
        return found

    def variable(self, match: re.Match[str], kind: str) -> str:
        name = plain_name(match[0])
        if self.kinds.setdefault(name, kind) != kind:
            self.fail(f"{quote(name)} cannot be both a string and a number")
        self.uses.append((name, self.at))
        self.at = match.end()
        return name


def plain_name(typed: str) -> str:
    """`w_{1}` is `w_1`."""
    return typed.replace("{", "").replace("}", "")
