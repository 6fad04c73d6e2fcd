"""Draws a study's uncertain inputs as `sample` does, once for all of its units and options."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import polars as pl

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.lower.program import Program
from methodic.tools.batch.study.reading import has_input
from methodic.tools.batch.study.uncertainty import Drawn, Draws
from methodic.tools.studies.draws import UncertainInputs
from methodic.tools.studies.variation import read_variations

_USUAL_DRAWS = 200


def shared_draws(
    said: Mapping[str, Any], programs: Sequence[Program], note: Callable[[str], object]
) -> Draws:
    """`said` is the study's [uncertainty]. An input is drawn by the first spec that has it."""
    count, seed = said.get("draws", _USUAL_DRAWS), said.get("seed", 0)
    vary, pairs = dict(said.get("vary", {})), dict(said.get("correlate", {}))
    method, drawn, words = said.get("method", "lhs"), list[Drawn](), list[str]()
    remarks = list[str]()
    for word in (word for word in vary if not any(has_input(own, word) for own in programs)):
        read_variations(programs[0], {word: vary[word]})
    for at, program in enumerate({id(own): own for own in programs}.values()):
        own = {word: text for word, text in vary.items() if has_input(program, word)}
        variations, notes = read_variations(program, own)
        if not variations and not any(row.uncertainty for row in program.inputs):
            continue
        word_of = {each.row.key: word for each, word in zip(variations, own, strict=True)}
        joint = [p for p in pairs if all(has_input(program, w.strip()) for w in p.split(","))]
        inputs = UncertainInputs(program, variations, [f"{p}={pairs.pop(p)}" for p in joint])
        # With one seed, the first inputs of two specs would follow the same Sobol sequence.
        columns = inputs.draws(count, (seed + at) % 2**32 if at else seed, method)
        new = {
            key: Drawn(word_of.get(key), program.row[key], pl.Series(values.tolist()))
            for key, values in columns.items()
        }
        new = {
            k: own for k, own in new.items() if not any(e.row_in(program) is own.row for e in drawn)
        }
        for pair in (pair for pair in inputs.correlations if 0 < len(pair & set(new)) < 2):
            advice = "List an option of the spec that has both first."
            raise Failure(f"{listed(sorted(pair))} are correlated, but drawn apart. {advice}")
        drawn += new.values()
        words += (f"{own.heading}: {inputs.marginals[key]}." for key, own in new.items())
        words += [*inputs.description()][len(columns) :] * bool(new)
        remarks += notes
    if pairs:
        raise Failure(
            f"no one spec has both of `{next(iter(pairs))}`, so they cannot be correlated."
        )
    if not drawn:
        advice = 'Add a line like vary.price = "normal(300, 20)".'
        raise Failure(f"[uncertainty] varies nothing, and no spec has an uncertain input. {advice}")
    for line in dict.fromkeys(remarks):
        note(line)
    return Draws(drawn, seed, method, words)
