"""The review page of a large class: python -m tests.benchmarks.review [STUDENTS]"""

import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.support import ROOT, write_files

HW8 = ROOT / "assignments/hw8"
# From a key press until the next frame has been drawn.
_PRESS = """async key => {
  const start = performance.now();
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
  await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}"""


def write_class(folder, students):
    """Each answer is right.yaml's or flawed.yaml's, and each written one is the student's own."""
    rng = random.Random(0)
    models = [
        re.split(r"(?m)^(?=  \w+:)", (HW8 / n).read_text("utf-8"))[1:]
        for n in ("right.yaml", "flawed.yaml")
    ]
    words = re.findall(r"[A-Za-z]+", (HW8 / "assignment.yaml").read_text("utf-8"))
    files = {}
    for number in range(students):
        text = "answers:\n"
        for right, flawed in zip(*models):
            block = right if rng.random() < 0.6 else flawed
            if "text:" in block:
                lines = (" ".join(rng.choices(words, k=14)) for _ in range(8))
                block = f"{block.partition(':')[0]}:\n    text: |\n" + "".join(
                    f"      {e}\n" for e in lines
                )
            text += block
        name = "".join(chr(97 + int(digit)) for digit in f"{number:04}")
        files[f"student{name}_{5000 + number}_{90000 + number}_answers.yaml"] = text
    return write_files(folder, files)


def main(students):
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folder, out = write_class(Path(scratch, "in"), students), Path(scratch, "out")
        start = time.perf_counter()
        batch = [
            sys.executable,
            "-m",
            "grader",
            "batch",
            HW8 / "assignment.yaml",
            folder,
            "-o",
            out,
        ]
        subprocess.run(batch, check=True, capture_output=True)
        print(f"batch: {time.perf_counter() - start:.1f} s for {students:,} students")
        print(f"review.html: {(out / 'review.html').stat().st_size / 1e6:.1f} MB")
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for when in ("opening", "reloading with 300 marks"):
            start = time.perf_counter()
            page.reload() if page.url.startswith("file") else page.goto(
                (out / "review.html").as_uri()
            )
            page.wait_for_selector("#points:focus")
            print(f"{when}: {time.perf_counter() - start:.2f} s")
            times = [page.evaluate(_PRESS, key) for key in ("a", "Enter") * 300]
            print(f"  a key: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 2000)
