"""Present values, and the rates that make them zero."""

from collections.abc import Callable
from functools import partial

from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.context import Context, Result
from methodic.tools.workbook_import.translate.functions.table import function
from methodic.tools.workbook_import.translate.functions.totals import (
    Member,
    arguments,
    combined,
    count,
)
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value


def _discounted(rate: Term, members: list[Member], first: int) -> Term:
    """A cell that holds no number is no period, so the later ones move up."""
    growth, terms = t.call("+", t.ONE, rate), []
    has_gaps = any(own.counts != t.YES for own in members)
    for at, (when, term) in enumerate(members):
        period = t.number(at + first)
        if has_gaps:
            so_far = count(members[: at + 1])
            period = so_far if first else t.call("-", so_far, t.ONE)
        terms.append(t.choose(when, t.call("/", term, t.call("^", growth, period)), t.ZERO))
    return t.total("sum", terms)


@function("NPV", "n*r")
def _present_value(context: Context, rate: Term, *results: Result) -> Value:
    def combine(_: Context, members: list[Member]) -> Value:
        fails = partial(t.compare, "=", rate, t.number(-1))
        return context.guarded(fails, _discounted(rate, members, 1))

    return combined(context, arguments(context, results), combine)


def _root_of(context: Context, gap: Callable[[Term], Term], periods: float) -> Value:
    """The rate at which `gap` is zero: one above 0 if there is one, or else one below."""
    # Beyond these, a rate's powers pass the largest number.
    reach = min(100, 10 ** (250 / max(periods, 1)))
    low, high = (t.number(float(f"{own:.3g}")) for own in (1 / reach - 1, reach - 1))
    near = t.number(1e-7)
    signs = {
        end: context.step(f"above zero at a rate of {end.value:g}", v.plain(own))[-1].term
        for end, own in ((end, t.compare(">", gap(end), t.ZERO)) for end in (low, near, high))
    }
    tries = (
        (
            t.choose(signs[one], t.negation(signs[other]), signs[other]),
            v.plain(Term("solve", "number", (one, other, gap(t.UNKNOWN)))),
        )
        for one, other in ((near, high), (low, near))
    )
    return context.step("rate", v.first_of([*tries, (t.YES, v.plain(v.FAULT))]))


@function("IRR", "rn")
def _rate_of_return(context: Context, result: Result, _guess: Term = t.ZERO) -> Value:
    def combine(_: Context, members: list[Member]) -> Value:
        if not all(t.cannot_fail(own.term) for own in members):
            raise Untranslatable("takes the IRR of values that it computes itself")
        return _root_of(context, lambda rate: _discounted(rate, members, 0), len(members))

    return combined(context, context.grid(result).values, combine)


@function("RATE", "nnnnbn")
def _rate(context: Context, n: Term, pay: Term, pv: Term, fv: Term = t.ZERO, *rest: Term) -> Value:
    def gap(rate: Term) -> Term:
        growth = t.call("^", t.call("+", t.ONE, rate), t.negative(n))
        due = t.choose(rest[0] if rest else t.NO, t.call("*", pay, t.call("+", t.ONE, rate)), pay)
        annuity = t.call("/", t.call("*", due, t.call("-", t.ONE, growth)), rate)
        return t.total("sum", (pv, annuity, t.call("*", fv, growth) if fv != t.ZERO else fv))

    if not all(map(t.cannot_fail, (n, pay, pv, fv, *rest))):
        raise Untranslatable("calls RATE with values that it computes itself")
    return _root_of(context, gap, 600)
