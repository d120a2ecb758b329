"""Sorts Canvas's download by student."""

import re
from collections import Counter
from collections.abc import Callable, Mapping

from grader.course.attempts import is_scan
from grader.course.canvas.names import Readings, readings, settle
from grader.course.canvas.quiz import quiz_name, quiz_submissions
from grader.course.lookalikes import looks_like
from grader.course.roster import Named, Roster, Skipped, Student, Submission, unmatched
from grader.errors import Place, fault
from grader.grading.submission.archive import File
from grader.grading.submission.naming import CANVAS_SUFFIX, Ids
from grader.phrases import listing

_AGAIN = re.compile(rf"(?:{CANVAS_SUFFIX}| ?\(\d+\))+(?=\.[^.]+$)")


def read_download(
    files: Named, ids: Ids, insist: bool, enrolled: Callable[[], Mapping[str, str]] | None = None
) -> Roster | None:
    """`enrolled` gives the class's names by user id."""
    quiz = [quiz_name(name) for _, name in files]
    possible = [[] if is_quiz else readings(name) for (_, name), is_quiz in zip(files, quiz)]
    fits = [bool(is_quiz or options) for is_quiz, options in zip(quiz, possible)]
    foreign = _foreign(files, possible)
    own = [fit and file.name not in foreign for (file, _), fit in zip(files, fits)]
    if not (insist or _is_canvas(files, own, possible)):
        return None
    if foreign and not any(own):
        name, platform = min(foreign.items())
        text = f"{platform} gives names like this one, and Canvas does not; see --layout"
        raise fault("usage", text, Place(name))
    names = enrolled() if enrolled else None
    roster = Roster("canvas", skipped=unmatched(files, fits, "Canvas"))
    uploads = [(file, each) for (file, _), each in zip(files, settle(possible, names)) if each]
    found = _by_owner(uploads, ids, roster.skipped)
    _mark_doubts(found, [options for _, options in uploads], names is not None)
    roster.submissions = [*found.values(), *quiz_submissions(files, names)]
    users = Counter(each.listed_as.id for each in roster.submissions if not each.doubt)
    for submission in (each for each in roster.submissions if not each.doubt):
        user = submission.listed_as.id
        if others := [foreign[file.name] for file, _ in submission.files if file.name in foreign]:
            submission.doubt = f"a name is also like {others[0]}'s, where {user} would be no user"
        elif users[user] > 1:
            submission.doubt = f"user {user} has files from a quiz and from somewhere else"
    return roster


def _foreign(files: Named, possible: list[Readings]) -> dict[str, str]:
    """The files that may be another platform's, with its name.

    Blackboard's `HW_1_4711_attempt_…` reads as upload 4711 of user 1, and so does the whole class.
    """
    is_one_user = len({options[0].owner for options in possible if options}) == 1
    return {file.name: other for file, name in files if (other := looks_like(name, is_one_user))}


def _by_owner(
    uploads: list[tuple[File, Readings]], ids: Ids, skipped: list[Skipped]
) -> dict[tuple[str, str], Submission]:
    """Of two uploads of one file the later counts, and the earlier is added to `skipped`."""
    # The longest name of an unsettled file holds both ids, so it never joins two students' work.
    names = {(options[-1].owner, options[-1].file) for _, options in uploads}
    found: dict[tuple[str, str], Submission] = {}
    newest: dict[tuple[tuple[str, str], str], File] = {}
    for file, options in sorted(uploads, key=lambda each: -int(each[1][-1].upload or 0)):
        reading = options[-1]
        # A second upload of hw.yaml becomes hw-1.yaml; but hw-1 and hw-2 may be two problems.
        original = _AGAIN.sub("", reading.file)
        is_copy = (
            (reading.owner, original) in names
            or ids.of_file(original)
            or original.lower().startswith("answers.")
        )
        is_copy = is_copy and ids.of_file(original) == ids.of_file(reading.file)
        newer = newest.setdefault((reading.owner, original if is_copy else reading.file), file)
        may_be_a_page = is_scan(reading.file) or ids.of_file(reading.file) in ids.by_hand
        if newer is not file and not may_be_a_page:
            skipped.append(Skipped(file.name, f"replaced by the later upload {newer.name}"))
            continue
        student = Student(reading.name or reading.id, reading.id)
        submission = found.setdefault(reading.owner, Submission([student]))
        submission.late |= reading.late
        is_taken = any(name == reading.file for _, name in submission.files)
        folder = f"upload {reading.upload}/" if is_taken else ""
        submission.files.append((file, folder + reading.file))
    return found


def _is_canvas(files: Named, fits: list[bool], possible: list[Readings]) -> bool:
    tops = {name.partition("/")[0]: fit for (_, name), fit in zip(files, fits)}
    # On Canvas an id has one name, which is not so of smith_2026_1_hw and jones_2026_1_hw.
    people = {
        (tuple(each.id or each.name for each in options), options[0].name)
        for options in possible
        if options
    }
    names = Counter(users for users, _ in people)
    clashes = [users for users, _ in people if names[users] > 1]
    # Names with two readings may clash by chance, as one is a group's and the other is not.
    is_chance = all(len(users) > 1 for users in clashes) and 2 * len(clashes) < len(people)
    return 2 * sum(tops.values()) > len(tops) and (is_chance or not clashes)


def _mark_doubts(
    found: dict[tuple[str, str], Submission], files: list[Readings], has_roster: bool
) -> None:
    certain = {options[0].owner for options in files if len(options) == 1}
    names = Counter(user for _, user in certain)
    for name, user in certain:
        if not user:
            found[name, user].doubt = "it is anonymous, so it has no user id"
        elif names[user] > 1:
            found[name, user].doubt = f"user {user} has files under more than one name"
    advice = "enter it by hand" if has_roster else "pass the gradebook's export as --roster"
    namesakes = Counter(name for name, _ in found)
    for options in (each for each in files if len(each) > 1):
        users = listing([each.id for each in options], "or")
        for name, user in (each.owner for each in options if each.owner in found):
            submission = found[name, user]
            if (name, user) in certain:
                submission.doubt = f"a file from user {users} may be part of it; {advice}"
            else:
                submission.doubt = f"it may be from user {users}; {advice}"
                submission.students = [Student(f"{name}_{user}" if namesakes[name] > 1 else name)]
