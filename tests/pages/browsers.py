"""The system's Chromium and Firefox, behind Playwright's one interface."""

import shutil
import tempfile
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import pytest

PROGRAMS = {"chromium": ("chromium", "chromium-browser"), "firefox": ("firefox-esr", "firefox")}
CHROMIUM_ONLY = ("@in_one_browser", "has_scripts=", "emulate_media(", "axe.run(")
"""A test that has any of these words is not run in Firefox.

Playwright can neither turn its scripts off nor give it the styles for paper. Axe judges the markup,
which is the same in both. A slow test may ask for one browser itself.
"""

_FIREFOX = {
    # Playwright would let a page that is opened from a file read other files.
    "security.fileuri.strict_origin_policy": True,
    # The list of downloads would open over the page, and keep the focus in later tests.
    "browser.download.alwaysOpenPanel": False,
    "browser.download.panel.shown": True,
    "ui.prefersReducedMotion": 1,
    # Fewer processes and fewer frames make a test about a quarter cheaper.
    "fission.autostart": False,
    "layout.frame_rate": 20,
    "dom.ipc.processPrelaunch.enabled": False,
}
_IN_FIREFOX = """
// Playwright would fill a field by setting its value, after which no `change` follows.
const insert = (text) => void document.execCommand("insertText", false, text);
Object.defineProperty(window, "__pw_bidiInsertText", { get: () => insert, set() {} });

// Without this Firefox may keep a page alive for Back, and Playwright then waits for it to load.
addEventListener("unload", () => {});
"""


class Browsers:
    """Each is started when it is first needed, and has one tab for each set of options."""

    def __init__(self):
        self._playwright, self._downloads, self._running, self._tabs = None, None, {}, {}

    def tab(self, name, is_phone, is_dark, has_scripts):
        if (key := (name, is_phone, is_dark, has_scripts)) not in self._tabs:
            assert has_scripts or name == "chromium", "Write `has_scripts=False` in the test."
            self._tabs[key] = tab = self._browser(name, is_dark and name == "firefox").new_page(
                viewport={"width": 360 if is_phone else 1280, "height": 720},
                color_scheme="dark" if is_dark else "light",
                java_script_enabled=has_scripts,
                reduced_motion="reduce",
            )
            if name == "firefox":
                tab.add_init_script(_IN_FIREFOX)
                tab.expect_download = partial(_download, tab, Path(self._downloads.name))
        return self._tabs[key]

    def close(self):
        for browser in self._running.values():
            browser.close()
        if self._playwright:
            self._playwright.stop()
            self._downloads.cleanup()
        self.__init__()

    def _browser(self, name, is_dark):
        if (name, is_dark) not in self._running:
            api = pytest.importorskip("playwright.sync_api")
            if not (path := next(filter(None, map(shutil.which, PROGRAMS[name])), None)):
                pytest.skip(f"{name.title()} is not installed")
            api.expect.set_options(timeout=20_000)
            if not self._playwright:
                self._playwright = api.sync_playwright().start()
                self._downloads = tempfile.TemporaryDirectory()
            scheme = {"layout.css.prefers-color-scheme.content-override": 0 if is_dark else 1}
            options = {
                "chromium": {"args": ["--disable-gpu"]},
                "firefox": {
                    "channel": "moz-firefox",
                    "firefox_user_prefs": _FIREFOX | scheme,
                    "downloads_path": self._downloads.name,
                },
            }
            launch = getattr(self._playwright, name).launch
            self._running[name, is_dark] = launch(executable_path=path, **options[name])
        return self._running[name, is_dark]


@contextmanager
def _download(tab, folder, **_):
    """Firefox saves a file that a script has made, and Playwright does not hear of it."""

    def saved():
        files = set(folder.iterdir()) - before
        is_whole = all(own.suffix != ".part" and own.stat().st_size for own in files)
        return files if is_whole else None

    before, expected = set(folder.iterdir()), SimpleNamespace()
    yield expected
    [found] = _until(tab, saved)
    # A second file of the same name would be given another.
    path = found.rename(Path(tempfile.mkdtemp(dir=folder), found.name))
    save_as = partial(shutil.copyfile, path)
    expected.value = SimpleNamespace(
        path=lambda: path, suggested_filename=path.name, save_as=save_as
    )


def _until(tab, condition):
    """Wait for what a function gives to be true, and give it."""
    from playwright.sync_api import Error

    for _ in range(600):
        # A page that is being left, or a file that is being saved, may go at any moment.
        with suppress(Error, FileNotFoundError):
            if found := condition():
                return found
        tab.wait_for_timeout(50)
    pytest.fail("The browser did not get there in 30 seconds.")
