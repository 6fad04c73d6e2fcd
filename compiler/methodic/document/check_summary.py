"""The summary that `check` gives of a methodology: its examples, claims and coverage."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from methodic.diagnostics import Span
from methodic.diagnostics.wording import counted, listed
from methodic.driver import Compilation
from methodic.lower.program import Program
from methodic.proofs.results import Coverage, CoverageCount, Verdict


def summary_lines(compilation: Compilation, in_full: bool) -> Iterator[str]:
    counts = _counts(compilation)
    unchecked = f", {counts['unchecked']} unchecked" * bool(counts["unchecked"])
    rows = f"{counted(counts['rows'], 'row')} ({counts['empirical']} empirical{unchecked})"
    values = f"printed values that agree: {counts['agree']:,}; errata: {counts['errata']}"
    values += f"; misread in the scan: {counts['misread']:,}" * bool(counts["misread"])
    values += f"; assumed values: {counts['assumed']:,}" * bool(counts["assumed"])
    yield f"{counts['name']}: {rows}, {counted(counts['examples'], 'example')}; {values}"
    for verdict in compilation.verdicts:
        is_known = verdict.status == "refuted" and verdict.claim.refuted
        note = " (to within rounding)" * (verdict.status == "proved" and verdict.is_inexact)
        yield f"  {verdict.status}{', as recorded' if is_known else ''}: {verdict.claim.text}{note}"
    if compilation.coverage and compilation.program:
        yield from _coverage_lines(compilation.coverage, compilation.program, in_full)


def summary_json(compilation: Compilation) -> dict[str, Any]:
    coverage = compilation.coverage
    assert coverage is not None
    tallies = {name: _tally_json(tally) for name, tally in _tallies(coverage).items()}
    return {
        **_counts(compilation),
        "has_errors": compilation.has_errors,
        "claims": list(map(_verdict_json, compilation.verdicts)),
        "coverage": {
            **tallies,
            "inputs_at_default": coverage.at_default,
            "unused_rows": coverage.unused,
        },
    }


def _counts(compilation: Compilation) -> dict[str, Any]:
    program = compilation.program
    assert program is not None
    run = [outcome for outcome in compilation.outcomes if outcome.filled]
    differing = {entry for each in run for entry in each.differing}
    met = [entry for each in run for entry in each.example.printed if entry not in differing]
    errata = Counter(entry.erratum.kind for entry in met if entry.erratum)
    return {
        "name": program.name,
        "rows": sum(not row.side_of for row in program.rows),
        "empirical": sum(row.empirical is not None for row in program.rows),
        "unchecked": sum(row.unchecked is not None for row in program.rows),
        "examples": len(program.examples),
        "agree": len(met) - errata.total(),
        "errata": errata.total() - errata["misread"],
        "misread": errata["misread"],
        "assumed": sum(len(each.expected) - len(each.printed) for each in program.examples),
    }


def _tallies(coverage: Coverage) -> dict[str, CoverageCount]:
    return {
        "branches": coverage.branches,
        "table_entries": coverage.entries,
        "inputs": coverage.inputs,
    }


def _coverage_lines(coverage: Coverage, program: Program, in_full: bool) -> Iterator[str]:
    tallies = {name.replace("_", " "): t for name, t in _tallies(coverage).items() if t.total}
    shares = [f"{t.exercised:,} of {t.total:,} {name}" for name, t in tallies.items()]
    facts = [f"examples exercise {listed(shares)}"] if shares else []
    if coverage.at_default:
        facts[0] += f" ({len(coverage.at_default):,} only at the default)"
    if coverage.unused:
        facts.append(f"nothing uses {counted(len(coverage.unused), 'row')}")
    lists = {
        "inputs that no example varies": coverage.at_default,
        "rows that nothing uses": coverage.unused,
    }
    has_list = any(lists.values()) or any(tally.missed for tally in tallies.values())
    if facts:
        yield f"  {'; '.join(facts)}{'; see --coverage' if has_list and not in_full else ''}"
    if not in_full:
        return
    for name, tally in tallies.items():
        if tally.missed:
            yield f"  {name} that no example exercises:"
        for owner, text, span in tally.missed:
            yield f"    {_place(span)}: {text if tally is coverage.inputs else f'{owner}: {text}'}"
    for name, keys in lists.items():
        if keys:
            yield f"  {name}:"
        for row in (program.row[key] for key in keys):
            yield f"    {_place(row.span)}: {row.title}"


def _place(span: Span) -> str:
    return f"{span.source.path}:{span.line}"


def _place_json(span: Span) -> dict[str, str | int]:
    return {"file": span.source.path, "line": span.line}


def _tally_json(tally: CoverageCount) -> dict[str, Any]:
    missed = [{"owner": m.owner, "text": m.text, **_place_json(m.span)} for m in tally.missed]
    return {"total": tally.total, "exercised": tally.exercised, "missed": missed}


def _verdict_json(verdict: Verdict) -> dict[str, Any]:
    return {
        "claim": verdict.claim.text,
        "status": verdict.status,
        "detail": verdict.detail,
        "recorded": verdict.claim.refuted or None,
        "cases": [
            {"inputs": dict(witness.inputs), "results": dict(witness.results)}
            for witness in verdict.witnesses
        ],
        **_place_json(verdict.claim.span),
    }
