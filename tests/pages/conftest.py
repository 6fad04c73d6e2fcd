"""One built site, and a browser that fails a test on any console error or outside request."""

import shutil
from contextlib import ExitStack
from functools import cache

import pytest

import specimen
from methodic import driver
from methodic.project.disk import Disk
from methodic.project.finding import locate
from pages.sites import AWKWARD, compiled, quoted, write_site

ODD = f"""
    methodology odd {quoted(AWKWARD)}
    section {quoted(AWKWARD)}
    input size (A) {quoted(AWKWARD)} [kW] = 2000
      formerly rating
      require A > 0
      warn unless A < 5000 [kW] {quoted(AWKWARD)}
    input constructor "Kind" one of Plain, {quoted(AWKWARD)} = Plain
    input spares "Spares" [$] = A * 2 [$/kW]
    input extra "Extra" [$]
      needed when constructor is not Plain
    markup (M) "Markup" = 1.1
    frame "=Frame" [$] = A * 50 [$/kW] * M
      printed A*50000*M with A in [MW]
    rebate "Rebate" [$] = 1000
    other "Other" [$] = if constructor is Plain then 0 else extra
    total "Total" [$] = frame + spares + other - rebate + 7 [$]
    example plain
      expect
        total = 113,007
    example replay
      hold
        M = 2
      expect
        total = 203,007
"""

TABLED = """
    methodology tabled "Tabled"
    input count = 5
      require count = round(count)
    input duty one of Light, "Very heavy" = Light
    table pumps by duty
      | duty       | price [$] |
      | Light      | 2         |
      | Very heavy | 7.5       |
    price [$] = count * pumps.price(duty)
"""
MIRRORED = TABLED.replace("tabled", "mirrored").replace("price [$] =", "price (D43) [$] =")
BLANK = 'methodology blank "Blank"\ninput a "Width"\nb "Twice" = 2 * a'


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    disk = Disk()
    paths = (locate(str(specimen.SPECS / name), disk) for name in ("sncr_2023", "cuecost"))
    shipped = [driver.check(path, disk, thorough=False) for path in paths]
    own = map(compiled, (ODD, TABLED, MIRRORED, BLANK))
    return write_site(tmp_path_factory.mktemp("site"), [*shipped, *own])


@pytest.fixture(scope="module")
def tab_with():
    """One tab for each set of options, since a new one takes longer than most tests do."""
    playwright = pytest.importorskip("playwright.sync_api")
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if not path:
        pytest.skip("Chromium is not installed")
    playwright.expect.set_options(timeout=20_000)
    with playwright.sync_playwright() as running:
        browser = running.chromium.launch(executable_path=path, args=["--disable-gpu"])

        @cache
        def tab_with(is_phone, is_dark, has_scripts):
            return browser.new_page(
                viewport={"width": 360 if is_phone else 1280, "height": 720},
                color_scheme="dark" if is_dark else "light",
                java_script_enabled=has_scripts,
                reduced_motion="reduce",
            )

        yield tab_with
        browser.close()


@pytest.fixture
def visit(tab_with, site):
    """Opens a page of the site, from its file unless `root` is given."""
    faults = []
    with ExitStack() as undoing:

        def visit(path, root=None, is_phone=False, is_dark=False, has_scripts=True):
            root = root or site.as_uri()
            allowed = (root, "blob:", "data:")
            page = tab_with(is_phone, is_dark, has_scripts)
            # The tab's last page may still ask for its icon, from another test's server.
            page.goto("about:blank")
            listeners = {
                "request": lambda made: made.url.startswith(allowed) or faults.append(made.url),
                "console": lambda said: said.type != "error" or faults.append(said.text),
                "pageerror": lambda error: faults.append(error),
            }
            for event, listener in listeners.items():
                page.on(event, listener)
                undoing.callback(page.remove_listener, event, listener)
            undoing.callback(page.emulate_media, media="null")
            page.goto(f"{root}/{path}")
            return page

        yield visit
    assert faults == []
