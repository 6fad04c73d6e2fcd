// ---- Lists, whose length the case decides ----

/** A list as formulas read it. `at` takes a member's own number, which need not start at 0. */
class List {
  /** While it is being filled, `wanted` is the length that it will have. */
  constructor(first, members = [], wanted = 0) {
    Object.assign(this, { first, members, wanted });
  }

  get last() {
    return this.first + this.members.length - 1;
  }

  at(number) {
    const whole = Number.isInteger(number) ? number : fifteenDigits(number);
    const member = this.members[whole - this.first];
    if (member !== undefined) return member;
    if (Number.isInteger(whole) && whole >= this.first && whole < this.first + this.wanted) {
      throw new Fault(`it asks for member ${figure(number)} of a list before that is computed`);
    }
    const has = this.members.length ? `runs from ${this.first} to ${this.last}` : "has no members";
    throw new Fault(`it asks for member ${figure(number)} of a list that ${has}`);
  }

  /** As `at`, for a formula that cannot use a blank. `key` is the list's own. */
  present(key, number) {
    const member = this.at(number);
    if (member !== null) return member;
    throw new Absent(`it uses ${key}(${Math.round(number)}), which has no value in this case`);
  }
}

/** Declares a row that has `term` of each number of the set or the range that `over` gives. */
function list(key, designation, label, unit, over, term, more) {
  row(key, designation, label, unit, { kind: "list", item: "number", ...more });
  loop([{ key, over, term }]);
}

/** Makes one loop of the lists that `declare` declares, which use each other's members. */
function together(declare) {
  const start = statements.length;
  declare();
  loop(statements.splice(start).flatMap((statement) => statement.lists));
}

function loop(lists) {
  const keys = lists.map(({ key }) => key);
  const statement = (sheet) => sheet.computeTogether(keys, () => fill(lists, sheet));
  statements.push(Object.assign(statement, { lists }));
}

/** Grows lists a member at a time, so that each can read the members before. */
function fill(lists, sheet) {
  const { first, last } = lists[0].over();
  const empty = () => new List(first, [], last - first + 1);
  const growing = lists.map((own) => ({ ...own, value: empty(), taken: new Set() }));
  for (const { key, value } of growing) sheet.values.set(key, value);
  for (let done = 0; done <= last - first; done += 1) {
    for (const { key, term, value, taken } of growing) {
      sheet.taken = taken;
      try {
        value.members.push(computed(term(first + done)));
      } catch (error) {
        throw Object.assign(error, { row: key, member: first + done });
      }
    }
  }
  for (const { key, taken } of growing) sheet.noteBranches(key, taken);
}
