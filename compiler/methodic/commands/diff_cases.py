"""Reads the table that `diff --cases` names."""

from argparse import Namespace
from itertools import islice

from methodic.commands.batch import matcher_from
from methodic.commands.tables.reading import open_table
from methodic.commands.terminal import Failure, say
from methodic.diagnostics.wording import counted
from methodic.evaluate.settings import BadSetting
from methodic.tables import BadTable
from methodic.tools.batch.account import account
from methodic.tools.batch.cases import Reader
from methodic.tools.revisions.effects.cases import CasePair
from methodic.tools.revisions.effects.table_cases import joint_inputs, table_trials
from methodic.tools.revisions.matching.editions import EditionPair

_MOST_CASES = 20_000
_MOST_VALUES = 1_000_000


def read_cases(arguments: Namespace, editions: EditionPair) -> list[CasePair]:
    results = len(arguments.result) or len(editions.new.rows)
    most = min(_MOST_CASES, _MOST_VALUES // max(results, 1))
    try:
        matcher = matcher_from(arguments, joint_inputs(editions))
        options = {"sheet": arguments.sheet, "encoding": arguments.encoding}
        with open_table(arguments.cases, matcher.vocabulary, **options) as table:
            reader = Reader(table, matcher)
            notes = list(account(matcher, reader, table.headings))
            rows = list(islice(table_trials(reader, matcher, editions), most + 1))
    except (BadTable, BadSetting) as error:
        raise Failure(str(error)) from None
    if len(rows) > most:
        advice = "Choose results with --result, or use" if most < _MOST_CASES else "Use"
        raise Failure(f"the table has more than {most:,} cases. {advice} a part of the table.")
    for note in (*notes, *table.notes, "where a default was changed, each edition takes its own."):
        say(f"note: {note}")
    if unread := [row for row in rows if isinstance(row, str)]:
        say(f"warning: {counted(len(unread), 'row')} cannot be read. The first is {unread[0]}")
    if len(unread) == len(rows):
        raise Failure(f"{arguments.cases} has no case to run.")
    return [row for row in rows if isinstance(row, CasePair)]
