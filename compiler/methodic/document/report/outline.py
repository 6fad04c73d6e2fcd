"""All that a report of a spec says, in its order, with gaps for a case. `filling` lists them."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from methodic.document.report.appendix import Appendix
from methodic.document.report.body import Body
from methodic.document.report.cells import unit_beside
from methodic.document.report.elements import joined, table, tag
from methodic.document.report.scope import Scopes, leading
from methodic.document.report.working import is_bare
from methodic.document.results import verified
from methodic.document.symbols import typeset_unit
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Row


def outline(program: Program, offered: Sequence[Row]) -> Markup:
    """`offered` are the results to which it can be cut."""
    body = Body(program, Scopes(program, offered))
    appendix, say, root = Appendix(body), body.say, program.root
    steps, everything = body.steps(), body.scopes.of(program.row)
    warnings = tag("h2", say("Warnings")), tag("ul", slot="warnings", when="warned")
    refusal = tag("p", say("No result."), " ", say("This case is refused."), kind="alert")
    return joined(
        [
            tag("header", *_running_head(body)),
            tag("h1", root.title),
            root.source and tag("p", root.source, kind="subtitle"),
            tag("div", refusal, tag("ul", slot="refusals"), when="refused"),
            tag(
                "div",
                _title_block(body),
                *_notices(body),
                _results(body),
                _checks(body),
                tag("div", tag("h2", say("Method")), *body.opening) if body.opening else "",
                when="!refused",
            ),
            program.inputs and tag("div", tag("h2", say("Inputs")), body.inputs()),
            tag(
                "div",
                steps and tag("div", tag("h2", say("Calculation")), steps, when=everything),
                *warnings,
                tag("p", say("This case has no warnings."), when="!warned"),
                appendix.assumptions(),
                appendix.errata(),
                appendix.constants(),
                _notes(body),
                appendix.references(),
                when="!refused",
            ),
        ]
    )


def _running_head(body: Body) -> Iterator[Markup]:
    """What stands at the head of every sheet of paper, and then what stands at its foot."""
    say, program = body.say, body.program
    yield tag(
        "p", tag("span", _text("project"), " · ", when="text:project,!refused"), program.root.title
    )
    yield tag(
        "p", tag("b", _tally(body), when="fails"), tag("b", say("No result."), when="refused")
    )
    revision = tag("span", " · ", say("Revision"), " ", _text("revision"), when="text:revision")
    date = tag("span", " · ", _text("date"), when="text:date")
    yield tag("p", _edition(body), f" · {program.hash[:12]}", revision, date)


def _text(name: str) -> Markup:
    return tag("span", slot="text", key=name)


def _edition(body: Body) -> Markup:
    name, version = body.program.name, body.program.version
    return body.say("{}, version {}", name, version) if version else joined([name])


def _tally(body: Body) -> Markup:
    count = len(verified(body.program.rows))
    return body.say("Checks that fail: {} of {}", tag("span", slot="failing"), count)


def _title_block(body: Body) -> Markup:
    say, program = body.say, body.program

    def pair(words: str, content: str, span: int = 0) -> Markup:
        return tag("th", say(words)) + tag("td", content, colspan=span)

    year = program.root.dollars
    rows = program.rows_called(year) if year else []
    prices = pair(
        "Dollar year" if program.units.currency == "$" else "Price year",
        tag("span", slot="value", key=rows[0].key) if rows else year,
    )
    lines = [
        tag("tr", pair("Project", _text("project")), pair("Date", _text("date"))),
        tag("tr", pair("Case", _text("case")), pair("Revision", _text("revision"))),
        tag("tr", pair("Author", _text("author")), pair("Signature", ""), kind="signed"),
        tag("tr", pair("Checker", _text("checker")), pair("Signature", ""), kind="signed"),
        tag("tr", pair("Spec", _edition(body), 0 if year else 3), prices * bool(year)),
        tag("tr", pair("Spec hash", tag("code", program.hash), 3)),
    ]
    return table("title-block", (14, 44, 14, 28), (), lines)


def _notices(body: Body) -> Iterator[Markup]:
    """What the signer must not miss, and so stands before the results."""
    say, program = body.say, body.program
    naming = body.names[program.root.name]

    def among(rows: Sequence[Row], conditions: Sequence[str]) -> Markup:
        items = (
            tag("span", naming.link(r).text, when=c) for r, c in zip(rows, conditions, strict=True)
        )
        return tag("span", *items, slot="series")

    if checks := verified(program.rows):
        names = among(checks, [f"fails:{row.key}" for row in checks])
        yield tag(
            "p", say("FAILS"), ". ", _tally(body), " (", names, ").", kind="alert", when="fails"
        )
    words = say("The spec does not reproduce all of its own examples. Its results may be wrong.")
    yield tag("p", words, kind="alert", when="doubtful")
    words = say(
        "Warnings on this case: {}. They are listed under Warnings.", tag("span", slot="warned")
    )
    yield tag("p", words, kind="notice", when="warned")
    if held := [program.row[key] for key in program.held]:
        conditions = [f"given:{row.key}" for row in held]
        words = say(
            "These rows are held at fixed values, whatever the inputs: {}.", among(held, conditions)
        )
        yield tag("p", words, kind="notice", when=" ".join(conditions))
    words = say("This summary leaves out the steps of the calculation.")
    yield tag("p", words, kind="notice", when="summary,!parts")
    titles = (tag("span", own.title, when=f"part:{own.name}") for own in program.parts)
    words = say("This report has the steps only of: {}.", tag("span", *titles, slot="series"))
    yield tag("p", words, kind="notice", when="parts")
    words = say("This report has only the inputs and the steps behind the results below.")
    yield tag(
        "p",
        words,
        " ",
        say("It lists every check and every warning."),
        kind="notice",
        when="!whole,!summary",
    )


def _results(body: Body) -> Markup:
    program = body.program
    conditions = {row.key: "whole summary" for row in leading(program)}
    for number, row in enumerate(body.scopes.offered):
        conditions[row.key] = f"{conditions.get(row.key, '')} {number}".strip()
    lines = []
    for key, when in conditions.items():
        row = program.row[key]
        label = joined([body.names[row.part].section_naming(row), row.label], ": ")
        cells = (
            tag("td", label),
            tag("td", body.symbol(row) if row.designation else ""),
            tag("td", tag("b", slot="value", key=key), kind="figure"),
            tag("td", unit_beside(row)),
        )
        lines.append(tag("tr", *cells, when=when))
    title = tag("h2", body.say("Results"))
    when = " ".join(dict.fromkeys(" ".join(conditions.values()).split()))
    return (
        tag("div", title, table("results", (50, 15, 21, 14), (), lines), when=when)
        if lines
        else Markup()
    )


def _checks(body: Body) -> Markup:
    say, lines = body.say, []
    naming = body.names[body.program.root.name]
    for row in verified(body.program.rows):
        assert row.verification
        key, unit = row.key, row.verification.unit
        member = say("Governing line"), " ", tag("span", slot="member", key=key)
        governing = (
            tag("p", *member, kind="small", when=f"has:{key}") if row.is_list and unit else ""
        )
        demand, capacity, ratio, verdict = (
            tag("td", tag("span", slot=slot, key=key), kind="figure")
            for slot in ("demand", "capacity", "ratio", "value")
        )
        units = tag("td", typeset_unit(unit.text) if unit else "")
        label = tag("td", naming.link(row).text, governing)
        lines.append(tag("tr", label, demand, capacity, units, ratio, verdict))
    words = ("Check", "Demand", "Capacity", "Units", "Ratio", "Verdict")
    headings = [
        tag("th", say(own), kind="figure" * (own not in ("Check", "Units"))) for own in words
    ]
    listing = table("checks", (27, 13, 13, 11, 15, 21), headings, lines)
    return joined([tag("h2", say("Design checks")), listing]) if lines else Markup()


def _notes(body: Body) -> Markup:
    """The spec's own, and then how to read the steps, as far as it has such steps."""
    say, program = body.say, body.program
    formulas = (own for row in program.rows if row.formula for own in f.walk(row.formula))
    units = "A typeset equation has no conversion factors. "
    legend = [
        say(units + "Its result is converted to the unit of its row."),
        say("Numbers are put in with six digits or more, and results come from unrounded values."),
    ]
    if any(map(is_bare, program.rows)):
        legend.append(say("A curve fit takes plain numbers, so its conversions show."))
    if any(isinstance(own, f.Choose) for own in formulas):
        legend.append(say("The mark ◂ shows the case in force."))
    if any(row.is_list for row in program.rows):
        legend.append(say("A list is worked out for its last member, or the one that governs."))
    notes = [own.text for part in program.parts for own in part.remarks if own.kind == "note"]
    items = [tag("li", note) for note in dict.fromkeys(notes)]
    items.append(tag("li", joined(legend, " "), when="!summary parts"))
    return tag(
        "div", tag("h2", say("Notes")), tag("ul", *items), when="" if notes else "!summary parts"
    )
