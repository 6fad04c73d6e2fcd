"""`methodic.batch` reads a table from one file, and writes it with its results to another."""

import io
from pathlib import Path

import polars as pl
import pytest

import methodic

TABLE = "Tag,Capacity,Service\nP-1,30,H\nP-2,-1,H\nP-3,200,\n"
OPTIONS = {
    "map": {"Capacity": "flow [L/s]", "Service": "duty"},
    "value": {"duty": {"H": "Heavy"}},
    "set": {"head": "3 bar"},
    "blanks": "default",
}


@pytest.fixture(autouse=True)
def pumps(silence):
    Path("pumps.csv").write_text(TABLE)


def test_each_row_gets_what_run_gives(pump):
    done = methodic.batch(pump, "pumps.csv", Path("out.parquet"), only="C", **OPTIONS)
    frame = pl.read_parquet("out.parquet")
    assert frame.columns == ["Tag", "Capacity", "Service", "price [$]", "warnings", "error"]
    first, last = (
        pump.run(flow=flow, head="3 bar", duty=duty)["C"]
        for flow, duty in (("30 L/s", "Heavy"), ("200 L/s", "Light"))
    )
    assert frame["price [$]"].to_list() == [pytest.approx(first), None, pytest.approx(last)]
    assert (done.rows, done.refused, done.warned) == (3, 1, 1)
    assert [*done.errors.values()] == [1] and "Q > 0" in next(iter(done.errors))
    assert "Too much for one pump." in next(iter(done.warnings))
    assert str(done).startswith("3 rows: 2 computed (1 with warnings), 1 refused.")


def test_texts_and_a_mapping_file_say_the_same_as_dictionaries(pump, pump_text):
    Path("pump.method").write_text(pump_text.replace("\n    ", "\n"))
    Path("map.toml").write_text('blanks = "default"\n[columns]\nService = "duty"\n')
    texts = {"map": "Capacity=flow [L/s]", "value": ["duty:H=Heavy"], "set": ["head=3 bar"]}
    methodic.batch(pump, "pumps.csv", "a.csv", **OPTIONS)
    methodic.batch("pump", io.BytesIO(TABLE.encode()), "b.csv", mapping=Path("map.toml"), **texts)
    assert Path("a.csv").read_text() == Path("b.csv").read_text()


def test_notes_and_progress_are_told_as_they_come(pump):
    told = []
    done = methodic.batch(
        pump,
        "pumps.csv",
        "out.csv",
        on_note=told.append,
        on_progress=lambda *n: told.append(n),
        **OPTIONS,
    )
    assert told == [*done.notes, (0, 3), (3, 3)]
    assert done.notes[0] == "flow (Q) is read from `Capacity`, converted from [L/s] to [gpm]."


@pytest.mark.parametrize(
    ("table", "output", "options", "words"),
    [
        ("none.csv", "out.csv", {}, "none.csv: No such file"),
        (pl.DataFrame(), "out.csv", {}, "use `run_many`"),
        (io.StringIO(TABLE), "out.csv", {}, "a file opened with"),
        ("pumps.csv", "out.txt", {}, "must end in"),
        ("pumps.csv", "pumps.csv", {}, "is the table itself"),
        ("pumps.csv", "out.csv", {"mapping": "none.toml"}, "none.toml: No such file"),
        ("pumps.csv", "out.csv", {"map": {"Size": "flow"}}, "has no column `Size`"),
        ("pumps.csv", "out.csv", {"blank": "default"}, "Did you mean `blanks`"),
        ("pumps.csv", "out.csv", {"blanks": "zero"}, 'must be "refuse" or "default"'),
        ("pumps.csv", "out.csv", {"only": ["cost"]}, "has no row `cost`"),
    ],
)
def test_a_refusal_writes_nothing(pump, table, output, options, words):
    with pytest.raises(methodic.Refusal, match=words):
        methodic.batch(pump, table, output, **options)
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("pumps.csv", TABLE)]
