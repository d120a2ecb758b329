"""A result or an automaton as text, a terminal report, a page or a diagram."""
