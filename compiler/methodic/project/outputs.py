"""Everything that `methodic build` writes, by its path under the output folder."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from methodic.project.editing import publishing
from methodic.targets.fixtures import render as fixtures
from methodic.targets.javascript import render as javascript
from methodic.targets.pages import render as pages
from methodic.targets.pages import site
from methodic.targets.pages.links import CHANGES, METHODOLOGIES, folder_of
from methodic.targets.pages.script_data import workbook_script
from methodic.targets.pages.settings import FILE, Settings
from methodic.targets.python import render as python
from methodic.targets.python.names import module_name
from methodic.targets.xlsx.render import Inexpressible, offered
from methodic.targets.xlsx.template import template_of

if TYPE_CHECKING:
    from methodic.driver import Compilation

MODELS = "generated/methodic_models/"
TESTS = "generated/tests/"
JAVASCRIPT = "generated/javascript/"
SITE = "site/"
SETTINGS = SITE + FILE
DOCS = "site/docs/"
FOLDERS = (MODELS, TESTS, JAVASCRIPT, DOCS + METHODOLOGIES)
"""The folders that hold each methodology's own files."""


@dataclass(frozen=True)
class Output:
    files: dict[str, bytes]
    summary: dict[str, Any] = field(default_factory=dict)
    """What the shared files say of a methodology. It is kept, as JSON, for later builds."""


def output_of(compilation: "Compilation") -> Output:
    program = compilation.program
    assert program is not None
    modules = javascript.render(program)
    own = _pages(compilation, modules[f"{program.name}.mjs"])
    files = (
        _under(MODELS, python.render(program))
        | _under(TESTS, fixtures.render(program))
        | _under(JAVASCRIPT, modules)
        | {f"{DOCS}{folder_of(program.name)}/{name}": data for name, data in own.items()}
    )
    return Output(files, site.summary_of(program, compilation.older))


def shared_output(summaries: Mapping[str, dict[str, Any]], settings: Settings) -> Output:
    modules = python.shared_files(map(module_name, summaries))
    files = (
        _under(MODELS, modules)
        | _under(TESTS, fixtures.shared_files())
        | _under(SITE, site.shared_files(summaries, settings))
        | _under(DOCS, publishing.editor_files())
    )
    return Output(files)


def _pages(compilation: "Compilation", module: str) -> dict[str, bytes]:
    """A methodology's pages with their scripts and downloads, by their names in its folder."""
    calculator, older = compilation.calculator, compilation.older
    assert calculator is not None
    program = calculator.program
    workbook = f"{program.name}.xlsx"
    try:
        content = offered(calculator)
        workbooks, downloads = {workbook: content}, pages.Downloads(workbook)
    except Inexpressible as refusal:
        workbooks, downloads = {}, pages.Downloads(why_no_workbook=str(refusal))
    texts = pages.render(compilation, downloads)
    texts |= site.own_scripts(program, texts, module)
    if workbooks:
        texts["workbook.js"] = workbook_script(template_of(program, workbooks[workbook]))
    texts[publishing.SPEC] = publishing.published_spec(compilation.path, compilation.contents)
    if older:
        # It loads the machinery of `diff`, which most builds do not need.
        from methodic.tools.revisions.report.edits import what_changed

        texts[f"{CHANGES}.md"] = what_changed(older, program)
    return _under("", texts) | pages.pictures(program) | workbooks


def _under(folder: str, texts: Mapping[str, str]) -> dict[str, bytes]:
    return {folder + name: text.encode() for name, text in texts.items()}
