"""Says in words what became of a workbook, for the command and the editor alike."""

from collections import Counter, defaultdict

from methodic.diagnostics.wording import counted, listed
from methodic.tools.workbook_import.stage import Finding, ImportedCell

UNITS = {
    "checked": "checked",
    "converted": "checked without their conversion constants",
    "unchecked": "unchecked",
    "plain": "with no units",
}


def totals(spec: str, rows: int, cells: list[ImportedCell], units: dict[str, int]) -> list[str]:
    counts = Counter(own.status for own in cells)
    live, frozen = counts["formula"], counts["frozen"]
    inputs, formulas = (
        counted(counts["input"], "input cell"),
        counted(live + frozen, "formula cell"),
    )
    kinds = (f"{units[kind]:,} {words}" for kind, words in UNITS.items() if units.get(kind))
    lines = [
        f"{spec} has {counted(rows, 'row')}, from {inputs} and {formulas}.",
        f"Formula cells: {live:,} live, {frozen:,} frozen at their stored values.",
        f"Rows with a formula: {', '.join(kinds)}.",
    ]
    skipped = counted(counts["skipped"], "more cell")
    return lines + [f"{skipped} served only an exported workbook's messages."] * (
        "skipped" in counts
    )


def frozen_cells(cells: list[ImportedCell]) -> list[str]:
    """A line for the cells of each sheet that are frozen for one reason."""
    frozen: dict[tuple[str, str | None], list[str]] = defaultdict(list)
    for own in cells:
        if own.status == "frozen":
            frozen[own.sheet, own.why].append(own.cell)
    return [f"{sheet}!{listed(own, most=3)}: {why}" for (sheet, why), own in frozen.items()]


def finding_line(finding: Finding) -> str:
    return f"{finding.sheet}!{finding.cell} [{finding.kind}]: {finding.message}"
