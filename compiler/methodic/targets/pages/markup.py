"""Fills the pages' templates, so that a spec's words stay text in Markdown and in HTML."""

import json
import re
from functools import cache, partial

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from methodic.document.language import ENGLISH, Language
from methodic.document.markup import as_text, on_one_line, phrase, with_subscript
from methodic.document.symbols import typeset_unit

_ACTIVE = re.compile(r"[^\w ,.;?/()$%-]|_")


def filled(name: str, language: Language = ENGLISH, **facts: object) -> str:
    return _environment(language).get_template(f"{name}.jinja").render(facts)


def _as_heading(words: str) -> Markup:
    """For a Markdown heading, in which any punctuation may mean something."""
    return Markup(_ACTIVE.sub(lambda m: f"&#{ord(m[0])};", on_one_line(words)))


def _as_title(words: str) -> Markup:
    """For a page's YAML header, whose title the theme writes out as HTML."""
    return Markup(json.dumps(str(as_text(words)), ensure_ascii=False))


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
