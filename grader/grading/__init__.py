"""Grading a whole submission, and checking one without an answer key."""
