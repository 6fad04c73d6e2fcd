"""The site's page on what an edition changed."""

from methodic.evaluate.calculator import Calculator
from methodic.lower.program import Program
from methodic.tools.revisions.comparison import compare
from methodic.tools.revisions.opening import Edition
from methodic.tools.revisions.report.edits import blocks, summary
from methodic.tools.revisions.report.markup import Block, Heading, Paragraph, as_markdown


def what_changed(older: Program, newer: Program) -> str:
    """A whole Markdown page."""
    comparison = compare(Edition(Calculator(older)), Edition(Calculator(newer)))
    words = f"{newer.name} revises {older.name} ({older.root.title}), with {summary(comparison)}."
    if comparison.changes:
        words += (
            " Both editions were run on the same inputs. The share of a change is what it adds to a"
            " result, averaged over the orders in which the changes can be made, so the shares add"
            " up to the whole difference."
        )
    opening: list[Block] = [Heading(1, f"What changed in {newer.root.title}"), Paragraph(words)]
    return as_markdown([*opening, *blocks(comparison, has_places=False, is_whole=False)])
