"""A whole class at once: finding the students, grading in parallel, and the outputs."""
