"""One draft of one methodology, and the answers about it. It needs no thread and writes nothing."""

import json
import os.path
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from methodic import driver, limits
from methodic.diagnostics import Fix
from methodic.diagnostics.failure import Failure
from methodic.project.editing import records
from methodic.project.editing.drafts import Draft, Packed, packed, portable, unpacked
from methodic.project.editing.live_page import live_page
from methodic.project.editing.records import Record
from methodic.project.finding import users_of
from methodic.proofs.reasoning import libraries
from methodic.resolve.files import Overlay
from methodic.tools.editor.answers.analysis import Analysis
from methodic.tools.editor.answers.completion import complete
from methodic.tools.editor.answers.hover import Values, describe, example_values
from methodic.tools.editor.answers.occurrences import Occurrence
from methodic.tools.editor.answers.renaming import CannotRename, refuse_fixed, rename
from methodic.tools.editor.layout.stage import lay_out
from methodic.tools.revisions import BadSpec
from methodic.tools.revisions.opening import Edition, edition_of

_PROJECT_DEPTH = 5


class _Revision:
    """The files at one moment. Each stage is run when it is first asked for."""

    def __init__(self, root: str, draft: Draft) -> None:
        self.root, self.draft = root, draft

    @cached_property
    def computed(self) -> driver.Compilation:
        """With its examples run, and whatever can be settled without z3 and SymPy."""
        with libraries.withheld():
            whole = driver.check(self.root, self.draft, thorough=False)
        settled = tuple(each for each in whole.diagnostics if not each.code.endswith("-undecided"))
        return replace(whole, diagnostics=settled)

    @cached_property
    def edition(self) -> Edition:
        return edition_of("the draft", self.computed, self.draft)


class Session:
    def __init__(self) -> None:
        self._now = _Revision("", Draft({}))
        self._published: _Revision | None = None
        self._analysis: Analysis | None = None
        self._valued: driver.Compilation | None = None
        """The latest whose examples were run."""

    def answer(self, request: str) -> str:
        limits.make_room()
        try:
            asked = json.loads(request)
            params = dict(asked.get("params") or {})
            if asked["method"] not in _METHODS:
                raise Failure(f"the editor has no method `{asked['method']}`.")
            if asked["method"] != "open" and (files := params.pop("files", None)):
                self._now = _Revision(self._now.root, self._now.draft.with_changes(files))
            return json.dumps({"result": _METHODS[asked["method"]](self, **params)})
        except (Failure, CannotRename, BadSpec) as refusal:
            return json.dumps({"error": str(refusal)})
        except Exception as error:
            if os.environ.get("METHODIC_DEBUG"):
                raise
            fault = f"methodic itself failed ({type(error).__name__}: {error})."
            return json.dumps({"error": fault})

    def open(
        self,
        path: str,
        files: Mapping[str, Packed],
        published: Mapping[str, Packed] | None = None,
        published_path: str | None = None,
    ) -> None:
        self._now = _Revision(os.path.normpath(path), Draft({}).with_changes(files))
        self._analysis = self._valued = self._published = None
        if published:
            root = os.path.normpath(published_path or path)
            older = _Revision(root, Draft({}).with_changes(published))
            is_same = (root, older.draft.contents) == (self._now.root, self._now.draft.contents)
            self._published = self._now if is_same else older

    def edit(self) -> Record:
        return {"diagnostics": records.diagnostics(self._analysed().diagnostics)}

    def page(self, sheet: str = "index") -> Record:
        computed = self._now.computed
        self._valued = computed if computed.outcomes else self._valued
        try:
            calculator = self._now.edition.calculator
        except BadSpec:
            page = None
        else:
            page = live_page(driver.with_examples(computed, calculator), sheet)
        return {
            "diagnostics": records.diagnostics(computed.diagnostics),
            "used": list(map(portable, computed.contents)),
            "is_library": computed.is_library,
            "page": page,
        }

    def prove(self) -> Record:
        proved = driver.check(self._now.root, self._now.draft)
        return {"diagnostics": records.diagnostics(proved.diagnostics)}

    def diff(self) -> Record:
        from methodic.project.editing import revising

        edition, found = self._now.edition, {"failing": revising.failing(self._now.computed)}
        if self._published is None:
            return found
        try:
            return found | revising.effect(self._published.edition, edition)
        except BadSpec:
            return found

    def accept(
        self,
        kind: str,
        reason: str = "",
        rows: Iterable[str] = (),
        examples: Iterable[str] = (),
    ) -> Record:
        """`kind` is `misprinted` or `unexplained`, which need a reason, or `replace`."""
        from methodic.tools.revisions.accepting.accepted import accepted_files
        from methodic.tools.revisions.accepting.fixes import Keeping
        from methodic.tools.revisions.accepting.proposals import proposals

        if kind != "replace" and not reason.strip():
            raise Failure("give the reason, which stays on record beside each old value.")
        kept = Keeping.of("misprinted" if kind == "misprinted" else "unexplained", reason or None)
        before, names, keys = self._now.computed, set(examples), set(rows)
        if before.calculator is None:
            raise Failure("repair the errors first. Until then the examples are not run.")
        outcomes = [each for each in before.outcomes if not names or each.example.name in names]
        every = (own for each in outcomes for own in proposals(each, before.calculator.program))
        found = [own for own in every if not keys or own.entry.key in keys]
        root, draft = self._now.root, self._now.draft
        contents = accepted_files(
            before,
            found,
            None if kind == "replace" else kept,
            self._own,
            lambda new: _Revision(root, Draft({**draft.contents, **new})).computed,
        )
        return {"files": {portable(path): packed(path, new) for path, new in contents.items()}}

    def patch(self) -> str:
        from methodic.project.editing import revising

        older = self._published.draft if self._published else Draft({})
        return revising.patch(older, self._now.draft)

    def complete(self, path: str, offset: int) -> Record:
        start, offers = complete(self._analysed(), *(at := self._at(path, offset)))
        typed = self._own(at[0]).decode()[start : at[1]]
        return {"typed": typed, "offers": [offer._asdict() for offer in offers]}

    def hover(self, path: str, offset: int) -> Record | None:
        analysis = self._analysed()
        if (named := analysis.at(*self._at(path, offset))) is None:
            return None
        is_current = self._valued is vars(self._now).get("computed")
        values = Values(example_values(self._valued) if self._valued else {}, is_current)
        return records.place(named.span) | {"markdown": describe(named, analysis.worksheet, values)}

    def definition(self, path: str = "", offset: int = 0, row: str = "") -> Record | None:
        """Of the name at an offset, or of a row. For a file that ships, it has the `text` too."""
        analysis = self._analysed()
        if row:
            own = analysis.worksheet.row.get(row) if analysis.worksheet else None
            span = analysis.analysed.placed(own.span) if own else None
        else:
            named = analysis.at(*self._at(path, offset))
            span = named.declared.word.span if named else None
        if span is None:
            return None
        is_shipped = self._now.draft.is_shipped(span.source.path)
        return records.place(span) | ({"text": span.source.text} if is_shipped else {})

    def rename(self, path: str, offset: int, name: str) -> Record:
        analysis, draft = self._analysed(), self._now.draft
        named: Occurrence | None = analysis.at(*self._at(path, offset))
        if named is None:
            raise CannotRename("Put the cursor on the name or the designation of a row.")
        home = named.declared.place[0]
        refuse_fixed(named.declared, draft.is_shipped(home))
        others = set(users_of(home, "", draft, _PROJECT_DEPTH)) - {analysis.root}
        analyses = [analysis, *(Analysis(root, draft) for root in sorted(others))]
        return self._after(rename(named.declared, name.strip(), analyses))

    def format(self, path: str) -> Record:
        text = lay_out(os.path.normpath(path), self._own(path)).text
        if text is None:
            raise Failure("the file has a line that cannot be read. Repair that first.")
        return {"files": {path: text}}

    def read(self, name: str, base64: str) -> Packed:
        """A file from the user's disk, as a draft holds it."""
        return packed(name, unpacked({"base64": base64}))

    def import_workbook(self, name: str, base64: str) -> Record:
        from methodic.project.editing.importing import imported

        return imported(name, unpacked({"base64": base64}))

    def _analysed(self) -> Analysis:
        if self._analysis is None or self._analysis.files is not self._now.draft:
            self._analysis = Analysis(self._now.root, self._now.draft, self._analysis)
        return self._analysis

    def _own(self, path: str) -> bytes:
        content = self._now.draft.contents.get(os.path.normpath(path))
        if content is None:
            raise Failure(f"{portable(path)} is not one of the draft's files.")
        return content

    def _at(self, path: str, offset: int) -> tuple[str, int]:
        return os.path.normpath(path), records.offset_in(self._own(path), offset)

    def _after(self, fixes: list[Fix]) -> Record:
        edited = Overlay(self._now.draft, fixes)
        paths = {fix.span.source.path for fix in fixes}
        return {"files": {portable(p): packed(p, edited.read(p) or b"") for p in sorted(paths)}}


_METHODS: dict[str, Callable[..., Any]] = {
    name: method for name, method in vars(Session).items() if name[0] != "_" and name != "answer"
}
