"""What a worksheet's status says, as in "Submitted for grading - 2 hours late - Graded".

The phrases are those of Moodle's language packs.
"""

import re

# How the status of a draft begins, and that of work that was handed in. In English, Arabic,
# traditional Chinese, Dutch, French, German, Italian, Japanese, Portuguese and Spanish.
_BEGINNINGS = (
    ("Draft", "Submitted"),
    ("مسودة", "مسلمة للتقييم"),
    ("草稿", "已經繳交"),
    ("Kladwerk", "Opdracht ingestuurd"),
    ("Brouillon", "Remis pour évaluation"),
    ("Entwurf", "Zur Bewertung abgegeben"),
    ("Bozza", "Consegnato per la valutazione"),
    ("下書き", "評定のため提出"),
    ("Rascunho", "Enviado para avaliação"),
    ("Borrador", "Enviado para calificar"),
)
_DRAFT = re.compile(rf"(?:{'|'.join(draft for draft, _ in _BEGINNINGS)})(?: ?[(（]| - |$)")
_HANDED_IN = tuple(handed_in for _, handed_in in _BEGINNINGS)
# In English, Catalan, simplified Chinese, Dutch, French, German, Portuguese, Spanish, Turkish and
# Vietnamese.
_LATE = re.compile(
    r"\d.* (?:late|laat|später|después|de retraso|tard|sonrası)|'?\d.* atrasado|\d.*之后"
    r"|(?:En retard de|Muộn) \d.*"
)


def is_draft(status: str) -> bool:
    return bool(_DRAFT.match(status))


def is_understood(status: str) -> bool:
    return is_draft(status) or status.startswith(_HANDED_IN)


def is_late(status: str) -> bool:
    """Moodle has already allowed for an extension."""
    return any(_LATE.fullmatch(part.strip()) for part in status.split(" - ")[1:2])
