import ast
import re

from tests.support import ROOT

# A module may import from its own tier and those before it. The longest name that fits counts.
TIERS = [
    {"phrases", "errors", "limits", "files"},
    {"notation"},
    {"theory", "theory.automata"},
    {"theory.regex", "theory.conditions", "theory.grammars", "theory.transducers"},
    {"theory.patterns", "theory.closure", "theory.pushdown", "theory.turing"},
    {"answers.documents"},
    {"answers"},
    {"answers.formats"},
    {"answers.conversions"},
    {"problems.results"},
    {"problems"},
    {"problems.credit"},
    {"problems.feedback"},
    {"problems.types"},
    {"grading.assignment"},
    {"grading.submission"},
    {"grading"},
    {"render"},
    {"authoring"},
    {"platforms", "course", "workbook"},
    {"api", "cli", "pytest_plugin", "__init__", "__main__"},
]
TIER = {name: index for index, tier in enumerate(TIERS) for name in tier}
PACKAGE = ROOT / "grader"


def tier(names):
    return TIER.get(".".join(names[:2]), TIER[names[0]])


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert not node.level
            yield node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_imports_point_only_upward():
    for path in PACKAGE.rglob("*.py"):
        own = tier(path.relative_to(PACKAGE).with_suffix("").parts)
        for name in imports(path):
            top, *rest = name.split(".")
            assert top not in ("automata", "hypothesis", "nltk", "pyformlang"), path
            assert top != "grader" or not rest or tier(rest) <= own, (path, name)


def test_the_package_has_at_most_twelve_folders_and_the_tests_mirror_them():
    folders = {path.parent.name for path in PACKAGE.glob("*/__init__.py")}
    assert len(folders) <= 12
    assert folders == {
        path.relative_to(ROOT).parts[1] for path in ROOT.glob("tests/*/**/test_*.py")
    }


def test_no_folder_is_much_past_twenty_files():
    folders = [path.parent for path in (ROOT / "grader").rglob("__init__.py")]
    assert max(len(list(folder.glob("*.py"))) for folder in folders) <= 23


def test_only_its_own_module_knows_a_problem_types_name():
    for path in (ROOT / "grader").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Compare):
                assert not ast.unparse(node.left).endswith(("problem.type", "self.type")), path


def test_the_architecture_page_names_only_files_that_exist():
    page = (ROOT / "docs/architecture.md").read_text("utf-8")
    paths = [
        f"/{each.relative_to(ROOT)}{'/' * each.is_dir()}"
        for top in ("grader", "tests")
        for each in (ROOT / top).rglob("*")
    ]
    for name in re.findall(r"`([\w/]+(?:/|\.py|\.js))`", page):
        assert (
            name == "grader/"
            or name == "tests/"
            or any(each.endswith(f"/{name}") for each in paths)
        ), name


def test_the_architecture_page_lists_every_folder_of_the_core():
    page = (ROOT / "docs/architecture.md").read_text("utf-8")
    for top in ("theory", "answers", "problems", "grading"):
        for path in (PACKAGE / top).glob("*/__init__.py"):
            assert f"`{path.parent.name}/`" in page, path
