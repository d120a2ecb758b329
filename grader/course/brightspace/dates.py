"""The time in a name of Brightspace's download, which follows the instructor's own settings."""

import re
import unicodedata
from datetime import datetime

# In English, Dutch, French, German, Portuguese and Spanish. A name may be cut to three letters.
_MONTHS = (
    "january januari janvier januar janeiro enero",
    "february februari février februar fevereiro febrero",
    "march maart mrt mars märz março marzo",
    "april avril abril",
    "may mei mai maio mayo",
    "june juni juin junho junio",
    "july juli juillet julho julio",
    "august augustus août agosto",
    "september septembre setembro septiembre",
    "october oktober octobre outubro octubre",
    "november novembre novembro noviembre",
    "december décembre dezember dezembro diciembre",
)
_CLOCK = r"(?P<hour>\d\d?)(?:[:_.h]| h )?(?P<minute>\d\d)(?: ?(?P<half>[ap])\.? ?m\.?)?"
_DAYS = (
    r"(?P<month>[^\W\d]+)\.? (?P<day>\d\d?),? (?P<year>\d{4})",  # Feb 1, 2027
    r"(?P<day>\d\d?)\.? (?:de )?(?P<month>[^\W\d]+)\.?,? (?:de )?(?P<year>\d{4})",  # 1 Feb, 2027
    r"(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)",
)
_FORMS = [re.compile(f"{day},? {_CLOCK}") for day in _DAYS]


def read_time(text: str) -> str | None:
    """`Feb 1, 2027 930 PM` is `2027-02-01 21:30`. None if in doubt, as for `01-02-2027 930`."""
    text = " ".join(unicodedata.normalize("NFKC", text).lower().split())
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if match is None:
        return None
    hour = int(match["hour"])
    if match["half"]:
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + (12 if match["half"] == "p" else 0)
    try:
        day = datetime(int(match["year"]), _month(match["month"]), int(match["day"]))
        return day.replace(hour=hour, minute=int(match["minute"])).isoformat(" ", "minutes")
    except ValueError:
        return None


def _month(word: str) -> int:
    """0 if it is unknown."""
    if word.isdecimal():
        return int(word)
    months = enumerate(_MONTHS, 1)
    fitting = {n for n, names in months for name in names.split() if name.startswith(word)}
    return fitting.pop() if len(fitting) == 1 and len(word) >= 3 else 0
