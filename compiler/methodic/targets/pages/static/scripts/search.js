// The site's search: rows by designation, label or name, and pages by their words.
// Its indexes are scripts, since a page that is opened from a file can load nothing else.

(() => {
  "use strict";

  const AT_ONCE = 20;
  const root = new URL("../..", document.currentScript.src);
  const form = document.querySelector("form.search");
  const [input, panel, status, list] = form.querySelectorAll("input, .found, p, ol");
  const entries = [];
  let loading;

  /** In lower case and without accents, with a space on each side of every word. */
  function plain(text) {
    const bare = text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
    const spaced = bare.replace(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/gu, " $& ");
    return ` ${spaced.replace(/[^\p{L}\p{M}\p{N}]+/gu, " ").trim()} `;
  }

  /** `interpolate` is to find "interpolation", and `tables` "table". */
  const stemOf = (word) => word.replace(/(?<=[a-z]{4})(?:ions?|ing|ies|ed|es|e|s|y)$/, "");

  const parser = new DOMParser();
  const textOf = (html) => parser.parseFromString(html, "text/html").body.textContent;

  function add(entry) {
    const { title, place, text } = entry;
    entries.push({ ...entry, inTitle: plain(title), inPlace: plain(place), inText: plain(text) });
  }

  globalThis.methodicSearch = {
    addRows([page, sheet, part], rows) {
      for (const [name, label, designation, section] of rows) {
        add({
          address: `${page}#row-${name}`,
          title: designation ? `${label} (${designation})` : label,
          label: plain(label),
          place: section ? `${sheet} › ${section}` : sheet,
          text: name,
          symbols: [designation, name].filter(Boolean).flatMap((own) => [own, `${part}.${own}`]),
        });
      }
    },
  };

  /** MkDocs calls its list `docs`, and Zensical `items`. A page stands before its sections. */
  function addPages(index) {
    const titles = new Map();
    for (const { location, title, text } of index?.docs ?? index?.items ?? []) {
      const [page, own] = [location.split("#")[0], textOf(title)];
      const place = titles.get(page) ?? "";
      if (!place) titles.set(page, own);
      add({
        address: location || "index.html",
        title: own,
        label: plain(own),
        place,
        text: textOf(text.replace(/<\/(?:p|li|pre)>/g, "$& ")),
        symbols: [],
      });
    }
  }

  function load(path) {
    return new Promise((done) => {
      const script = Object.assign(document.createElement("script"), { async: false });
      script.onload = script.onerror = done;
      script.src = new URL(path, root);
      document.head.append(script);
    });
  }

  function loaded() {
    const paths = [form.dataset.pages, ...form.dataset.rows.split(" ").filter(Boolean)];
    return (loading ??= Promise.all(paths.map(load)).then(() => addPages(globalThis.__index)));
  }

  const folderOf = (address) => new URL(".", new URL(address, root)).href;
  const isHere = ({ address }) =>
    address.startsWith("methodologies/") && folderOf(address) === folderOf(location.href);

  /** Zero unless it has every word. A whole word counts for more than the start of one. */
  function scoreOf(entry, query, phrase, words) {
    if (entry.symbols.includes(query)) return 2000;
    if (entry.symbols.some((own) => own.toLowerCase() === query.toLowerCase())) return 1000;
    let score = 0;
    for (const [word, stem] of words) {
      const match = (text) => (text.includes(` ${word} `) ? 1 : 0.6 * text.includes(` ${stem}`));
      const [title, text] = [match(entry.inTitle), match(entry.inText)];
      const often = text && Math.min(4, Math.log2(entry.inText.split(` ${stem}`).length));
      const own = 10 * title + 2 * match(entry.inPlace) + text * often;
      if (!own) return 0;
      score += own;
    }
    if (!score) return 0;
    const whole = entry.label === phrase ? 20 : 5 * entry.inTitle.includes(phrase);
    const together = 3 * (words.length > 1 && entry.inText.includes(phrase));
    return score + whole + together + 3 * !entry.place - entry.title.length / 1000;
  }

  function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  /** The words around the first match. */
  function excerpt({ text, symbols }, words) {
    if (symbols.length) return [];
    const all = text.trim().split(/\s+/);
    const isMatch = (own) => words.some(([, stem]) => plain(own).includes(` ${stem}`));
    const from = Math.max(0, all.findIndex(isMatch) - 6);
    const marked = (own) => [isMatch(own) ? element("mark", own) : own, " "];
    const shown = all.slice(from, from + 22).flatMap(marked);
    return [element("span", from ? "… " : "", ...shown, from + 22 < all.length ? "…" : "")];
  }

  function lineOf(entry, words) {
    const names = [element("b", entry.title), " ", element("small", entry.place), " "];
    const link = element("a", ...names, ...excerpt(entry, words));
    link.href = new URL(entry.address, root);
    // The address holds the reader's case, which goes along to the other sheets of its method.
    if (isHere(entry)) link.search = location.search;
    return element("li", link);
  }

  function showMore(found, words) {
    const from = list.children.length;
    list.append(...found.slice(from, from + AT_ONCE).map((entry) => lineOf(entry, words)));
    if (found.length <= from + AT_ONCE) return;
    const more = Object.assign(element("button", "Show more"), { type: "button" });
    more.onclick = () => {
      input.focus();
      more.parentNode.remove();
      showMore(found, words);
      list.children[from + AT_ONCE].firstChild.focus();
    };
    list.append(element("li", more));
  }

  async function search() {
    await loaded();
    const query = input.value.trim();
    const phrase = plain(query);
    const words = phrase.split(" ").filter(Boolean).map((word) => [word, stemOf(word)]);
    const found = entries
      .map((entry) => [scoreOf(entry, query, phrase, words), entry])
      .filter(([score]) => score > 0)
      .map(([score, entry]) => [score * (isHere(entry) ? 1.2 : 1), entry])
      .sort(([one], [other]) => other - one)
      .map(([, entry]) => entry);
    const count = found.length.toLocaleString("en");
    status.textContent = found.length ? `${count} found` : `Nothing has all of “${query}”.`;
    list.replaceChildren();
    showMore(found, words);
    panel.hidden = !query || !form.contains(document.activeElement);
    panel.scrollTop = 0;
  }

  input.addEventListener("input", search);
  input.addEventListener("focus", () => panel.hidden && search());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await search();
    list.querySelector("a")?.click();
  });
  form.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a, button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops[stops.indexOf(document.activeElement) + step]?.focus();
    else if (event.key === "Escape") document.activeElement.blur();
    else return;
    event.preventDefault();
  });
  // Safari gives a link no focus when it is pressed, so the list would close before the click.
  panel.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({ target }) => target.closest("a") && document.activeElement.blur());
  form.addEventListener("focusout", (event) => (panel.hidden ||= !form.contains(event.relatedTarget)));
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target.isContentEditable || event.target.closest("input, select, textarea");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
  });
  form.hidden = false;
})();
