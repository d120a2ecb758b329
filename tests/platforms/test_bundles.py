"""Each package, unpacked as its platform would, and run by its own entry script."""

import json
import os
import shutil
import subprocess
import sys
import tarfile
import zipfile

import pytest

from tests.support import EVEN_A, EVEN_A_JFF, command, problem, sheet, write_files, zipped

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the entry scripts are for Linux")

RIGHT = sheet(q1=EVEN_A, q2="regex: (a|b)*ab")
# Each with its total, and something that the student must be told.
SUBMISSIONS = {
    "right": (RIGHT, 20, "Correct"),
    "wrong": (RIGHT.replace("b: odd", "b: even"), 17, "which is"),
    "partly unreadable": (RIGHT.replace("[even]", "[even"), 10, "lacks its"),
    "unreadable": (b"%PDF-1.5", 0, "a PDF"),
    "empty": (None, 0, "no files"),
    "oversized": ("#" * 9_000_000, 0, "larger than"),
}


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packages")
    problems = [
        problem("q1", reference={"file": "../keys/even.jff"}),
        problem("q2", "regex", "(a|b)*ab"),
    ]
    text = json.dumps(
        {"alphabet": "ab", "late_penalty": {"percent_per_day": 10}, "problems": problems}
    )
    write_files(folder, {"course/hw.yaml": text, "keys/even.jff": EVEN_A_JFF})
    for platform, name in (
        ("gradescope", "hw.zip"),
        ("prairielearn", "question"),
        ("autolab", "lab"),
    ):
        assert (
            command("package", platform, folder / "course/hw.yaml", "-o", folder / name).exit_code
            == 0
        )
    shutil.rmtree(folder / "keys")
    return folder


def run(arguments, root, python=f'exec "{sys.executable}" -S "$@"'):
    """With a python3 on PATH that has no site-packages."""
    shim = write_files(root.parent / "bin", {"python3": f"#!/bin/sh\n{python}\n"})
    (shim / "python3").chmod(0o755)
    environment = {"PATH": f"{shim}:{os.environ['PATH']}", "GRADER_ROOT": str(root), "LC_ALL": "C"}
    done = subprocess.run(
        arguments, cwd=root, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )
    assert done.returncode == 0
    return done.stdout.decode()


def handed_in(content):
    return {} if content is None else {"answers.yaml": content}


def on_gradescope(packages, root, content, submitted="2026-03-01T10:00:00.000000-08:00", **options):
    with zipfile.ZipFile(packages / "hw.zip") as archive:
        archive.extractall(root / "source")
    shutil.copy(root / "source/run_autograder", root)
    (root / "run_autograder").chmod(0o755)
    metadata = {
        "created_at": submitted,
        "assignment": {"due_date": "2026-03-02T00:00:00.000000-08:00"},
    }
    write_files(root, {"submission_metadata.json": json.dumps(metadata)})
    write_files(root / "submission", handed_in(content))
    log = run([root / "run_autograder"], root, **options)
    return json.loads((root / "results/results.json").read_bytes()), log


def on_prairielearn(packages, root, content, **options):
    shutil.copytree(packages / "question/tests", root / "tests")
    write_files(root / "student", handed_in(content))
    entrypoint = json.loads((packages / "question/info.json").read_bytes())[
        "externalGradingOptions"
    ]["entrypoint"]
    run([entrypoint.replace("/grade", str(root))], root, **options)
    return json.loads((root / "results/results.json").read_bytes())


def on_autolab(packages, root, content, **options):
    if not shutil.which("make"):
        pytest.skip("make is not installed")
    write_files(root, handed_in(content))
    shutil.copy(packages / "lab/autograde.tar", root)
    shutil.copy(packages / "lab/autograde-Makefile", root / "Makefile")
    output = run(["make"], root, **options)
    return json.loads(output.strip().rpartition("\n")[2])["scores"], output


@pytest.mark.parametrize("name", SUBMISSIONS)
def test_gradescope(packages, tmp_path, name):
    content, total, told = SUBMISSIONS[name]
    results, log = on_gradescope(packages, tmp_path / "root", content)
    assert results["score"] == sum(test["score"] for test in results["tests"]) == total
    assert [(test["name"], test["max_score"]) for test in results["tests"]] == [
        ("q1", 10),
        ("q2", 10),
    ]
    for test in results["tests"]:
        assert test["status"] == ("passed" if test["score"] == 10 else "failed")
        assert (test["output_format"], test["visibility"]) == ("text", "visible")
    assert results["output_format"] == "text"
    assert told in str(results)
    assert ("Please review" in log) == (name == "oversized")


@pytest.mark.parametrize("name", SUBMISSIONS)
def test_prairielearn(packages, tmp_path, name):
    content, total, told = SUBMISSIONS[name]
    results = on_prairielearn(packages, tmp_path / "root", content)
    assert results["gradable"] == bool(total)
    assert results.get("score") == (total / 20 or None)
    assert told in str(results["tests"] if total else results["format_errors"])
    assert all({"name", "points", "max_points"} <= test.keys() for test in results.get("tests", []))


@pytest.mark.parametrize("name", SUBMISSIONS)
def test_autolab(packages, tmp_path, name):
    content, total, told = SUBMISSIONS[name]
    scores, output = on_autolab(packages, tmp_path / "root", content)
    assert (list(scores), sum(scores.values())) == (["q1", "q2"], total)
    assert told in output
    assert "Makefile" not in output


def test_autolab_takes_a_zip_under_any_name(packages, tmp_path):
    scores, _ = on_autolab(packages, tmp_path / "root", zipped({"q1.jff": EVEN_A_JFF}))
    assert scores == {"q1": 10, "q2": 0}


def test_there_is_a_result_even_if_python_is_killed_at_once(packages, tmp_path):
    killed = {"python": "kill -9 $$"}
    results, log = on_gradescope(packages, tmp_path / "g", RIGHT, **killed)
    assert results["extra_data"]["needs_staff"] == ["q1", "q2"]
    assert "no fault of yours" in results["tests"][0]["output"]
    assert "status 137" in log
    assert on_prairielearn(packages, tmp_path / "p", RIGHT, **killed)["gradable"] is False
    assert on_autolab(packages, tmp_path / "a", RIGHT, **killed)[0] == {"q1": 0, "q2": 0}


DIE_ON_THE_REGEX = """
_real = _assess
def _assess(problem, *rest):
    return __import__("os")._exit(9) if problem.type == "regex" else _real(problem, *rest)
"""


def test_a_death_part_way_keeps_what_was_graded(packages, tmp_path):
    write_files(tmp_path, {"patch": DIE_ON_THE_REGEX})
    python = f'cat ../patch >> source/grader/grading/grade.py; exec "{sys.executable}" "$@"'
    results, _ = on_gradescope(packages, tmp_path / "root", RIGHT, python=python)
    assert (results["score"], results["extra_data"]["needs_staff"]) == (10, ["q2"])


def test_the_late_penalty_reaches_the_result(packages, tmp_path):
    results, _ = on_gradescope(packages, tmp_path / "a", RIGHT, "2026-03-03T00:00:01.000000-08:00")
    assert results["score"] == 16
    results, log = on_gradescope(packages, tmp_path / "b", RIGHT, "some day")
    assert (results["score"], results["tests"][-1]["name"]) == (20, "For the course staff")
    assert "could not be used" in log


def test_setup_succeeds_without_pip(packages, tmp_path):
    on_gradescope(packages, tmp_path / "root", RIGHT)
    assert "not affected" in run(["bash", "source/setup.sh"], tmp_path / "root")


def test_what_the_packages_hold(packages):
    with zipfile.ZipFile(packages / "hw.zip") as archive:
        names = archive.namelist()
        assert {"setup.sh", "run_autograder", "yaml/LICENSE"} <= set(names)
        assert archive.getinfo("run_autograder").external_attr >> 16 & 0o777 == 0o755
        assert not [name for name in names if name.endswith((".so", ".pyc"))]
    with tarfile.open(packages / "lab/autograde.tar") as archive:
        assert ".grader/yaml/LICENSE" in archive.getnames()
    info = json.loads((packages / "question/info.json").read_bytes())
    assert (info["type"], info["gradingMethod"]) == ("v3", "External")
    question = (packages / "question/question.html").read_text("utf-8")
    assert "{" not in question
    assert "(a|b)*ab" not in question
