"""The resolve stage: from the trees of a spec's files to a worksheet whose every name is known."""

from dataclasses import dataclass

from methodic.diagnostics import NOWHERE, Slip
from methodic.formula import nodes as f
from methodic.model.rows import LANGUAGES, Claim, Part, Remark, Section, YesOrNo
from methodic.model.worksheet import Worksheet
from methodic.resolve.cycles import without_loops
from methodic.resolve.declarations import declare, defined_twice, file_scopes
from methodic.resolve.dependencies import file_context, meanings, row_key
from methodic.resolve.examples import Examples
from methodic.resolve.expansion import Expansion, Place
from methodic.resolve.files import Files, Loaded
from methodic.resolve.formulas import Formulas
from methodic.resolve.lists import link_sets
from methodic.resolve.log import Log, PastLimit, Substitution
from methodic.resolve.prose import resolve_prose
from methodic.resolve.row_kinds import unknown_option
from methodic.resolve.rows import resolve_row, resolve_rule
from methodic.resolve.scopes import NUMBER, Draft, FileScope
from methodic.syntax import tree


@dataclass(frozen=True)
class Resolved:
    """A worksheet whose formulas still have units, and no conversions."""

    worksheet: Worksheet
    arguments: tuple[Substitution, ...]


def resolve(root: Loaded, files: Files, log: Log) -> Resolved | None:
    try:
        return _resolve(root, files, log)
    except PastLimit:
        return None


def _resolve(root: Loaded, files: Files, log: Log) -> Resolved:
    scopes = file_scopes(root, log)
    tables = declare(scopes, files, log)
    expansion = Expansion(scopes, files, log)
    expansion.file(root)
    link_sets(expansion.drafts, log)
    every = (*scopes.values(), *expansion.inner_scopes)
    log.begin("formulas", lambda: meanings(every, expansion.drafts), file_context(scopes.values()))
    formulas = Formulas(log)
    for parameter in expansion.parameters:
        for member in parameter.members.labels if parameter.members else [""]:
            with log.attempt():
                formulas.argument(parameter, parameter.word.span, member)
    drafts = _distinct_drafts(expansion.drafts, log)
    order = {scope: index for index, scope in enumerate(scopes.values())}
    rows = [
        log.memoised(log.memo and row_key(draft), resolve_row, draft, formulas)
        for draft in sorted(drafts.values(), key=lambda draft: order[draft.file])
    ]
    top = scopes[root]
    own = _own_files(root, scopes)
    claims = [
        _claim(claim, place, formulas) for claim, place in expansion.claims if place.file in own
    ]
    examples = [(example, scope) for example, scope in expansion.examples if scope in own]
    with_rows = {draft.file for draft in drafts.values()}
    sections = tuple(_section(section, place, formulas) for section, place in expansion.sections)
    own_names = {scope.name for scope in own}
    tables_read = set(log.tables_read)
    revises = top.header.revises
    worksheet = Worksheet(
        name=top.header.name.text,
        parts=tuple(_part(s, log) for s in scopes.values() if s is top or s in with_rows),
        sections=sections,
        rows=tuple(rows),
        tables=tuple(t for t in tables if t.name in tables_read or t.part in own_names),
        examples=Examples(drafts, files, log).resolve(examples),
        claims=tuple(filter(None, claims)),
        prose=tuple(
            resolve_prose(own, expansion.drafts, formulas, files) for own in expansion.prose
        ),
        units=top.units,
        revises=revises.text if revises else "",
        revises_span=revises.span if revises else NOWHERE,
        version=top.header.version,
        hash="",
    )
    worksheet, loops = without_loops(worksheet)
    log.diagnostics += loops
    return Resolved(worksheet, tuple(log.arguments))


def _own_files(loaded: Loaded, scopes: dict[Loaded, FileScope]) -> set[FileScope]:
    """The root and its parts: the files whose examples and claims are this methodology's."""
    own, pending = set(), [loaded]
    while pending:
        file = pending.pop()
        own.add(scopes[file])
        parts = (used for used in file.used.values() if used.tree.header.kind == "part")
        pending += [part for part in parts if scopes[part] not in own]
    return own


def _distinct_drafts(drafts: list[Draft], log: Log) -> dict[str, Draft]:
    """The rows by key. An input is an argument, so its name is unique among all the files."""
    by_key: dict[str, Draft] = {}
    inputs: dict[str, Draft] = {}
    for draft in (draft for draft in drafts if not draft.omitted_at):
        first = by_key.setdefault(draft.key, draft)
        if first is draft and draft.is_input:
            first = inputs.setdefault(draft.name, draft)
        if first is not draft:
            with log.attempt(draft.origin):
                raise defined_twice(tree.Word(draft.name, draft.word.span), first.word)
    for draft in by_key.values():
        for side in ("demand", "capacity") if draft.is_verify else ():
            if other := by_key.get(f"{draft.key}_{side}"):
                message = f"`verify {draft.name}` makes a row `{other.name}` of its own"
                log.report(Slip("repeated", message, other.word.span, hint="Rename one of them."))
        for attribute, _ in draft.attributes:
            if isinstance(attribute, tree.Named):
                with log.attempt(draft.origin):
                    _claim_former_name(attribute.name, draft, by_key, inputs)
    return by_key


def _claim_former_name(
    word: tree.Word, draft: Draft, by_key: dict[str, Draft], taken: dict[str, Draft]
) -> None:
    former = draft.formerly(word)
    other = by_key.get(former.key) or taken.get(former.name)
    if other:
        raise defined_twice(word, other.word)
    taken[former.name] = draft


def _part(scope: FileScope, log: Log) -> Part:
    header = scope.header
    year = header.dollars
    if year and not year.text.isdigit():
        with log.attempt():
            row = scope.need(tree.Name(year.text, year.span))
            if not isinstance(row, Draft) or not row.is_input:
                hint = "`dollars` takes a year, or the name of the input that holds it."
                raise Slip("wrong-role", f"`{year.text}` is not an input", year.span, hint=hint)
    if (language := header.language) and language.text not in LANGUAGES:
        log.report(unknown_option(language.text, language.span, LANGUAGES))
    return Part(
        name=scope.name,
        title=header.title or header.name.text,
        source=header.source,
        remarks=tuple(Remark(note.kind, note.text) for note in header.notes),
        dollars=scope.units.dollar_year,
        span=header.span,
        is_methodology=header.kind == "methodology",
        language=language.text if language and language.text != "en" else "",
    )


def _section(section: tree.Section, place: Place, formulas: Formulas) -> Section:
    needed = None
    with formulas.log.attempt(place.origin):
        if section.needed:
            needed = resolve_rule(section.needed, place.scope, formulas)
        elif place.file.header.needed:
            needed = resolve_rule(place.file.header.needed, place.file, formulas)
    title = section.title and place.label_prefix + section.title
    return Section(place.file.name, title, section.notes, needed, section.span)


def _claim(claim: tree.Claim, place: Place, formulas: Formulas) -> Claim | None:
    scope = place.scope
    with formulas.log.attempt(place.origin):
        subject = formulas.whole(claim.subject, scope, NUMBER if claim.trend else YesOrNo())
        along = claim.along and formulas.whole(claim.along, scope, NUMBER)
        if claim.along and not isinstance(along, f.Ref):
            hint = "Name the row that varies."
            raise Slip("wrong-role", f"`{claim.along.text}` is no row", claim.along.span, hint=hint)
        last = claim.when or claim.along or claim.subject
        return Claim(
            subject=subject,
            trend=claim.trend,
            along=along.key if isinstance(along, f.Ref) else None,
            when=formulas.whole(claim.when, scope, YesOrNo()) if claim.when else None,
            text=place.label_prefix + claim.subject.span.to(last.span).words,
            reason=claim.reason,
            refuted=claim.refuted,
            part=place.file.name,
            span=claim.span,
        )
    return None
