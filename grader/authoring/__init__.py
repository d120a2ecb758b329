"""For instructors: a new assignment, its check, and its handouts."""
