"""PrairieLearn's side of an internal question. It refuses what the platform refuses.

The rules are those of freeform.ts, zygote.py and the elements pl-file-upload,
pl-external-grader-results and pl-file-preview, as of August 2026.
"""

import base64
import fnmatch
import html
import json
import os
import re
import subprocess
import sys
from html.parser import HTMLParser

MAY_CHANGE = {
    *("params", "correct_answers", "submitted_answers"),
    *("format_errors", "partial_scores", "score", "feedback"),
}
# One long-lived process, in which the course has a `grader` and a `yaml` of its own.
WORKER = """
import json, sys
sys.path.insert(0, sys.argv[1])
import grader, yaml
calls, path = json.load(sys.stdin), list(sys.path)
for data in calls:
    scope = {}
    exec(open(data["options"]["question_path"] + "/server.py").read(), scope)
    scope.get(sys.argv[3], lambda data: None)(data)
    assert sys.path == path and sys.modules["grader"] is grader and sys.modules["yaml"] is yaml
    assert not [name for name in sys.modules if name.startswith(("grader.", "yaml."))]
with open(sys.argv[2], "w") as file:
    json.dump(calls, file, allow_nan=False)
"""


class BrokenError(Exception):
    """The student would see "Broken submission", or the course would get an issue."""


def attribute(page, element, name):
    return html.unescape(re.search(rf'<{element} [^>]*{name}="([^"]*)"', page)[1])


def takes_upload(page, name):
    patterns = attribute(page, "pl-file-upload", "optional-file-patterns").split(",")
    # fnmatch writes two stars with a kind of group that JavaScript's regexes lack.
    if any(pattern.count("*") > 1 or "/" in pattern for pattern in patterns):
        raise BrokenError("the upload box takes no file")
    return any(fnmatch.fnmatchcase(name.lower(), pattern.strip().lower()) for pattern in patterns)


def submission(question, files):
    page = (question / "question.html").read_text("utf-8")
    typed = attribute(page, "pl-file-editor", "file-name") if "<pl-file-editor" in page else ""
    if takes_upload(page, typed):
        raise BrokenError("the upload box would send an old copy of the editor's file again")
    sent = [
        {"name": name, "contents": base64.b64encode(text.encode()).decode()}
        for name, text in files
        if name == typed or takes_upload(page, name)
    ]
    return {
        **{key: {} for key in MAY_CHANGE | {"preferences", "raw_submitted_answers"}},
        "options": {"question_path": str(question)},
        "submitted_answers": {"_files": sent},
        "score": 0,
        "variant_seed": 1,
        "gradable": True,
    }


def grade(course, *calls):
    """Each call is a question's folder and the files. WORKER_PYTHON names the worker's Python."""
    before = [submission(course / question, files) for question, files in calls]
    return call(course, "grade", before)


def call(course, function, before):
    """Each `data` as server.py leaves it. A function that server.py lacks is skipped."""
    may_change = MAY_CHANGE if function == "grade" else MAY_CHANGE - {"partial_scores", "score"}
    python, output = os.environ.get("WORKER_PYTHON", sys.executable), course / "graded.json"
    command = [python, "-I", "-S", "-c", WORKER, course / "own", output, function]
    done = subprocess.run(command, input=json.dumps(before).encode(), capture_output=True)
    if done.returncode or done.stdout or done.stderr:
        raise BrokenError(done.stdout + done.stderr)
    after = json.loads(output.read_bytes())
    for old, new in zip(before, after):
        if old.keys() != new.keys() or any(old[k] != new[k] for k in old.keys() - may_change):
            raise BrokenError(f"{function}() changed what it may not")
        new["gradable"] = not new["format_errors"]
    return after


def shown(data):
    """The texts in the submission panel. `results["format_errors"]` is not among them."""
    errors, results = data["format_errors"], data["feedback"].get("results", {})
    texts = [*errors.get("_external_grader", []), results.get("message", "")]
    texts += [test["output"] for test in results.get("tests", [])]
    return "\n".join([*texts, *errors.get("_files", [])])


def typeset_elements(page):
    """The elements in whose output MathJax would take `$…$` for a formula."""
    found, ignoring = set(), []

    class Parser(HTMLParser):
        def handle_starttag(self, tag, attributes):
            if tag == "div":
                ignoring.append("mathjax_ignore" in dict(attributes).get("class", ""))
            if tag.startswith("pl-") and not tag.endswith("-panel") and not any(ignoring):
                found.add(tag)

        def handle_endtag(self, tag):
            if tag == "div":
                ignoring.pop()

    Parser().feed(page)
    return found
