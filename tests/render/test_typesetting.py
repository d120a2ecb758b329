import json
import random
import re
from html import escape, unescape
from xml.etree import ElementTree

import pytest
from hypothesis import given

import grader
from grader.problems.results.prose import Prose
from grader.render.pages import result_page
from grader.render.text import feedback
from grader.render.typesetting import prose_html, prose_text
from tests.support import command, problem, regexes, write_files

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'


def markdown(text):
    return Prose(text, is_markdown=True)


def written(folder, lines, number=2):
    text = f"format: {number}\nalphabet: ab\nproblems:\n- id: p\n  type: regex\n  reference: {{regex: a*}}\n  {lines}\n"
    return write_files(folder, {"a.yaml": text, "m.svg": SVG}) / "a.yaml"


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        (r"$\{w \in \Sigma^* \mid w \neq \varepsilon\}$", "{w ∈ Σ* | w ≠ ε}"),
        (r"$a^m b^{2k} q_0 w^R$", "a^m b^(2k)q₀w^R"),
        (r"$\overline{A \cup B} \not= \emptyset$", "complement(A ∪ B) ≠ ∅"),
        (r"$\{w : \text{$w$ ends in $\mathtt{ab}$}\}$", "{w : w ends in ab}"),
        (r"$ #_a(w) \equiv -1 \pmod 3 $", "#_a(w) ≡ -1 (mod 3)"),
        (r"$\frac{n+1}{2}$ is 5% of \$3", "(n + 1)/2 is 5% of $3"),
        ("| $|w|$ | r |\n|-|-|\n| 1 | `a|b` |", "|w|  r\n---  ---\n1    a|b"),
    ],
)
def test_plain_text(typed, text):
    assert prose_text(markdown(typed)) == text


@pytest.mark.parametrize(
    "typed",
    ["a*b* and _q_1_", "* a\n* b", "***", "# of a's", "[ab](a|b)", r"a\*\.", "$5 or $6", "from $ to $", "<b>&lt;</b>",
     r"$\foo$", r"$\href{x}{y}$", r"$\frac{a$", "$x^$", r"$\begin{foo}a\end{foo}$", "$" + "{" * 900 + "a" + "}" * 900 + "$"],
)  # fmt: skip
def test_what_stays_as_typed(typed):
    html = prose_html(markdown(typed)).replace("<br>", "\n")
    assert prose_text(markdown(typed)) == typed == unescape(re.sub("</?(p|code)>", "", html))


def anchor(address, text):
    return f'<a href="{address}" target="_blank" rel="noopener noreferrer">{text}</a>'


@pytest.mark.parametrize(
    ("typed", "html", "text"),
    [
        ("Do **not** guess.", "Do <strong>not</strong> guess.", "Do not guess."),
        ("**Hint:** a** is a*", "<strong>Hint:</strong> a** is a*", "Hint: a** is a*"),
        ("(**all** of **it**).", "(<strong>all</strong> of <strong>it</strong>).", "(all of it)."),
        ("**two\nlines**", "<strong>two\nlines</strong>", "two\nlines"),
        ("**not `a*` <b>**", "<strong>not <code>a*</code> &lt;b&gt;</strong>", "not a* <b>"),
        ("Say:\n**(a)** why", "Say:<br><strong>(a)</strong> why", "Say:\n(a) why"),
        ("[notes](https://example.org/a_b*c*).", anchor("https://example.org/a_b*c*", "notes") + ".", "notes (https://example.org/a_b*c*)."),
        ("([x](http://example.org/S_(op)#1))", f"({anchor('http://example.org/S_(op)#1', 'x')})", "(x (http://example.org/S_(op)#1))"),
        ("[x](https://example.org/?$a=1&$b='2')", anchor("https://example.org/?$a=1&amp;$b=&#x27;2&#x27;", "x"), "x (https://example.org/?$a=1&$b='2')"),
        ("[https://example.org](https://example.org)", anchor("https://example.org", "https://example.org"), "https://example.org"),
        ("[**x** `y`](https://example.org)", anchor("https://example.org", "<strong>x</strong> <code>y</code>"), "x y (https://example.org)"),
        ("**[x](https://example.org)**", f"<strong>{anchor('https://example.org', 'x')}</strong>", "x (https://example.org)"),
        ("`**a** [x](https://example.org)`", "<code>**a** [x](https://example.org)</code>", "**a** [x](https://example.org)"),
    ],
)  # fmt: skip
def test_bold_and_links(typed, html, text):
    assert (prose_html(markdown(typed)), prose_text(markdown(typed))) == (f"<p>{html}</p>", text)


@pytest.mark.parametrize(
    "typed",
    ["a**b**c", "(a|b)** c**", "a* b* c*", "a** b**", "a ** b ** c", "**a**b", "a**b**", "***a***", "**a*b**", "****",
     "[**a**]", '"**a**"', r"\(**a**)", "(**) or (**)", "/** a **/", "**a", "__a__",
     "[ab](a|b)*", "[x](notes.pdf)", "[x](javascript:alert(1))", "[x](data:text/html,a)", "[x](//example.org)", "[x](https://)",
     "[x](https:example.org)", "[x](httpſ://example.org)", "[x]( https://example.org)", "[ ](https://example.org)", "[x] (https://example.org)",
     '[x](https://example.org "title")', '[x](https://example.org/"onclick="a)', "https://example.org", "<https://example.org>"],
)  # fmt: skip
def test_what_is_neither_bold_nor_a_link(typed):
    assert prose_html(markdown(typed)) == f"<p>{escape(typed)}</p>"
    assert prose_text(markdown(typed)) == typed


def test_bold_and_links_work_in_lists_and_tables():
    html = prose_html(markdown("- **a**\n\n|**b**|[c](https://example.org)|\n|-|-|"))
    assert "<li><strong>a</strong></li>" in html
    assert f"<th><strong>b</strong></th><th>{anchor('https://example.org', 'c')}</th>" in html


@given(regexes(leaves=("a", "b", "a*", "b**", "(a|b)**", "[ab]", "[**a**]", "a ")))
def test_no_regex_is_touched(regex):
    assert prose_text(markdown(f"Take {regex} or {regex}.")) == f"Take {regex} or {regex}."


def test_a_link_cannot_carry_markup():
    bits = [*"[]()\"'<>&$` \n", "**", " **a", "[a", "](https://e", "](javascript:", "![", "b)", "\ue0000\ue001"]  # fmt: skip
    rng = random.Random(1)
    links = 0
    for _ in range(1500):
        before, inside = ("".join(rng.choices(bits, k=rng.randint(0, 4))) for _ in range(2))
        prose = markdown(f"{before}[a](https://e{inside})")
        html = re.sub("<w?br>", "", prose_html(prose))
        assert "\ue000" not in html + prose_text(prose)
        for element in ElementTree.fromstring(f"<p>{html}</p>").iter():
            if element.tag == "a":
                links += 1
                assert set(element.attrib) == {"href", "target", "rel"}
                assert element.attrib["href"].startswith("https://e")
            else:
                assert element.tag.startswith("m") or element.tag in ("p", "span", "code", "strong")
    assert links > 300


def test_no_text_becomes_markup():
    bits = [*"$$${}^_`|\n &\"", r"\text{", "<script>", r"\href{a}", r"\color{", "![", "](", ")", "- ", "a", "&#x3C;", r"\hspace{", "\ue0000\ue001"]  # fmt: skip
    rng = random.Random(1)
    for _ in range(1500):
        prose = markdown("$" + "".join(rng.choices(bits, k=rng.randint(1, 7))) + "}$")
        html = re.sub("<w?br>", "", prose_html(prose))
        for element in ElementTree.fromstring(f"<p>{html}</p>").iter():
            assert element.tag.startswith("m") or element.tag in ("p", "span", "code", "ul", "li")
            assert not {"href", "src", "mathcolor"} & set(element.attrib)
        assert "\ue000" not in prose_text(prose)


@pytest.mark.parametrize(
    ("lines", "prompt"),
    [
        ("prompt: >\n    One.\n\n    - a\n    - b", "One.\n\n- a\n- b"),
        ("prompt: One.\n\n    Two #a(w)", "One.\n\nTwo #a(w)"),
        ("prompt: Take $x # y$.", "Take $x # y$."),
        ("prompt: Take #a(w).", "Take #a(w)."),
        ("prompt: Take it.  # a note", "Take it."),
    ],
)
def test_yaml_neither_folds_nor_cuts(tmp_path, lines, prompt):
    assert grader.load_assignment(written(tmp_path, lines)).problems[0].prompt == prompt


@pytest.mark.parametrize(
    ("lines", "number", "code", "words"),
    [
        (r'prompt: "$a \neq b$"', 2, 0, r"corrupts \neq"),
        (r'solution: {text: "$\bar L$"}', 2, 0, r"corrupts \bar"),
        ("prompt: The sign # parts them", 2, 0, "for a comment"),
        ("prompt: 'Two\n    - a'", 2, 0, "joins the lines"),
        (r"prompt: $\foo$", 2, 0, r"\foo is not known"),
        (r"prompt: Over \Sigma", 2, 0, "not between two $"),
        (r"prompt: Over $\Sigma$", 1, 0, "format: 2"),
        ("prompt: See ![](no.png)", 2, 1, "was not found"),
        ("prompt: See ![](../m.svg)", 2, 1, "outside"),
        ("prompt: See ![](https://example.org/m.png)", 2, 1, "is not a file"),
        ("prompt: See ![](a.yaml)", 2, 1, "is not a PNG"),
    ],
)
def test_check_says_where(tmp_path, lines, number, code, words):
    done = command("check", written(tmp_path, lines, number))
    assert done.exit_code == code
    assert re.search(rf"a\.yaml:7:\d+: .*{re.escape(words)}", done.stdout)


def test_format_1_is_plain(tmp_path):
    path = written(tmp_path, 'prompt: "*a* ends in $\\nand `b` $"', 1)
    assert "warning" not in command("check", path).stdout
    command("handout", path, "-o", tmp_path)
    assert (
        '<p class="prose">*a* ends in $\nand `b` $</p>' in (tmp_path / "handout.html").read_text()
    )


def test_only_the_key_has_the_solution(tmp_path):
    lines = "prompt: $x^2$ ![M](m.svg)\n  solution: Secret.\ndescription: Due Friday."
    out = tmp_path / "out"
    command("handout", written(tmp_path, lines), "-o", out, "--solutions")
    files = {path.name: path.read_text("utf-8") for path in out.iterdir()}
    assert [name for name in files if "Secret" in files[name]] == ["solutions.html"]
    assert "# x² [picture: M]" in files["answers.yaml"]
    for each in ("<msup>", "data:image/svg+xml;base64,", "img-src data:", "Due Friday."):
        assert each in files["handout.html"]


def test_packages_show_prompts_and_need_no_pictures(tmp_path):
    path = written(tmp_path, "prompt: $a^{{2}}$ {{x}} ![M](m.svg)")
    assert command("package", "prairielearn", path, "-o", tmp_path / "q").exit_code == 0
    page = (tmp_path / "q/question.html").read_text("utf-8")
    assert "{" not in page
    assert '<span class="mathjax_process">$a^{{2}}$</span> {{x}} <img' in unescape(page)
    assert command("package", "gradescope", path, "-o", tmp_path / "g.zip").exit_code == 0
    answer = write_files(tmp_path, {"p.txt": "a*"}) / "p.txt"
    shown = json.loads(command("grade", path, answer, "--format", "gradescope").stdout)
    assert shown["tests"][0]["output"] == "a² {{x}} [picture: M]\n\nCorrect."


@pytest.mark.parametrize("tex", [r"\llbracket M \rrbracket", r"L \coloneqq a", r"\bm{w}"])
def test_a_formula_that_mathjax_lacks_goes_to_prairielearn_as_mathml(tmp_path, tex):
    path = written(tmp_path, f"prompt: ${tex}$ and $w \\in \\Sigma^*$")
    assert command("package", "prairielearn", path, "-o", tmp_path / "q").exit_code == 0
    question = (tmp_path / "q/question.html").read_text("utf-8").partition("<pl-file-editor")[0]
    assert (question.count("mathjax_process"), "<math" in question) == (1, True)


def test_a_default_prompt_is_plain_text_of_format_2(course, monkeypatch):
    one, two = (course.assignment(problem(), format=number).problems[0] for number in (1, 2))
    monkeypatch.setattr(type(two), "default_prompt", lambda self: "From $a$.")
    assert (prose_text(one.question), prose_text(two.question)) == ("", "From $a$.")


def test_the_reason_for_a_score_stands_apart(course):
    result = course.grade([problem(kind="regex")], {"p.txt": "(b|ab*a)*a"})
    reason = next(each.text for each in result.problems[0].messages if each.code == "credit")
    assert f"\nScore: {reason}" in feedback(result.problems[0].messages)
    assert reason in unescape(result_page(result).partition('<p class="reason">')[2])
