"""What a reader does on a page, for the tests of cases."""

import shutil

import pytest

from exports.office import Job, install_typist, recalculated


def in_one_browser(test):
    """Marks a slow test in which the browser plays no part that another test leaves out."""
    return test


def afresh(visit, site, path, **options):
    """Opens a page in a tab that remembers no case."""
    # Firefox gives each folder of files a storage of its own.
    folder, _, name = path.rpartition("/")
    (site / folder / "forget.html").write_text(
        '<!doctype html><link rel="icon" href="data:,">'
        "<script>sessionStorage.clear(); localStorage.clear(); name = ''</script>"
    )
    page = visit(f"{folder}/forget.html", **options)
    # Among files, Chromium now and then loses a last change to the storage.
    page.reload()
    page.goto(page.url.replace("forget.html", name))
    return page


def field(page, name):
    return page.locator(f"#row-{name} :is(input, select)")


def result(page, name):
    return page.locator(f"#row-{name} button")


def below(page, name):
    return page.locator(f"#row-{name} + .below")


def press(page, name):
    page.locator("#case").get_by_role("button", name=name, exact=True).first.click()


def tabs(page):
    return page.locator(".cases .tabs button")


def to_sheet(page, name):
    page.locator(f".sheets a[href^='{name}.html']").click()
    page.wait_for_url(f"**/{name}.html*")


def downloaded(page, action):
    with page.expect_download() as download:
        action()
    return download.value.path().read_bytes()


def open_file(page, path):
    page.locator(".cases input[type=file]").set_input_files(path)


def in_libreoffice(program, workbook, folder):
    """What it makes of a workbook in which nothing is typed."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    install_typist(profile := folder / "profile")
    [[reading]] = recalculated([Job(program, workbook, {}, [{}])], folder, profile)
    return reading
