"""Stops `accept` before it writes a value that is missing, or one that would break an example."""

from collections.abc import Iterable, Sequence

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.driver import Compilation
from methodic.evaluate.examples import Outcome
from methodic.tools.revisions import BadSpec
from methodic.tools.revisions.accepting.proposals import Proposal


def refuse_uncomputed(outcomes: Sequence[Outcome], found: Sequence[Proposal]) -> None:
    if refused := [outcome for outcome in outcomes if outcome.filled is None]:
        names = listed(outcome.example.name for outcome in refused)
        message = f"nothing was written, as {names} cannot be computed. See --example."
        raise BadSpec(message, (each for outcome in refused for each in outcome.diagnostics))
    if lists := {f"{p.entry.key} in {p.example.name}": 0 for p in found if _is_other_length(p)}:
        raise Failure(
            f"nothing was written, as {listed(lists)} now has another number of members. "
            "Write one value for each, or name the rows to accept."
        )
    if absent := [f"{p.entry.key}{p.place} in {p.example.name}" for p in found if p.new is None]:
        raise Failure(
            f"nothing was written, as there is no value for {listed(absent)}. "
            "Remove that from the example, or name the rows to accept."
        )


def _is_other_length(proposal: Proposal) -> bool:
    return proposal.new is None and proposal.entry.length is not None


def refuse_unrecorded(found: Sequence[Proposal], is_keeping: bool) -> None:
    """A cell has no room to say that it is no longer as printed, nor a list for an erratum."""
    printed = (own for own in found if own.entry in own.example.printed)
    cramped = [p for p in printed if p.is_cell or (is_keeping and p.entry.length is not None)]
    if cramped:
        names = listed((f"{p.entry.key}{p.place} in {p.example.name}" for p in cramped), most=6)
        raise Failure(
            f"nothing was written, as there is no room to record what became of {names}. "
            "Give a printed value a line of its own, like `income(2) = 162`, or name the rows to "
            "accept."
        )


def refuse_harm(before: Compilation, after: Compilation, found: Sequence[Proposal]) -> None:
    """`after` has the files as they would be. Two examples may share one list of values."""
    if after.calculator is None:
        message = "nothing was written, as the new values would cause errors."
        raise BadSpec(message, after.diagnostics)
    allowed = _differing(before.outcomes) - {(p.example.name, p.entry.key) for p in found}
    if harmed := sorted(_differing(after.outcomes) - allowed):
        names = listed(f"{key} in {example}" for example, key in harmed)
        raise Failure(
            f"nothing was written, as {names} would not agree. "
            "Give each example its own list of values."
        )


def _differing(outcomes: Iterable[Outcome]) -> set[tuple[str, str]]:
    return {(each.example.name, entry.key) for each in outcomes for entry in each.differing}
