"""For instructors: conversions with worked steps, model answers, checks and handouts."""
