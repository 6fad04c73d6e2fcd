"""What must hold for every name and at every cursor, without a server in between."""

import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic import driver
from methodic.tools.editor.answers.analysis import Analysis
from methodic.tools.editor.answers.completion import complete
from methodic.tools.editor.answers.contents import contents
from methodic.tools.editor.answers.hover import Values, describe
from methodic.tools.editor.layout.stage import lay_out
from specimen import SPECS, Memory
from tools.editor.plant import PART, PLANT, ROOT, SHARED

TEXTS = {name: textwrap.dedent(text).lstrip("\n") for name, text in PLANT.items()}


@pytest.mark.parametrize(
    "name", ["sncr_cost_per_ton.method", "mercury_2011.method", "cuecost/summary.method"]
)
def test_a_shipped_spec_still_compiles_with_every_name_changed(name):
    root = str(SPECS / name)
    found = [o for o in Analysis(root, Memory({})).occurrences if o.declared.kind != "file"]
    numbers, texts = {}, {}
    for span, declared, _ in reversed(found):
        text = texts.get(span.source.path, span.source.text)
        new = f"new{numbers.setdefault(declared.place, len(numbers))}"
        texts[span.source.path] = text[: span.start] + new + text[span.end :]
    after = driver.analyse(root, Memory(texts))
    assert [slip.message for slip in after.diagnostics] == []
    assert all(row.span.text.startswith("new") for row in after.program.rows)


@given(
    st.sampled_from([ROOT, PART, SHARED]),
    st.floats(0, 1),
    st.integers(0, 40),
    st.sampled_from(["", "(", "[", '"', " is ", ".", "\n", "\n  ", "\t", "use ", ",", "#"]),
)
def test_every_answer_is_given_whatever_is_half_typed(name, share, removed, typed):
    text = TEXTS[name]
    at = int(share * len(text))
    text = text[:at] + typed + text[at + removed :]
    analysis = Analysis(ROOT, Memory(TEXTS | {name: text.encode()}))
    for offset in range(max(at - 10, 0), min(at + 10, len(text)) + 1):
        assert 0 <= complete(analysis, name, offset)[0] <= offset
        if found := analysis.at(name, offset):
            assert found.span.start <= offset <= found.span.end
            assert describe(found, analysis.worksheet, Values({}))
    for entry in contents(analysis.declarations.files[name]):
        assert entry.whole.holds(entry.word)
    if (once := lay_out(name, text.encode()).text) is not None:
        assert lay_out(name, once.encode()).text == once
