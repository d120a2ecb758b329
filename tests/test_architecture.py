import ast

import pytest

from tests.support import ROOT

# A module may import from its own tier and those before it.
TIERS = [
    {"phrases", "errors", "limits", "files"},
    {"automata"},
    {"regex", "described"},
    {"formats", "proofs"},
    {"conversions", "result"},
    {"problem"},
    {"credit"},
    {"feedback"},
    {"problem_types"},
    {"assignment"},
    {"submission"},
    {"grading"},
    {"render"},
    {"authoring"},
    {"platforms", "course", "workbook"},
    {"api", "cli", "pytest_plugin", "__init__", "__main__"},
]
TIER = {name: index for index, tier in enumerate(TIERS) for name in tier}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert not node.level
            yield node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


@pytest.mark.parametrize("part", sorted(TIER))
def test_imports_point_only_upward(part):
    paths = [*(ROOT / "grader").glob(f"{part}.py"), *(ROOT / "grader" / part).rglob("*.py")]
    assert paths
    for path in paths:
        used = {name.split(".")[1] for name in imports(path) if name.startswith("grader.")}
        assert all(TIER[name] <= TIER[part] for name in used), path
        assert not {"automata", "hypothesis"} & {name.split(".")[0] for name in imports(path)}


def test_every_part_has_a_tier():
    parts = {path.relative_to(ROOT / "grader").parts[0] for path in (ROOT / "grader").rglob("*.py")}
    assert {part.removesuffix(".py") for part in parts} == set(TIER)


def test_no_folder_is_much_past_twenty_files():
    folders = [path.parent for path in (ROOT / "grader").rglob("__init__.py")]
    assert max(len(list(folder.glob("*.py"))) for folder in folders) <= 23


def test_only_its_own_module_knows_a_problem_types_name():
    for path in (ROOT / "grader").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Compare):
                assert not ast.unparse(node.left).endswith(("problem.type", "self.type")), path
