"""A page's own words and its numbers, in the language that the spec names."""

import re
import tomllib
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from importlib.resources import files

_TRANSLATED = ("de", "es", "fr")
_NUMBER = re.compile(r"[-+−]?[0-9][0-9,]*(\.[0-9]*)?([eE][-+]?[0-9]+)?%?")
_THOUSANDS = {"en": ",", "de": ".", "es": ".", "fr": "\u202f"}


@dataclass(frozen=True)
class Language:
    code: str = "en"

    @cached_property
    def translations(self) -> dict[str, str]:
        """By their English, in which each `{}` stands for a value."""
        if self.code not in _TRANSLATED:
            return {}
        place = _TRANSLATED.index(self.code)
        phrases = tomllib.loads((files(__package__) / "translations.toml").read_text("utf-8"))
        return {english: others[place] for english, others in phrases.items()}

    @property
    def marks(self) -> tuple[str, str]:
        """What parts the thousands, and what stands before the decimals."""
        return _THOUSANDS[self.code], "." if self.code == "en" else ","

    def say(self, english: str, *values: object) -> str:
        return self.translations.get(english, english).format(*values)

    def number(self, digits: str) -> str:
        """Digits that are written as in English, with this language's marks and order."""
        sign = digits.lstrip("-")[:1]
        if self.code != "en" and sign and unicodedata.category(sign) == "Sc":
            digits = f"{digits.replace(sign, '')}\u00a0{sign}"
        return digits.translate(dict(zip(map(ord, ",."), self.marks, strict=True)))

    def written(self, text: str) -> str:
        """A cell of the spec, which may be a number or a word."""
        return self.number(text) if _NUMBER.fullmatch(text) else text

    def translated(self, english: str) -> str:
        """Sentences that another layer has worded, as far as they match phrases of ours."""
        if english in self.translations or not self.translations:
            return self.translations.get(english, english)
        if len(sentences := re.split(r"(?<=\.) ", english)) > 1:
            return " ".join(map(self.translated, sentences))
        for known in sorted(self.translations, key=len, reverse=True):
            if values := re.fullmatch("(.+?)".join(map(re.escape, known.split("{}"))), english):
                return self.say(known, *map(self.translated, values.groups()))
        return self.written(english)

    def count(self, number: int) -> str:
        return self.number(f"{number:,}")


ENGLISH = Language()
