"""Answers an editor's questions about one file, as it stood when they were asked."""

from functools import cached_property
from pathlib import PurePath

from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException

from methodic.diagnostics import Source, Span
from methodic.project.language_server.analyses import Version
from methodic.project.language_server.session import Session, path_of
from methodic.syntax.statements import parse
from methodic.tools.editor.answers.analysis import Analysis
from methodic.tools.editor.answers.completion import complete
from methodic.tools.editor.answers.contents import contents
from methodic.tools.editor.answers.occurrences import Occurrence
from methodic.tools.editor.answers.renaming import CannotRename, refuse_fixed, rename
from methodic.tools.editor.layout.stage import lay_out
from methodic.tools.editor.protocol import messages


class Request:
    def __init__(self, session: Session, uri: str) -> None:
        self.path, self.positions = path_of(uri), session.positions
        self._analyses, self._contents = session.analyses, session.contents
        self._folders = session.folders

    @property
    def is_about_a_spec(self) -> bool:
        document = self.positions.documents.get(self.path)
        return document is not None and document.is_spec

    def named(self, position: lsp.Position) -> tuple[Version, Occurrence] | None:
        """The name at a position, from the methodology in which it stands for most rows."""
        offset = self.positions.offset(self.path, position)
        found = [(v, at) for v in self._versions if (at := v.analysis.at(self.path, offset))]
        return max(found, key=lambda pair: len(pair[1].rows), default=None)

    def definition(self, params: lsp.DefinitionParams) -> lsp.Location | None:
        named = self.named(params.position)
        return named and self.positions.location(named[1].declared.word.span)

    def references(self, params: lsp.ReferenceParams) -> list[lsp.Location]:
        """A row's uses are found by its name and by its designation alike."""
        named = self.named(params.position)
        if not named:
            return []
        version, wanted = named
        keys = {row.key for row in wanted.rows}
        places = {wanted.declared.place} | {
            each.declared.place
            for each in version.analysis.occurrences
            if each.is_declaration and any(row.key in keys for row in each.rows)
        }
        spans = {
            (each.span.source.path, each.span.start): each.span
            for analysis in self._sharing(version, wanted)
            for each in analysis.occurrences
            if each.declared.place in places
            and (params.context.include_declaration or not each.is_declaration)
        }
        return [self.positions.location(spans[place]) for place in sorted(spans)]

    def prepare_rename(self, params: lsp.PrepareRenameParams) -> lsp.Range | None:
        named = self._renameable(params.position)
        return named and self.positions.range(named[1].span)

    def rename(self, params: lsp.RenameParams) -> lsp.WorkspaceEdit:
        named = self._renameable(params.position)
        if not named:
            raise _refusal("Put the cursor on the name or the designation of a row.")
        try:
            fixes = rename(named[1].declared, params.new_name.strip(), self._sharing(*named))
        except CannotRename as error:
            raise _refusal(str(error)) from None
        return messages.edit(fixes, self.positions)

    def completion(self, params: lsp.CompletionParams) -> list[lsp.CompletionItem]:
        end = self.positions.offset(self.path, params.position)
        start, offers = complete(self._versions[0].analysis, self.path, end)
        replaced = self.positions.range(Span(Source(self.path, ""), start, end))
        return [messages.offer(offer, replaced) for offer in offers]

    def symbols(self, _: lsp.DocumentSymbolParams) -> list[lsp.DocumentSymbol]:
        file = parse(self.path, self._contents[self.path])[0]
        return [messages.symbol(entry, self.positions) for entry in contents(file)] if file else []

    def formatting(self, _: lsp.DocumentFormattingParams) -> list[lsp.TextEdit]:
        text = lay_out(self.path, self._contents[self.path]).text
        if text is None or text == self.positions.documents[self.path].text:
            return []
        return [lsp.TextEdit(self.positions.whole(self.path), text)]

    def quick_fixes(self, params: lsp.CodeActionParams) -> list[lsp.CodeAction]:
        if params.context.only and lsp.CodeActionKind.QuickFix not in params.context.only:
            return []
        start, end = (
            self.positions.offset(self.path, at) for at in (params.range.start, params.range.end)
        )
        found = (problem for version in self._versions for problem in version.diagnostics)
        return [
            action
            for problem in messages.by_path(found, self.positions)[self.path]
            if problem.span.start <= end and start <= problem.span.end
            for action in messages.quick_fixes(problem, self.positions)
        ]

    @cached_property
    def _versions(self) -> list[Version]:
        return self._analyses.holding(self.path, self._contents)

    def _sharing(self, version: Version, occurrence: Occurrence) -> list[Analysis]:
        """Every methodology that can name the same declaration."""
        others = self._analyses.using(occurrence.declared.place[0], self._folders, self._contents)
        return [each.analysis for each in dict.fromkeys([version, *self._versions, *others])]

    def _renameable(self, position: lsp.Position) -> tuple[Version, Occurrence] | None:
        named = self.named(position)
        if named:
            declared, shipped = named[1].declared, named[0].buffers.shipped
            is_shipped = PurePath(declared.place[0]).is_relative_to(shipped)
            is_own = not is_shipped or PurePath(self.path).is_relative_to(shipped)
            try:
                refuse_fixed(declared, not is_own)
            except CannotRename as error:
                raise _refusal(str(error)) from None
        return named


def _refusal(message: str) -> JsonRpcException:
    return JsonRpcException(message, lsp.LSPErrorCodes.RequestFailed)
