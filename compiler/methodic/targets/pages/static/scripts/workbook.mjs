// Makes the link to the workbook give the open case, by entering it in the built workbook's cells.

import { FileProblem, refuseUnread } from "./case_file.mjs";
import { download, element } from "./elements.mjs";
import { counted, say } from "./language.mjs";
import { fileNameOf } from "./toolbar.mjs";
import { zipped } from "./zip.mjs";

const WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const SHEET_CELL = /<c r="([A-Z]+\d+)"( s="\d+")?[^>]*?(?:\/>|>(<f>[^<]*<\/f>)?.*?<\/c>)/gs;
const DAY_OF_1970 = 25569;
// Like the rest of the workbook, these are in English.
const NOT_RECALCULATED =
  "These are the page's results. Enable editing, or recalculate, to see any warning or refusal.";

export class WorkbookLink {
  /** `tell(kind, ...words)` shows a message. */
  constructor(link, tell) {
    Object.assign(this, { link, tell, built: link.getAttribute("href") });
    link.addEventListener("click", (event) => {
      if (this.current.isOpening) return;
      event.preventDefault();
      this.download(this.current);
    });
  }

  /** Only the case that the workbook was built with has an address, so no other gets that file. */
  show({ current }) {
    this.current = current;
    this.link.setAttribute("href", current.isOpening ? this.built : "#");
    this.link.textContent = this.link.download = fileNameOf(current, "xlsx");
  }

  async download(current) {
    try {
      refuseUnread(current);
      const parts = filledParts(await loadedTemplate(), current);
      download(fileNameOf(current, "xlsx"), WORKBOOK_TYPE, ...zipped(Object.entries(parts)));
    } catch (error) {
      if (!(error instanceof FileProblem)) throw error;
      this.tell("refusal", element("b", {}, say("Nothing is saved.")), " ", error.message);
    }
  }
}

/** It is a script, since a page that is opened from a file can load nothing else. */
async function loadedTemplate() {
  if (!globalThis.methodicWorkbook) {
    const script = document.head.appendChild(element("script", { src: "workbook.js" }));
    await new Promise((done) => (script.onload = script.onerror = done));
  }
  if (globalThis.methodicWorkbook) return globalThis.methodicWorkbook;
  throw new FileProblem(say("The workbook could not be loaded."));
}

/** The page's results are stored too, for a viewer that does not recalculate. */
function filledParts(template, current) {
  const { worksheet } = current;
  const [settings, { values }] = [current.settings(), current.compute()];
  const contents = new Map(Object.keys(template.parts).map((part) => [part, new Map()]));
  const enter = ([part, column, first, last], members) => {
    for (let line = first; line <= last; line += 1)
      contents.get(part).set(column + line, members[line - first] ?? null);
  };
  for (const row of worksheet.rows.values()) {
    const { entry, columns = [], results = [], words } = template.rows[row.key];
    const given = Number.isNaN(settings[row.key]) ? null : settings[row.key];
    const members = [(columns.length ? given : values[row.key]) ?? []].flat();
    refuseCrowded(row, members.length, columns[0] ?? results[0]);
    if (entry) enter(entry, [inCell(given, row.kind)]);
    columns.forEach((place, at) => {
      const { name, kind } = row.columns[at];
      enter(
        place,
        members.map((line) => inCell(line[name], kind)),
      );
    });
    for (const place of results)
      enter(
        place,
        members.map((own) => inCell(own, row.item ?? row.kind, words)),
      );
  }
  enter(template.origin, [
    `This workbook was written by the method's page, with the case ${current.name}.`,
  ]);
  template.statuses.forEach((place) => enter(place, [NOT_RECALCULATED]));
  const filled = ([part, text]) => {
    const own = contents.get(part);
    const cell = (whole, address, style = "", formula = "") =>
      own.has(address) ? cellXml(`<c r="${address}"${style}`, formula, own.get(address)) : whole;
    return [part, own.size ? text.replace(SHEET_CELL, cell) : text];
  };
  return Object.fromEntries(Object.entries(template.parts).map(filled));
}

function refuseCrowded(row, length, place) {
  const room = place ? place[3] - place[2] + 1 : Infinity;
  if (length <= room) return;
  const words =
    "{} has {} lines, and this workbook has room for {}. Save the case, and give the file to methodic export.";
  throw new FileProblem(say(words, row.label, counted(length), counted(room)));
}

function inCell(value, kind, [yes, no] = ["yes", "no"]) {
  if (typeof value === "boolean") return value ? yes : no;
  return kind === "date" && value ? Date.parse(value) / 864e5 + DAY_OF_1970 : value;
}

function cellXml(start, formula, value) {
  if (typeof value === "number") return `${start}>${formula}<v>${value}</v></c>`;
  if (!value) return `${start}>${formula}</c>`;
  const hex = (own) => own.codePointAt(0).toString(16).toUpperCase().padStart(4, "0");
  const text = value
    .replace(/[\0-\x08\x0b-\x1f\ufffe\uffff\p{Cs}]/gu, (own) => `<U+${hex(own)}>`)
    .replace(/[&<>]/g, (own) => `&#x${hex(own)};`)
    // A reader would take `_x0041_` for the letter A.
    .replace(/_(?=x[\dA-Fa-f]{4}_)/g, "_x005F_");
  if (formula) return `${start} t="str">${formula}<v>${text}</v></c>`;
  return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}
