"""The manual's page on the API is true, and lists all that is public."""

import doctest
import re

import methodic
from specimen import ROOT

PAGE = (ROOT / "site/docs/guide/api.md").read_text("utf-8")
FENCES = re.findall(r'^```(\w+)(?: title="(.*?)")?\n(.*?)^```$', PAGE, re.MULTILINE | re.DOTALL)


def test_the_examples_give_what_the_page_shows(tmp_path, monkeypatch):
    """A fence with a title is a file. The `pycon` fences run in order, in one session."""
    monkeypatch.chdir(tmp_path)
    for _, title, text in FENCES:
        if title:
            (tmp_path / title).parent.mkdir(exist_ok=True)
            (tmp_path / title).write_text(text, "utf-8")
    session = "\n".join(text for language, _, text in FENCES if language == "pycon")
    session = re.sub(r"\n\n(?!>>>)", "\n<BLANKLINE>\n", session)
    test = doctest.DocTestParser().get_doctest(session, {}, "api.md", None, 0)
    report = []
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
    results = runner.run(test, out=report.append)
    assert results.attempted > 10
    assert not results.failed, "".join(report)


def test_the_page_lists_exactly_what_is_exported():
    named = set(re.findall(r"`methodic\.(\w+)", PAGE))
    assert named == set(methodic.__all__)
    assert all(getattr(methodic, name) for name in named)


def test_the_page_lists_all_that_each_result_has():
    model = methodic.loads('methodology a "A"\ninput x = 1\ny = x')
    things = {
        "model": model,
        "case": model.run(),
        "view": model.run().worksheet(),
        "study": model.rank("y"),
        "explanation": model.explain("y"),
        "result": methodic.check("ladders"),
    }
    for word, thing in things.items():
        public = {name for name in dir(thing) if name[0] != "_"} - {*dir({}), *dir([])}
        assert set(re.findall(rf"`{word}\.(\w+)", PAGE)) == public


def test_type_checkers_see_every_export():
    source = (ROOT / "compiler/methodic/__init__.py").read_text("utf-8")
    assert set(re.findall(r"import (\w+) as \1\b", source)) == set(methodic.__all__)
