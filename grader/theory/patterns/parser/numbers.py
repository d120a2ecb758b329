"""Reads exponents and other numbers."""

import re
from abc import ABC, abstractmethod
from functools import partial, reduce

from grader.phrases import quote
from grader.theory.patterns.amounts import FUNCTIONS_OF_SEVERAL
from grader.theory.patterns.parser import letters
from grader.theory.patterns.parser.scanner import CLOSERS, NAME, RELATION, Scanner, plain_name
from grader.theory.patterns.terms import Binary, Constant, Count, Number, Operation, Unknown, Word

REVERSAL = re.compile(r"R|[({] *(?:R|rev) *[)}]")
MODULUS = re.compile(r"\( *mod|\\pmod")
# The `0(` of #0(w), the `_{01}(` of #_{01}(w), or the `(0,` of #(0, w). Linz writes n_0(w).
COUNT = re.compile(
    r"#_?\{([^{}]+)\} *\(|#\( *([^(), ]+) *,|#_?([^ ][^( ]*) *\(|[nN]_(?:\{([^{}]+)\}|([^ {]))\("
)
_EXPONENT = re.compile(r"\^ *(?:\([^()]*\)|\{[^{}]*\}|\|[^|]*\||.)")
_COUNTED_AFTER = re.compile(r"_(?:\{([^{}]*)\}|(.?))")  # the `_0` of |w|_0
_DIGITS = re.compile(r"[0-9]+")
_FUNCTION = re.compile(rf"\\?({'|'.join(letters.FUNCTIONS)}) *(?=[({{])")
_FRACTION, _ROOT = re.compile(r"\\[dt]?frac"), re.compile(r"\\sqrt|√")
_APPLIED = re.compile(r"\( *([A-Za-z]) *\)(?![*^])")  # the `(n)` of 0^f(n)
_BARS = re.compile(r"\|([^|]*)")
_ROUNDINGS = {"⌊": ("floor", "⌋"), "⌈": ("ceil", "⌉")}


def without_exponents(text: str) -> str:
    return _EXPONENT.sub(" ", text)


class NumberReader(Scanner, ABC):
    open_bars = 0  # how many absolute values we are inside
    is_in_condition = False

    @abstractmethod
    def read_word(self, stops: str = "") -> Word:
        """A number may measure a word, as |w| does."""

    def operation(self, sign: str, *parts: Number) -> Number:
        self.count_operator()
        return Operation(sign, *parts)

    def read_exponent(self) -> Number:
        """Without parentheses it ends early, so that `0^n1^n` is as on paper."""
        found = self._short_exponent()
        if self.text.startswith("!", self.at) and not self.in_alphabet("!"):
            found = self._factorials(found)
        if self.text.startswith("^", self.at) and not REVERSAL.match(self.text, self.at + 1):
            self.at += 1
            self.count_operator()
            found = Operation("^", found, self.read_exponent())
        return found

    def _short_exponent(self) -> Number:
        digits, start = self._digits(), self.at
        if not digits:
            found = self._atom(is_bare=True)
            applied = _APPLIED.match(self.text, self.at) if self.text[start].isalpha() else None
            if applied and not self.is_symbol(applied[1]):
                self.refuse_run(start, self.at)
            return found
        after = self.text[start + len(digits) : start + len(digits) + 1]
        if len(digits) > 1 and after == "^" and self.is_symbol(digits[-1]):
            digits, after = digits[:-1], ""  # the 1 of 0^21^p is a symbol
        self.at += len(digits)
        if after and after in "ijkmnp" and not self.in_alphabet(after):
            return self.operation("*", Constant(int(digits)), self._atom(is_bare=True))
        return Constant(int(digits))

    def _digits(self) -> str:
        """Those that were typed side by side: `2\\mathtt{1}` is not 21."""
        match, spans = self.sees(_DIGITS), self.notation.spans
        if not match:
            return ""
        gaps = (at for at in range(self.at + 1, match.end()) if spans[at][0] > spans[at - 1][1])
        return self.text[self.at : next(gaps, match.end())]

    def read_number(self) -> Number:
        found = self.read_sum()
        while self.take("mod", "%"):
            found = self.operation("mod", found, self._product())
            if self.peek() in ("+", "-"):
                self.fail('use parentheses to show how far "mod" reaches, as in (n mod 2) + 1')
        return found

    def read_sum(self) -> Number:
        is_negated = self.take("-")
        found = self._product()
        if is_negated:
            found = self.operation("-", Constant(0), found)
        while sign := self.take("+", "-"):
            found = self.operation(sign, found, self._product())
        return found

    def _product(self) -> Number:
        found = self._power()
        while (sign := self.take("*", "/")) or self._is_at_factor():
            found = self.operation(sign or "*", found, self._power())
        return found

    def _is_at_factor(self) -> bool:
        sign = self.peek()
        if not sign or self.keyword() or self.sees(MODULUS):
            return False
        if sign == "|" and self.open_bars:  # it closes them, unless it opens a length
            inside = self.text[self.at + 1 :].partition("|")[0].strip()
            return plain_name(inside) in (self.words or ())
        return sign in "({|#\\⌊⌈√" or sign.isalpha()

    def _power(self) -> Number:
        found = self._factorials(self._atom())
        if self.take("^"):
            self.count_operator()
            return Operation("^", found, self._power())
        return found

    def _factorials(self, found: Number) -> Number:
        while self.peek() == "!" and not self.sees(RELATION):
            self.at += 1
            found = self.operation("!", found)
        return found

    def _atom(self, is_bare: bool = False) -> Number:
        """`is_bare` where one letter is all that is read, as in `0^nw`."""
        sign = self.peek()
        if digits := self._digits():
            self.at += len(digits)
            return Constant(int(digits))
        if sign in CLOSERS:
            return self.enclosed(self.read_number)
        if sign in _ROUNDINGS:
            name, closer = _ROUNDINGS[sign]
            return self.operation(name, self.enclosed(self.read_number, closer))
        if sign == "|":
            return self._absolute() if self._bars_hold_a_number() else self._length()
        return self._count() or self._function() or self._unknown(is_bare)

    def _bars_hold_a_number(self) -> bool:
        """`|n - m|` and `||x| - |y||` are absolute values, and `|x 0^(n-1)|` is a length."""
        bars = self.sees(_BARS)
        inside = without_exponents(bars[1]).strip() if bars else ""
        if not inside:
            return not self.text.startswith("||", self.at) or self.text.count("|", self.at) > 2
        if not self.is_symbol(inside[0]) and self.kinds.get(inside[0]) == "number":
            return True
        return any(sign in inside and not self.is_symbol(sign) for sign in "+-/#")

    def _absolute(self) -> Number:
        self.open_bars += 1
        found = self.enclosed(self.read_number, "|")
        self.open_bars -= 1
        return self.operation("abs", found)

    def _length(self) -> Number:
        word = self._enclosed_word("|")
        if not (counted := _COUNTED_AFTER.match(self.text, self.at)):
            return Count(word)
        self.at = counted.end()
        return Count(word, self._counted(counted))

    def _count(self) -> Number | None:
        counted = self.sees(COUNT)
        if not counted or plain_name(counted[0][:-1]) in self.kinds:  # n_0(m+1) is a product
            return None
        piece = self._counted(counted)
        self.at = counted.end() - 1
        return Count(self._enclosed_word(")"), piece)

    def _counted(self, match: re.Match[str]) -> str:
        group = match.lastindex or 0
        piece = match[group]
        if not piece or not all(map(self.is_symbol, piece)):
            reason = f"{quote(piece)} cannot be counted, as it is not in the alphabet"
            self.fail(reason, match.start(group))
        return piece

    def _enclosed_word(self, closer: str) -> Word:
        return self.enclosed(partial(self.read_word, closer), closer)

    def _function(self) -> Number | None:
        if self.skip(_FRACTION):
            self.count_operator()
            return Operation("/", self.read_argument(), self.read_argument())
        if self.skip(_ROOT):
            if self.peek() == "[":
                self.fail("only square roots can be read; say it with a power, as in m^3 = n")
            self.count_operator()
            return Operation("sqrt", self.read_argument())
        if not (function := self.skip(_FUNCTION)):
            return None
        name = function[1]
        if name == "bin":
            return Binary(self._enclosed_word(CLOSERS[self.peek()]))
        arguments = self.enclosed(self.read_numbers)
        if (len(arguments) > 1) != (name in FUNCTIONS_OF_SEVERAL):
            wanted = "two numbers or more" if name in FUNCTIONS_OF_SEVERAL else "one number"
            self.fail(f"{quote(name)} takes {wanted}", function.start(1), len(name))
        if len(arguments) == 1:
            return self.operation(name, *arguments)
        return reduce(partial(self.operation, name), arguments)

    def read_argument(self) -> Number:
        """As LaTeX takes it: `\\frac12` is a half. After a √, all the digits count."""
        is_command = self.text[: self.at].rstrip()[-1:] != "√"
        if is_command and (digits := self._digits()):
            self.at += 1
            return Constant(int(digits[0]))
        return self._atom(is_bare=True)

    def read_numbers(self) -> list[Number]:
        found = [self.read_number()]
        while self.take(","):
            found.append(self.read_number())
        return found

    def _refuse_unknown_factor(self) -> None:
        start, end = letters.run_around(self.text, self.at)
        run, everything = self.text[self.at : end], f"{self.notation.text} {self.beside}"
        # `n = ab` says nothing unless a or b is used again. As an exponent, `ab` is any number.
        is_idle = len(run) == 2 and all(everything.count(each) == 1 for each in run)
        if is_idle and self.is_in_condition:
            self.refuse_run(start, end)
        if not letters.is_product(run, self.text[end:], self.introduced):
            self.refuse_run(start, end)

    def _unknown(self, is_bare: bool) -> Number:
        name = self.sees(NAME)
        if not name or name[0] == "ε" or self.keyword():
            sign = self.peek()
            if not sign:
                self.fail("a number is missing at the end")
            self.fail(f"a number is expected here, not {quote(sign)}")
        if not is_bare:
            self._refuse_unknown_factor()
        letter = plain_name(name[0])
        if self.words and letter in self.words:
            reason = f"{quote(letter)} is a string; its length is |{letter}|"
            self.fail(f"{reason}, and its value in binary is bin({letter})")
        return Unknown(self.variable(name, "number"))
