"""The Pygments lexer, by which `method` fences are coloured."""

from collections.abc import Callable

from pygments import token
from pygments.lexer import RegexLexer, bygroups

from methodic.tools.editor.highlighting.rules import RULES, Role

_by_groups: Callable[..., object] = bygroups

TOKENS: dict[Role, token._TokenType] = {
    "comment": token.Comment.Single,
    "text": token.String,
    "unit": token.Name.Constant,
    "number": token.Number,
    "keyword": token.Keyword,
    "truth": token.Keyword.Constant,
    "function": token.Name.Builtin,
    "declared": token.Name.Function,
    "designation": token.Name.Label,
    "operator": token.Operator,
    "mark": token.Punctuation,
    "plain": token.Text,
}


class MethodLexer(RegexLexer):
    name = "Method"
    aliases = ["method", "methodic"]  # noqa: RUF012
    filenames = ["*.method"]  # noqa: RUF012
    tokens = {  # noqa: RUF012
        "root": [
            *((pattern, _by_groups(*(TOKENS[role] for role in roles))) for pattern, roles in RULES),
            (r"[ \t]+|[\s\S]", token.Text),
        ]
    }
