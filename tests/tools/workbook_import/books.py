"""Makes and edits workbooks, has LibreOffice recalculate them, and compares an import with that."""

import io
import math
import re
import subprocess
import warnings
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape

import xlsxwriter

import methodic
from methodic.tables.workbooks.package import Package
from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.excel.reading import read_book
from methodic.tools.workbook_import.excel.syntax import Error, column_number


class Styled(NamedTuple):
    value: object
    format: dict


def workbook(sheets, names=None, more=lambda book: None):
    """A sheet maps addresses to values. A list fills a line, and a formula may come with its value.

    `{"A1": ["Width", 2], "A2": ["Area", ("=B1^2", 4)], "D1:D2": "{=B1:B2}"}`
    """
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "use_future_functions": True}) as book:
        for name, cells in sheets.items():
            sheet = book.add_worksheet(name)
            for address, values in cells.items():
                if ":" in address:
                    sheet.write_array_formula(address, values)
                    continue
                row, column = xlsxwriter.utility.xl_cell_to_rowcol(address)
                for at, value in enumerate(values if isinstance(values, list) else [values]):
                    _write(book, sheet, row, column + at, value)
        for name, meaning in (names or {}).items():
            book.define_name(name, meaning)
        more(book)
    return file.getvalue()


def _write(book, sheet, row, column, value):
    style = book.add_format(value.format) if isinstance(value, Styled) else None
    value = value.value if isinstance(value, Styled) else value
    if isinstance(value, tuple):
        sheet.write_formula(row, column, value[0], style, value[1])
    elif isinstance(value, str) and value.startswith("'"):
        sheet.write_string(row, column, value[1:], style)
    elif value is not None:
        sheet.write(row, column, value, style)


def read(content):
    return read_book(Package(io.BytesIO(content)))


def place_of(book, sheet, address):
    letters, digits = re.fullmatch(r"([A-Z]+)(\d+)", address).groups()
    return Place(book.sheet_numbers[sheet.casefold()], int(digits), column_number(letters))


def edited(content, changes):
    """`changes` maps a sheet and an address to a value, or to a formula with its stored value."""
    package = Package(io.BytesIO(content))
    parts = {
        own.get("name"): package.parts.get(next(v for k, v in own.items() if k.endswith("}id")))
        for own in package.elements(package.book, "sheet")
    }
    files = {name: package.archive.read(name) for name in package.archive.namelist()}
    for sheet in {sheet for sheet, _ in changes}:
        own = {address: value for (name, address), value in changes.items() if name == sheet}
        files[parts[sheet]] = _with_cells(files[parts[sheet]].decode(), own).encode()
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def _with_cells(text, changes):
    def cell(found):
        if found[1] not in changes:
            return found[0]
        value, formula = changes[found[1]], ""
        if isinstance(value, tuple):
            formula, value = f"<f>{escape(value[0][1:])}</f>", value[1]
        style = "".join(re.findall(r' s="\d+"', found[2]))
        if isinstance(value, str):
            inside = f'"inlineStr"><is><t xml:space="preserve">{escape(value)}</t></is>'
        else:
            inside = f'"{"b" if isinstance(value, bool) else "n"}">{formula}<v>{value + 0}</v>'
        return f'<c r="{found[1]}"{style} t={inside}</c>'

    return re.sub(r'(?s)<c r="(\w+)"([^>]*?)(?:/>|>.*?</c>)', cell, text)


def recalculated(contents, folder, suffix="xlsx"):
    """Each workbook as LibreOffice saves it, all in one run of it."""
    (folder / "profile" / "user").mkdir(parents=True, exist_ok=True)
    (folder / "profile" / "user" / "registrymodifications.xcu").write_text(
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
        '<item oor:path="/org.openoffice.Office.Calc/Formula/Load">'
        '<prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item></oor:items>'
    )
    paths = [folder / f"{at}.xlsx" for at in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", folder / "out"]
    subprocess.run([*command, *paths], check=True, capture_output=True, timeout=900)
    return [(folder / "out" / f"{path.stem}.{suffix}").read_bytes() for path in paths]


class Imported:
    def __init__(self, content, folder, name="book", **options):
        folder.mkdir(parents=True, exist_ok=True)
        (path := folder / f"{name}.xlsx").write_bytes(content)
        self.content, self.result = (
            content,
            methodic.import_workbook(path, folder / name, **options),
        )
        self.cells = {(own.sheet, own.cell): own for own in self.result.cells}
        self.findings = {(own.kind, own.cell) for own in self.result.findings}
        self.text = "".join(own.read_text() for own in sorted((folder / name).glob("*.method")))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            self.model = methodic.load(self.result.spec)

    def cell(self, address):
        return next(own for (_, cell), own in self.cells.items() if cell == address)

    def run(self, changes=None):
        """`changes` maps a sheet and an address, or only an address, to what is typed there."""
        inputs, usual = {}, None
        for key, value in (changes or {}).items():
            cell = self.cell(key) if isinstance(key, str) else self.cells[key]
            value = value if isinstance(value, str | bool) else value * cell.factor
            if cell.column:
                usual = usual or self.model.run()
                lines = inputs.setdefault(cell.row, [dict(own) for own in usual[cell.row]])
                lines[cell.index][cell.column] = value
            else:
                inputs[cell.row] = value
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return self.model.run(inputs)

    def value(self, address, changes=None):
        return shown(self.run(changes), self.cell(address))

    def disagreements(self, case, content, but=()):
        """The live cells whose rows do not give what this edition of the workbook stores."""
        book, found = read(content), []
        for key, cell in self.cells.items():
            if cell.status == "formula" and key not in but:
                stored, own = book.stored(place_of(book, *key)), shown(case, cell)
                if not _is_same(own, stored):
                    found.append((*key, own, stored))
        return found


def shown(case, cell):
    value = case[cell.row] if cell.index is None else case[cell.row][cell.index]
    return value / cell.factor if isinstance(value, float) else value


def _is_same(own, stored):
    if own is None:
        return not isinstance(stored, float)
    if isinstance(own, str) or isinstance(stored, str | Error | None):
        return own == (stored or "")
    return math.isclose(own, stored, rel_tol=1e-9, abs_tol=1e-9)


def random_changes(imported, random, share=0.5):
    """Scales fractions by up to a fifth, moves small whole numbers by one, and picks options."""
    book, changes = read(imported.content), {}
    options = {own.name: own.options for own in imported.model.inputs.values()}
    for key, cell in imported.cells.items():
        stored = book.stored(place_of(book, *key))
        if cell.status != "input" or stored is None or random.random() > share:
            continue
        if isinstance(stored, bool):
            changes[key] = not stored
        elif isinstance(stored, str):
            changes[key] = random.choice(options.get(cell.row) or [stored])
        elif stored.is_integer() and abs(stored) < 30:
            changes[key] = stored + random.choice((-1, 1) if stored > 1 else (1,))
        elif not (stored.is_integer() and 1900 < stored < 2100):
            changes[key] = float(f"{stored * random.uniform(0.8, 1.2):.6g}")
    return changes
