"""Every workbook format and compressed file gives the clean table's result, or names the cell."""

import datetime
import io
import zipfile

import pytest
import xlsxwriter
from hypothesis import example, given
from hypothesis import strategies as st

from methodic import limits
from methodic.tables import BadTable
from methodic.tables.formats import refusing_damage, unpacked
from methodic.tables.sheets import sheets_of
from methodic.tables.workbooks.cells import text_of
from tables.saving import converted, gzipped, rewritten, strict, xlsb, xlsx, zipped

DAY = (43_832, "yyyy-mm-dd")
UNITS = [
    ["Fleet"],
    ["Plant", "FIPS", "A", "P", "K", "F"],
    ["Peña", (1097, "00000"), 300, (2, '"$"0.00'), (0.07, "0%"), "Oil"],
    ["Merged", 1, 100, 2, (1.5, "0.0%"), None],
    ["NumberFormat", 2, (200_000, '0" kW"'), 3, (25, '0"%"'), "Gas"],
    ["Covered", 3, 100, None, 50, "Gas"],
    ["Error", 4, 100, "#DIV/0!", 50, "Gas"],
    ["Date", 5, DAY, 2, 50, "Gas"],
    ["Euros", 6, 100, (2, "0.00 [$€-407]"), 50, "Gas"],
]
BOOK = {"Old": [["A"], [1]], "Units": UNITS, "hidden": ["Old"]}
MERGES = ("A1:F1", "F3:F4", "D5:D6")
CSV = "Plant,A\nPeña,300\n"


@pytest.fixture(scope="module", params=["xlsx", "strict", "xlsb", "xls", "ods", "zip", "gzip"])
def book(request, tmp_path_factory):
    content = xlsx(*MERGES, **BOOK)
    if request.param in ("xls", "ods"):
        return converted(tmp_path_factory.mktemp("office"), request.param, content)
    return {
        "xlsx": content,
        "strict": strict(content),
        "xlsb": xlsb(*MERGES, **BOOK),
        "zip": zipped({"fleet/units.xlsx": content}),
        "gzip": gzipped(content),
    }[request.param]


def test_every_format_is_read_as_the_sheet_shows_it(batch, book):
    ran = batch(book, "--blanks", "default")
    assert ran.costs == [84_000, 600_000, 150_000, None, None, None, None], ran.said
    assert [*ran.rows[0].values()][:5] == ["Peña", "01097", "300", "2", "7%"]
    reasons = ("is merged", "a spreadsheet's error", "a date", "a currency other than dollars")
    assert all(why in error for why, error in zip(reasons, ran.errors[3:], strict=True))
    assert "read the sheet `Units`" in ran.said
    assert batch(book, "--sheet", "old").costs == [1000]


def test_a_file_that_is_cut_short_gets_one_line(batch, book):
    for share in (0.1, 0.5):
        ran = batch(book[: int(len(book) * share)])
        assert (ran.status, ran.said.count("\n")) == (1, 1), ran.said


def test_a_formula_with_no_saved_value_is_no_blank_until_it_is_calculated(batch, tmp_path):
    content = xlsx(Units=[["id", "A", "P", "F"], ["x", 1, "=1+2", "Gas"], ["y", 1, 2, '="Oil"']])
    ran = batch(content, "--blanks", "default")
    assert ran.costs == [None, None]
    assert all("Its formula has no saved value" in error for error in ran.errors)
    assert batch(converted(tmp_path, "xlsx", content)).costs == [1500, 2000]


@pytest.mark.parametrize(("values", "costs"), [((0, 0), [None, None]), ((0, 3), [0, 1500])])
def test_nor_is_it_the_zero_that_a_script_saves_for_every_formula(batch, values, costs):
    with xlsxwriter.Workbook(file := io.BytesIO()) as made:
        sheet = made.add_worksheet()
        sheet.write_row(0, 0, ["A", "P"])
        for line, value in enumerate(values, 1):
            sheet.write(line, 0, 1)
            sheet.write_formula(line, 1, f"={value}", None, value)
    assert batch(file.getvalue()).costs == costs


def test_a_formula_that_gives_an_empty_text_is_a_blank(batch):
    content = xlsx(Units=[["A", "P"], [1, '=""']])
    content = rewritten(content, ('<c r="B2"', '<c t="str" r="B2"'))
    assert batch(content, "--blanks", "default").costs == [1000]


def test_a_format_that_hides_thousands_is_not_counted_twice(batch):
    rows = [[1, (2000, '$0.0,"k"')], [(300_000, '0," MW"'), 2]]
    assert batch(xlsx(Units=[["A", "P"], *rows])).costs == [1_000_000, 300_000]
    ran = batch(xlsx(Units=[["A (1000 MW)"], [(2000, "#,##0,")]]))
    assert "Its format hides thousands" in ran.errors[0]
    assert batch(xlsx(Units=[["A (MW)"], [2000]])).costs == [2_000_000]


def test_headings_may_be_merged_and_so_may_whole_rows(batch):
    rows = [["Plant", "Size", "Price"], [None, "kW", None], ["x", 1000, 3], [], ["y", 2000, 3]]
    ran = batch(xlsx("A1:A2", "C1:C2", "A3:A4", "B3:B4", "C3:C4", Units=rows))
    assert (ran.status, ran.costs) == (0, [1500, 3000])


def test_a_hidden_sheet_is_not_taken_in_place_of_one_that_shows(batch):
    old = [["A"], [1]]
    ran = batch(xlsx(Old=old, New=[["id", "Capacity"], ["x", 2]], hidden=["Old"]))
    assert "`New` and `Old` (hidden)" in ran.said
    ran = batch(xlsx(Old=old, Notes=[["Read me"]], hidden=["Old"]))
    assert ran.costs == [1000] and "read the hidden sheet `Old`" in ran.said


@pytest.mark.parametrize(
    "content",
    [
        gzipped(CSV),
        gzipped(CSV.encode("utf-16")),
        zipped({"a/": "", "a/fleet.txt": CSV, "__MACOSX/a/._fleet.txt": "x", ".DS_Store": "x"}),
        zipped({"README.txt": "About", "fleet.CSV": CSV}),
    ],
    ids=range(4),
)
def test_a_compressed_table_is_read(batch, content):
    assert batch(content).costs == [300_000]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (zipped({"a.csv": CSV, "b.csv": CSV}), "holds `a.csv` and `b.csv`, not one table"),
        (zipped({}), "holds nothing"),
        (gzipped(gzipped(CSV)), "compressed twice"),
        (gzipped(CSV)[:-6], "damaged"),
        (zipped({"[Content_Types].xml": "<a/>", "word/document.xml": "<a/>"}), "empty"),
        (b"<html><table><tr><td>A", "a web page"),
        (b"\xfd7zXZ\x00", "packed in an unknown way"),
    ],
    ids=range(7),
)
def test_what_is_not_one_table_is_named(batch, content, words):
    assert words in batch(content).said


def test_what_unpacks_past_the_limit_is_refused(batch, monkeypatch):
    huge = "A\n" + "1\n" * (limits.UNPACKED_BYTES // 2)
    for content in (gzipped(huge), zipped({"a.csv": huge})):
        assert "unpacks to more than" in batch(content).said
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 100)
    assert len(batch(gzipped("A\n" + "".join(f"{at}\n" for at in range(1, 500)))).rows) == 499
    monkeypatch.setattr(limits, "EXPANSION", 1)
    assert "unpacks to more than" in batch(xlsx(Units=[["A"], [1]])).said


def test_a_workbook_that_spans_too_many_cells_is_refused(batch):
    far = xlsb(Units=[["A"], *[[]] * 1000, [None] * 16_000 + [1]])
    assert "spans more than 10,000,000 cells" in batch(far).said
    space = "urn:oasis:names:tc:opendocument:xmlns"
    content = (
        f'<a xmlns:t="{space}:table:1.0" xmlns:o="{space}:office:1.0"><t:table>'
        '<t:table-row t:number-rows-repeated="1000000"><t:table-cell o:value-type="float" '
        'o:value="1" t:number-columns-repeated="1000"/></t:table-row></t:table></a>'
    )
    members = {"mimetype": "", "META-INF/manifest.xml": "", "content.xml": content}
    assert "spans more than 10,000,000 cells" in batch(zipped(members)).said


CELLS = st.one_of(
    st.none(),
    st.integers(-(10**12), 10**12),
    st.floats(-1e20, 1e20).map(lambda value: float(f"{value:.12g}")),
    st.text("ab <&é\n", min_size=1, max_size=5),
    st.booleans(),
    st.dates(datetime.date(1900, 1, 1)),
)


def values_in(content):
    [sheet] = sheets_of(unpacked(io.BytesIO(content)))
    rows = enumerate(sheet.rows())
    return {(r, c): cell for r, row in rows for c, cell in enumerate(row) if cell.value is not None}


@given(st.lists(st.lists(CELLS, max_size=4), max_size=5))
@example([[datetime.date(1900, 2, 28), datetime.date(1900, 3, 1), datetime.date.max]])
def test_any_cell_comes_back_from_its_place(rows):
    wanted = {(r, c): v for r, row in enumerate(rows) for c, v in enumerate(row) if v is not None}
    found = values_in(xlsx(Units=rows))
    assert found.keys() == wanted.keys()
    for place, value in wanted.items():
        if isinstance(value, datetime.date):
            assert text_of(found[place]) == value.isoformat()
        else:
            assert found[place].value == value


@given(st.sampled_from([xlsx, xlsb]), st.integers(0), st.integers(0), st.integers(0, 255))
def test_a_damaged_part_is_read_or_refused_and_never_crashes(save, member, place, byte):
    archive = zipfile.ZipFile(io.BytesIO(save(*MERGES, Units=UNITS)))
    members = {name: bytearray(archive.read(name)) for name in archive.namelist()}
    part = [*members.values()][member % len(members)]
    part[place % len(part)] = byte
    try:
        with refusing_damage("workbook"):
            for sheet in sheets_of(unpacked(io.BytesIO(zipped(members)))):
                assert all(isinstance(text_of(cell), str) for row in sheet.rows() for cell in row)
    except BadTable as error:
        assert "\n" not in str(error)
