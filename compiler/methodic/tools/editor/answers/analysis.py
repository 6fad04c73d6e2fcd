"""One version of one spec, with what is needed to answer questions about it."""

import re
from functools import cached_property

from methodic.diagnostics import Span
from methodic.driver.analysis import Analyser
from methodic.resolve.files import Files, Loader
from methodic.syntax import tree
from methodic.syntax.characters import plain_line
from methodic.tools.editor.answers.declarations import Declarations, Names, within
from methodic.tools.editor.answers.occurrences import Occurrence, occurrences
from methodic.tools.editor.vocabulary import WORD

_WORD = re.compile(rf"\[[^\]]*\]?|(?<![\w.])({WORD}(?:\.{WORD})*)")


class Analysis:
    def __init__(self, root: str, files: Files, earlier: "Analysis | None" = None) -> None:
        """What the edits since an `earlier` version do not reach is taken from that one."""
        self.root, self.files = root, files
        self._analyser: Analyser = earlier._analyser if earlier else Analyser(root)
        self.analysed = self._analyser.analyse(files)
        self.worksheet, self.diagnostics = self.analysed.worksheet, self.analysed.diagnostics

    @cached_property
    def declarations(self) -> Declarations:
        loader = Loader(self.files)
        loader.load(self.root)
        return Declarations([file for file in loader.loaded.values() if file])

    @cached_property
    def occurrences(self) -> list[Occurrence]:
        return occurrences(self.analysed, self.declarations)

    def at(self, path: str, offset: int) -> Occurrence | None:
        """The name at the cursor."""
        for each in self.occurrences:
            if each.span.start <= offset <= each.span.end and each.span.source.path == path:
                return each
        return self._half_typed(path, offset)

    def occurrences_of(self, place: tuple[str, int]) -> list[Occurrence]:
        return [each for each in self.occurrences if each.declared.place == place]

    def scope_at(self, path: str, offset: int) -> Names:
        scope = self.declarations.in_file(path)
        statements = self.declarations.files[path].statements
        while above := [each for each in statements if each.span.start <= offset]:
            owner = above[-1]
            if isinstance(owner, tree.Use) and (target := self.declarations.target(owner)):
                is_under = _is_under(owner.span, offset)
                return within(scope, self.declarations.body(target.node) if is_under else {})
            if isinstance(owner, tree.Row) and _is_under(owner.span, offset):
                return within(scope, self.declarations.columns(owner))
            if not isinstance(owner, tree.Block | tree.Repeat) or not _is_under(owner.span, offset):
                break
            scope, statements = within(scope, self.declarations.body(owner)), owner.body
        return scope

    def _half_typed(self, path: str, offset: int) -> Occurrence | None:
        """A name in a line that cannot be read, which therefore has no tree."""
        file = self.declarations.files.get(path)
        problems = (each.span for each in self.diagnostics)
        if file is None or not any(span.source.path == path for span in problems):
            return None
        start = file.source.text.rfind("\n", 0, offset) + 1
        bare = plain_line(file.source.text[start:].partition("\n")[0])[1]
        for word in _WORD.finditer(bare):
            if word[1] and word.start() <= offset - start <= word.end():
                declared = self.scope_at(path, offset).get(word[1])
                span = Span(file.source, start + word.start(), start + word.end())
                found = self.occurrences_of(declared.place) if declared else []
                return next((o._replace(span=span) for o in found if o.is_declaration), None)
        return None


def _is_under(head: Span, offset: int) -> bool:
    """Whether every line from a statement to the offset is indented under the statement."""
    lines = head.source.text[head.end : offset + 1].split("\n")[1:]
    lines = [line for line in lines if line.strip() and not line.lstrip().startswith("#")] or lines
    return bool(lines) and all(line[: head.column].isspace() for line in lines)
