"""What the readers of pushdown automata, Turing machines and transducers share."""
