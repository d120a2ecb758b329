"""The signs that courses use for the empty word, the empty set, any symbol and an arrow."""

EMPTY_WORD_SIGNS = "εϵɛλΛ𝜀𝜖𝜆"
EMPTY_WORD_NAMES = ("varepsilon", "epsilon", "lambda", "eps")
EMPTY_SET_SIGNS = "∅Ø⌀øφϕΦ"
ANY_SIGNS = "Σ∑"
ARROW = r"-{1,2}>|=>|[→⟶⇒↦]"  # a pattern

LOWERED_DIGITS = "₀₁₂₃₄₅₆₇₈₉"
TO_PLAIN_DIGITS = str.maketrans(LOWERED_DIGITS, "0123456789")
