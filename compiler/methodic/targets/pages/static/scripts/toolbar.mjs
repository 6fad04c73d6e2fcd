// The controls for the open case: load an example, compare, undo, share, download and print.

import { csvOf } from "./csv.mjs";
import { button, download, element, labelled, offerButton, option } from "./elements.mjs";
import { say, sayAround } from "./language.mjs";
import { hasOwnName } from "./store.mjs";

export class Toolbar {
  constructor(store, place) {
    const { worksheet } = store;
    Object.assign(this, { worksheet, store });
    this.caption = place.querySelector(".caption");
    place.querySelectorAll(".section-note").forEach((built) => built.remove());
    this.exampleNotes = element("div");
    this.caption.after(this.exampleNotes);
    this.notice = element("div", { class: "notice", role: "status" });
    this.holding = element("div", { class: "notice" });
    this.start = menuOf((value) => store.startFrom(worksheet.example(value)));
    this.start.append(...this.examples(), option("", say("The defaults")));
    this.against = menuOf((value) => store.set({ against: Number(value) || value || null }));
    this.choices = [
      labelled(say("Start from"), this.start),
      labelled(say("Compare with"), this.against),
    ];
    this.choices[0].hidden = !worksheet.examples.length;
    this.undo = button(say("Undo"), () => store.undo());
    this.save = offerButton(say("Download CSV"), () => this.download());
    const actions = element(
      "div",
      {},
      this.undo,
      button(say("Reset"), () =>
        store.replace({ typed: new Map(), released: false }, say("Reset")),
      ),
      offerButton(say("Copy link"), () => this.copyLink()),
      this.save,
      offerButton(say("Print"), () => print()),
    );
    place.prepend(
      element("div", { class: "toolbar" }, ...this.choices, actions),
      this.notice,
      this.holding,
    );
  }

  examples() {
    return this.worksheet.examples.map(({ name, title }) => option(name, title));
  }

  show(view) {
    this.view = view;
    const { current, outcome } = view;
    const last = this.store.undoable.at(-1);
    this.start.value = current.example?.name ?? "";
    this.showOthers(current);
    this.caption.textContent = current.title;
    const note = (words) => element("p", { class: "section-note" }, words);
    this.exampleNotes.replaceChildren(
      ...((!current.isChanged && current.example?.notes) || []).map(note),
    );
    this.undo.disabled = !last;
    this.undo.title = last ? `${last.before.name}: ${last.words}` : "";
    this.save.disabled = outcome.isRefused;
    this.notice.replaceChildren();
    this.holding.replaceChildren(...this.holdingWords(current), ...this.keepingWords(view));
  }

  showOthers(current) {
    const cases = this.store.cases.filter((each) => each !== current);
    const others = [...cases.map(({ id, name }) => option(id, name)), ...this.examples()];
    const options = [...others, option("", say("Nothing"))];
    const isAsShown = (own, at) => own.isEqualNode(this.against.options[at]);
    if (!options.every(isAsShown)) this.against.replaceChildren(...options);
    this.against.value = this.view.comparison ? this.store.against : "";
    this.choices[1].hidden = !others.length;
  }

  keepingWords({ link, isKept, hasOthers }) {
    const words = "The table {} is too long for a link, so a link loses it. Save cases keeps it.";
    const warnings = link.tooLong.map(({ label }) => say(words, label));
    if (!isKept && (warnings.length || hasOthers))
      warnings.push(
        say("This page cannot store your cases. Save them before you reload or leave it."),
      );
    return warnings.map((own) => element("p", { class: "message warning" }, own));
  }

  holdingWords(current) {
    if (!current.held.length) return [];
    const links = current.held.map((row) =>
      element("a", { href: this.worksheet.href(row) }, row.title),
    );
    const release = () => this.store.replace({ released: true }, say("Compute them"));
    const rows = links.flatMap((link) => [", ", link]).slice(1);
    const words = sayAround(
      "{} holds these rows at fixed values, whatever the inputs: {}.",
      current.example.short,
      rows,
    );
    return [
      element(
        "p",
        { class: "message warning" },
        ...words,
        " ",
        button(say("Compute them"), release),
      ),
    ];
  }

  /** The message stays until the next change. */
  tell(kind, ...words) {
    this.notice.replaceChildren(element("div", { class: `message ${kind}` }, ...words));
    if (kind === "refusal") this.notice.scrollIntoView({ block: "nearest" });
  }

  async copyLink() {
    const address = new URL(location.href);
    [address.search, address.hash] = [this.view.link.query, ""];
    const field = element("input", {
      type: "text",
      readonly: "",
      value: address,
      "aria-label": say("Link to this case"),
    });
    try {
      await navigator.clipboard.writeText(address.href);
      this.tell("note", say("The link to this case is copied."), " ", field);
    } catch {
      this.tell("note", say("Copy this link to the case."), " ", field);
      field.select();
    }
  }

  download() {
    const { current, outcome } = this.view;
    // Without the byte-order mark, Excel reads the file in a legacy encoding.
    download(fileNameOf(current, "csv"), "text/csv", "\ufeff", csvOf(this.worksheet, outcome));
  }
}

export function fileNameOf(current, suffix) {
  const isPlain = current.name === say("Case {}", 1) || (current.isOpening && !hasOwnName(current));
  const own = isPlain ? "" : `-${current.name.replace(/[^\p{L}\p{N}]+/gu, "_")}`;
  return `${current.worksheet.name}${own.slice(0, 60)}.${suffix}`;
}

function menuOf(onChoice) {
  const select = element("select", { autocomplete: "off" });
  select.addEventListener("change", () => onChoice(select.value));
  return select;
}
