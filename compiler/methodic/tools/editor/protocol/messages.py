"""Writes diagnostics, repairs, offers and tables of contents as the protocol's records."""

from collections.abc import Iterable
from dataclasses import replace

from lsprotocol import types as lsp

from methodic.diagnostics import Diagnostic, Fix, Related, in_reading_order
from methodic.tools.editor.answers import completion, contents
from methodic.tools.editor.protocol.positions import Positions

_SEVERITIES = {"error": lsp.DiagnosticSeverity.Error, "warning": lsp.DiagnosticSeverity.Warning}
_OFFERS: dict[completion.OfferKind, lsp.CompletionItemKind] = {
    "option": lsp.CompletionItemKind.EnumMember,
    "row": lsp.CompletionItemKind.Variable,
    "unit": lsp.CompletionItemKind.Unit,
    "declaration": lsp.CompletionItemKind.Class,
    "holder": lsp.CompletionItemKind.Module,
    "function": lsp.CompletionItemKind.Function,
    "keyword": lsp.CompletionItemKind.Keyword,
}
_ENTRIES: dict[contents.EntryKind, lsp.SymbolKind] = {
    "section": lsp.SymbolKind.Namespace,
    "input": lsp.SymbolKind.Field,
    "row": lsp.SymbolKind.Variable,
    "block": lsp.SymbolKind.Class,
    "use": lsp.SymbolKind.Module,
    "repeat": lsp.SymbolKind.Array,
    "set": lsp.SymbolKind.Enum,
    "table": lsp.SymbolKind.Struct,
    "example": lsp.SymbolKind.Object,
}


def by_path(found: Iterable[Diagnostic], positions: Positions) -> dict[str, list[Diagnostic]]:
    """An error in a closed file is shown in an open one too, at the line that led to it."""
    paths: dict[str, list[Diagnostic]] = {path: [] for path in positions.documents}
    for problem in in_reading_order(found):
        paths.setdefault(problem.span.source.path, []).append(problem)
        causes = [span for span, _ in problem.related if span.source.path in positions.documents]
        if causes and problem.span.source.path not in positions.documents:
            echo = replace(problem, span=causes[-1], related=(Related(problem.span, "found here"),))
            paths[echo.span.source.path].append(echo)
    return paths


def diagnostic(problem: Diagnostic, positions: Positions) -> lsp.Diagnostic:
    related = [
        lsp.DiagnosticRelatedInformation(positions.location(span), label or "here")
        for span, label in problem.related
        if span.source.path
    ]
    return lsp.Diagnostic(
        range=positions.range(problem.span),
        message="\n".join(filter(None, (problem.message, problem.label, problem.hint))),
        severity=_SEVERITIES[problem.severity],
        code=problem.code,
        source="methodic",
        related_information=related or None,
    )


def quick_fixes(problem: Diagnostic, positions: Positions) -> list[lsp.CodeAction]:
    """One action for each of a diagnostic's repairs, which are alternatives."""
    return [
        lsp.CodeAction(
            title=f"Write `{' '.join(fix.text.split())}`" if fix.text.strip() else "Remove it",
            kind=lsp.CodeActionKind.QuickFix,
            diagnostics=[diagnostic(problem, positions)],
            is_preferred=len(problem.fixes) == 1,
            edit=edit([fix], positions),
        )
        for fix in problem.fixes
    ]


def edit(fixes: Iterable[Fix], positions: Positions) -> lsp.WorkspaceEdit:
    changes: dict[str, list[lsp.TextEdit]] = {}
    for span, text in fixes:
        edits = changes.setdefault(positions.uri(span.source.path), [])
        edits.append(lsp.TextEdit(positions.range(span), text))
    return lsp.WorkspaceEdit(changes=changes)


def offer(offered: completion.Offer, replaced: lsp.Range) -> lsp.CompletionItem:
    return lsp.CompletionItem(
        label=offered.text,
        kind=_OFFERS[offered.kind],
        detail=offered.detail or None,
        sort_text=f"{list(_OFFERS).index(offered.kind)}{offered.text}",
        filter_text=offered.text.strip('"'),
        text_edit=lsp.TextEdit(replaced, offered.text),
    )


def symbol(entry: contents.ContentsEntry, positions: Positions) -> lsp.DocumentSymbol:
    return lsp.DocumentSymbol(
        name=entry.name,
        detail=entry.detail or None,
        kind=_ENTRIES[entry.kind],
        range=positions.range(entry.whole),
        selection_range=positions.range(entry.word),
        children=[symbol(child, positions) for child in entry.children],
    )
