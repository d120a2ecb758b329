import os
import re
import shlex
import shutil

import pytest

import grader
from tests.support import HW1, ROOT, command, write_files

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def block(page, language):
    return re.search(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)[1]


def blocks(page, language):
    return re.findall(rf"(?s)```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"))


def test_the_readme_shows_the_real_report():
    report = command("grade", HW1 / "assignment.yaml", HW1 / "flawed.yaml").stdout
    assert f"\n\n{block('README.md', 'text')}\n" in report


def test_the_tutorial_ends_in_an_import(tmp_path, monkeypatch):
    """Each table is saved under the next name, and each output is what was last said or written."""
    monkeypatch.chdir(tmp_path)
    text = (ROOT / "docs/tutorial.md").read_text("utf-8")
    tables, said = iter(["marks.csv", "regrades.csv"]), ""
    for language, content in re.findall(r"(?s)```(\w+)\n(.*?)```", text):
        if language == "csv":
            write_files(tmp_path, {next(tables): content})
        elif language == "text":
            assert content in (said, (tmp_path / "results/canvas.csv").read_text("utf-8-sig"))
        else:
            said = "".join(map(run, content.splitlines()))
    assert "second,602,,29" in (tmp_path / "results/canvas.csv").read_text("utf-8-sig")


def run(line):
    """Returns what the line wrote to standard error."""
    line, *target = re.split(" >>? ", line)
    program, *arguments = shlex.split(line)
    output, errors = "", ""
    if program == "echo":
        output = arguments[0]
    elif program != "grader":
        {"mkdir": os.mkdir, "cp": shutil.copy}[program](*arguments)
    elif arguments[0] != "workbook":  # needs npm, and has tests of its own
        done = command(*arguments)
        assert done.exit_code == 0, done.output
        output, errors = done.stdout, done.stderr
    if target:
        with open(target[0], "a", encoding="utf-8") as file:
            file.write(output)
    return errors


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    assert page.name == "README.md" or f"docs/{page.name}" in PAGES[0].read_text("utf-8")
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text("utf-8"))
    for target, heading in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose):
        path = page.parent / (target or page.name)
        assert path.exists()
        if heading:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text("utf-8"))
            assert heading in [each.lower().replace(" ", "-") for each in headings]


def test_the_examples_work(tmp_path, monkeypatch):
    files = {
        name: block(f"docs/{name}.md", "yaml")
        for name in ("students", "assignments", "problem-types", "languages")
    }
    write_files(tmp_path, files)
    assert (
        grader.grade(grader.load_assignment(HW1 / "assignment.yaml"), tmp_path / "students").score
        == 30
    )
    assert [
        command("check", tmp_path / name).exit_code
        for name in ("assignments", "problem-types", "languages")
    ] == [0, 0, 0]
    monkeypatch.chdir(ROOT)
    exec(block("docs/scripting.md", "python"), {})


def test_the_architectures_example_is_real_code():
    real = iter((ROOT / "grader/problems/types/counterexample.py").read_text("utf-8").splitlines())
    assert all(line in real for line in block("docs/architecture.md", "python").splitlines())


def test_the_context_free_examples_work(tmp_path, monkeypatch):
    (setting,), (told, bound) = blocks("context-free.md", "yaml"), blocks("context-free.md", "text")
    (machine,), (steps, answers) = blocks("pushdown.md", "yaml"), blocks("derivations.md", "yaml")
    files = {"setting": setting, "machine": machine, "steps": steps, "answers": answers}
    files |= {"equal.txt": "S -> aSbS | bSaS | a | ε\n", "rules": blocks("grammars.md", "yaml")[0]}
    monkeypatch.chdir(write_files(tmp_path, files))
    assert [command("check", name).exit_code for name in ("setting", "steps")] == [0, 0]
    assert told in command("grade", "setting", "equal.txt").stdout
    assert (
        bound.replace("grammar", "pushdown automaton")
        in command("grade", "setting", "machine").stdout
    )
    assert command("run", "machine", "ab").stdout == blocks("pushdown.md", "text")[0]
    assert command("run", "rules", "acb").stdout.startswith("accept")
    assert command("grade", "steps", "answers", "--fail-under", "100").exit_code == 0


def test_the_turing_examples_work(tmp_path, monkeypatch):
    page = "turing-problems.md"
    names, (told, tried) = ("setting", "pairs.yaml", "given", "answers"), blocks(page, "text")
    files = dict(zip(names, blocks(page, "yaml"), strict=True))
    files["right/pairs.yaml"] = files["pairs.yaml"] + "  - left, b -> left, b, L\n"
    monkeypatch.chdir(write_files(tmp_path, files))
    assert [command("check", name).exit_code for name in ("setting", "given")] == [0, 0]
    assert told in command("grade", "setting", "pairs.yaml").stdout
    assert tried in command("grade", "setting", "right").stdout
    assert command("grade", "given", "answers", "--fail-under", "100").exit_code == 0
