// A methodology's rows, from its model and its facts, as the page of one sheet sees them.

export class Worksheet {
  constructor(model, facts, part) {
    this.model = model;
    this.name = facts.name;
    this.revises = facts.revises;
    this.sheets = facts.sheets;
    this.sheet = facts.sheets.find((sheet) => sheet.part === part);
    this.examples = facts.examples.map((own) => ({ ...own, marks: new Map(own.marks) }));
    this.measures = facts.measures;
    this.rows = new Map(facts.rows.map((row) => [row.key, this.joined(row)]));
    this.cells = new Map(facts.cells.map(([place, value]) => [JSON.stringify(place), value]));
    this.inputs = [...this.rows.values()].filter((row) => row.input);
    this.here = [...this.rows.values()].filter((row) => row.sheet === this.sheet && !row.sideOf);
  }

  joined(facts) {
    const [name, part] = facts.key.split(".").reverse();
    const sheet = this.sheets.find((each) => each.part === part) ?? this.sheets[0];
    const row = { ...this.model.rows[facts.key], ...facts, name, sheet };
    row.unit = row.unit === "1" ? "" : row.unit;
    const label = row.section ? `${row.section}: ${row.label}` : row.label;
    row.measure = this.measures[facts.measure];
    row.title = row.designation ? `${label} (${row.designation})` : label;
    row.columns &&= row.columns.map((column, place) =>
      asInput(column, row, this.measures[facts.measures[place]]),
    );
    return row;
  }

  example(name) {
    return this.examples.find((example) => example.name === name);
  }

  /** An input by its key, or by one that it had formerly. */
  inputCalled(key) {
    const wasCalled = (row) => row.formerly.some((name) => row.key.replace(/[^.]+$/, name) === key);
    const row = this.rows.get(key);
    return row?.input ? row : this.inputs.find(wasCalled);
  }

  /** A number in a table whose keys are options. */
  cell(column, keys) {
    return this.cells.get(JSON.stringify([column, ...keys]));
  }

  /** The number of a list's first member. The lines of a table count from 1. */
  firstOf(row, values) {
    return this.rows.get(row.set)?.kind === "list" ? values[row.set]?.[0] : 1;
  }

  href(row) {
    return `${row.sheet === this.sheet ? "" : row.sheet.page}#row-${this.rows.get(row.sideOf ?? row.key).name}`;
  }

  /** The row that a link in a formula leads to. */
  linked(link) {
    const [, page, name] =
      /^([^?#]*).*#row-(.+)$/.exec(link.dataset.href ?? link.getAttribute("href")) ?? [];
    const sheet = page ? this.sheets.find((each) => each.page === page) : this.sheet;
    if (!name || !sheet) return undefined;
    return this.rows.get(sheet === this.sheets[0] ? name : `${sheet.part}.${name}`);
  }

  /** A result, with those that other sections of its sheet give under the same label. */
  withPeers(row) {
    const isPeer = (each) =>
      each.sheet === row.sheet && each.label === row.label && each.unit === row.unit;
    return [...this.rows.values()].filter(isPeer);
  }

  /** The keys of everything that a row is computed from. */
  behind(row) {
    const found = new Set(row.uses);
    for (const key of found) this.rows.get(key).uses.forEach((used) => found.add(used));
    return found;
  }

  /** The model's messages name rows as a spec does; a page names them by label. */
  inLabels(message) {
    return message.replace(
      /([\p{L}\d_]+(?:\.[\p{L}\d_]+)?)( \([^()\s]+\))?/gu,
      (whole, key, after = "") => {
        // A part's own words name an input without its part.
        const isNamed = ({ name }) => name === key;
        const row = this.rows.get(key) ?? (key.includes("_") ? this.inputs.find(isNamed) : null);
        if (row?.designation && after === ` (${row.designation})`) return row.title;
        return row && /[_.]/.test(key) ? row.label + after : whole;
      },
    );
  }
}

/** A column of an input table, with the facts that a field needs. */
function asInput(column, table, measure) {
  const unit = column.unit === "1" ? "" : column.unit;
  const [key, title] = [`${table.key}.${column.name}`, column.name];
  const own = { unit, key, title, sheet: table.sheet, measure };
  return { ...column, ...own, input: true, default: "", isColumn: true };
}
