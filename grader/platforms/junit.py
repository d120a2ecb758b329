"""JUnit XML, for any other continuous-integration system."""

from xml.etree import ElementTree

from grader.phrases import number, printable
from grader.platforms.common import problem_text
from grader.platforms.platform import Platform
from grader.problems.results.result import NEEDS_STAFF, Result
from grader.render.text import feedback


def report(result: Result) -> str:
    errors = sum(problem.status in NEEDS_STAFF for problem in result.problems)
    skipped = sum(problem.status == "unmarked" for problem in result.problems)
    failures = sum(problem.status != "correct" for problem in result.problems) - errors - skipped
    title = printable(result.title)
    counts = {"tests": len(result.problems), "failures": failures, "errors": errors}
    counts["skipped"] = skipped
    attributes = {"name": title, "time": "0"} | {key: str(count) for key, count in counts.items()}
    root = ElementTree.Element("testsuites", attributes)
    suite = ElementTree.SubElement(root, "testsuite", attributes)
    for problem in result.problems:
        case = ElementTree.SubElement(
            suite, "testcase", name=printable(problem.id), classname=title, time="0"
        )
        properties = ElementTree.SubElement(case, "properties")
        for name, points in (("score", problem.score), ("max_score", problem.max_score)):
            ElementTree.SubElement(properties, "property", name=name, value=number(points))
        text = feedback(problem.messages)
        if problem.status == "unmarked":
            ElementTree.SubElement(case, "skipped", message=problem.messages[0].text)
            text = problem_text(result, problem)
        elif problem.status != "correct":
            tag = "error" if problem.status in NEEDS_STAFF else "failure"
            summary = problem.messages[0].text if problem.messages else problem.status
            ElementTree.SubElement(case, tag, message=summary, type=problem.status).text = text
        ElementTree.SubElement(case, "system-out").text = text
    ElementTree.SubElement(suite, "system-out").text = feedback(result.messages)
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'


PLATFORM = Platform(output=lambda assignment, result, pictures: report(result))
