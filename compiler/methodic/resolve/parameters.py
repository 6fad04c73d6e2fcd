"""Binds the arguments of a `use` to its block's parameters."""

import re

from methodic.diagnostics import Related, Slip
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.resolve.declarations import defined_twice
from methodic.resolve.log import Log
from methodic.resolve.row_kinds import kind_of
from methodic.resolve.scopes import BoundParameter, ListParameter, Scope, ScopedFormula
from methodic.syntax import tree


def bind_parameters(
    block: tree.Block,
    use: tree.Use,
    scope: Scope,
    caller: Scope,
    origin: tuple[Related, ...],
    log: Log,
) -> list[BoundParameter]:
    """Put each parameter in the block's scope. One that is a year can also follow `$` in units."""
    before = log.failures
    given = _arguments(block, use, caller, log)
    names_are_sound = log.failures == before
    outside = Scope(scope.units, scope.file, (scope.file,))
    for declared in block.parameters:
        if declared.default:
            given.setdefault(declared.name.text, ScopedFormula(declared.default, outside))
    years = ((name, _year(written, caller)) for name, written in given.items())
    shown = [pair for pair in caller.units.named_years if not pair[0]]
    scope.units = scope.units.dated(
        scope.units.dollar_year, (*shown, *(pair for pair in years if pair[1]))
    )
    missing = [f"`{p.name.text}`" for p in block.parameters if p.name.text not in given]
    if missing and names_are_sound:
        hint = f"Add it in the parentheses, like `{missing[0].strip('`')} = ...`."
        message = f"the block {block.name.text} needs {listed(missing)}"
        log.report(Slip("bad-use", message, use.span, hint=hint))
    parameters: list[BoundParameter] = []
    for declared in block.parameters:
        word = declared.name
        if (over := declared.members) and not scope.file.has_set(over):
            with log.attempt(origin):
                _bind_list(declared, over, given.get(word.text), scope, origin)
            continue
        parameter = BoundParameter(word, None, None, given.get(word.text), origin, scope.place)
        with log.attempt(origin):
            if isinstance(first := scope.names.setdefault(word.text, parameter), BoundParameter):
                if first is not parameter:
                    raise defined_twice(word, first.word)
                parameter.members = (
                    scope.file.members(declared.members) if declared.members else None
                )
                parameter.kind = kind_of(declared.kind, None, scope)
                parameters.append(parameter)
    return parameters


def _bind_list(
    declared: tree.Parameter,
    over: tree.Name,
    argument: ScopedFormula | None,
    scope: Scope,
    origin: tuple[Related, ...],
) -> None:
    """In `flows [$] for each periods`, `periods` names the set of whichever list is passed."""
    word = declared.name
    scope.names.setdefault(over.text, ListParameter(word, None, argument, origin))
    scope.names[word.text] = ListParameter(
        word, kind_of(declared.kind, None, scope), argument, origin
    )


def _arguments(
    block: tree.Block, use: tree.Use, caller: Scope, log: Log
) -> dict[str, ScopedFormula]:
    names = [parameter.name.text for parameter in block.parameters]
    given: dict[str, ScopedFormula] = {}
    for word, value in use.arguments or ():
        if word.text in given:
            log.report(Slip("repeated", f"`{word.text}` is given twice", word.span))
        elif word.text not in names:
            hint = did_you_mean(word.text, names, f"It takes {listed(names) or 'none'}.")
            message = f"the block {block.name.text} has no parameter `{word.text}`"
            log.report(Slip("bad-use", message, word.span, hint=hint))
        else:
            given[word.text] = ScopedFormula(value, caller)
    return given


def _year(written: ScopedFormula, caller: Scope) -> str:
    """The dollar year that an argument stands for, if it does."""
    text = written.formula.span.text
    if re.fullmatch(r"\d{4}", text) or text == caller.units.dollar_year:
        return text
    return dict(caller.units.named_years).get(text, "")
