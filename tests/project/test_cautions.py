"""What a build says of a site that should not be published as it is."""

from pathlib import Path

import xlsxwriter

PRICED = """methodology priced "Priced"
input size one of Small = Small
table prices by size
  from "prices.xlsx"
price = prices.price(size)
"""


def test_a_workbook_that_the_site_would_publish_is_named(methodic):
    Path("specs").mkdir()
    with xlsxwriter.Workbook("specs/prices.xlsx") as book:
        (sheet := book.add_worksheet()).write_row(0, 0, ["size", "price"])
        sheet.write_row(1, 0, ["Small", 5])
    Path("specs/priced.method").write_text(PRICED)
    assert "publishes every sheet of prices.xlsx" in methodic("build").err

    with Path("site/mkdocs.yml").open("a") as settings:
        settings.write("exclude_docs: spec.json\n")
    Path("specs/priced.method").write_text(PRICED + "twice = 2 * price\n")
    ran = methodic("build")
    assert (ran.status, "warning" in ran.err) == (0, False)


def test_pages_that_another_version_built_are_named(methodic):
    Path("specs").mkdir()
    for name in ("one", "two"):
        Path(f"specs/{name}.method").write_text(f'methodology {name} "A"\ninput x = 1\ny = x\n')
    assert "warning" not in methodic("build").err
    assert "warning" not in methodic("build", "specs/one.method").err
    Path("site/docs/methodologies/two/model.js").unlink()
    assert "built the pages of two," in methodic("build", "specs/one.method").err
    assert "warning" not in methodic("build").err
