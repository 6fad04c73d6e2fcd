"""The command: its JSON, the files that it refuses, and the folder that it writes."""

import io
import json
import zipfile

import pytest

from methodic import limits
from tools.workbook_import.books import workbook

CELLS = {"A1": ["Width", 2], "A2": ["Area", ("=B1^2", 4)]}
BOOK = workbook({"Plate": CELLS})


def zipped(files):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=9) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def with_part(name, change):
    archive = zipfile.ZipFile(io.BytesIO(BOOK))
    files = {own: archive.read(own) for own in archive.namelist()}
    return zipped(files | {name: change(files[name])})


@pytest.fixture
def run(methodic, tmp_path):
    def importing(content, *words, name="plate.xlsx"):
        (tmp_path / name).write_bytes(content)
        return methodic("import", name, "-o", "out", *words)

    return importing


def test_the_json_has_each_cell(run, methodic):
    printed = json.loads(run(BOOK, "--format", "json").out)
    assert printed["findings"] == []
    assert printed["cells"] == [
        {"sheet": "Plate", "cell": cell, "status": status, "row": row, "index": None, "factor": 1}
        for cell, status, row in (("B1", "input", "width"), ("B2", "formula", "area"))
    ]
    assert "1 of 1" in methodic("check", printed["spec"]).out


SHEET = "xl/worksheets/sheet1.xml"
REFUSED = {
    "has a password": b"\xd0\xcf\x11\xe0" + bytes(600) + "EncryptedPackage".encode("utf-16-le"),
    "is damaged": BOOK[: len(BOOK) // 2],
    "damaged. Open": with_part(SHEET, lambda own: own[:-40]),
    "is no workbook": b"Width,2\n",
    "holds no sheets": zipped({"word/document.xml": "<a/>"}),
    "has no formulas": workbook({"S": {"A1": ["Width", 2]}}),
    "never calculated": workbook({"S": {"A1": ["Width", 2, "=B1*2"]}}),
    "never calculated, so": with_part(SHEET, lambda own: own.replace(b"<v>4</v>", b"")),
    "unpacks to more than": zipped({"xl/workbook.xml": bytes(limits.UNPACKED_BYTES + 1)}),
    "more than 200,000 formulas": with_part(
        SHEET, lambda own: own.replace(b"<f>", b'<f t="array" ref="B2:XFD1048576">')
    ),
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_file_that_cannot_be_imported_leaves_nothing(run, tmp_path, words):
    ran = run(REFUSED[words])
    assert (ran.status, ran.out) == (1, "")
    assert words in ran.err
    assert not (tmp_path / "out").exists()


def test_importing_again_replaces_only_what_nobody_edited(run, tmp_path):
    two = workbook({"Plate": CELLS, "More": {"A1": ["Twice", ("=Plate!B2*2", 8)]}})
    assert run(two).status == run(BOOK, name="plate 2.xlsx").status == 0
    names = sorted(own.name for own in (tmp_path / "out").iterdir())
    assert names == ["import.json", "plate.method", "stored_values.csv"]
    spec = tmp_path / "out" / "plate.method"
    spec.write_text(edited := spec.read_text() + "\nmine = 1\n")
    ran = run(two)
    assert "has your own plate.method" in ran.err
    assert "with --earlier out" in ran.err
    assert spec.read_text() == edited


def test_a_terminal_shows_progress(run, monkeypatch):
    assert "Translating" not in run(BOOK).err
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert "Translating" in run(BOOK).err


def test_the_record_of_version_1_opens(run, tmp_path):
    (tmp_path / "old").mkdir()
    rows = [["side", "Plate", "", "Width", "B1", "number"]]
    record = {"format_version": 1, "spec": "slab", "files": {}, "rows": rows}
    (tmp_path / "old" / "import.json").write_text(json.dumps(record))
    run(BOOK, "--earlier", "old")
    assert "= side^2" in (tmp_path / "out" / "slab.method").read_text()


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_an_older_format_gives_the_same_spec(run, tmp_path, recalculated, suffix):
    (content,) = recalculated([BOOK], suffix)
    assert run(content, name=f"plate.{suffix}").status == 0
    assert 'area (B2) "Area" = width^2' in (tmp_path / "out" / "plate.method").read_text()


def test_without_libreoffice_an_older_format_says_what_to_do(run, monkeypatch):
    monkeypatch.setattr("shutil.which", lambda name: None)
    assert "Save the workbook as xlsx" in run(b"\xd0\xcf\x11\xe0" + bytes(600)).err
