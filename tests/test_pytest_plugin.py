import shutil
import subprocess
import sys

import pytest

from tests.support import HW1, write_files


def run_pytest(folder, *arguments):
    command = [sys.executable, "-m", "pytest", "-p", "no:hypothesispytest", *map(str, arguments)]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize("workers", [["-p", "no:xdist"], ["-n0"], ["-n2"]], ids=" ".join)
def test_one_test_for_each_problem_and_none_of_the_students(tmp_path, workers):
    write_files(tmp_path, {"test_mine.py": "def test_mine(): assert 0"})
    shutil.copytree(HW1, tmp_path / "hw1")  # away from this project's own pytest settings
    files = ["--assignment", "hw1/assignment.yaml", "--submission", "hw1/flawed.yaml"]
    done = run_pytest(tmp_path, *workers, *files)
    assert ("2 workers" in done.stdout) == ("-n2" in workers)
    assert done.stdout.count("Total  ") == 1
    assert done.returncode == 1
    for part in ("3 failed, 1 passed", 'Your DFA rejects "aaba"', "Total  31/40"):
        assert part in done.stdout


def test_wrong_usage(tmp_path):
    done = run_pytest(
        tmp_path, "--assignment", HW1 / "right.yaml", "--submission", HW1 / "right.yaml"
    )
    assert done.returncode == 4
    assert "this is a submission" in done.stderr


def test_other_projects_load_next_to_nothing(tmp_path):
    text = """import sys
def test_loaded():
    assert [name for name in sorted(sys.modules) if name.startswith("grader")] == ["grader", "grader.pytest_plugin"]
"""
    write_files(tmp_path, {"test_other.py": text})
    assert "1 passed" in run_pytest(tmp_path).stdout
