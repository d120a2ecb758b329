"""Sorts the files that students uploaded to a Classic Quiz.

A name is `roe_ann501_question_502_9001_FILE`: user 501, question 502, upload 9001. Nothing parts
the id from the name, which may itself end in a digit, so this could also be user 1, "Roe, Ann50".
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping

from grader.course.roster import Named, Student, Submission
from grader.course.tables import same_name
from grader.phrases import listing

_NAME = re.compile(r"(?P<who>[^/]*?[0-9])_question_[0-9]+_(?P<upload>[0-9]+)_(?P<file>[^/]+)")
_ASSIGNMENT = re.compile(r"_[0-9]+_[0-9]+(?:_|$)")
_LONGEST_ID = 20


def quiz_name(name: str) -> re.Match[str] | None:
    """`li_7_9001_hw1_question_2_3_a.yaml` is no quiz's, but user 7's upload to an assignment."""
    match = _NAME.fullmatch(name)
    return match if match and not _ASSIGNMENT.search(match["who"]) else None


def quiz_submissions(files: Named, enrolled: Mapping[str, str] | None) -> list[Submission]:
    """The download has only the latest attempt, so no file replaces another."""
    found = defaultdict(list)
    for file, name in files:
        if match := quiz_name(name):
            found[match["who"]].append((file, match))
    submissions = []
    for who, uploads in found.items():
        submission = _submitter(who, enrolled)
        counts = Counter(match["file"] for _, match in uploads)
        for file, match in uploads:
            folder = f"upload {match['upload']}/" if counts[match["file"]] > 1 else ""
            submission.files.append((file, folder + match["file"]))
        submissions.append(submission)
    return submissions


def _submitter(who: str, enrolled: Mapping[str, str] | None) -> Submission:
    cuts = range(max(len(who) - _LONGEST_ID, 0), len(who))
    options = [Student(who[:at], who[at:]) for at in cuts if re.fullmatch("[1-9][0-9]*", who[at:])]
    fitting = options
    if enrolled is not None:
        fitting = [each for each in options if _is_enrolled(each, enrolled)]
    if len(fitting) == 1:
        name, user = fitting[0].name, fitting[0].id
        return Submission([Student(name.strip("_") or user, user)])
    if enrolled is None:
        doubt = "a quiz joins the user's id to the name; pass the gradebook's export as --roster"
    elif fitting:
        doubt = f"it may be from user {listing([each.id for each in fitting], 'or')}"
    else:
        doubt = f"no one in the roster has the name and id that make {who}"
    return Submission([Student(who)], doubt=doubt)


def _is_enrolled(student: Student, enrolled: Mapping[str, str]) -> bool:
    """A quiz's download keeps only the ASCII letters and digits of a name, which may be none."""
    if student.id not in enrolled:
        return False
    given, listed = (re.sub("[^A-Za-z0-9]", "", n) for n in (student.name, enrolled[student.id]))
    return given == listed or same_name(given, listed)
