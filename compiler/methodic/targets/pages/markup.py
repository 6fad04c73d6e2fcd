"""Fills the pages' templates, so that a spec's words stay text in Markdown and in HTML."""

import json
import re
from functools import cache, partial

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from methodic.syntax.encoding import UNPRINTABLE
from methodic.targets.pages.language import ENGLISH, Language
from methodic.targets.pages.symbols import symbol_called, typeset_unit

_BREAKS = re.compile(r"[\x00-\x20\x7f\x85\u2028\u2029]+")
_ACTIVE = re.compile(r"[^\w ,.;?/()$%-]|_")


def filled(name: str, language: Language = ENGLISH, **facts: object) -> str:
    return _environment(language).get_template(f"{name}.jinja").render(facts)


def as_text(words: object) -> Markup:
    """For an HTML block. Markdown leaves one alone unless a line in it opens a fence."""
    if isinstance(words, Markup):
        return words
    return Markup(str(escape(_on_one_line(str(words)))).replace("{", "&#123;"))


def phrase(language: Language, english: str, *values: object) -> Markup:
    """The page's own words, around values that may be HTML already."""
    return escape(language.translations.get(english, english)).format(*map(as_text, values))


def with_subscript(designation: str) -> Markup:
    """The underscore stays for a screen reader or a copy."""
    base, below = map(as_text, symbol_called(designation, is_designation=True))
    if not below:
        return base
    return Markup('{}<sub><span class="spoken">_</span>{}</sub>').format(base, below)


def _as_heading(words: str) -> Markup:
    """For a Markdown heading, in which any punctuation may mean something."""
    return Markup(_ACTIVE.sub(lambda m: f"&#{ord(m[0])};", _on_one_line(words)))


def _as_title(words: str) -> Markup:
    """For a page's YAML header, whose title the theme writes out as HTML."""
    return Markup(json.dumps(str(as_text(words)), ensure_ascii=False))


def _on_one_line(words: str) -> str:
    return UNPRINTABLE.sub("\ufffd", _BREAKS.sub(" ", words))


@cache
def _environment(language: Language) -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        undefined=StrictUndefined,
        autoescape=True,
        finalize=as_text,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "heading": _as_heading,
        "page_title": _as_title,
        "subscripted": with_subscript,
        "written": language.written,
        "unit": typeset_unit,
    }
    environment.globals |= {"say": partial(phrase, language), "figure": language.count}
    return environment
