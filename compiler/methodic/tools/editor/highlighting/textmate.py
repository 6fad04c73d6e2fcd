"""The TextMate grammar, by which editors colour a spec."""

import json

from methodic.tools.editor.highlighting.rules import RULES, Role

SCOPES: dict[Role, str] = {
    "comment": "comment.line.number-sign",
    "text": "string.quoted.double",
    "unit": "support.type.unit",
    "number": "constant.numeric",
    "keyword": "keyword.control",
    "truth": "constant.language",
    "function": "support.function",
    "declared": "entity.name.function",
    "designation": "variable.other.constant",
    "operator": "keyword.operator",
    "mark": "punctuation.separator",
}


def grammar() -> str:
    patterns = [
        {
            "match": pattern,
            "captures": {
                str(group): {"name": f"{SCOPES[role]}.method"}
                for group, role in enumerate(roles, 1)
                if role in SCOPES
            },
        }
        for pattern, roles in RULES
    ]
    whole = {"name": "Method", "scopeName": "source.method", "patterns": patterns}
    return json.dumps(whole, indent=2) + "\n"
