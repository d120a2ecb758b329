"""Proofs by the pumping lemma for context-free languages, which splits a word as uvxyz."""
