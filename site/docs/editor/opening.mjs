// Written by `methodic build`. Do not edit.
// The ways to another draft: a new method, a kept draft, and a file or a workbook from the disk.

import { Draft, isText } from "./draft.mjs";
import {
  button,
  byId,
  counted,
  dialog,
  element,
  field,
  fileName,
  notify,
  quoting,
  showDropping,
  telling,
} from "./elements.mjs";
import { toBase64 } from "./files.mjs";
import { newId } from "./store.mjs";

const MOST_BYTES = 20_000_000;
const WORKBOOK = /\.(xlsx|xlsm|xlsb|xls|ods)$/i;
const DATA = /\.(csv|tsv|txt|png|jpe?g|gif|svg|webp)$/i;

const starter = (name, title) => `methodology ${name} ${JSON.stringify(title)}

section "Inputs"

# A row has a name, a designation, a label and a unit. Replace these with your own.
input length (L) "Length" [m] = 4
  require L > 0
input width (B) "Width" [cm] = 250
  require B > 0

section "Results"

# No formula converts units: methodic does.
area (A) "Area" [m^2] = L * B
  headline
`;

export function offerOpening(app) {
  const take = telling(async (files) => {
    for (const file of files) await takeFile(app, file);
  });
  byId("new").addEventListener("click", () => {
    const run = async (form) => app.turnTo(await newMethod(app, form.get("title").trim()));
    dialog("New method", [field("Title", { name: "title", required: true, autocomplete: "off" })], {
      words: "Start",
      run,
    });
  });
  byId("open").addEventListener("click", () => chooseDraft(app, take));
  byId("add").addEventListener("click", () => addFile(app));
  byId("discard").addEventListener("click", () => discard(app));
  const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    showDropping();
  });
  addEventListener("drop", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}

export async function newMethod(app, title) {
  const source = await app.site.sourceOf(null);
  const words =
    title
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .replaceAll("ß", "ss")
      .match(/[a-z][a-z0-9]*|\d+/g) ?? [];
  const stem = (/^[a-z]/.test(words[0] ?? "") ? words : ["method", ...words]).slice(0, 5).join("_");
  let name = stem;
  for (let n = 2; pathIn(app, `${name}.method`) in source.files; n++) name = `${stem}_${n}`;
  return draftOf(app, source, title, `${name}.method`, {
    [`${name}.method`]: starter(name, title),
  });
}

const pathIn = (app, name) => [app.site.folder, name].filter(Boolean).join("/");

function draftOf(app, source, title, main, files) {
  const draft = new Draft({ id: newId(), path: pathIn(app, main), title }, source);
  for (const [name, file] of Object.entries(files)) {
    if (draft.base.has(pathIn(app, name)))
      throw new Error(`The project has a ${name} already. Give the file another name first.`);
    draft.put(pathIn(app, name), file);
  }
  return draft;
}

async function takeFile(app, file) {
  const { name } = file;
  if (![WORKBOOK, DATA, /\.method$/].some((kind) => kind.test(name)))
    throw new Error(`The file ${name} is not a workbook, a .method file, a table or a picture.`);
  if (file.size > MOST_BYTES)
    throw new Error(`The file ${name} is larger than ${MOST_BYTES / 1e6} MB.`);
  const base64 = toBase64(new Uint8Array(await file.arrayBuffer()));
  const known = [app.draft.path, ...app.code.used].find(
    (path) => fileName(path) === name && app.draft.files.has(path),
  );
  if (WORKBOOK.test(name) && !known) return importWorkbook(app, name, base64);
  const content = await app.compiler.ask("read", { name, base64 });
  if (!known && isText(content) && /^methodology\s/m.test(content) && name.endsWith(".method"))
    return app.turnTo(draftOf(app, await app.site.sourceOf(null), name, name, { [name]: content }));
  putFile(app, known ?? beside(app, name), content);
}

const beside = (app, name) => app.draft.path.replace(/[^/]*$/, () => name);

function putFile(app, path, content) {
  const before = app.draft.files.get(path) ?? null;
  const put = (own) => (app.draft.put(path, own), app.changed());
  put(content);
  if (isText(content)) app.code.show(path);
  const undo = button("Undo", () => (put(before), byId("notice").replaceChildren()));
  notify(
    "note",
    `The draft ${before === null ? "now has the file" : "has a new"} ${fileName(path)}.`,
    undo,
  );
}

function addFile(app) {
  const run = (form) => {
    const name = form.get("name").trim();
    const [, stem, ending] = /^(\p{L}[\p{L}\p{N}_]*)\.(method|csv)$/u.exec(name) ?? [];
    if (!stem)
      throw new Error("Give a name of letters, digits and `_` that ends in `.method` or `.csv`.");
    if (app.draft.files.has(beside(app, name))) throw new Error(`There is a ${name} already.`);
    putFile(app, beside(app, name), ending === "csv" ? "" : `part ${stem} "${stem}"\n\n`);
  };
  const advice =
    'A part joins the spec with a line like `use costs`, and a table with `from "prices.csv"`.';
  const name = field("Name, like costs.method or prices.csv", {
    name: "name",
    required: true,
    autocomplete: "off",
  });
  dialog("Add a file", [name, element("p", {}, quoting(advice))], { words: "Add", run });
}

async function importWorkbook(app, name, base64) {
  notify("note", `Importing ${name}, on this machine…`);
  const { path, files, summary, findings } = await app.compiler
    .askAlone("import_workbook", {
      name,
      base64,
    })
    .finally(() => byId("notice").replaceChildren());
  app.turnTo(draftOf(app, await app.site.sourceOf(null), name, path, files));
  const list = () =>
    dialog(`What the import of ${name} found`, [
      element(
        "ul",
        {},
        findings.map((own) => element("li", {}, own)),
      ),
    ]);
  notify(
    "note",
    summary,
    findings.length > 0 && button(`Read ${counted(findings.length, "finding")}`, list),
  );
}

function chooseDraft(app, take) {
  const go = (record) =>
    telling(async () => {
      shown.close();
      const latest = app.store.read(record.id) ?? record;
      app.turnTo(await app.restored(latest));
    });
  const drafts = app.store
    .all()
    .map((record) =>
      element(
        "li",
        {},
        button(record.title || fileName(record.path), go(record), { class: "place" }),
        ` ${record.isShared ? "from a link, " : ""}${new Date(record.edited).toLocaleString()}`,
        record.id === app.draft.id && " (open)",
      ),
    );
  const methods = app.site.methods.map((method) =>
    element("li", {}, button(method, go({ id: `of ${method}`, method }), { class: "place" })),
  );
  const picker = field("A workbook to import, a spec, or a table or picture that this spec uses", {
    type: "file",
    multiple: true,
  });
  picker.addEventListener("change", ({ target }) => (shown.close(), take([...target.files])));
  const shown = dialog("Open", [
    picker,
    element("p", {}, "You can also drop a file on the editor. It does not leave your machine."),
    element("h3", {}, "Drafts in this browser"),
    drafts.length ? element("ul", {}, drafts) : element("p", {}, "There are none."),
    methods.length && element("h3", {}, "Methods of this project"),
    methods.length && element("ul", {}, methods),
  ]);
}

function discard(app) {
  const { draft } = app;
  const run = async () => {
    const source = await app.site.sourceOf(draft.method);
    app.store.remove(draft.id);
    app.isUnkept = false;
    history.replaceState(
      null,
      "",
      source.path ? `?${new URLSearchParams({ method: draft.method })}` : "?",
    );
    await app.openAddress();
  };
  const files = [...draft.changes.keys()].map(fileName).join(", ");
  dialog("Discard this draft?", [element("p", {}, `Your changes to ${files} will be lost.`)], {
    words: "Discard",
    run,
  });
}

// methodic checksum 7c24275260acb276
