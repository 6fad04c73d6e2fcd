"""Prints what stands for a blank, and the formulas that make and compare text."""

from methodic.formula import nodes as f
from methodic.formula.blanks import results_of
from methodic.formula.failures import failure_of
from methodic.formula.printing import Level, Printer, Text
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Row, YesOrNo
from methodic.runtime.texts import MOST_DECIMALS


def blank_of(row: Row) -> str:
    """What a blank cell holds. A row of text may be empty text, so its blank is a hard space."""
    return "\u00a0" if row.item == AnyText() else ""


def text_call(printer: Printer, node: f.TextCall, program: Program) -> Text:
    def part(own: f.Formula) -> str:
        # LibreOffice would write a truth as 1 or 0.
        if _is_truth(own, program):
            return f'IF({printer(own)},"TRUE","FALSE")'
        return printer.at(Level.JOINED, own)

    parts = list(map(part, node.arguments))
    if node.function == "same":
        return Text(f"EXACT(LOWER({parts[0]}),LOWER({parts[1]}))")
    if node.function in ("join", "digits"):
        return Text("&".join(parts) + '&""' * (node.function == "digits"), Level.JOINED)
    number, decimals = parts
    text = f"FIXED({number},{decimals}{',TRUE' * (node.function == 'fixed')})"
    if not failure_of(node):
        return Text(text)
    return Text(f"IF({decimals}=INT(MEDIAN(0,{decimals},{MOST_DECIMALS})),{text},NA())")


def _is_truth(node: f.Formula, program: Program) -> bool:
    first = next(results_of(node))
    if isinstance(first, f.TextCall):
        return first.function == "same"
    is_test = isinstance(first, f.Truth | f.Compare | f.Is | f.IsBlank | f.Not | f.Logic)
    return is_test or isinstance(program.kind_of(first), YesOrNo)
