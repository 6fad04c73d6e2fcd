// Words a refusal or a warning for the reader of a page: the row's label once, its value, the limit.

import { inFull } from "./display.mjs";
import { element } from "./elements.mjs";
import { inAList, say } from "./language.mjs";

const LIMIT_WORDS = {
  ">": (limit) => say("more than {}", limit),
  ">=": (limit) => say("at least {}", limit),
  "<": (limit) => say("less than {}", limit),
  "<=": (limit) => say("at most {}", limit),
  "!=": (limit) => say("other than {}", limit),
  "=": (limit) => limit,
  whole: () => say("a whole number"),
};
const OPERATIONS = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "^": (left, right) => left ** right,
};

/** The model's own `message` names rows as a spec does. Its `cause` has the facts behind it. */
export function worded({ row: key, message, cause }, worksheet) {
  const row = worksheet.rows.get(key);
  const rule = row?.rules?.find(({ text, kind }) => text === cause?.rule && kind === cause.kind);
  const sentences = (...all) => all.filter(Boolean).join(" ");
  if (cause?.failure) {
    const words = "{} is not needed in this case, and is left out.";
    return sentences(say(words, cause.group), worded(cause.failure, worksheet));
  }
  if (cause?.fault) {
    const why =
      say(cause.fault) === cause.fault ? worksheet.inLabels(cause.fault) : say(cause.fault);
    const words = say("{} cannot be computed: {}.", subjectOf(row, cause, worksheet), why);
    return sentences(words, valuesBehind(row, cause, worksheet));
  }
  if (!rule) return worksheet.inLabels(message);
  const reason = cause.kind === "warn" ? "" : worksheet.inLabels(cause.reason);
  if (cause.kind === "needed")
    return sentences(say("{} is needed when {}.", row.title, rule.words), reason);
  return sentences(...broken(row, rule, cause, worksheet), reason);
}

/** A message that is shown away from its row, with a link to that row. */
export function linkedWords({ row, text }, worksheet) {
  const link = element("a", { href: worksheet.href(row) }, row.title);
  const at = text.indexOf(row.title);
  return at < 0
    ? [link, `: ${text}`]
    : [text.slice(0, at), link, text.slice(at + row.title.length)];
}

function broken(row, rule, cause, worksheet) {
  const { seen, member, kind } = cause;
  const facts = row.columns?.find(({ name }) => name === rule.column) ?? row;
  const own = member === undefined ? seen[row.key] : seen[row.key]?.at?.(member);
  const value = facts === row ? own : own?.[facts.name];
  const subject = subjectOf(row, { member, column: rule.column }, worksheet);
  const behind = valuesBehind(row, cause, worksheet);
  const need = kind === "warn" ? "the method expects {}" : "the method requires {}";
  if (!isScalarValue(value)) return [say("For {}, {}.", subject, say(need, rule.words)), behind];
  const said = (but) => say("{} is {}, but {}.", subject, inFull(facts, value), but);
  if (!rule.limits) return [said(say(need, rule.words)), behind];
  const isUnknown = ([relation, limit]) =>
    relation !== "whole" && !Number.isFinite(workedOut(limit, seen));
  const limitWords = ([relation, limit, words]) => {
    if (isUnknown([relation, limit]) || relation === "whole") return LIMIT_WORDS[relation](words);
    return LIMIT_WORDS[relation](
      inFull(facts, workedOut(limit, seen)) + (words ? ` (${words})` : ""),
    );
  };
  const ways = rule.limits.map((all) => inAList(all.map(limitWords)));
  const but = say(kind === "warn" ? "should be {}" : "must be {}", inAList(ways, "{} or {}"));
  return [said(but), rule.limits.flat().some(isUnknown) && behind];
}

function isScalarValue(value) {
  return !["object", "undefined"].includes(typeof value);
}

function subjectOf(row, { member, column }, worksheet) {
  const title = column ? `${row.title}, ${column}` : row.title;
  if (member === undefined) return title;
  const set = worksheet.rows.get(row.set ?? row.key);
  if (set.kind === "table") return say("{} on line {}", title, member);
  return say("{} for {} {}", title, set.label, member);
}

function valuesBehind(row, { seen }, worksheet) {
  const others = Object.entries(seen)
    .filter(([key, value]) => key !== row.key && isScalarValue(value))
    .map(([key, value]) => [worksheet.rows.get(key), value])
    .map(([other, value]) => say("{} is {}", other.title, inFull(other, value)));
  return others.length ? say("Here {}.", inAList(others)) : "";
}

/** A limit is a number, the key of a row, or an operator with two limits. Any other is NaN. */
function workedOut(limit, seen) {
  if (Array.isArray(limit))
    return OPERATIONS[limit[0]](...limit.slice(1).map((own) => workedOut(own, seen)));
  return typeof limit === "string" ? Number(seen[limit] ?? NaN) : (limit ?? NaN);
}
