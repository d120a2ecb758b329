"""Reads the conditions of `where`, and those inside a set's braces."""

import re

from grader.theory.patterns.parser import letters
from grader.theory.patterns.parser.domains import number_domain, word_domain
from grader.theory.patterns.parser.numbers import COUNT, MODULUS
from grader.theory.patterns.parser.scanner import NAME, RELATION, plain_name
from grader.theory.patterns.parser.words import WordReader
from grader.theory.patterns.terms import (
    ALWAYS,
    Comparison,
    Condition,
    Constant,
    Junction,
    Number,
    Operation,
    Word,
    all_of,
)

_FUNCTION = rf"(?:{'|'.join(letters.FUNCTIONS)}) *[({{]|\\[A-Za-z]+"
_MEASURE = rf"\|[^|]*\||(?:{COUNT.pattern})[^()]*\)|bin *\([^()]*\)"
_STARTS_WITH_MEASURE = re.compile(rf"[ (0-9]*(?:{_MEASURE})")
# What has letters in it that do not make a test one between words.
_NOT_WORDS = re.compile(rf"{_MEASURE}|{_FUNCTION}|(?<![A-Za-z])(?:mod|is|even|odd|not)| in .*")
_IS_TEST = re.compile(rf"{RELATION.pattern}| (?:in|even|odd)(?![A-Za-z])")
_ENDS_TEST = re.compile(r"(?:and|or|then|for) |[,;]")
_BARE_NAMES = re.compile(rf"{NAME.pattern}(?: *, *{NAME.pattern})* *(?=$|\}})")
_FOR_SOME = re.compile(r"for +some +(?:(?:natural +)?numbers? )?")


class ConditionReader(WordReader):
    def read_condition(self) -> Condition:
        """Any new number only has to exist, so `for some k > 1` says just `and k > 1`."""
        self.is_in_condition = True
        return all_of(ALWAYS if self.sees(_FOR_SOME) else self._any(), self._existence())

    def _existence(self) -> Condition:
        if not self.skip(_FOR_SOME) or self.skip(_BARE_NAMES):
            return ALWAYS
        return self._all()

    def _any(self) -> Condition:
        parts = [self._all()]
        while self.take("or"):
            parts.append(self._all())
        return parts[0] if len(parts) == 1 else Junction("or", tuple(parts))

    def _all(self) -> Condition:
        parts = [self._test()]
        while self.take("and", ",", ";"):
            self.take("and")
            parts.append(self._test())
        return all_of(*parts)

    def _test(self) -> Condition:
        self.count_operator()
        if self.take("not"):
            return Junction("not", (self._test(),))
        if self.take("if"):
            return self._implication()
        if self.peek() == "(" and _IS_TEST.search(self._ahead(self.at + 1, False)):
            return self.enclosed(self._any)
        return self._between_words() if self._is_about_words() else self._between_numbers()

    def _implication(self) -> Condition:
        premise = self._any()
        if not self.take("then"):
            self.fail('"if" needs its "then"')
        return Junction("or", (Junction("not", (premise,)), self._any()))

    def _is_about_words(self) -> bool:
        test = self._ahead(self.at, True)
        if _STARTS_WITH_MEASURE.match(test) and not (test[0] in "|#" and self.is_symbol(test[0])):
            return False
        names = map(plain_name, NAME.findall(_NOT_WORDS.sub(" ", test)))
        return any(each in (self.words or ()) or each == "ε" for each in names)

    def _ahead(self, start: int, is_one_test: bool) -> str:
        """The text up to the bracket that closes around it, or to the end of one comparison."""
        depth = 0
        for at in range(start, len(self.text)):
            if self.text[at] in "({":
                depth += 1
            elif self.text[at] in ")}":
                depth -= 1
            ends = is_one_test and not depth and _ENDS_TEST.match(self.text, at)
            if depth < 0 or ends:
                return self.text[start:at]
        return self.text[start:]

    def _relation(self) -> str:
        relation = self.skip(RELATION)
        if not relation:
            self.fail("a comparison is expected here: =, !=, <, <=, > or >=")
        return relation[0]

    def _between_words(self) -> Condition:
        """`x, y != ε` says it of each."""
        lefts = [self._side()]
        while self.take(","):
            lefts.append(self._side())
        if self.take("in"):
            return word_domain(self, lefts)
        sign = self._relation()
        if sign not in ("=", "!="):
            self.fail("strings are compared by = or !=; a length is |w|", self.at - len(sign))
        right = self._side()
        return all_of(*(Comparison(sign, left, right) for left in lefts))

    def _side(self) -> Word:
        self.peek()
        start, stops = self.at, "," if self.in_alphabet(";") else ",;"
        word = self.read_word(stops, lambda: self.sees(RELATION) or self.keyword())
        if self.at == start:
            self.fail("a string is missing here; the empty string is ε")
        return word

    def _between_numbers(self) -> Condition:
        """`a < b < c` is a chain, and `a, b > 0` says it of each."""
        lefts = self.read_numbers()
        if self.take("in"):
            return number_domain(self, lefts)
        if (keyword := self.keyword()) and keyword[0] in ("is", "even", "odd"):
            return self._parity(lefts)
        parts: list[Condition] = []
        while not parts or self.sees(RELATION):
            sign, right = self._relation(), self.read_number()
            if self.sees(MODULUS):
                right = Operation("mod", right, self._modulus())
                sign = "≢" if sign in ("!=", "≢") else "≡"
            parts += (_compared(sign, left, right) for left in lefts)
            lefts = [right]
        return all_of(*parts)

    def _parity(self, numbers: list[Number]) -> Condition:
        self.take("is")
        sign = "!=" if self.take("not") else "="
        if not (parity := self.take("even", "odd")):
            self.fail('only "even" or "odd" can follow "is"')
        remainders = [self.operation("mod", each, Constant(2)) for each in numbers]
        wanted = Constant(0 if parity == "even" else 1)
        return all_of(*(Comparison(sign, each, wanted) for each in remainders))

    def _modulus(self) -> Number:
        """`(mod 3)` or `\\pmod{3}`."""
        if self.peek() == "(":
            return self.enclosed(self._after_mod)
        self.skip(MODULUS)
        return self.read_argument()

    def _after_mod(self) -> Number:
        self.take("mod")
        return self.read_sum()


def _compared(sign: str, left: Number, right: Number) -> Comparison:
    """`n ≡ m (mod 3)` is a congruence, and so is `n = 1 mod 3`, which can mean nothing else."""
    plain = {"≡": "=", "≢": "!="}.get(sign, sign)
    if not (isinstance(right, Operation) and right.sign == "mod" and plain in ("=", "!=")):
        return Comparison(plain, left, right)
    if sign != plain or isinstance(right.left, Constant):
        left = Operation("mod", left, right.right)
    return Comparison(plain, left, right)
