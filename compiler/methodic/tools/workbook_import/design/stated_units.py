"""Reads a unit as a workbook states it: in a cell of its own, or at the end of a label."""

import re
from collections.abc import Iterable
from functools import lru_cache

from methodic.tables.written_units import spelt
from methodic.units.spelling import usual_name
from methodic.units.system import UnitError, UnitSystem
from methodic.units.unit import Unit

SYSTEM = UnitSystem()

_FORCES = re.compile(r"(?i)\b(?:psf|pcf|plf|ksf|klf|ksi|kips?|lbf|ft-lbs?|lbs?-ft|in-lbs?)\b")
_MASSES = re.compile(r"(?i)\blbs? ?/ ?(?:h|hr|s|min|day|yr|mol|mmbtu)\b|/ ?lbs?\b")
_REWRITES = [
    (re.compile(pattern), meant)
    for pattern, meant in (
        (r"(?i)^(?:%|percent) ?(?:/ ?|per )(?:y|yr|year|a|annum)$|^% (?:of|p\.a\.).*", "%"),
        (r"(?<![\w$])(?:y|(?<=/)a|annum)(?!\w)", "yr"),
        (r"(?<![\w$])t(?!\w)", "tonne"),
        (r"(?<![\w$])k?[tg](?=CO2)", r"\g<0> "),
        (r"(?i)\bccm\b", "cm^3"),
        (r"(?i)\bsq\.? ?(\w+)", r"\1^2"),
        (r"(?i)\bcu\.? (\w+)", r"\1^3"),
        (r"(?<=[a-zA-Z])\.(?=[a-zA-Z])(?![A-Z]+\d\d)", "-"),
        (r"\.(?!\d)", ""),
        (r" ?([/^]) ?", r"\1"),
    )
]
# A capital letter is more often a symbol than a unit, unless the label says what it measures.
_LETTERS = {
    "V": "volt",
    "A": "current",
    "W": "power|watt|heat|loss",
    "N": "force|load|weight|thrust|shear",
    "L": "volume|capacity",
    "K": "temp",
    "J": "energy|work",
}
_RARE = re.compile(
    r"[afpEP][A-IK-Zgms]|[dh][A-Zgms](?<!dB)(?<!dm)|[cGT][AKNsL]|[MG][AKsLm]|cd|\w?Wb|quad"
)
_WORDS = {"toe", "in", "day", "days", "year", "years", "month", "months", "min", "bar", "second"}
_IN_LABEL = re.compile(r"[(\[]([^()\[\]]+(?:\([^()]*\)[^()\[\]]*)?)[)\]]|(?:,| in) ([^\s,]+)$")


class UnitReader:
    def __init__(self, texts: Iterable[str]) -> None:
        short = " ; ".join(own for own in texts if len(own) < 60)
        self._weighs = len(_FORCES.findall(short)) > len(_MASSES.findall(short))

    def of_cell(self, text: str, label: str | None = None) -> Unit | None:
        """With a `label`, a capital letter counts only if the label bears it out."""
        own = re.sub(r"\s*=.*|(?<=\S)\s*\([a-z]\)$| O\.?C\.?$", "", text).strip()
        own = own[1:-1] if own[:1] + own[-1:] in ("()", "[]") else own
        if own in ("C", "F") and "temp" in (label or "").lower():
            return _read(f"deg{own}", False)
        if own in _LETTERS and label is not None and not re.search(_LETTERS[own], label, re.I):
            return None
        is_word = own.lower() in _WORDS and own[0].isupper()
        is_symbol = len(own) == 1 and own not in (*_LETTERS, *"msghty%$€£¥°")
        is_word &= not (own == "Bar" and re.search("(?i)press|stre(?:ss|ngth)", label or ""))
        is_word |= bool(re.match(r"\d+[A-Z]", own))
        return None if is_word or is_symbol or len(own) > 32 else _read(own, self._weighs)

    def of_label(self, label: str) -> tuple[str, Unit | None]:
        """The label without its unit, and the unit."""
        for found in reversed(list(_IN_LABEL.finditer(label))):
            if unit := self.of_cell(text := found[1] or found[2], label):
                rest = " ".join(f"{label[: found.start()]} {label[found.end() :]}".split())
                # What the brackets say besides the unit stays in the label.
                return label if " " in text.strip() or "%/" in text else rest, unit
        return label, None


@lru_cache(maxsize=4096)
def _read(text: str, weighs: bool) -> Unit | None:
    for pattern, meant in _REWRITES:
        text = pattern.sub(meant, text)
    if weighs:
        text = re.sub(r"(?i)\bk\b(?=[-/* ]|$)(?<!/k)", "kip", re.sub(r"(?i)\blbs?\b", "lbf", text))
    # In `kg CO2/kWh` and `$/kWh-net`, the words after a unit say what is measured.
    bare = re.sub(r"(?<=[\w$])[ -](?:[A-Z][A-Za-z]*\d\w*|BOD|COD|net\b|dry\b|of )[^/]*", "", text)
    for own in dict.fromkeys((text, bare)):
        if not re.search(r"[^\W\d]|[%$€£¥°]", own) or re.search(
            r"(?i)\b(?:as|am|pm|at|us|al)\b", own
        ):
            continue
        try:
            written = re.sub(r"[^\W\d]{3,}", lambda word: usual_name(word[0]), spelt(SYSTEM, own))
            unit = SYSTEM.read(written)
        except UnitError:
            continue
        is_dated = any(re.search(r"\d{4}", name) for name, _ in unit.dimension)
        # `kj`, `CD` and `EV` are far more often symbols than units.
        is_recased = len(own) <= 2 and written != own and written.lower() == own.lower() != "kw"
        is_rare = any(_RARE.fullmatch(atom.name) for atom, _ in unit.atoms)
        if unit.atoms and not (is_dated or is_recased or is_rare):
            return unit
    return None
