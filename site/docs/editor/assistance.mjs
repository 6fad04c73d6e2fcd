// Written by `methodic build`. Do not edit.
// Completion, hover, go to definition, rename and format, as the language server answers them.

import { autocomplete, commands, search, view } from "./codemirror.mjs";
import { dialog, element, field, notify, quoting, telling } from "./elements.mjs";
import { completeSymbol, pickSymbol } from "./symbols.mjs";

const LAST_WORD = /\\?[\p{L}\p{N}_.']{0,80}$/u;
const ORDER = ["option", "row", "unit", "declaration", "holder", "function", "keyword"];

/** What the buttons over the text do. */
export function tools(code) {
  const { app, view: editor } = code;
  const cursor = () => ({ path: code.path, offset: editor.state.selection.main.head });
  const inSpec = (action) =>
    telling(() =>
      code.canEdit ? action() : notify("note", "That works only in a spec of your own."),
    );
  const insert = (text, back = 0) => {
    const { from, to } = editor.state.selection.main;
    const selection = { anchor: from + text.length - back };
    editor.dispatch({ changes: { from, to, insert: text }, selection, userEvent: "input" });
    editor.focus();
  };
  return {
    undo: () => (commands.undo(editor), editor.focus()),
    find: () => search.openSearchPanel(editor),
    symbol: inSpec(() => pickSymbol(insert)),
    unit: inSpec(() => (insert("[]", 1), autocomplete.startCompletion(editor))),
    define: inSpec(async () => {
      const place = await app.compiler.ask("definition", cursor());
      if (place) code.goTo(place);
      else notify("note", "Put the cursor on a name first.");
    }),
    rename: inSpec(() => {
      const [at, word] = [cursor(), editor.state.wordAt(cursor().offset)];
      if (!word) return notify("note", "Put the cursor on the name or the designation of a row.");
      const value = editor.state.sliceDoc(word.from, word.to);
      const run = (form) =>
        app.rewrite(() => app.compiler.ask("rename", { ...at, name: form.get("name") }));
      const name = field("New name", { name: "name", value, required: true, autocomplete: "off" });
      dialog(`Rename ${value}`, [name], { words: "Rename", run });
      name.lastChild.select();
    }),
    format: inSpec(() => {
      editor.focus();
      return app.rewrite(() => app.compiler.ask("format", { path: code.path }));
    }),
  };
}

export function assistance(code, path) {
  const ask = (method, offset) => code.app.compiler.ask(method, { path, offset }).catch(() => null);

  async function completeName(context) {
    const line = context.state.doc.lineAt(context.pos);
    const before = line.text.slice(0, context.pos - line.from);
    const isPrompted = /(\[|\[[^\]]*[/ ]|[\p{L}_][\p{L}\p{N}_.']*)$/u.test(before);
    if (/\\[A-Za-z]*$/.test(before) || !(context.explicit || isPrompted)) return null;
    const answer = await ask("complete", context.pos);
    if (!answer || context.aborted) return null;
    const options = answer.offers.map(({ text, kind, detail }) => ({
      label: text,
      detail,
      boost: -ORDER.indexOf(kind),
    }));
    return { from: context.pos - answer.typed.length, options, validFor: /^[\p{L}\p{N}_]*$/u };
  }

  async function hover(editor, offset) {
    const { doc } = editor.state;
    const answer = await ask("hover", offset);
    if (!answer || editor.state.doc !== doc) return null;
    const create = () => ({ dom: described(answer.markdown) });
    return { pos: answer.from, end: answer.to, create };
  }

  function defineOnClick(event, editor) {
    if (!event.ctrlKey && !event.metaKey) return false;
    editor.dispatch({ selection: { anchor: editor.posAtCoords(event, false) } });
    code.tools.define();
    return true;
  }

  // Enter also ends a line, so it takes only an offer that she chose, or that her word begins.
  function accept(editor) {
    const { state } = editor;
    const { head } = state.selection.main;
    const [typed] = LAST_WORD.exec(state.sliceDoc(state.doc.lineAt(head).from, head));
    const offers = autocomplete.currentCompletions(state);
    const isWhole = offers.some(({ label, apply }) => label === typed && !apply);
    const isBegun = typed !== "" && !isWhole && offers[0]?.label.startsWith(typed);
    const isChosen = autocomplete.selectedCompletionIndex(state) > 0;
    return Boolean(isChosen || isBegun) && autocomplete.acceptCompletion(editor);
  }

  const key = (key, tool) => ({ key, run: () => (code.tools[tool](), true), preventDefault: true });
  return [
    autocomplete.autocompletion({
      override: [completeSymbol, completeName],
      icons: false,
      defaultKeymap: false,
    }),
    view.hoverTooltip(hover, { hideOnChange: true }),
    view.EditorView.domEventHandlers({ mousedown: defineOnClick }),
    view.keymap.of([
      { key: "Enter", run: accept },
      { key: "Tab", run: autocomplete.acceptCompletion },
      ...autocomplete.completionKeymap.filter(({ key }) => key !== "Enter"),
      key("F12", "define"),
      key("F2", "rename"),
      key("Shift-Alt-f", "format"),
    ]),
  ];
}

/** The little Markdown that a hover is written in. */
function described(markdown) {
  const inline = (text) =>
    text
      .split(/((?<!\\)`[^`]+`)/)
      .flatMap((piece, at) => (at % 2 ? quoting(piece) : piece.replace(/\\(.)/g, "$1")));
  const block = (text) => {
    if (text.startsWith("```")) return element("pre", {}, text.split("\n").slice(1, -1).join("\n"));
    if (text.startsWith("- "))
      return element(
        "ul",
        {},
        text.split("\n").map((own) => element("li", {}, inline(own.slice(2)))),
      );
    const [, stars, words] = /^(\*{0,2})(.*)\1$/s.exec(text);
    return element("p", {}, element(["span", "i", "b"][stars.length], {}, inline(words)));
  };
  return element("div", { class: "described" }, markdown.split("\n\n").map(block));
}

// methodic checksum dd83f968783a44b2
