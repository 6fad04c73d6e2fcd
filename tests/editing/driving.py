"""Uses the editor's page as its user does, with the keyboard and the buttons."""

import re

from playwright.sync_api import expect

_VIEW = """async () => {
  const { view } = await import("./codemirror.mjs");
  return view.EditorView.findFromDOM(document.querySelector(".cm-editor"));
}"""
_SELECT = """(view, words) => {
  const anchor = view.state.doc.toString().indexOf(words);
  if (anchor < 0) throw new Error(`The text has no ${words}`);
  view.dispatch({ selection: { anchor, head: anchor + words.length }, scrollIntoView: true });
  view.focus();
}"""
_PASTE = """(text) => {
  const event = new ClipboardEvent("paste", { clipboardData: new DataTransfer(), bubbles: true });
  event.clipboardData.setData("text/plain", text);
  document.querySelector(".cm-content").dispatchEvent(event);
}"""
_DROP = """([name, bytes]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
  document.querySelector(".cm-content").dispatchEvent(drop);
}"""


class Tab:
    def __init__(self, page):
        self.page, self.find, self.keys = page, page.locator, page.keyboard
        self.preview = page.frame_locator("#frames iframe:not(.spare)")

    @property
    def view(self):
        self.find(".cm-content[aria-label]").wait_for()
        return self.page.evaluate_handle(_VIEW)

    @property
    def text(self):
        return self.view.evaluate("(view) => view.state.doc.toString()")

    def select(self, words):
        self.view.evaluate(_SELECT, words)

    def retype(self, old, new):
        self.select(old)
        self.keys.insert_text(new)

    def paste(self, text):
        self.page.evaluate(_PASTE, text)

    def drop(self, name, content):
        self.page.evaluate(_DROP, [name, list(content)])

    def press(self, name):
        place = self.find("dialog") if self.find("dialog").count() else self.page
        place.get_by_role("button", name=re.compile("^" + re.sub(r"\W", ".", name))).first.click()

    def shows(self, selector, words):
        expect(self.find(selector)).to_contain_text(words)

    def previews(self, row, words):
        expect(self.preview.locator(f"#row-{row}")).to_contain_text(words)

    def reaches(self, status):
        expect(self.find("#editor")).to_have_attribute("data-status", status)

    def download(self, name):
        self.press("Download")
        with self.page.expect_download() as coming:
            self.press(name)
        assert coming.value.suggested_filename == name
        return coming.value.path().read_bytes()
