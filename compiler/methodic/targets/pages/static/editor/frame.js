// Shows a draft's page in a sandboxed frame, which has no origin, no storage and no network.
// A frame shows one version. The next takes over the reader's case and her place on the page.

(() => {
  "use strict";
  // Outside the sandbox, a message could run script as the site.
  if (globalThis.origin !== "null" || parent === globalThis) return;

  const tell = (message) => parent.postMessage(message, "*");
  const loaded = (tag, attributes) =>
    new Promise((done) => {
      const added = Object.assign(document.createElement(tag), attributes);
      added.onload = added.onerror = done;
      document.head.append(added);
    });
  const replaceState = history.replaceState.bind(history);
  const stores = { localStorage: new Map(), sessionStorage: new Map() };
  let styled, hasCase;

  for (const [name, kept] of Object.entries(stores)) {
    const value = {
      getItem: (key) => kept.get(key) ?? null,
      setItem: (key, text) => void kept.set(key, String(text)),
      removeItem: (key) => void kept.delete(key),
    };
    Object.defineProperty(globalThis, name, { value });
  }
  // The browser's Back button belongs to the editor.
  history.pushState = replaceState;

  function reader() {
    // Until she has a case of her own, each version opens with its first example.
    const own = hasCase ? { search: location.search, state: history.state, stores } : {};
    return { ...own, top: scrollY };
  }

  async function show({ page, scripts, reader, anchor }) {
    const article = document.querySelector("article");
    const content = Object.assign(document.createElement("template"), { innerHTML: page.html });
    for (const picture of content.content.querySelectorAll("img"))
      picture.src = page.pictures[picture.getAttribute("src")] ?? "";
    hasCase = Boolean(reader.search || reader.stores);
    document.documentElement.lang = page.language;
    for (const [name, kept] of Object.entries(reader.stores ?? {}))
      for (const [key, text] of kept) stores[name].set(key, text);
    try {
      replaceState(reader.state ?? null, "", location.pathname + (reader.search ?? ""));
    } catch {
      // The page then opens with its first example.
    }
    await styled;
    article.append(content.content);
    const addresses = scripts.map(
      ({ src, text }) => src ?? URL.createObjectURL(new Blob([text], { type: "text/javascript" })),
    );
    await Promise.all(addresses.map((src) => loaded("script", { src, async: false })));
    if (anchor) point(anchor, "center");
    else scrollTo(0, reader.top ?? 0);
  }

  function point(anchor, block) {
    const row = document.getElementById(anchor);
    document.querySelector(".at-cursor")?.classList.remove("at-cursor");
    row?.classList.add("at-cursor");
    const { top, bottom } = row?.getBoundingClientRect() ?? {};
    const isInView = top > 60 && bottom < innerHeight - 60;
    if (row && block && !isInView)
      scrollBy(0, top - Math.max((innerHeight - row.offsetHeight) / 2, 0));
  }

  const answers = {
    style({ sheets, colours }) {
      Object.assign(document.body.dataset, colours);
      styled = Promise.all(sheets.map((href) => loaded("link", { rel: "stylesheet", href })));
    },
    show: (message) => show(message).finally(() => tell({ kind: "shown" })),
    reader: () => tell({ kind: "reader", reader: reader() }),
    point: ({ anchor, scrolls }) => point(anchor, scrolls),
  };
  addEventListener("message", ({ source, data }) => source === parent && answers[data.kind](data));

  addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    const row = event.target.closest("tr[id^='row-']");
    if (link) {
      event.preventDefault();
      const [, sheet, anchor = ""] =
        /^(?:([^/?#:]+)\.html)?(?:\?[^#]*)?(?:#(.*))?$/.exec(link.getAttribute("href")) ?? [];
      if (sheet) tell({ kind: "sheet", sheet, anchor: decodeURIComponent(anchor) });
      else if (anchor) point(decodeURIComponent(anchor), "center");
      else tell({ kind: "link", href: link.getAttribute("href") });
    } else if (row) {
      point(row.id);
      const takesFocus = !event.target.closest("input, select, button, label, summary");
      tell({ kind: "row", anchor: row.id, takesFocus });
    }
  });
  for (const kind of ["input", "change", "paste", "click"]) {
    const isControl = ({ target }) => target.closest?.("input, select, button");
    addEventListener(kind, (event) => (hasCase ||= Boolean(isControl(event))), true);
  }
  // The editor takes a file that is dropped anywhere, and lets it through to itself when told.
  addEventListener("dragenter", ({ dataTransfer }) => {
    if (dataTransfer.types.includes("Files")) tell({ kind: "dragging" });
  });
  tell({ kind: "ready" });
})();
