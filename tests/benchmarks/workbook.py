"""The workbook's size and its start in Chromium: python -m tests.benchmarks.workbook"""

import shutil
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.support import command
from tests.workbook import drawing
from tests.workbook.student import HOMEWORK, fill, go, press, visit

ROUNDS = 3
PROBLEM = "ends-ab"
ANSWERS = [("(a|b)*ab", "Correct"), ("b*ab", "Not right yet"), ("(a*b*)*ab", "Correct")]
_UNTIL_LISTED = """async (texts) => {
  const fits = (entry) => texts.every((text) => entry.textContent.includes(text));
  const end = performance.now() + 30000;
  while (![...document.querySelectorAll("nav button")].some(fits)) {
    if (performance.now() > end) throw new Error(`the list never said ${texts}`);
    await new Promise(requestAnimationFrame);
  }
}"""


def wait_for_status(page, text):
    """At every frame: Playwright's own assertions look only once a second after a while."""
    page.evaluate(_UNTIL_LISTED, [PROBLEM, text])


def one_visit(browser, path):
    """Seconds until a state is drawn and until the first verdict, and for each later check."""
    with visit(browser, path) as page:
        page.mouse.dblclick(*drawing.spot(page, 0.7, 0.5))
        drawing.state(page, "q0").wait_for()
        drawn = page.evaluate("performance.now()") / 1000
        go(page, PROBLEM)
        verdicts = []
        for regex, said in ANSWERS:
            fill(page, {"Regex": regex})
            wait_for_status(page, "Answered")
            began = time.perf_counter()
            press(page, "Check")
            wait_for_status(page, said)
            if verdicts:
                verdicts.append(time.perf_counter() - began)
            else:
                verdicts.append(page.evaluate("performance.now()") / 1000)
    return drawn, verdicts[0], max(verdicts[1:])


def main():
    chromium = shutil.which("google-chrome") or shutil.which("chromium")
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        path = Path(scratch) / "workbook.html"
        built = command("workbook", HOMEWORK, "-o", path, "--practice")
        assert built.exit_code == 0, built.output
        print(f"the page: {path.stat().st_size / 1e6:.1f} MB", flush=True)
        browser = playwright.chromium.launch(executable_path=chromium)
        drawn, first, later = map(min, zip(*(one_visit(browser, path) for _ in range(ROUNDS))))
        browser.close()
    print(f"from opening to a drawn state: {drawn:.2f} s")
    print(f"from opening to the first verdict: {first:.2f} s")
    print(f"from Check to a later verdict: {later:.2f} s")


if __name__ == "__main__":
    main()
