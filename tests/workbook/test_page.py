import base64
import gzip
import io
import json
import re
import zipfile

import pytest
from click.testing import CliRunner

import grader
from grader.cli import cli
from grader.platforms.bundle import grading_code
from grader.problems.types import TYPES
from grader.workbook import contents, libraries
from tests.sheets import NAMES, loaded
from tests.support import BANK, HW1, ROOT

# Two assignments that look alike to students, and differ in all that is secret.
SECRETS = """\
title: "</script><b>Secrets"
alphabet: ab
regex_syntax: unix
problems:
  - id: dfa
    type: dfa
    prompt: "</script><!--"
    reference: <R>
    also: ["(<R>)"]
    mistakes: [{language: "b<R>", message: <S>}]
    solution: <S>
  - {id: nfa, type: nfa, prompt: x, reference: <R>}
  - {id: regex, type: regex, prompt: x, reference: <R>}
  - {id: language, type: language, prompt: x, reference: <R>}
  - {id: strings, type: words, prompt: x, reference: <R>, among: [abbab, baab]}
  - {id: classes, type: classes, prompt: x, reference: <R>}
  - {id: counterexample, type: counterexample, prompt: x, reference: <R>, given: a}
  - {id: lexer, type: lexer, prompt: x, reference: [{token: <S>, regex: <R>}]}
  - {id: subset, type: subset, solution: <S>, given: {start: p, accept: q, transitions: {p: {a: [p, q]}}}}
  - {id: run, type: run, word: a, solution: <S>, given: {start: p, accept: q, transitions: {p: {a: q}}}}
  - {id: nonregular, type: nonregular, prompt: x, reference: {set: <P>}}
  - {id: either, type: regular-or-not, prompt: x, reference: <E>}
  - {id: choice, type: choice, prompt: x, options: [x, y, z], right: <C>, solution: <S>}
  - {id: manual, type: manual, prompt: x, rubric: [{for: <S>, points: 1}], solution: <S>}
  - {id: ncf, type: not-context-free, prompt: x, reference: {set: <N>}}
  - {id: grammar, type: grammar, prompt: x, reference: {grammar: <G>}, unambiguous: true}
  - {id: pda, type: pda, prompt: x, reference: {grammar: <G>}, solution: <S>}
  - {id: derivation, type: derivation, word: ab, given: {grammar: S -> aSb | ε}, solution: <S>}
  - {id: ambiguity, type: ambiguity, given: {grammar: S -> SS | a}, solution: <S>}
  - {id: cyk, type: cyk, word: aa, given: {grammar: S -> SS | a}, solution: <S>}
  - {id: turing, type: turing, prompt: x, reference: {set: <P>}, solution: <S>}
  - id: compute
    type: turing
    prompt: x
    output: tape
    reference: {turing: {start: <S>, accept: [y], transitions: ["<S>, a -> y, <O>, R"]}}
  - id: transducer
    type: transducer
    prompt: x
    reference: {start: <S>, transitions: {<S>: {a/<O>: <S>, b/0: <S>}}}
  - id: closure
    type: closure
    prompt: x
    reference:
      for: q in Q; x in Σ
      start: s
      accept: <A>
      transitions: q, x -> δ(q, x)
"""
VARIANTS = [
    {
        "R": "abbab+",
        "S": "MARMOT",
        "P": "a^n b^n",
        "E": "a*bb",
        "A": "q if q not in F",
        "C": "[a]",
        "N": "a^n b^n a^n",
        "O": "1",
        "G": "MARMOT -> a MARMOT b | ε",
    },
    {
        "R": "baab(ab)*",
        "S": "WOMBAT",
        "P": "a^n b a^n",
        "E": "{set: a^n b^n}",
        "A": "s",
        "C": "[b, c]",
        "N": "b^n a^n b^n",
        "O": "2",
        "G": "S -> aSa | b",
    },
]


def parts_of(path):
    found = re.findall(r'data-part="(.*?)">(.*?)<', path.read_text(encoding="utf-8"))
    return {name: gzip.decompress(base64.b64decode(text)) for name, text in found}


def test_the_default_page_does_not_depend_on_any_secret(workbook, tmp_path):
    pages = []
    for index, secrets in enumerate(VARIANTS):
        path = tmp_path / f"{index}.yaml"
        path.write_text(
            re.sub("<([A-Z])>", lambda m, s=secrets: s[m[1]], SECRETS), encoding="utf-8"
        )
        assert {each.type for each in grader.load_assignment(path).problems} == set(TYPES)
        pages.append(workbook(path))
    assert pages[0].read_bytes() == pages[1].read_bytes()
    inflated = b"".join([pages[0].read_bytes(), *parts_of(pages[0]).values()])
    assert not re.search(rb"MARMOT|abbab\+|a\*bb|</script><[b!]", inflated)
    assert b"fingerprint" not in parts_of(pages[0])["setup.json"]


def test_a_self_check_page_holds_no_reference_or_solution(tmp_path):
    path = tmp_path / "assignment.yaml"
    path.write_text(re.sub("<([A-Z])>", lambda m: VARIANTS[0][m[1]], SECRETS), encoding="utf-8")
    assignment = grader.load_assignment(path)
    setup = contents.setup(assignment, path, "self-check")
    key = base64.b64decode(setup["key"]["assignment"]).decode()
    said = key + json.dumps([setup["posed"], contents.sheet(assignment, "self-check")])
    assert not re.search(r"MARMOT|abbab\+|a\^n", said)


def test_the_page_is_small_and_holds_its_notices(workbook):
    page = workbook(HW1 / "assignment.yaml", "--practice")
    assert page.stat().st_size <= 12_000_000
    text = page.read_text(encoding="utf-8")
    assert all(each in text for each in ("Mozilla Public", "Apache License", "default-src 'none'"))
    names = zipfile.ZipFile(io.BytesIO(parts_of(page)["grader.zip"])).namelist()
    assert "grader/workbook/bridge/calls.pyc" in names


def test_platform_packages_hold_nothing_of_the_workbook():
    assert not [name for name in grading_code() if "workbook" in name]


def test_the_pinned_versions_are_those_that_are_type_checked():
    versions = json.loads((ROOT / "package.json").read_text())["devDependencies"]
    for each in (libraries.PREACT, libraries.HTM):
        assert versions[each.name] == each.version


@pytest.mark.parametrize(
    ("npm", "said"),
    [
        (None, "automata-grader[workbook]"),
        ("echo ENOTFOUND >&2; exit 1", "needs a network"),
        ("echo other > pyodide-314.0.8.tgz", "pinned hash"),
    ],
)
def test_libraries_that_cannot_be_had(npm, said, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(libraries.sysconfig, "get_path", lambda name: str(tmp_path))
    if npm:
        (tmp_path / "npm").write_text(f"#!/bin/sh\n{npm}\n")
        (tmp_path / "npm").chmod(0o755)
    output = tmp_path / "page.html"
    done = CliRunner().invoke(cli, ["workbook", str(HW1 / "assignment.yaml"), "-o", str(output)])
    assert (done.exit_code, output.exists()) == (2, False)
    assert said in " ".join(done.output.split())


def test_a_faulty_assignment_is_refused(tmp_path):
    path = tmp_path / "assignment.yaml"
    path.write_text("alphabet: ab\nproblems: [{id: x, type: dfa, reference: a, accepts: [b]}]")
    done = CliRunner().invoke(cli, ["workbook", str(path), "-o", str(tmp_path / "page.html")])
    assert done.exit_code == 2
    assert "listed as accepted" in done.output


@pytest.fixture
def tab(browser, workbook):
    """A practice page, with a way to start a checker for any assignment."""
    context = browser.new_context(offline=True)
    requests = []
    context.on("request", lambda request: requests.append(request.url))
    page, address = context.new_page(), workbook(HW1 / "assignment.yaml", "--practice").as_uri()
    page.goto(address)
    yield page
    context.close()
    assert [url for url in requests if not url.startswith(("data:", "blob:"))] == [address]


GRADE = """async ([setup, texts]) => {
  document.querySelector('[data-part="setup.json"]').textContent = setup;
  const { startChecker } = await import("workbook/checker/client.js");
  if (window.own) own.stop(); else window.own = startChecker();
  return JSON.stringify(await Promise.all(texts.map(text => own.call("grade", { text }))));
}"""


@pytest.mark.parametrize(
    "sheets",
    [["sampler", "hw7"], pytest.param(sorted({*NAMES} - {"hw7"}), marks=pytest.mark.sweep)],
    ids=["every type", "the rest"],
)
def test_the_page_grades_the_bank_as_cpython_does(tab, tmp_path, sampler, sheets):
    for path in (each for each in (sampler, *BANK) if each.parent.name in sheets):
        assignment = loaded(path)
        setup = gzip.compress(json.dumps(contents.setup(assignment, path, "practice")).encode())
        texts = [
            path.with_name(n).read_text(encoding="utf-8") for n in ("right.yaml", "flawed.yaml")
        ]
        results = json.loads(tab.evaluate(GRADE, [base64.b64encode(setup).decode(), texts]))
        for text, result in zip(texts, results, strict=True):
            (tmp_path / "answers.yaml").write_text(text, encoding="utf-8")
            assert result == grader.grade(assignment, tmp_path / "answers.yaml").to_dict(), path


def test_stopping_rejects_what_is_under_way_and_starts_afresh(tab):
    outcome = tab.evaluate("""async () => {
      const checker = (await import("workbook/checker/client.js")).startChecker();
      const first = checker.call("grade", { text: "" }).catch(error => error.name);
      checker.stop();
      await checker.ready;
      return [await first, (await checker.call("grade", { text: "answers:" })).score];
    }""")
    assert outcome == ["AbortError", 0]
