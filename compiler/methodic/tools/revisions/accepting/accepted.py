"""Gives a spec's files with the new values in them, unless that would do harm."""

from collections.abc import Callable, Sequence

from methodic.driver import Compilation
from methodic.tools.revisions.accepting.checks import (
    refuse_harm,
    refuse_uncomputed,
    refuse_unrecorded,
)
from methodic.tools.revisions.accepting.fixes import Keeping, fixes_for
from methodic.tools.revisions.accepting.proposals import Proposal
from methodic.tools.revisions.accepting.rewriting import rewritten


def accepted_files(
    before: Compilation,
    found: Sequence[Proposal],
    keeping: Keeping | None,
    read: Callable[[str], bytes],
    check: Callable[[dict[str, bytes]], Compilation],
) -> dict[str, bytes]:
    """`check` compiles the spec as it would be with some files changed."""
    refuse_uncomputed((), found)
    refuse_unrecorded(found, keeping is not None)
    edits = fixes_for(found, keeping).items()
    contents = {file: rewritten(file, read(file), fixes) for file, fixes in edits}
    refuse_harm(before, check(contents), found)
    return contents
