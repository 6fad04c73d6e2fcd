"""One built site, and a browser that fails a test on any console error or outside request."""

import inspect
import threading
from contextlib import ExitStack
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

import specimen
from methodic import driver
from methodic.project.disk import Disk
from methodic.project.finding import locate
from pages.browsers import CHROMIUM_ONLY, PROGRAMS, Browsers
from pages.sites import AWKWARD, compiled, copy_from_manual, quoted, write_site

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

_BROWSERS = Browsers()


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    disk = Disk()
    paths = (locate(str(specimen.SPECS / name), disk) for name in ("sncr_2023", "cuecost"))
    shipped = [driver.check(path, disk, thorough=False) for path in paths]
    own = map(compiled, (ODD, TABLED, MIRRORED, BLANK))
    folder = tmp_path_factory.mktemp("site")
    for name in ("tutorial.md", "language/tables.md", "guide/economics.md"):
        copy_from_manual(name, folder)
    return write_site(folder, [*shipped, *own])


@pytest.fixture
def server(site):
    """The site's address on a server of this machine, under a path."""
    handler = partial(SimpleHTTPRequestHandler, directory=site.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as running:
        threading.Thread(target=running.serve_forever, args=(0.05,)).start()
        yield f"http://127.0.0.1:{running.server_port}/{site.name}"
        running.shutdown()


def pytest_generate_tests(metafunc):
    """A test that visits a page runs in each browser. `-k chromium` chooses one."""
    if "browser_name" in metafunc.fixturenames:
        source = inspect.getsource(metafunc.function)
        is_limited = any(words in source for words in CHROMIUM_ONLY)
        metafunc.parametrize("browser_name", ["chromium"] if is_limited else list(PROGRAMS))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_teardown(item, nextitem):
    """Tests elsewhere start a Playwright or an event loop of their own, which this would hinder."""
    try:
        return (yield)
    finally:
        if not nextitem or nextitem.path.parent != item.path.parent:
            _BROWSERS.close()


@pytest.fixture
def tab_with(browser_name):
    return partial(_BROWSERS.tab, browser_name)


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
            page.bring_to_front()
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
