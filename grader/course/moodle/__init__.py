"""Moodle: its download, and the grading worksheet that takes the grades back."""
