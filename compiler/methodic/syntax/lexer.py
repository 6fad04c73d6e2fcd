"""A lexer for Lark that gives the tokens of its contextual lexer in a fraction of the time.

Lark's own compiles one large pattern for each state of the parser, and counts lines and columns.
This one compiles each terminal once, and tries only those that can start with the next character.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

import lark
from lark.common import LexerConf
from lark.lexer import TerminalDef

_Candidates = list[tuple[str, Callable[[str, int], re.Match[str] | None]]]


class Token(lark.Token):
    __slots__ = ()
    __new__ = str.__new__  # type: ignore[assignment]
    line = column = end_line = end_column = end_pos = None


class NoToken(Exception):
    def __init__(self, position: int, expected: set[str]) -> None:
        self.position, self.expected = position, expected


class Lexer(lark.lexer.Lexer):
    __future_interface__ = 2

    def __init__(self, grammar: LexerConf) -> None:
        # This is the order in which Lark tries them.
        self._terminals = sorted(
            grammar.terminals,
            key=lambda t: (-t.priority, -t.pattern.max_width, -len(t.pattern.value), t.name),
        )
        self._candidates: dict[tuple[int, str], _Candidates] = {}
        self._starting_with = cache(self._may_start_with)

    def lex(self, lexer_state: Any, parser_state: Any) -> Iterator[Token]:
        # From Lark 1.3 on, the text comes wrapped.
        text: str = getattr(lexer_state.text, "text", lexer_state.text)
        at, end = 0, len(text)
        states, stack, known = (
            parser_state.parse_conf.states,
            parser_state.state_stack,
            self._candidates,
        )
        while at < end:
            if (candidates := known.get((stack[-1], character := text[at]))) is None:
                accepted = states[stack[-1]]
                candidates = [own for own in self._starting_with(character) if own[0] in accepted]
                known[stack[-1], character] = candidates
            for name, match in candidates:
                if found := match(text, at):
                    token = Token(found[1])
                    token.type, token.start_pos = name, at
                    yield token
                    at = found.end()
                    break
            else:
                raise NoToken(at, set(states[stack[-1]]))

    def _may_start_with(self, character: str) -> _Candidates:
        """Each pattern also takes the spaces after its token. A line starts with none."""
        own = (t for t in self._terminals if _first_character(t) in (character, None))
        return [(t.name, re.compile(rf"({t.pattern.to_regexp()})\s*").match) for t in own]


def _first_character(terminal: TerminalDef) -> str | None:
    """The one that each of its tokens starts with, if its pattern plainly has one."""
    text = terminal.pattern.value
    is_plain = terminal.pattern.type == "str" or (text[:2].isalpha() and "|" not in text)
    return text[0] if is_plain else None
