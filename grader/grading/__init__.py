"""Assignments, submissions, the problem types, credit, feedback and results."""
