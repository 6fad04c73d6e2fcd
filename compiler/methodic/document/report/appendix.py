"""The end of a report: assumptions, errata, the tables of constants and the references."""

from collections.abc import Iterable, Iterator

from markupsafe import Markup

from methodic.document.errata import Annotation, WrongValue, errata_of, remarks_of
from methodic.document.lookup_tables import ColumnHeading, Layout, lookup_of
from methodic.document.naming import Naming
from methodic.document.report.body import Body
from methodic.document.report.elements import joined, table, tag
from methodic.document.symbols import typeset_unit
from methodic.model.rows import Row

_MOST_COLUMNS = 9


class _Keyed(Naming):
    """Its addresses are the keys of rows and the names of tables, by which a report is cut."""

    def to_row(self, row: Row) -> str:
        return f"row {row.key}"

    def to_table(self, name: str) -> str:
        return f"table {name}"


class Appendix:
    def __init__(self, body: Body) -> None:
        self.body, self.program, self.say = body, body.program, body.say
        self.naming = _Keyed(body.program, body.program.root.name)

    def assumptions(self) -> Markup:
        return self._annotations("h2", "Assumptions", remarks_of(self.naming, "assumed"))

    def errata(self) -> Markup:
        errata, say = errata_of(self.naming), self.say
        runs = (*errata.misprinted, *errata.misread, *errata.unexplained)
        subjects = [own.row.href for run in runs for own in run]
        if not (subjects := subjects + [own.subject.href for own in errata.corrected]):
            return Markup()
        return tag(
            "div",
            tag("h2", say("Errata")),
            self._annotations("h3", "Corrected formulas", errata.corrected),
            self._wrong(errata.misprinted, "Misprinted values", "Report prints", "Right value"),
            self._wrong(errata.misread, "Scanning errors", "The scan reads", "Right value"),
            self._wrong(errata.unexplained, "Unexplained values", "Report prints", "Computed"),
            when=self._scope(subjects),
        )

    def _scope(self, addresses: Iterable[str]) -> str:
        """What is said of a whole part, and so has no address, is in every report."""
        conditions = []
        for kind, _, name in (own.partition(" ") for own in addresses):
            if not kind:
                return ""
            scope = self.body.scopes.of if kind == "row" else self.body.scopes.of_tables
            conditions += scope([name], in_summary=True).split()
        return " ".join(dict.fromkeys(conditions))

    def _annotations(self, level: str, title: str, found: list[Annotation]) -> Markup:
        items = [
            tag("li", tag("b", subject.text, ":"), " ", text, when=self._scope([subject.href]))
            for subject, text, _ in found
        ]
        when = self._scope(own.subject.href for own in found)
        return (
            tag("div", tag(level, self.say(title)), tag("ul", *items), when=when)
            if found
            else Markup()
        )

    def _wrong(self, runs: list[list[WrongValue]], title: str, found: str, right: str) -> Markup:
        if not runs:
            return Markup()
        say, written = self.say, self.naming.language.written
        lines = []
        for run in runs:
            for own in run:
                figures = (tag("td", written(n), kind="figure") for n in (own.printed, own.value))
                cells = tag("td", own.row.text), tag("td", own.example), *figures
                lines.append(tag("tr", *cells, when=self._scope([own.row.href])))
            reason = tag("td", tag("p", run[0].reason, kind="small"), colspan=4)
            lines.append(tag("tr", reason, when=self._scope(own.row.href for own in run)))
        headings = [tag("th", say("Row")), tag("th", say("Example"))]
        headings += [tag("th", say(own), kind="figure") for own in (found, right)]
        return tag(
            "div",
            tag("h3", say(title)),
            tag(
                "p",
                say("These are values in the source's worked examples, and not in this case."),
                kind="small lead",
            ),
            table("listing", (50, 16, 17, 17), headings, lines),
            when=self._scope(own.row.href for run in runs for own in run),
        )

    def constants(self) -> Markup:
        scopes, pieces = self.body.scopes, []
        for own in self.program.tables:
            lookup = lookup_of(own, self.naming)
            notes = [lookup.rule, *(each.text for each in own.remarks if each.kind == "note")]
            pieces.append(
                tag(
                    "div",
                    tag("h3", lookup.title),
                    tag("p", words, kind="small lead") if (words := joined(notes, " ")) else "",
                    *(piece for layout in lookup.layouts for piece in self._laid_out(layout)),
                    when=scopes.of_tables([own.name]),
                )
            )
        title = tag("h2", self.say("Tables of constants"))
        return (
            tag("div", title, *pieces, when=scopes.of_tables(self.program.table))
            if pieces
            else Markup()
        )

    def _laid_out(self, layout: Layout) -> Iterator[Markup]:
        """A table that is too wide for the paper is split, and each piece has the keys."""
        written = self.naming.language.written

        def heading(own: ColumnHeading) -> Markup:
            return joined(
                [written(own.name), own.unit and tag("small", " ", typeset_unit(own.unit))]
            )

        if layout.holds and layout.across:
            words = self.say("{} against {}", heading(layout.holds), heading(layout.across))
            yield tag("p", words, kind="caption")
        count = len(layout.lines[0][0]) if layout.lines else 0
        keys = [tag("th", heading(own)) for own in layout.headings[:count]]
        others = [tag("th", heading(own), kind="figure") for own in layout.headings[count:]]
        size = max(_MOST_COLUMNS - count, 1)
        for at in range(0, len(others), size):
            lines = (
                tag(
                    "tr",
                    *(tag("td", written(own)) for own in names),
                    *(tag("td", written(own), kind="figure") for own in cells[at : at + size]),
                )
                for names, cells in layout.lines
            )
            yield table("listing", (), keys + others[at : at + size], lines)

    def references(self) -> Markup:
        cited = [part for part in self.program.parts if self.body.references[part.name].strip()]
        pieces = (
            joined([tag("h3", part.title) * (len(cited) > 1), self.body.references[part.name]])
            for part in cited
        )
        return tag("div", tag("h2", self.say("References")), *pieces) if cited else Markup()
