"""Grading platforms: each one's result format, and the bundle that runs there."""
