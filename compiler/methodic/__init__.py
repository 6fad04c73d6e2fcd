"""A compiler for engineering methodologies.

    model = methodic.load("sncr_2023")
    case = model.run(unit_size="0.3 GW", nox_rate=0.22)
    case["total_project_cost"]

The manual's page "The Python API" lists all that is public.
"""

import importlib as _importlib
import typing as _typing

__version__ = "0.1.0"

# A name is imported when it is first used, so that a command loads only what it needs.
# To export one, add it to this table and to the imports below, which are for type checkers.
_EXPORTS = {
    "Acceptance": "revisions",
    "Batch": "batch",
    "Build": "projects",
    "Case": "case",
    "CaseSet": "cases",
    "CheckResult": "checking",
    "Comparison": "cases",
    "Diagnostic": "errors",
    "Diff": "revisions",
    "Explanation": "explanation",
    "FleetStudy": "fleet_results",
    "Formatted": "formatting",
    "Import": "importing",
    "InputWarning": "errors",
    "Inputs": "inputs",
    "Model": "model",
    "Refusal": "errors",
    "SpecError": "errors",
    "SpecWarning": "errors",
    "Study": "views",
    "Table": "views",
    "View": "views",
    "accept": "revisions",
    "add_runtime": "browser",
    "batch": "batch",
    "build": "projects",
    "check": "checking",
    "diff": "revisions",
    "fmt": "formatting",
    "import_workbook": "importing",
    "init": "projects",
    "load": "loading",
    "loads": "loading",
    "study": "fleet",
}

if _typing.TYPE_CHECKING:
    from methodic.api.batch import Batch as Batch
    from methodic.api.batch import batch as batch
    from methodic.api.browser import add_runtime as add_runtime
    from methodic.api.case import Case as Case
    from methodic.api.cases import CaseSet as CaseSet
    from methodic.api.cases import Comparison as Comparison
    from methodic.api.checking import CheckResult as CheckResult
    from methodic.api.checking import check as check
    from methodic.api.errors import Diagnostic as Diagnostic
    from methodic.api.errors import InputWarning as InputWarning
    from methodic.api.errors import Refusal as Refusal
    from methodic.api.errors import SpecError as SpecError
    from methodic.api.errors import SpecWarning as SpecWarning
    from methodic.api.explanation import Explanation as Explanation
    from methodic.api.fleet import study as study
    from methodic.api.fleet_results import FleetStudy as FleetStudy
    from methodic.api.formatting import Formatted as Formatted
    from methodic.api.formatting import fmt as fmt
    from methodic.api.importing import Import as Import
    from methodic.api.importing import import_workbook as import_workbook
    from methodic.api.inputs import Inputs as Inputs
    from methodic.api.loading import load as load
    from methodic.api.loading import loads as loads
    from methodic.api.model import Model as Model
    from methodic.api.projects import Build as Build
    from methodic.api.projects import build as build
    from methodic.api.projects import init as init
    from methodic.api.revisions import Acceptance as Acceptance
    from methodic.api.revisions import Diff as Diff
    from methodic.api.revisions import accept as accept
    from methodic.api.revisions import diff as diff
    from methodic.api.views import Study as Study
    from methodic.api.views import Table as Table
    from methodic.api.views import View as View
else:
    __all__ = list(_EXPORTS)

    def __getattr__(name):
        if name not in _EXPORTS:
            raise AttributeError(f"module 'methodic' has no attribute {name!r}")
        return getattr(_importlib.import_module(f"methodic.api.{_EXPORTS[name]}"), name)

    def __dir__():
        return [*_EXPORTS, "__version__"]
