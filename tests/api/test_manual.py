"""The manual's page on the API is true, and lists all that is public."""

import doctest
import inspect
import re
from collections.abc import Mapping

import methodic
from specimen import ROOT

PAGE = (ROOT / "site/docs/guide/api.md").read_text("utf-8")
FENCES = re.findall(r'^```(\w+)(?: title="(.*?)")?\n(.*?)^```$', PAGE, re.MULTILINE | re.DOTALL)


def test_the_examples_are_true_and_the_page_lists_all_that_their_results_have(tmp_path):
    """A fence with a title is a file. The `pycon` fences run in order, in one session."""
    for _, title, text in FENCES:
        if title:
            (tmp_path / title).parent.mkdir(exist_ok=True)
            (tmp_path / title).write_text(text, "utf-8")
    session = "\n".join(text for language, _, text in FENCES if language == "pycon")
    session = re.sub(r"\n\n(?!>>>)", "\n<BLANKLINE>\n", session)
    test = doctest.DocTestParser().get_doctest(session, {}, "api.md", None, 0)
    report = []
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
    results = runner.run(test, out=report.append, clear_globs=False)
    assert results.attempted > 10
    assert not results.failed, "".join(report)

    case = test.globs["case"]
    things = {"case": case, "view": case.worksheet(), "explanation": case.explain("W")}
    words = (
        "model",
        "study",
        "result",
        "built",
        "formatted",
        "batch",
        "diff",
        "acceptance",
        "table",
        "saved",
        "compared",
    )
    for word, thing in (things | {word: test.globs[word] for word in words}).items():
        kinds = (kind for kind in (Mapping, list, tuple) if isinstance(thing, kind))
        inherited = {name for kind in kinds for name in dir(kind)}
        public = {name for name in dir(thing) if name[0] != "_"} - inherited
        assert set(re.findall(rf"`{word}\.(\w+)", PAGE)) == public, word


def test_the_page_lists_exactly_what_is_exported():
    named = set(re.findall(r"`methodic\.(\w+)", PAGE))
    assert named == set(methodic.__all__)
    assert all(getattr(methodic, name) for name in named)


def test_the_page_names_every_argument():
    exports = [getattr(methodic, name) for name in methodic.__all__]
    methods = [getattr(own, name) for own in exports for name in vars(own) if name[0] != "_"]
    words = set(re.findall(r"\w+", " ".join(re.findall(r"(?<!`)`([^`\n]+)`", PAGE))))
    for function in filter(inspect.isfunction, (*exports, *methods)):
        assert set(inspect.signature(function).parameters) - {"self", "options"} <= words, function


def test_type_checkers_see_every_export():
    source = (ROOT / "compiler/methodic/__init__.py").read_text("utf-8")
    assert set(re.findall(r"import (\w+) as \1\b", source)) == set(methodic.__all__)
