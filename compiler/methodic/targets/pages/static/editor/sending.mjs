// The ways in which a draft leaves the editor: as files, as a patch, as a link, or saved to disk.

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
  sentence,
  telling,
} from "./elements.mjs";
import { bytesOf, download, zipOf } from "./files.mjs";
import { fragmentOf } from "./links.mjs";
import { errorsIn } from "./problems.mjs";

// Some mail programs cut a longer address.
const LONG_LINK = 2000;

export function offerSending(app) {
  byId("download").addEventListener("click", () => chooseDownload(app));
  byId("share").addEventListener(
    "click",
    telling(() => share(app.draft)),
  );
  byId("share").hidden = app.site.canSave;
  byId("save").hidden = !app.site.canSave;
  const saveNow = telling(() => save(app));
  byId("save").addEventListener("click", saveNow);
  if (app.site.canSave) addEventListener("focus", () => app.followSource());
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (document.querySelector("dialog")) return;
    if (app.site.canSave) saveNow();
    else chooseDownload(app);
  });
}

function chooseDownload(app) {
  const [{ draft }, { report }] = [app, app.findings];
  const { files } = draft;
  const stem = draft.method ?? fileName(draft.path).replace(/\.method$/, "");
  const changed = [...draft.changes.keys()].filter((path) => files.has(path));
  const all = new Map(
    [draft.path, ...app.code.used, ...changed]
      .filter((path) => files.has(path))
      .map((path) => [path, files.get(path)]),
  );
  const offer = (name, words, content) => {
    const take = telling(async () => (shown.close(), download(name, await content())));
    return element("li", {}, button(name, take), element("span", {}, quoting(words)));
  };
  const single = (path) =>
    offer(
      fileName(path),
      draft.base.has(path) ? `Takes the place of \`${path}\`.` : `A new file, \`${path}\`.`,
      () => bytesOf(files.get(path)),
    );
  const offers = [
    ...(changed.length ? changed : [draft.path]).map(single),
    all.size > 1 && offer(`${stem}.zip`, `All ${all.size} files of the spec.`, () => zipOf(all)),
    !app.site.canSave &&
      draft.changes.size &&
      offer(`${stem}.patch`, "Only the changes, for `git apply`.", () => app.compiler.ask("patch")),
    report && offer(`${stem}-revision.md`, "What the edit does, to send with it.", () => report),
  ];
  const shown = dialog("Download", [caution(app), element("ul", { class: "offers" }, offers)]);
}

function caution({ findings, draft }) {
  const errors = errorsIn(findings.diagnostics).length;
  const words = errors
    ? `The draft has ${counted(errors, "error")}, so \`methodic check\` will not pass it.`
    : draft.conflicts.length
      ? "The original has changed since this draft began, and the draft would undo that."
      : "";
  if (words) return element("p", { class: "error" }, quoting(sentence(words)));
  const isProved = byId("editor").dataset.status === "proved";
  return element(
    "p",
    {},
    isProved
      ? "The draft passes every check."
      : "No error has been found, but not every check has run yet.",
  );
}

async function share(draft) {
  const value = new URL(`index.html${await fragmentOf(draft)}`, location.href).href;
  const link = field("Link", { value, readonly: true });
  const run = () =>
    (navigator.clipboard?.writeText(value) ?? Promise.reject()).catch(() => {
      link.lastChild.select();
      throw new Error("The browser would not copy it. It is selected: press Ctrl+C.");
    });
  dialog(
    "Share this draft",
    [
      element("p", {}, "The link holds your changes as they are now. Nothing is uploaded."),
      link,
      value.length > LONG_LINK &&
        element(
          "p",
          {},
          `It has ${counted(value.length, "character")}. If your mail program cuts it, send a download instead.`,
        ),
    ],
    { words: "Copy", run },
  );
  link.lastChild.select();
}

async function save(app) {
  const { draft } = app;
  const sent = new Map(draft.changes);
  if (!sent.size || app.isSaving) return;
  try {
    app.isSaving = true;
    const { methods } = await app.site.save(Object.fromEntries(sent));
    // She may have typed on while it was being written.
    const { files } = draft;
    for (const [path, { new: saved }] of sent) {
      draft.changes.delete(path);
      if (saved === null) draft.base.delete(path);
      else draft.base.set(path, saved);
      draft.put(path, files.get(path) ?? null);
    }
    draft.method = Object.keys(methods).find((name) => methods[name] === draft.path) ?? null;
    if (draft !== app.draft) return;
    app.keep();
    app.code.listFiles();
    notify("note", `Saved ${[...sent.keys()].join(", ")}.`);
  } catch (error) {
    if (!error.conflict) throw error;
    await app.followSource();
    app.tellOfMerge();
    byId("notice").querySelector("span")?.prepend("Nothing was saved. ");
  } finally {
    app.isSaving = false;
  }
}
