"""Puts a spec's words into HTML, in which they stay text."""

import re

from markupsafe import Markup, escape

from methodic.document.language import Language
from methodic.document.symbols import symbol_called
from methodic.syntax.encoding import UNPRINTABLE

_BREAKS = re.compile(r"[\x00-\x20\x7f\x85\u2028\u2029]+")
_IN_PART = re.compile(r"\w+\.[^\W\d]")


def as_text(words: object) -> Markup:
    """For an HTML block. Markdown leaves one alone unless a line in it opens a fence."""
    if isinstance(words, Markup):
        return words
    return Markup(str(escape(on_one_line(str(words)))).replace("{", "&#123;"))


def phrase(language: Language, english: str, *values: object) -> Markup:
    """The page's own words, around values that may be HTML already."""
    return escape(language.translations.get(english, english)).format(*map(as_text, values))


def with_subscript(designation: str) -> Markup:
    """The underscore stays for a screen reader or a copy."""
    part, dot, own = (
        designation.rpartition(".") if _IN_PART.match(designation) else ("", "", designation)
    )
    base, below = map(as_text, symbol_called(own, is_designation=True))
    base = as_text(part + dot) + base
    if not below:
        return base
    return Markup('{}<sub><span class="spoken">_</span>{}</sub>').format(base, below)


def on_one_line(words: str) -> str:
    return UNPRINTABLE.sub("\ufffd", _BREAKS.sub(" ", words))
