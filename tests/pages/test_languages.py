"""A page's own words, in German, Spanish and French."""

import re
from importlib.resources import files

import pytest

from constructs.corpus import SPECS
from methodic.document.language import Language
from pages.sites import cells, lines, page, under, words

SAID = re.compile(
    r'\b(?:say|sayAround|sentence|problem|refusal|damaged|phrase)\(\s*(?:language, )?"([^"]+)"'
)
ONLY_IN_ENGLISH = {"Write a decimal with a point."}


def sources(folder):
    for each in folder.iterdir():
        if each.is_dir():
            yield from sources(each)
        elif each.name.endswith((".py", ".mjs", ".jinja")):
            yield each.read_text(encoding="utf-8")


@pytest.mark.parametrize("code", ["de", "es", "fr"])
def test_every_phrase_is_translated_with_a_place_for_each_value(code):
    translations = Language(code).translations
    texts = (*sources(files("methodic.targets.pages")), *sources(files("methodic.document")))
    said = {own for text in texts for own in SAID.findall(text)}
    assert len(said) > 150
    assert said - ONLY_IN_ENGLISH - set(translations) == set()
    assert [
        own for own, other in translations.items() if own.count("{}") != other.count("{}")
    ] == []


def test_a_german_page_has_german_words_and_numbers():
    root = page(SPECS["beam"])
    assert words(root.find(".//table[@class='worksheet']/thead")).startswith("GrößeZeichenEinheit")
    assert cells(root, "legacy")[3] == "120,05"
    assert cells(root, "stiffness")[4].startswith("123,456 mm")


def test_a_tables_cells_and_its_rule_follow_the_language():
    root = page(SPECS["grids"].replace('log scales"', 'log scales"\n  language fr'))
    assert lines(under(root, "table-drag"))[1] == ["100", "20 000", "60"]
    assert "Sous la table le cas est refusé, et au-dessus la valeur extrême s’applique." in words(
        root
    )
    assert "Une échelle logarithmique s’applique à speed et force." in words(root)
