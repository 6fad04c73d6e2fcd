"""The colouring rules as a JavaScript module, for the editor in the browser."""

import json
import re

from methodic.tools.editor.highlighting.rules import RULES

# JavaScript's `\w` and `\b` know only ASCII.
_WORD = r"\p{L}\p{N}_"
_PIECE = re.compile(r"\[\^\\W((?:\\.|[^\]])*)\]|\[(?:\\.|[^\]])*\]|\\.")
_ESCAPES = {r"\w": f"[{_WORD}]", r"\b": f"(?![{_WORD}])"}


def module() -> str:
    rules = (json.dumps([_PIECE.sub(_translated, pattern), roles]) for pattern, roles in RULES)
    return "".join(("export const RULES = [\n", *(f"  {rule},\n" for rule in rules), "];\n"))


def _translated(piece: re.Match[str]) -> str:
    if piece[1] is not None:
        return f"(?:(?![{piece[1]}])[{_WORD}])"
    return _ESCAPES.get(piece[0]) or piece[0].replace(r"\w", _WORD).replace('\\"', '"')
