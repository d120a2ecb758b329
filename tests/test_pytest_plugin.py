import subprocess
import sys

from tests.support import HW1, write_files


def run_pytest(folder, *arguments):
    command = [sys.executable, "-m", "pytest", "-p", "no:hypothesispytest", *map(str, arguments)]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


def test_one_test_for_each_problem_and_none_of_the_students(tmp_path):
    write_files(tmp_path, {"test_mine.py": "def test_mine(): assert 0"})
    done = run_pytest(
        tmp_path, "--assignment", HW1 / "assignment.yaml", "--submission", HW1 / "flawed.yaml"
    )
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
