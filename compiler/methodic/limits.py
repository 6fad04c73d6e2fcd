"""The limits past which a spec or a table is refused, so that no input can hang the compiler."""

import sys

FILE_BYTES = 4_000_000
FILES = 200
LINES = 100_000
LINE_CHARACTERS = 10_000
BRACKET_DEPTH = 40
INDENT_DEPTH = 20
FORMULA_LINES = 100
FORMULA_DEPTH = 250
FORMULA_NESTING = 60
FORMULA_TERMS = 5_000
TOTAL_TERMS = 1_000_000
ROWS = 50_000
SET_MEMBERS = 200
TABLE_LINES = 10_000
NESTED_TERMS = 4_000_000
"""In all, of a sum that is computed anew for each member of a list or term of another sum."""
UNKNOWNS = 30
FIGURE_BYTES = 4_000_000
BLOCK_DEPTH = 20
PASSES = 500
UNIT_EXPONENT = 100
NUMBER_DIGITS = 40
ERRORS = 200
REPORT_LINES = 2_000
"""Of one table in a report, which says so if it leaves any out."""
CASES = 100
CASE_FILE_BYTES = 50_000_000
STUDY_OPTIONS = 100
STUDY_DRAWS = 100_000
STUDY_GROUP_DRAWS = 2_000_000
"""A study's groups times its draws, since it keeps the totals of each."""

TABLE_LINE_BYTES = 1_000_000
UNPACKED_BYTES = 20_000_000
"""What any compressed table may unpack to. Only a table of cases may go beyond it."""
EXPANSION = 200
MOST_UNPACKED_BYTES = 4_000_000_000
WORKBOOK_CELLS = 10_000_000
"""In the formats that cannot be read a row at a time."""

IMPORT_BYTES = 50_000_000
IMPORT_UNPACKED_BYTES = 300_000_000
IMPORT_CELLS = 1_000_000
IMPORT_FORMULAS = 200_000
IMPORT_FORMULA_CHARACTERS = 8_192
IMPORT_RANGE_CELLS = 50_000
"""In one range that a formula reads. Past this, the formula is frozen."""
IMPORT_READS = 20_000_000
"""The cells that all of a workbook's formulas read. Formulas past this are frozen."""
CONVERSION_SECONDS = 120


def make_room() -> None:
    """Let Python recurse as deep as a spec within these limits can make it."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 20_000))
