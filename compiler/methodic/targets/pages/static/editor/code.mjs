// The spec's side of the editor: a tab for each file, and the text of one of them in CodeMirror.

import { assistance, tools } from "./assistance.mjs";
import { commands, language, lint, search, state, view } from "./codemirror.mjs";
import { colours } from "./colours.mjs";
import { isText } from "./draft.mjs";
import { button, byId, fileName, notify } from "./elements.mjs";
import { hunks } from "./lines.mjs";
import { explanation, repairWords } from "./problems.mjs";
import { pastedTable } from "./tables.mjs";

const { Decoration, EditorView } = view;
const { EditorState } = state;

const isSpec = (path) => path.endsWith(".method");

export class Code {
  /** `app` has the `draft` and the `compiler`, and is told what was `typed` and where. */
  constructor(app) {
    this.app = app;
    this.view = new EditorView({ parent: byId("code") });
    this.tools = tools(this);
    for (const tool of document.querySelectorAll("[data-tool]"))
      tool.addEventListener("click", () => this.tools[tool.dataset.tool]());
  }

  open() {
    /** For each file that was shown: its `state`, with its history, and where it was scrolled. */
    this.opened = new Map();
    /** The texts of the files that ship with methodic and were looked into. */
    this.shipped = new Map();
    [this.path, this.used, this.diagnostics] = [null, [], []];
    this.show(this.app.draft.path);
  }

  get canEdit() {
    return isSpec(this.path) && !this.shipped.has(this.path);
  }

  show(path) {
    if (path === this.path) return;
    if (this.path)
      this.opened.set(this.path, { state: this.view.state, scroll: this.view.scrollSnapshot() });
    const { state, scroll } = this.opened.get(path) ?? { state: this.newState(path) };
    this.path = path;
    this.view.setState(state);
    this.view.dispatch({ effects: scroll ?? EditorView.scrollIntoView(0) });
    this.refresh();
    this.mark(this.diagnostics);
  }

  /** Takes up a change that was made to the draft elsewhere. It can be undone like any other. */
  refresh() {
    const text = this.textOf(this.path);
    if (!isText(text)) return this.show(this.app.draft.path);
    const changes = changesTo(this.view.state.doc, text).map((own) =>
      narrowed(this.view.state.doc, own),
    );
    const annotations = [state.Transaction.remote.of(true), commands.isolateHistory.of("full")];
    if (changes.length) this.view.dispatch({ changes, annotations });
    this.listFiles();
  }

  goTo({ path, from, to, text }, takesFocus = true) {
    if (text !== undefined) this.shipped.set(path, text);
    if (!isText(this.textOf(path))) return;
    this.show(path);
    const [anchor, head] = [from, to].map((at) => Math.min(at, this.view.state.doc.length));
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.view.dispatch({ selection: { anchor, head }, effects });
    if (takesFocus) this.view.focus();
  }

  /** `shift` is how far later edits have moved the text. */
  repair({ path, from, to, old, text }, shift = 0) {
    if (this.app.draft.files.get(path)?.slice(from + shift, to + shift) !== old)
      return notify("note", "The text has changed since this repair was offered. Try again.");
    this.show(path);
    const changes = { from: from + shift, to: to + shift, insert: text };
    const selection = { anchor: changes.from + text.length };
    this.view.dispatch({ changes, selection, scrollIntoView: true, userEvent: "input.repair" });
    this.view.focus();
  }

  mark(diagnostics) {
    this.diagnostics = diagnostics;
    const end = this.view.state.doc.length;
    const marks = diagnostics
      .filter(({ path }) => path === this.path)
      .map((own) => ({
        from: Math.min(own.from, end),
        to: Math.min(own.to, end),
        severity: own.severity,
        message: own.message,
        renderMessage: () => explanation(own),
        actions: own.fixes.map((fix) => ({
          name: repairWords(fix),
          apply: (_, from) => this.repair(fix, fix.path === own.path ? from - own.from : 0),
        })),
      }));
    this.view.dispatch(lint.setDiagnostics(this.view.state, marks));
    this.listFiles();
  }

  listFiles(used = this.used) {
    this.used = used;
    const { draft } = this.app;
    const { files } = draft;
    const all = new Set([draft.path, ...used, ...draft.changes.keys(), this.path]);
    const paths = [...all].filter((path) => path === this.path || isText(files.get(path)));
    const tabs = paths.map((path) => {
      const isAmbiguous = paths.some(
        (other) => other !== path && fileName(other) === fileName(path),
      );
      const hasError = this.diagnostics.some((d) => d.path === path && d.severity === "error");
      const words =
        (isAmbiguous ? path : fileName(path)) + (this.shipped.has(path) ? " (read-only)" : "");
      const marks = [draft.changes.has(path) && "changed", hasError && "has-error"];
      return [
        words,
        {
          title: path,
          "aria-current": path === this.path && "true",
          class: marks.filter(Boolean).join(" "),
        },
      ];
    });
    if (JSON.stringify(tabs) === this.tabs) return;
    this.tabs = JSON.stringify(tabs);
    const choose = (path) => () => (this.show(path), this.view.focus());
    byId("files").replaceChildren(
      ...tabs.map(([words, more], at) => button(words, choose(paths[at]), more)),
    );
  }

  textOf(path) {
    return this.shipped.get(path) ?? this.app.draft.files.get(path);
  }

  newState(path) {
    const follow = (update) => {
      const isTyped = update.transactions.some(
        (own) => own.docChanged && !own.annotation(state.Transaction.remote),
      );
      if (isTyped) this.app.typed(path, update.state.doc.toString());
      const { doc, selection } = update.state;
      const isHers = update.transactions.some((own) => own.annotation(state.Transaction.userEvent));
      if (isHers) this.app.movedTo(path, doc.lineAt(selection.main.head).number);
    };
    const keys = [
      ...commands.defaultKeymap,
      ...commands.historyKeymap,
      ...search.searchKeymap,
      ...lint.lintKeymap,
    ];
    const extensions = [
      view.lineNumbers(),
      lint.lintGutter(),
      view.highlightActiveLine(),
      view.highlightSpecialChars(),
      view.drawSelection(),
      commands.history(),
      search.search({ top: true }),
      language.indentUnit.of("  "),
      EditorView.lineWrapping,
      EditorView.scrollMargins.of(() => ({ top: 40, bottom: 40 })),
      EditorView.darkTheme.of(matchMedia("(prefers-color-scheme: dark)").matches),
      EditorView.contentAttributes.of({ "aria-label": fileName(path), tabindex: "0" }),
      EditorView.updateListener.of(follow),
      EditorView.clipboardInputFilter.of((text) => text.replace(/[\v\f\x85\u2028\u2029]/g, "\n")),
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => dataTransfer.files.length > 0 }),
      EditorState.readOnly.of(this.shipped.has(path)),
      isSpec(path) ? [colouring, EditorView.domEventHandlers({ paste: pasteTable })] : [],
      isSpec(path) && !this.shipped.has(path) ? assistance(this, path) : [],
      view.keymap.of(keys),
    ];
    return EditorState.create({ doc: this.textOf(path), extensions });
  }
}

/** Only the lines that differ, so that the cursor and the marks stay where they are. */
function changesTo(doc, text) {
  return hunks(doc.toString(), text).map(({ at, old, new: added }) => {
    if (at + old.length < doc.lines) {
      const [from, to] = [at, at + old.length].map((line) => doc.line(line + 1).from);
      return { from, to, insert: added.map((line) => `${line}\n`).join("") };
    }
    const insert = added.map((line) => `\n${line}`).join("");
    return at
      ? { from: doc.line(at).to, to: doc.length, insert }
      : { from: 0, to: doc.length, insert: insert.slice(1) };
  });
}

function narrowed(doc, { from, to, insert }) {
  const [old, now] = [[...doc.sliceString(from, to)], [...insert]];
  while (old.length && old.at(-1) === now.at(-1)) to -= (now.pop(), old.pop()).length;
  let same = 0;
  while (same < old.length && old[same] === now[same]) from += old[same++].length;
  return { from, to, insert: now.slice(same).join("") };
}

function pasteTable(event, editor) {
  const { doc, selection } = editor.state;
  const [first, last] = [selection.main.from, selection.main.to].map((at) => doc.lineAt(at));
  const before = doc.sliceString(first.from, selection.main.from);
  const after = doc.sliceString(selection.main.to, last.to);
  if (editor.state.readOnly || (before.trim() && after.trim())) return false;
  const above = before.trim() || first.number === 1 ? before : doc.line(first.number - 1).text;
  const usesComma = (1.5).toLocaleString().includes(",");
  const table = pastedTable(event.clipboardData.getData("text/plain"), above, usesComma);
  if (!table) return false;
  const from = before.trim() ? selection.main.from : first.from;
  const insert = (before.trim() ? "\n" : "") + table.text;
  editor.dispatch({
    changes: { from, to: last.to, insert: after.trim() ? `${insert}\n${before}${after}` : insert },
    selection: { anchor: from + insert.length },
    scrollIntoView: true,
    userEvent: "input.paste",
  });
  if (table.note) notify("note", table.note);
  return true;
}

const colouring = view.ViewPlugin.define(
  (editor) => ({
    marks: coloured(editor),
    update(update) {
      if (update.docChanged || update.viewportChanged) this.marks = coloured(update.view);
    },
  }),
  { decorations: ({ marks }) => marks },
);

function coloured({ state: { doc }, viewport }) {
  const marks = [];
  for (
    let number = doc.lineAt(viewport.from).number;
    number <= doc.lineAt(viewport.to).number;
    number++
  ) {
    const { from, text } = doc.line(number);
    for (const [start, end, role] of colours(text))
      marks.push(Decoration.mark({ class: `role-${role}` }).range(from + start, from + end));
  }
  return Decoration.set(marks);
}
