"""The layouts in which the platforms hand out a class's submissions."""

from grader.course import gradescope
from grader.course.blackboard import download as blackboard
from grader.course.brightspace import download as brightspace
from grader.course.canvas import download as canvas
from grader.course.moodle import download as moodle
from grader.course.roster import Layout

# The first that fits is taken. Canvas is last, since any name with two numbers may look like its.
LAYOUTS: dict[str, Layout] = {
    "gradescope": gradescope.read_download,
    "blackboard": blackboard.read_download,
    "brightspace": brightspace.read_download,
    "moodle": moodle.read_download,
    "canvas": canvas.read_download,
}
