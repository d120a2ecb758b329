"""What all readers and writers share: decoding, symbols, names, and building an automaton."""
