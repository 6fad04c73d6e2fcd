// Shows a long table some lines at a time, so that its length does not slow the page.

import { button, element } from "./elements.mjs";
import { counted, say, sayAround } from "./language.mjs";

const MOST_PRINTED = 1000;

export class Pager {
  constructor(size, onTurn) {
    Object.assign(this, { size, start: 0, length: 0 });
    const turn = (start) => {
      this.start = start;
      onTurn();
    };
    this.back = button(say("Previous"), () => turn(Math.max(this.start - size, 0)));
    this.next = button(say("Next"), () => turn(this.start + size));
    this.from = element("input", { type: "number", min: 1, "aria-label": say("First line shown") });
    this.from.addEventListener("change", () => turn(Math.max(Math.floor(this.from.value) - 1, 0)));
    this.rest = element("span");
    const words = element("span", {}, ...sayAround("Lines {}", [this.from, " ", this.rest]));
    this.controls = element("div", { class: "pager" }, words, this.back, this.next);
    for (const [event, most] of Object.entries({ beforeprint: MOST_PRINTED, afterprint: size })) {
      addEventListener(event, () => {
        this.size = most;
        onTurn();
      });
    }
  }

  reveal(position) {
    const isShown = position >= this.start && position < this.start + this.size;
    if (!isShown) this.start = position - (position % this.size);
  }

  /** Of the lines that show now, from 0. */
  positions(length) {
    if (length <= this.size) this.start = 0;
    else if (this.start >= length) this.reveal(length - 1);
    const end = Math.min(this.start + this.size, length);
    this.controls.hidden = length <= this.size;
    this.from.value = this.start + 1;
    this.rest.textContent = say("to {} of {}", counted(end), counted(length));
    [this.back.disabled, this.next.disabled] = [this.start === 0, end === length];
    return Array.from({ length: end - this.start }, (_, at) => this.start + at);
  }
}
