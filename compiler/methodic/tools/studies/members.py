"""Makes one member of a list a row of its own, so that a study can take it as its result."""

from dataclasses import replace
from fractions import Fraction

from methodic.evaluate.places import Place
from methodic.formula import nodes as f
from methodic.lower.blanks import passing_on
from methodic.lower.program import Program
from methodic.lower.statements import Assign, Block


def with_member(program: Program, place: Place) -> Program:
    """The row is computed last, and refuses a case whose list lacks that member."""
    assert place.member is not None
    source = place.row
    item: f.Formula = f.Item(f.Ref(source.key), f.Number(Fraction(place.member)), place.column)
    item = passing_on(item, [source.key] * source.may_be_blank)
    row = place.as_row.replaced(
        name=place.key, formula=item, is_input=False, rules=(), needed=None, together=None,
        step=None, round_digits=None, printed=None, former_names=(), in_pass=None,
    )  # fmt: skip
    absent = frozenset([source.key] if program.may_be_absent(source.key) else [])
    block = Block(row.label, row.part, (Assign(row.key, item, absent, False, False),))
    return replace(program, rows=(*program.rows, row), body=(*program.body, block))
