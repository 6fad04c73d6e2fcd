"""Reads a whole file: its header, and then each statement by its first word."""

import re
from dataclasses import replace
from functools import lru_cache
from pathlib import PurePath
from typing import Final

from methodic.diagnostics import Diagnostic, Slip, Source, Span
from methodic.diagnostics.wording import closest
from methodic.syntax import tree
from methodic.syntax.encoding import decode
from methodic.syntax.examples import read_example
from methodic.syntax.outline import Line, outline
from methodic.syntax.prose import joined, read_prose
from methodic.syntax.reader import Reader, TooManyErrors, flattened, repeated
from methodic.syntax.rows import read_row, read_system, starts_attribute
from methodic.syntax.tables import read_input_table, read_table

FILE_KINDS: Final = ("methodology", "part", "library")
STATEMENT_WORDS = (
    "input", "section", "unit", "set", "table", "block", "use", "repeat", "claim", "example",
    "verify",
)  # fmt: skip
HEADER_LINES = {
    "source": "remark",
    "version": "remark",
    "note": "remark",
    "assumed": "remark",
    "dollars": "dollars",
    "distinct": "named",
    "revises": "named",
    "language": "named",
    "currency": "currency",
    "needed": "needed",
    "unit": "unit_line",
}
_TWO_WORDS = re.compile(r'\w+\s+(?!one\b|yes\b|text\b|date\b|for\b)[^\W\d_]|\w+\s*"[^"]*"$')
_INPUT_TABLE = re.compile(r"input\s+table\s+(?!(?:one|yes|text|date|for)\b)\w")
_RANGE = re.compile(r"set\s[^=]*=.*[\w)\]']\s+to\s+[\w(-]", re.DOTALL)
_VERIFY = re.compile(r"verify\s+(?!(?:one|yes|text|date|for)\b)\w")


Parsed = tuple[tree.File | None, tuple[Diagnostic, ...]]


@lru_cache(maxsize=64)
def parse(path: str, content: bytes) -> Parsed:
    """The file's tree, as far as it can be read; None if it is no text or is past a limit."""
    return read_file(Reader(), path, content)


def read_file(reader: Reader, path: str, content: bytes) -> Parsed:
    try:
        source = decode(path, content)
        header, units, lines = _header(reader, source, outline(source))
        statements = (*units, *read_statements(reader, lines))
    except Slip as slip:
        return None, (slip.diagnostic,)
    except TooManyErrors:
        message = f"reading stopped at {len(reader.diagnostics)} errors"
        stop = Diagnostic("limit", message, reader.diagnostics[-1].span, hint="Repair these first.")
        return None, (*reader.diagnostics, stop)
    return tree.File(source, header, joined(statements), reader.is_damaged), tuple(
        reader.diagnostics
    )


def _header(
    reader: Reader, source: Source, lines: list[Line]
) -> tuple[tree.Header, list[tree.UnitDeclaration], list[Line]]:
    name = re.sub(r"\W|^(?=\d)", "_", PurePath(source.path).stem, flags=re.ASCII).lstrip("_")
    span = lines[0].span if lines else Span(source, 0, 0)
    header = tree.Header("methodology", tree.Word(name or "spec", span), "", span)
    is_first = bool(lines) and not lines[0].is_row
    if is_first and lines[0].first_word in FILE_KINDS:
        kind = next(kind for kind in FILE_KINDS if kind == lines[0].first_word)
        header = reader.read(lines[0], "header") or replace(header, kind=kind)
    else:
        hint = f'Start it with `methodology {header.name.text} "Its title"`.'
        reader.report(Slip("no-header", "the file does not say what it is", span, hint=hint))
        if not is_first or not closest(lines[0].first_word, FILE_KINDS):
            return header, [], lines
    units = []
    prose = [child for child in lines[0].children if child.code[0] == ">"]
    own = [child for child in lines[0].children if child not in prose]
    for node in reader.read_all(own, HEADER_LINES, f"`{header.kind}`"):
        match node:
            case tree.Remark("source", text):
                header = replace(header, source=f"{header.source} {text}".strip())
            case tree.Remark("version", text) if header.version is None:
                header = replace(header, version=text.strip() or None)
            case tree.Remark("note" | "assumed"):
                header = replace(header, notes=(*header.notes, node))
            case tree.Named("distinct", word):
                header = replace(header, distinct=(*header.distinct, word))
            case tree.Named("dollars", word) if not header.dollars:
                header = replace(header, dollars=word)
            case tree.Named("revises", word) if not header.revises:
                header = replace(header, revises=word)
            case tree.Named("language", word) if not header.language:
                header = replace(header, language=word)
            case tree.Currency(sign, year) if not (header.currency or (year and header.dollars)):
                header = replace(header, currency=sign, dollars=year or header.dollars)
            case tree.Needed() if not header.needed:
                header = replace(header, needed=node)
            case tree.UnitDeclaration():
                units.append(node)
            case _:
                reader.report(repeated("this is said twice", node.span))
    return header, units, [*prose, *lines[1:]]


def read_statements(reader: Reader, lines: list[Line]) -> list[tree.Statement]:
    statements: list[tree.Statement] = []
    for line in lines:
        word = "" if line.is_row else line.first_word
        if word == "section":
            statements += _section(reader, line)
        elif line.code[0] == ">":
            statements.append(read_prose(line))
        elif re.fullmatch(r"solve\s+together", line.bare):
            statements += read_system(reader, line)
        elif reader.read_piece and word != "repeat":
            statements += reader.read_piece(line)
        elif statement := _statement(reader, line, word):
            statements.append(statement)
        elif word not in ("input", "claim", "example", ""):
            reader.is_damaged = True
    return statements


def _statement(reader: Reader, line: Line, word: str) -> tree.Statement | None:
    match word:
        case "set" if _RANGE.match(line.bare):
            return read_row(reader, line, start="range_line")
        case "input" if _INPUT_TABLE.match(line.bare):
            return read_input_table(reader, line)
        case "verify" if _VERIFY.match(line.bare):
            return read_row(reader, line, start="verify_line")
        case "unit" | "set":
            reader.read_all(line.children, {}, f"`{word}`")
            declared: tree.UnitDeclaration | tree.Set | None = reader.read(line, f"{word}_line")
            return declared
        case "table":
            return read_table(reader, line)
        case "block":
            return _block(reader, line)
        case "use":
            return _use(reader, line)
        case "repeat":
            return _repeat(reader, line)
        case "claim":
            claim: tree.Claim | None = reader.read(line, "claim_line")
            remarks = reader.read_all(line.children, {"refuted": "remark"}, "a claim")
            return claim and replace(claim, refuted=" ".join(remark.text for remark in remarks))
        case "example":
            return read_example(reader, line)
    if word != "input" and (slip := _stray(line, word)):
        reader.report(slip)
        return None
    return read_row(reader, line)


def _stray(line: Line, word: str) -> Slip | None:
    """The error in a line that is neither a known statement nor a row."""
    if word in FILE_KINDS:
        message = f"only a file's first line can be `{word}`"
        hint = "Give each its own file."
        return Slip("misplaced-line", message, line.span, hint=hint)
    words = {*HEADER_LINES, "given", "expect", "otherwise"} - {"language", "currency", "version"}
    if starts_attribute(line) or word in words:
        hint = "Indent it under the line that it belongs to."
        return Slip("misplaced-line", f"`{word}` cannot stand by itself", line.span, hint=hint)
    if word and _TWO_WORDS.match(line.bare) and (meant := closest(word, STATEMENT_WORDS)):
        hint = f"Did you mean `{meant}`?"
        return Slip("syntax", f"no statement starts with `{word}`", line.span, hint=hint)
    return None


def _section(reader: Reader, line: Line) -> list[tree.Statement]:
    """A section, and after it any rows that were indented under it."""
    starts = {"needed": "needed", "note": "remark"}
    title: tree.Remark | None = reader.read(line, "remark")
    own = [c for c in line.children if c.first_word in starts and not c.is_row]
    nodes = reader.read_all(own, starts, "a section")
    needs = [node for node in nodes if isinstance(node, tree.Needed)]
    for extra in needs[1:]:
        hint = "Join the conditions with `and` or `or`."
        reader.report(Slip("repeated", "`needed when` is said twice", extra.span, hint=hint))
    notes = tuple(node.text for node in nodes if isinstance(node, tree.Remark))
    section = tree.Section(
        title.text if title else "", needs[0] if needs else None, notes, line.span
    )
    return [section, *read_statements(reader, [c for c in line.children if c not in own])]


def _body(reader: Reader, lines: list[Line], owner: str) -> tuple[tree.Statement, ...]:
    body = []
    for statement in read_statements(reader, lines):
        if isinstance(
            statement, tree.Row | tree.Use | tree.Repeat | tree.Section | tree.Claim | tree.Prose
        ):
            body.append(statement)
        else:
            hint = "Move it to the left, so that it stands by itself."
            message = f"this line cannot stand in {owner}"
            reader.report(Slip("misplaced-line", message, statement.span, hint=hint))
            reader.is_damaged = True
    return joined(tuple(body))


def _block(reader: Reader, line: Line) -> tree.Block | None:
    block: tree.Block | None = reader.read(line, "block_line")
    before = len(reader.diagnostics)
    body = _body(reader, line.children, "a block")
    return block and replace(block, body=body, is_damaged=len(reader.diagnostics) > before)


def _adjustments(reader: Reader, lines: list[Line]) -> tuple[tree.Row, ...]:
    return tuple(filter(None, (read_row(reader, line, is_adjustment=True) for line in lines)))


def _use(reader: Reader, line: Line) -> tree.Use | None:
    use: tree.Use | None = reader.read(line, "use_line")
    omissions = [child for child in line.children if re.match(r"omit\s+\w", child.bare)]
    omitted = [row for child in flattened(omissions) for row in reader.read(child, "omit") or ()]
    adjustments = _adjustments(reader, [c for c in line.children if c not in omissions])
    return use and replace(use, adjustments=adjustments, omitted=tuple(omitted))


def _repeat(reader: Reader, line: Line) -> tree.Repeat | None:
    repeat: tree.Repeat | None = reader.read(line, "repeat_line")
    lines = [child for child in line.children if re.match(r"in\s+pass\b", child.bare)]
    passes = tuple(
        replace(in_pass, adjustments=_adjustments(reader, child.children))
        for child in lines
        if (in_pass := reader.read(child, "in_pass"))
    )
    body = _body(reader, [child for child in line.children if child not in lines], "`repeat`")
    return repeat and replace(repeat, body=body, passes=passes)
