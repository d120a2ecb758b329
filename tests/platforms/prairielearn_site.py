"""A question's page and its submissions, on top of the mock of PrairieLearn's worker.

The rules are those of freeform.ts, question-submission.ts, externalGraderCommon.ts and the panel
elements, as of August 2026. Nothing but the form's fields and the uploads reaches a submission.
"""

import base64
import html
import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from urllib.parse import parse_qsl

from tests.platforms import prairielearn_mock as mock
from tests.support import write_files

ADDRESS = "http://prairielearn.test"
CLIENT_FILES = "/pl/question/1/clientFilesQuestion"
_TYPES = {".js": "text/javascript", ".css": "text/css"}


def mustache(template, data):
    """Only escaped values and plain sections: any other tag is a fault of ours."""

    def value(path):
        found = data
        for key in path.split("."):
            found = found.get(key, "")
        return found

    template = re.sub(r"\{\{#(\w+)\}\}(.*?)\{\{/\1\}\}", lambda m: m[2] * value(m[1]), template)
    variable = r"\{\{([\w.-]+)\}\}"
    if "{{" in re.sub(variable, "", template):
        raise mock.BrokenError("Mustache would read this as a tag")
    return re.sub(variable, lambda m: html.escape(value(m[1])), template)


class Site:
    """One student at one question. `uploads` are sent with every submission, as the box does."""

    def __init__(self, course, name):
        self.course, self.question = course, course / name
        self.info = json.loads((self.question / "info.json").read_bytes())
        self.template = (self.question / "question.html").read_text("utf-8")
        self.submissions, self.uploads, self.strange_requests = [], [], []
        self.editable, self.serves_scripts = True, True

    @property
    def fields(self):
        return re.findall(r'<input type="hidden" name="([^"]+)"', self.template)

    def submit(self, form, action="grade"):
        data = mock.submission(self.question, self.uploads)
        data["raw_submitted_answers"] = form
        data["submitted_answers"] |= form
        (data,) = mock.call(self.course, "parse", [data])
        made = data["submitted_answers"]["_files"][len(self.uploads) :]
        if any(mock.takes_upload(self.template, file["name"]) for file in made):
            raise mock.BrokenError("the upload box would send an old drawing again")
        if action == "grade" and data["gradable"]:
            is_internal = self.info["gradingMethod"] == "Internal"
            data = mock.call(self.course, "grade", [data])[0] if is_internal else self._job(data)
        self.submissions.append(data)
        return data

    def _job(self, data):
        files = {
            f["name"]: base64.b64decode(f["contents"]) for f in data["submitted_answers"]["_files"]
        }
        with tempfile.TemporaryDirectory() as root:
            write_files(Path(root, "student"), files)
            tests = shutil.copytree(self.question / "tests", Path(root, "tests"))
            subprocess.run([tests / "run.sh"], env=os.environ | {"GRADER_ROOT": root}, check=True)
            results = json.loads(Path(root, "results/results.json").read_bytes())
        data["feedback"]["results"], data["gradable"] = results, results["gradable"]
        return data | {"score": results.get("score", 0)}

    def panel(self, name, submission):
        """`editable` is the same in every panel. PrairieLearn's other elements are left out."""
        options = {"client_files_question_url": CLIENT_FILES}
        data = {"submitted_answers": {}, **submission, "options": options}
        page = mustache(self.template, data | {"editable": self.editable})
        inner = re.search(rf"(?s)<pl-{name}-panel>(.*)</pl-{name}-panel>", page)[1]
        return re.sub(r"(?s)<(pl-[\w-]+).*?</\1>", "", inner)

    def page(self):
        styles = self.info["dependencies"]["clientFilesQuestionStyles"]
        past = (self.panel("submission", each) for each in self.submissions)
        return f"""<!doctype html><meta charset="utf-8">
        {"".join(f'<link rel="stylesheet" href="{CLIENT_FILES}/{name}">' for name in styles)}
        <script type="importmap">{{"imports": {{"marked": "/marked.js"}}}}</script>
        <form method="post" style="max-width: 800px">
          {self.panel("question", self.submissions[-1] if self.submissions else {})}
          <button name="__action" value="grade">Save &amp; Grade</button>
          <button name="__action" value="save">Save only</button>
        </form>
        {"".join(f'<div class="submission">{each}</div>' for each in past)}"""

    def answer(self, route):
        """For Playwright's `route`, so that no request leaves the browser."""
        request = route.request
        path = request.url.removeprefix(ADDRESS)
        if path == "/":
            if request.method == "POST":
                form = dict(parse_qsl(request.post_data, keep_blank_values=True))
                self.submit(form, form.pop("__action", "grade"))
            return route.fulfill(body=self.page(), content_type="text/html")
        file = self.question / "clientFilesQuestion" / path.removeprefix(f"{CLIENT_FILES}/")
        if not (path.startswith(CLIENT_FILES) and file.is_file()):
            self.strange_requests.append(request.url)
        elif self.serves_scripts:
            return route.fulfill(body=file.read_bytes(), content_type=_TYPES[file.suffix])
        return route.fulfill(status=404)
