"""The command, and the PDF and Word files that it writes."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest
from matplotlib.image import imsave

import methodic
import specimen
from methodic.commands.main import main
from reports.samples import (
    AWKWARD,
    EXCHANGER,
    HOSTILE,
    filled,
    pdf_pages,
    poppler,
    squeezed,
    word_part,
    words,
)

BEAM = str(specimen.SPECS / "gallery" / "steel_beam.method")
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_a_pdf_is_for_an_archive_and_holds_what_makes_it_again(tmp_path):
    spec = str(specimen.SPECS / "sncr_2023.method")
    assert main(["run", spec, "A=0.4 GW", "D=0.3", "--save", "a.case.json", "--name", "Big"]) == 0
    assert (
        main(["report", spec, "--case", "a.case.json", "--project", "Unit 3", "-o", "r.pdf"]) == 0
    )
    assert b"<pdfaid:part>3</pdfaid:part>" in poppler("pdfinfo", "-meta", "r.pdf")
    (tmp_path / "out").mkdir()
    poppler("pdfdetach", "-saveall", "-o", "out", "r.pdf")
    model = methodic.load("out/sncr_2023.method")
    case = model.run(model.open_cases("out/sncr_2023.case.json")["Big"])
    first = squeezed(pdf_pages("r.pdf")[0])
    assert model._program.hash in first and "ProjectUnit3" in first and "CaseBig" in first
    assert case["A"] == 400 and f"${case['TPC']:,.0f}" in first
    assert json.loads((tmp_path / "out/sncr_2023.case.json").read_text())["spec"]["hash"] in first


def test_a_failed_check_is_on_every_page(capsys):
    assert main(["report", BEAM, "profile=IPE240", "-o", "r.pdf", "--paper", "letter"]) == 0
    assert "the check bending FAILS" in capsys.readouterr().err
    pages = pdf_pages("r.pdf")
    assert len(pages) > 1 and all("Checks that fail: 2 of 3" in own for own in pages)
    assert main(["report", BEAM, "profile=IPE240", "-o", "r.docx"]) == 0
    assert "Checks that fail: 2 of 3" in words(word_part("r.docx", "header1"))
    assert main(["report", BEAM, "-o", "r.pdf"]) == 0
    assert "fail" not in "".join(pdf_pages("r.pdf")).lower()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["L=-1", "-o", "r.pdf"], "span (L) requires L > 0"),
        (["-o", "r.txt"], "must end in .pdf or .docx"),
        (["-o", "r.pdf", "--result", "momnet"], "moment"),
        (["-o", "r.pdf", "--part", "other"], "there is no part `other`"),
        (["-o", "r.pdf", "--author", "x" * 201], "the author has over 200 characters"),
        (["-o", "r.pdf", "--project", "\U000f1234"], "no font on this computer has"),
    ],
)
def test_what_is_refused_writes_nothing(arguments, message, tmp_path, capsys):
    (tmp_path / "r.pdf").write_text("older")
    assert main(["report", BEAM, *arguments]) != 0
    assert message in capsys.readouterr().err
    assert {own.name: own.read_text() for own in tmp_path.iterdir()} == {"r.pdf": "older"}


def test_a_spec_that_fails_its_example_says_so_in_its_report():
    with pytest.warns(methodic.SpecWarning):
        model = methodic.loads(
            'methodology m "M"\ninput a = 1\nb = 2 * a\nexample e\n  expect\n    b = 3'
        )
    model.report("r.docx")
    assert "does not reproduce all of its own examples" in words(word_part("r.docx"))


def test_the_steps_of_one_part_come_with_every_input():
    model = methodic.load(specimen.SPECS / "sncr_cost_per_ton.method")
    model.report("r.docx", example=next(iter(model.examples)), parts="sncr_cost_per_ton")
    text = words(word_part("r.docx"))
    assert all(own.label in text for own in model.inputs.values())
    assert "has the steps only of" in text and "Urea Utilization" not in text


def test_any_text_stays_text_and_nothing_runs_off_the_paper():
    model = methodic.loads(AWKWARD)
    model.report("r.pdf", project=HOSTILE, author=HOSTILE)
    model.report("r.docx", project=HOSTILE + " 管道", author=HOSTILE)
    text = squeezed("".join(pdf_pages("r.pdf")))
    assert text.count(squeezed(HOSTILE)) >= 12
    assert all(own in text for own in ("W" * 150, "=-1.002", "1,234,586.25", "<b>bold</b>"))
    boxes = poppler("pdftotext", "-bbox", "r.pdf", "-").decode().split(" xMax=")[1:]
    assert max(float(own.split('"')[1]) for own in boxes) < 546
    assert max(float(own.split('"')[3]) for own in boxes) < 825
    text = words(word_part("r.docx"))
    assert text.count(HOSTILE) >= 12 and "管道" in text


def test_pictures_and_a_spec_in_any_encoding_come_through(tmp_path):
    imsave("plan.png", [[0, 1] * 2000] * 50)
    spec = 'methodology m "Größe"\n> ![Plan](plan.png)\ninput a = 1\n'.encode("utf-16")
    (tmp_path / "m.method").write_bytes(spec)
    for name in ("r.pdf", "r.docx"):
        methodic.load("m.method").report(name)
    assert b" 4000 " in poppler("pdfimages", "-list", "r.pdf")
    assert int(word_part("r.docx").find(".//{*}extent").get("cx")) / 36000 == pytest.approx(
        174, abs=0.2
    )
    (tmp_path / "m.method").unlink()
    poppler("pdfdetach", "-savefile", "m.method", "r.pdf")
    assert (tmp_path / "m.method").read_bytes() == spec
    (tmp_path / "plan.png").write_text("No picture")
    with pytest.raises(methodic.Refusal, match=r"the picture plan\.png cannot be read"):
        methodic.load("m.method").report("r.pdf")


def test_word_has_every_word_and_figure_and_its_own_equations():
    model = methodic.load(EXCHANGER)
    model.report("r.docx", date="")
    document, (_, *body) = word_part("r.docx"), filled(model)
    expected, found = (
        "".join(filter(str.isalnum, "".join(map(words, own)))) for own in (body, [document])
    )
    assert found == expected.replace("LiteraturAbschnitt", "Literatur1Abschnitt")
    assert all(
        document.find(f".//{MATH}oMath//{MATH}{own}") is not None
        for own in ("f", "rad", "m", "sSup")
    )


def test_libreoffice_opens_the_word_file(tmp_path):
    folder = Path(shutil.which("soffice") or "").resolve().parent
    if not all(any(folder.glob(own)) for own in ("*swlo.*", "*smlo.*")):
        pytest.skip("LibreOffice is not installed with Writer and Math")
    methodic.load(EXCHANGER).report("r.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", "r.docx"], check=True)
    text = squeezed("".join(pdf_pages("r.pdf")))
    # It draws an upturned question mark where it cannot read an equation.
    assert "765,315" in text and "¿" not in text
