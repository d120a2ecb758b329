"""Tables past the limits or hostile, and right ones of any size, over the alphabet ab."""


def _rows(n):
    return [(f"{'s' if i else '->*s'}{i}", *[f"s{(i + 1) % n}"] * 2) for i in range(n)]


def csv(n):
    return "big.csv", "state,a,b\n" + "".join(",".join(row) + "\n" for row in _rows(n))


def markdown(n):
    rows = "".join(f"| {' | '.join(row)} |\n" for row in _rows(n))
    return "big.md", "| | a | b |\n|---|---|---|\n" + rows


def lined_up(n):
    rows = [("", "a", "b", "ε"), *_rows(n)]
    return "big.txt", "".join("".join(cell.ljust(12) for cell in row) + "\n" for row in rows)


def tabular(n):
    rows = "".join(" & ".join(row) + " \\\\\n" for row in _rows(n))
    return "big.tex", "\\begin{tabular}{c|cc}\n & a & b \\\\\n" + rows + "\\end{tabular}\n"


SIZED = {
    "CSV table": csv,
    "Markdown table": markdown,
    "lined-up table": lined_up,
    "LaTeX table": tabular,
}

_TOP = "state,a,b\n->s,s,s\n"
_TABULAR = "\\begin{tabular}{ccc}\n & a & b \\\\ ->s & s & s \\\\\n"
OVERSIZED = {
    "table of many rows": lambda: csv(300_000),
    "tabular of many rows": lambda: tabular(200_000),
    "table of one long line": lambda: ("big.csv", _TOP + "t" + ",s" * 3_000_000),
    "table of wide rows": lambda: ("big.csv", _TOP + ("t" + "," * 150_000 + "\n") * 50),
    "table of open braces": lambda: ("big.csv", _TOP + ("t," + "{a" * 90_000 + "\n") * 40),
    "table of open quotes": lambda: ("big.csv", _TOP + ("t," + '"a,' * 60_000 + "\n") * 40),
    "table of large sets": lambda: (
        "big.csv",
        _TOP + "".join(f"t{n},{{t{n}{',s' * 90_000}}},s\n" for n in range(40)),
    ),
    "table among blank lines": lambda: ("big.csv", _TOP + " \n" * 3_500_000 + "s,s,s\n"),
    "tabular of one row": lambda: ("big.tex", _TABULAR + "&" * 7_000_000),
    "tabular of one cell": lambda: ("big.tex", _TABULAR + "t & " + "\\a" * 3_500_000),
    "many headers": lambda: ("big.txt", "a b\n" * 1_900_000),
    "rows of numbers": lambda: ("big.txt", "0, 1;\t2 | 3 & 4\n" * 450_000),
}
