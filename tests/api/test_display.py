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
    _style, warning, *cells, _footnote = Page(case._repr_html_()).texts
    assert " ".join(cells).split() == ran.stdout.split()
    assert warning.endswith("Too much for one pump.")


def test_a_specs_text_stays_text():
    case = methodic.loads(f"""
        methodology a "{HOSTILE}"
        section "{HOSTILE}"
        input x "{HOSTILE}" one of "{HOSTILE}", b = "{HOSTILE}"
          warn unless x is b "{HOSTILE}"
    """).run()
    page = Page(case._repr_html_())
    assert sum(HOSTILE in text for text in page.texts) == 5
    assert page.tags.isdisjoint({"script", "img", "link"})
    assert page.attributes == {"class", "colspan"}
