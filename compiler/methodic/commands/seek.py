"""Find the value of an input at which a result reaches a target (goal seek)."""

from argparse import ArgumentParser, Namespace
from dataclasses import dataclass

from methodic.commands import study as shared
from methodic.commands.terminal import Failure, aligned, say
from methodic.diagnostics.wording import counted
from methodic.document.display import plain_text
from methodic.evaluate.calculator import Doubt
from methodic.evaluate.settings import read_value
from methodic.model.rows import Row
from methodic.tools.studies.cases import need_number
from methodic.tools.studies.seek import Search, Solution, seek


def configure(parser: ArgumentParser) -> None:
    shared.add_study(parser, "the input to find, as A, or with a range to search, as A=100..900")
    parser.add_argument("--target", required=True, metavar="ROW=VALUE", help="the result wanted")
    parser.add_argument(
        "--within",
        type=shared.percent,
        default=0.1,
        metavar="PERCENT",
        help="how near counts, where the result moves in steps (default 0.1%% of the target)",
    )


@dataclass(frozen=True)
class _Goal:
    input: Row
    result: Row
    target: float

    def at(self, value: float) -> str:
        return f"{self.input.key} = {_amount(self.input, value)}"


def run(arguments: Namespace) -> int:
    word, equals, text = arguments.target.partition("=")
    if len(arguments.vary) > 1 or not equals:
        raise Failure("give one --vary ROW and one --target ROW=VALUE.", status=2)
    with shared.studying(arguments) as study:
        (variation,), (result,) = study.variations, study.results([word])
        need_number(result, "a target")
        goal = _Goal(variation.row, result, float(read_value(study.program, result, text)))
        if result.unit.text == "%" and "%" not in text and 0 < abs(goal.target) <= 1:
            say(f"note: the target is read as {text.strip()}%.")
        search = seek(study.base, variation, result, goal.target)
    if refused := search.scan.refused.cases:
        say(f"note: {refused:,} of the {len(search.scan):,} values first tried were refused.")
        say(f"  {search.scan.refused.reasons[0].message}")
    allowed = abs(goal.target) * arguments.within / 100
    found = [
        solution
        for solution in search.solutions
        # A result that only comes near, and does not step over the target, has not reached it.
        if solution.is_exact or (solution.jump and _miss(goal, solution) <= allowed)
    ]
    if not found:
        raise Failure(_why_not(goal, search))
    printers = {"table": _print_table, "csv": _print_csv, "json": _print_json}
    printers[arguments.format](study, goal, found)
    _say_doubts(study, goal, found)
    return 0


def _miss(goal: _Goal, solution: Solution) -> float:
    return abs(solution.point.result - goal.target)


def _amount(row: Row, value: float) -> str:
    return f"{value:,.10g} {row.unit.text}".rstrip()


def _why_not(goal: _Goal, search: Search) -> str:
    result = goal.result
    span = f"{goal.input.key} from {search.low:,.10g} to {_amount(goal.input, search.high)}"
    if not search.extremes:
        return f"{result.title} has no value with {span}."
    opening = f"{result.title} does not reach {_amount(result, goal.target)} with {span}."
    nearest = min(search.solutions, key=lambda solution: _miss(goal, solution))
    if nearest.jump:
        return f"{opening} {_step(goal, nearest)} To accept the nearer side, widen --within."
    least, most = search.extremes
    return (
        f"{opening} It runs from {least:,.10g} to {_amount(result, most)} there, "
        f"and is nearest at {goal.at(nearest.point.value)}."
    )


def _step(goal: _Goal, solution: Solution) -> str:
    assert solution.jump
    before, after = solution.jump
    steps = f"from {before:,.10g} to {_amount(goal.result, after)}"
    return f"It steps {steps} near {goal.at(solution.point.value)}."


def _print_table(study: shared.Study, goal: _Goal, found: list[Solution]) -> None:
    lines = [(goal.input.heading, goal.result.heading, "")]
    for solution in found:
        remark = "" if solution.is_exact else "the nearest step to the target"
        if solution.plateau:
            low, high = solution.plateau
            remark = f"the same from about {low:.7g} to {high:.7g}"
        value, result = solution.point
        lines.append((plain_text(value), shared.as_typed(goal.result, result), remark))
    print(aligned(lines, right=(0, 1)))


def _print_csv(study: shared.Study, goal: _Goal, found: list[Solution]) -> None:
    headings = (goal.input.heading, goal.result.heading, "exact", "from", "to")
    lines = ((*s.point, s.is_exact, *(s.plateau or (None, None))) for s in found)
    shared.print_csv([headings, *lines])


def _print_json(study: shared.Study, goal: _Goal, found: list[Solution]) -> None:
    study.print_json(
        input=study.described(goal.input),
        result=study.described(goal.result),
        target=goal.target,
        solutions=[
            {
                **solution.point._asdict(),
                "exact": solution.is_exact,
                "plateau": solution.plateau,
                "jump": solution.jump,
                "warnings": [doubt._asdict() for doubt in _warnings(study, goal, solution)],
            }
            for solution in found
        ],
    )


def _warnings(study: shared.Study, goal: _Goal, solution: Solution) -> tuple[Doubt, ...]:
    settings = {**study.base.settings, goal.input.key: solution.point.value}
    return study.base.calculator.fill(settings).warnings


def _say_doubts(study: shared.Study, goal: _Goal, found: list[Solution]) -> None:
    if len(found) > 1:
        say(f"note: the target is reached in {counted(len(found), 'place')}.")
    for solution in found:
        value = solution.point.value
        if solution.jump:
            say(f"note: {goal.result.title} never equals the target here. {_step(goal, solution)}")
        for row, message in _warnings(study, goal, solution):
            say(f"warning: at {goal.at(value)}, {study.program.row[row].title}: {message}")
