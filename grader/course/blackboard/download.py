"""Sorts Blackboard's download by student. The latest attempt counts."""

from collections import Counter, defaultdict

from grader.course.attempts import Attempt, latest_files
from grader.course.blackboard.names import NAME, Upload, find_uploads
from grader.course.blackboard.typed import TAG, typed_text
from grader.course.roster import Named, Roster, Skipped, Student, Submission, mostly_fit, unmatched
from grader.errors import fault
from grader.grading.submission.archive import held
from grader.grading.submission.naming import Ids
from grader.phrases import listing, quote

TYPED = "typed-text.txt"  # the name under which typed text is graded


def read_download(files: Named, ids: Ids, insist: bool) -> Roster | None:
    uploads = find_uploads(files)
    known = {file.name for each in uploads for file, _ in each.files}
    known |= {each.receipt_file.name for each in uploads if each.receipt_file}
    matches = [file.name in known for file, _ in files]
    if not (insist or (mostly_fit(files, matches) and _is_blackboard(files, uploads))):
        return None
    if not uploads:
        example = "HW 1_aroe_attempt_2027-02-01-09-30-00_q1.jff"
        raise fault("usage", f'no file has a name that Blackboard gives, such as "{example}"')
    roster = Roster("blackboard", skipped=unmatched(files, matches, "Blackboard"))
    stock = _stock_phrases(uploads)
    by_student = defaultdict(list)
    for upload in uploads:
        roster.skipped += _use_receipt(upload, stock)
        by_student[upload.who].append(upload)
    for own in by_student.values():
        kept, skipped = latest_files([Attempt(each.time, each.files) for each in own], ids)
        latest = max(own, key=lambda each: each.time)
        name = next((each.receipt.name for each in own if each.is_confirmed), "")
        student = Student(name or latest.username, latest.username)
        roster.submissions.append(Submission([student], kept, time=latest.time, doubt=latest.doubt))
        roster.skipped += skipped
    titles = sorted({each.title for each in uploads if not each.doubt})
    if len(titles) == 1:
        roster.title = titles[0]
    elif titles:
        mixed = f"the download mixes the assignments {listing([quote(each) for each in titles])}"
        for submission in roster.submissions:
            submission.doubt = submission.doubt or mixed
    return roster


def _is_blackboard(files: Named, uploads: list[Upload]) -> bool:
    """Other names have a time in them too, so it takes a receipt, or the word and one title."""
    if any(each.is_confirmed for each in uploads):
        return True
    words = {match["word"] for _, name in files if (match := NAME.fullmatch(name))}
    return words == {"attempt"} and all(each.title for each in uploads)


def _stock_phrases(uploads: list[Upload]) -> set[str]:
    """How another language says "There is no text": the same plain words for most students."""
    said = {
        (each.who, text)
        for each in uploads
        for text in (each.receipt.typed, each.receipt.comment)
        if not each.receipt.is_english and not TAG.search(text)
    }
    least = max(2, len({who for who, _ in said}) // 2 + 1)
    return {text for text, count in Counter(text for _, text in said).items() if count >= least}


def _use_receipt(upload: Upload, stock: set[str]) -> list[Skipped]:
    """Typed text becomes one of the attempt's files. Other words are for a person to read."""
    file, receipt = upload.receipt_file, upload.receipt
    if file is None:
        return []
    notes = [receipt.fault] if receipt.fault else []
    typed, comment = ("" if each in stock else each for each in (receipt.typed, receipt.comment))
    text = typed_text(typed, [original for original, _ in receipt.files])
    if text is None:
        notes.append("the typed text has a picture, table, list or formula, so it was not read")
        upload.doubt = upload.doubt or notes[-1]
    elif text and not (receipt.is_english or TAG.search(typed)):
        notes.append(f"this may be text that the student typed: {quote(text)}")
        text = ""
    elif text:
        upload.files.append((held(file.name, text.encode(errors="replace") + b"\n"), TYPED))
    if comment:
        notes.append(f"the student's comment is {quote(comment)}")
    if notes:
        return [Skipped(file.name, "; ".join(notes))]
    return [] if text else [Skipped(file.name, "Blackboard's receipt", is_expected=True)]
