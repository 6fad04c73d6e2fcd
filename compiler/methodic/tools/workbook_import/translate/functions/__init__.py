"""Excel's operators and functions. Each file adds its own to the one table."""

from methodic.tools.workbook_import.translate.functions import (  # noqa: F401
    arithmetic,
    arrays,
    conditions,
    criteria,
    defined,
    discounting,
    lookups,
    ranges,
    texts,
    totals,
)
from methodic.tools.workbook_import.translate.functions.table import FUNCTIONS as FUNCTIONS
