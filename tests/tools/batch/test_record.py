"""An output says what it was computed from."""

import hashlib
import io
import json

import openpyxl
import polars as pl

import methodic as api
from methodic.api.outputs import write_frame
from methodic.tools.batch.record import spec_record

TABLE = "name,Net (kW),fuel\na,1000,Oil\n"
MAPPING = '[formulas]\nsize = "`Net`"\n[set]\nshare = 20\n'


def test_parquet_a_workbook_and_a_file_beside_a_csv_hold_the_same_record(batch, plant, tmp_path):
    (tmp_path / "m.toml").write_text(MAPPING)
    for output in (["out.parquet"], ["out.xlsx"], ["out.csv", "--record"]):
        assert batch(TABLE, "--mapping", "m.toml", "-o", *output).status == 0
    record = json.loads((tmp_path / "out.record.json").read_text())
    assert record == json.loads(pl.read_parquet_metadata(tmp_path / "out.parquet")["methodic"])
    assert record["spec"]["hash"] == api.load(plant)._program.hash
    digest = hashlib.sha256(TABLE.encode()).hexdigest()
    assert record["table"] == {"file": "in.csv", "sha256": digest}
    assert record["mapping"] == [{"file": "m.toml", "text": MAPPING}]
    assert record["set"] == {"share": {"value": 20, "unit": "%"}}
    assert record["defaults"] == {
        "price": {"value": 2, "unit": "$/kW"},
        "spare": {"value": False},
        "staff": "by its formula",
    }
    sheet = dict(openpyxl.load_workbook(tmp_path / "out.xlsx")["Record"].values)
    assert (sheet["table: sha256"], sheet["defaults: price"]) == (digest, "2 $/kW")
    assert batch(tmp_path / "out.xlsx", "--mapping", "m.toml").status == 0


def test_a_csv_has_no_record_unless_it_is_asked_for_or_if_the_run_fails(batch, tmp_path):
    batch("size\n1\n", "-o", "out.csv")
    batch("nothing\n1\n", "-o", "other.csv", "--record")
    assert not list(tmp_path.glob("*.json"))


def test_a_stream_is_recorded_by_its_hash(plant, tmp_path):
    api.batch(plant, io.BytesIO(b"size\n1\n"), tmp_path / "out.csv", record=True)
    table = json.loads((tmp_path / "out.record.json").read_text())["table"]
    assert table == {"file": None, "sha256": hashlib.sha256(b"size\n1\n").hexdigest()}


def test_any_frame_can_be_written_with_a_record(plant, tmp_path):
    record = spec_record(api.load(plant)._program, {"size": 3.0}, ["price"]) | {"seed": 7}
    write_frame(tmp_path / "f.xlsx", pl.DataFrame({"x": [1.5, 2.5]}), record)
    book = openpyxl.load_workbook(tmp_path / "f.xlsx")
    assert list(book["Results"].values) == [("x",), (1.5,), (2.5,)]
    assert dict(book["Record"].values)["seed"] == "7"


def test_a_sample_and_a_sweep_record_their_base_case_and_seed(methodic, plant, tmp_path):
    words = (plant, "size=3", "--vary", "price=1..3", "--result", "cost")
    methodic("sample", *words, "--cases", "20", "--seed", "4", "--draws", "-o", "s.parquet")
    record = json.loads(pl.read_parquet_metadata(tmp_path / "s.parquet")["methodic"])
    assert (record["seed"], record["set"]["size"]["value"], record["varied"]) == (4, 3, ["price"])
    assert "price" not in record["defaults"]
    assert pl.read_parquet(tmp_path / "s.parquet").height == 20
    assert methodic("sweep", *words, "-o", "w.csv", "--record").status == 0
    assert json.loads((tmp_path / "w.record.json").read_text())["seed"] is None
    assert methodic("rank", *words, "-o", "r.xlsx").status == 0
