// The controls above the table: load an example, compare, share, download and print.

import { Case } from "./case.mjs";
import { csvOf } from "./csv.mjs";
import { button, element, labelled, option } from "./elements.mjs";
import { say, sayAround } from "./language.mjs";

export class Toolbar {
  /** `page` has `load(case)` and `compare(example)`. */
  constructor(worksheet, place, page) {
    Object.assign(this, { worksheet, page });
    this.caption = place.querySelector(".caption");
    this.exampleNotes = place.querySelectorAll(".section-note");
    this.notice = element("div", { class: "notice", role: "status" });
    this.holding = element("div", { class: "notice" });
    this.start = this.examples(say("The defaults"), (example) =>
      page.load(new Case(worksheet, example)),
    );
    const other = this.examples(say("Nothing"), (example) => page.compare(example));
    other.value = "";
    this.reset = button(say("Reset"), () =>
      page.load(new Case(worksheet, this.view.current.example)),
    );
    this.share = button(say("Copy link"), () => this.copyLink());
    this.save = button(say("Download CSV"), () => this.download());
    const choices = worksheet.examples.length
      ? [labelled(say("Start from"), this.start), labelled(say("Compare with"), other)]
      : [];
    const actions = element(
      "div",
      {},
      this.reset,
      this.share,
      this.save,
      button(say("Print"), () => print()),
    );
    place.prepend(
      element("div", { class: "toolbar" }, ...choices, actions),
      this.notice,
      this.holding,
    );
  }

  examples(none, onChoice) {
    const options = this.worksheet.examples.map(({ name, title }) => option(name, title));
    const select = element("select", { autocomplete: "off" }, ...options, option("", none));
    select.addEventListener("change", () => onChoice(this.worksheet.example(select.value)));
    return select;
  }

  show(view) {
    this.view = view;
    const { current, outcome } = view;
    this.start.value = current.example?.name ?? "";
    this.caption.textContent = current.title;
    this.exampleNotes.forEach(
      (note) => (note.hidden = current.example !== this.worksheet.examples[0]),
    );
    this.share.disabled = !current.isReadable;
    this.save.disabled = outcome.isRefused;
    this.notice.replaceChildren();
    this.holding.replaceChildren(...this.holdingWords(current), ...this.linkWords(view.link));
  }

  linkWords(link) {
    const words =
      "The table {} is too long for a link, so a link or a reload loses it. Download CSV keeps it.";
    const warning = ({ label }) => element("p", { class: "message warning" }, say(words, label));
    return link?.tooLong.map(warning) ?? [];
  }

  holdingWords(current) {
    if (!current.held.length) return [];
    const links = current.held.map((row) =>
      element("a", { href: this.worksheet.href(row) }, row.title),
    );
    const release = () =>
      this.page.load(new Case(this.worksheet, current.example, current.typed, true));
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

  tell(kind, ...words) {
    this.notice.replaceChildren(element("p", { class: `message ${kind}` }, ...words));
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
    // Without the byte-order mark, Excel reads the file in a legacy encoding.
    const file = new Blob(["\ufeff", csvOf(this.worksheet, this.view.outcome)], {
      type: "text/csv",
    });
    const link = element("a", {
      href: URL.createObjectURL(file),
      download: `${this.worksheet.name}.csv`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }
}
