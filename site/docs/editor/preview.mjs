// Written by `methodic build`. Do not edit.
// The draft's live page. Each version is made ready in a hidden frame, which then takes the place
// of the one before.

import { byId, element, notify, showDropping } from "./elements.mjs";
import { folderOf, SITE } from "./site.mjs";

class Frame {
  constructor(style, onMessage) {
    const attributes = { src: "frame.html", sandbox: "allow-scripts", title: "The draft's page" };
    this.element = element("iframe", { ...attributes, class: "spare", inert: true });
    this.waiting = new Map();
    this.listening = new AbortController();
    const hear = ({ source, data }) => {
      if (source !== this.element.contentWindow) return;
      (this.waiting.get(data.kind) ?? onMessage)(data);
    };
    addEventListener("message", hear, { signal: this.listening.signal });
    this.ready = this.next("ready").then(async () =>
      this.tell({ kind: "style", ...(await style) }),
    );
    byId("frames").append(this.element);
  }

  next(kind) {
    return new Promise((heard) => this.waiting.set(kind, heard));
  }

  tell(message) {
    this.element.contentWindow?.postMessage(message, "*");
  }

  remove() {
    this.listening.abort();
    this.element.remove();
  }
}

export class Preview {
  /** `app` is told when the reader chooses a row or a sheet. */
  constructor(app) {
    this.app = app;
    this.style = styleOfSite();
    this.spare = this.newFrame();
    this.queue = Promise.resolve();
  }

  /** `search` holds a case, as the address of the published page does. */
  open(sheet, search) {
    this.frame?.remove();
    Object.assign(this, { sheet, reader: { search }, frame: null, page: null, latest: null });
    byId("progress").hidden = false;
    this.anchor = null;
    this.markStale("");
  }

  show(page) {
    const isNew = () => JSON.stringify(page) !== JSON.stringify(this.page);
    this.latest = page;
    this.queue = this.queue.then(() => this.latest === page && isNew() && this.replace(page));
    return this.queue;
  }

  markStale(words) {
    Object.assign(byId("stale"), { textContent: words, hidden: !words });
  }

  point(anchor) {
    this.anchor = anchor;
    this.frame?.tell({ kind: "point", anchor, scrolls: true });
  }

  async replace(page) {
    const [old, frame] = [this.frame, this.spare];
    if (old) {
      old.tell({ kind: "reader" });
      // A page that is stuck in a long calculation does not answer.
      const late = new Promise((wake) => setTimeout(wake, 1500, this));
      this.reader = (await Promise.race([old.next("reader"), late])).reader;
    }
    const isTurned = this.page && page.sheet !== this.page.sheet;
    const reader = { ...this.reader, top: isTurned ? 0 : this.reader.top };
    const { files, scripts: listed, rows, ...shown } = page;
    // The page would fetch its other scripts when it needs them, which a frame cannot.
    const unlisted = Object.keys(files).filter(
      (name) => name.endsWith(".js") && !listed.includes(name),
    );
    const scripts = [...unlisted, ...listed].map((name) =>
      name in files ? { text: files[name] } : { src: new URL(name, folderOf(page.name)).href },
    );
    await frame.ready;
    frame.tell({ kind: "show", page: shown, scripts, reader, anchor: isTurned && this.anchor });
    await frame.next("shown");
    this.spare = this.newFrame();
    if (!this.latest) return frame.remove();
    if (this.anchor) frame.tell({ kind: "point", anchor: this.anchor });
    Object.assign(frame.element, { className: "", inert: false });
    old?.remove();
    Object.assign(this, { frame, page });
    byId("progress").hidden = true;
  }

  newFrame() {
    return new Frame(this.style, ({ kind, anchor, sheet, takesFocus }) => {
      if (kind === "row" && Object.hasOwn(this.page.rows, anchor)) {
        this.anchor = anchor;
        this.app.choseRow(this.page.rows[anchor].key, takesFocus);
      } else if (kind === "sheet" && this.page.sheets.includes(sheet)) {
        if (sheet === this.page.sheet) return this.point(anchor);
        Object.assign(this, { sheet, anchor });
        this.app.choseSheet();
      } else if (kind === "dragging") showDropping();
      else if (kind !== "row")
        notify("note", "A draft's page does not follow links to other pages.");
    });
  }
}

/** The style sheets and colours of the site's own pages. */
async function styleOfSite() {
  const front = new URL("index.html", SITE);
  const text = await fetch(front).then(
    (reply) => reply.text(),
    () => "",
  );
  const page = new DOMParser().parseFromString(text, "text/html");
  const sheets = [...page.querySelectorAll("link[rel='stylesheet']")]
    .map((link) => new URL(link.getAttribute("href"), front))
    .filter(({ origin }) => origin === SITE.origin);
  const mdColorScheme = matchMedia("(prefers-color-scheme: dark)").matches ? "slate" : "default";
  return {
    sheets: sheets.length ? sheets.map(String) : [new URL("assets/methodic/pages.css", SITE).href],
    colours: { ...page.body.dataset, mdColorScheme },
  };
}

// methodic checksum 6d9600583c2982aa
