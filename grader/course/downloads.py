"""The layouts in which Gradescope, Canvas and Moodle hand out a class's submissions."""

from grader.course import gradescope
from grader.course.canvas import download as canvas
from grader.course.moodle import download as moodle
from grader.course.roster import Layout

LAYOUTS: dict[str, Layout] = {
    "gradescope": gradescope.read_download,
    "moodle": moodle.read_download,
    "canvas": canvas.read_download,
}
