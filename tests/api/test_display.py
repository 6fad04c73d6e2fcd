"""A case in a terminal and in a notebook."""

import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import methodic

HOSTILE = "<script>alert(1)</script> & <img src=x> $a$"


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.texts = set(), set(), []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes |= set(dict(attributes))

    def handle_data(self, data):
        self.texts += filter(None, [data.strip()])


def test_the_terminal_the_notebook_and_the_command_show_the_same_cells(pump, pump_text):
    Path("pump.method").write_text(pump_text.replace("\n    ", "\n"))
    command = [sys.executable, "-m", "methodic", "run", "pump.method", "Q=3000"]
    ran = subprocess.run(command, capture_output=True, text=True)
    case = pump.run(Q=3000)
    assert repr(case) == f"{ran.stdout}\n{ran.stderr}".strip()
    _style, title, warning, *cells, _legend = Page(case._repr_html_()).texts
    assert " ".join([title, *cells]).split() == ran.stdout.split()
    assert warning.endswith("Too much for one pump.")


def test_a_specs_text_stays_text():
    model = methodic.loads(f"""
        methodology a "{HOSTILE}"
        section "{HOSTILE}"
        input x "{HOSTILE}" one of "{HOSTILE}", b = "{HOSTILE}"
          warn unless x is b "{HOSTILE}"
        y = 1
    """)
    for thing, count in ((model.run(), 5), (model, 4), (model.sweep("x", "y"), 2)):
        page = Page(thing._repr_html_())
        assert sum(HOSTILE in text for text in page.texts) == count
        assert page.tags.isdisjoint({"script", "img", "link"})
        assert page.attributes <= {"class", "colspan"}


def test_a_notebook_shows_the_start_of_a_long_study_and_all_its_warnings(pump):
    study = pump.sweep("Q=1..3000 by 1", "W")
    texts = Page(study._repr_html_()).texts
    assert "200" in texts and "201" not in texts
    assert texts[1] == "warning: 1,000 of 3,000 cases warned of."
    assert texts[-1].startswith("And 2,800 more.")
    assert len(study.text.splitlines()) == len(study.to_rows()) == 3001


def test_a_plot_with_no_path_is_a_picture_and_no_file(pump):
    assert pump.sweep("Q=1..2", "W").plot()._repr_png_().startswith(b"\x89PNG")
    assert not list(Path().iterdir())


def test_advice_names_keywords_and_not_the_flags_of_a_command():
    chain = "\n".join(f"r{at + 1} = r{at} + 1" for at in range(70))
    model = methodic.loads(f'methodology a "A"\ninput r0 = 0\n{chain}')
    assert model.run().explain("r70").notes[0].endswith('add depth="all".')
    assert model.rank("r70").notes[0].endswith("with `vary=`.")
