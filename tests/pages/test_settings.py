"""`mkdocs.yml` needs no hook, and is the user's but for the marked lines of its `nav`."""

import pytest
import yaml

from pages.sites import mkdocs, parsed, words

PUMP = 'methodology pump "Pumps: #1"\ninput a = 1\nb = 2 * a\n'
FAN = 'methodology fan "Fans"\ninput a = 1\nb = 3 * a\n'
OF_THE_RELEASE = """\
site_name: Ours
site_description: What we reckon with.
site_dir: html
hooks:
  - methodic_hook.py
theme:
  name: material
  font: false
plugins:
  - search:
      pipeline: [stemmer]
markdown_extensions:
  - attr_list
"""


@pytest.fixture
def settings(methodic, tmp_path):
    (tmp_path / "pump.method").write_text(PUMP)
    (tmp_path / "fan.method").write_text(FAN)
    assert methodic("build", "pump.method").status == 0
    return tmp_path / "site/mkdocs.yml"


def nav(settings):
    return yaml.safe_load(settings.read_text("utf-8"))["nav"]


def test_a_new_site_has_no_hook_and_lists_its_methodologies(settings):
    assert "hook" not in settings.read_text()
    assert list(settings.parent.rglob("*.py")) == []
    pumps = {"Pumps: #1": "methodologies/pump/index.md"}
    assert nav(settings) == [{"Home": "index.md"}, {"Methodologies": [pumps]}]


@pytest.mark.parametrize("newline", [b"\n", b"\r\n"])
def test_a_build_changes_no_byte_outside_the_marks(methodic, settings, newline):
    own = b"\xef\xbb\xbf# caf\xe9\n" + settings.read_bytes() + b"copyright: !ENV OURS"
    settings.write_bytes(own := own.replace(b"\n", newline))
    assert methodic("build", "pump.method", "--check").status == 0
    assert methodic("build", "fan.method").status == 0
    new = settings.read_bytes()
    changed = set(new.split(newline)) ^ set(own.split(newline))
    assert [line.strip() for line in changed if b"methodic: end" not in line] == [
        b'- "Fans": "methodologies/fan/index.md"'
    ]


def test_an_edit_between_the_marks_stops_the_build(methodic, settings):
    mine = "  - Ours: https://example.org\n"
    edited = settings.read_text().replace("  # methodic: end", f"{mine}  # methodic: end")
    settings.write_text(edited)
    ran = methodic("build", "fan.method")
    assert ran.status and "Move your lines outside these marks" in ran.err
    assert settings.read_text() == edited

    settings.write_text(edited.replace(mine, "").replace("\ntheme:", f"{mine}\ntheme:"))
    assert methodic("build", "fan.method").status == 0
    assert nav(settings)[2] == {"Ours": "https://example.org"}


def test_a_lost_mark_is_asked_for(methodic, settings):
    settings.write_text(edited := settings.read_text().replace("# methodic: end", "#"))
    ran = methodic("build", "fan.method")
    assert ran.status and "`# methodic: end`" in ran.err
    assert settings.read_text() == edited


def test_own_pages_are_listed_until_the_user_orders_them(methodic, settings):
    for name in ("about.md", "terms of use.md", ".draft.md"):
        (settings.parent / "docs" / name).write_text("# Ours\n")
    assert methodic("build", "pump.method").status == 0
    assert nav(settings)[2:] == ["about.md", "terms of use.md"]
    settings.write_text(settings.read_text().replace("\ntheme:", "  - Us: about.md\n\ntheme:"))
    assert methodic("build", "pump.method").status == 0
    assert nav(settings)[2:] == [{"Us": "about.md"}]


def test_an_older_page_names_its_later_edition_only_while_there_is_one(methodic, settings):
    spec, older = settings.parents[1] / "fan.method", settings.parent / "docs/methodologies/pump"
    alone = (older / "index.md").read_text("utf-8")
    spec.write_text(FAN.replace("\n", "\n  revises pump\n", 1))
    for built in ("fan.method", "pump.method"):
        assert methodic("build", built).status == 0
        assert "Revised by" in (older / "index.md").read_text("utf-8")
    spec.write_text(FAN)
    assert methodic("build", "fan.method").status == 0
    assert (older / "index.md").read_text("utf-8") == alone


def test_settings_that_name_the_hook_are_kept_and_still_build(methodic, settings, tmp_path):
    settings.write_text(OF_THE_RELEASE)
    (tmp_path / "site/docs/about.md").write_text("# About us\n")
    assert methodic("build", "pump.method").status == 0
    assert settings.read_text() == OF_THE_RELEASE
    html = mkdocs(tmp_path)
    front = parsed((html / "index.html").read_text("utf-8"))
    listed = [a.get("href") for a in front.iterfind(".//a[@class='md-nav__link']")]
    assert [own for own in listed if own[0] != "#"] == [
        "methodologies/pump/index.html",
        "about.html",
    ]
    assert "What we reckon with." in words(front.find(".//article"))
    assert (html / front.find(".//form[@role='search']").get("data-pages")).is_file()
    assert front.find(".//link[@href='assets/methodic/pages.css']") is not None

    settings.unlink()
    assert methodic("build", "pump.method").status == 0
    assert not (tmp_path / "site/methodic_hook.py").exists()
