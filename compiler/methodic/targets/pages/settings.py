"""A site's `mkdocs.yml`. It is the user's, but for the lines between two marks in its `nav`."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import yaml

from methodic.diagnostics.failure import Failure
from methodic.targets.pages.assets import asset

FILE = "mkdocs.yml"
HOOK = "methodic_hook.py"

Navigation = Sequence["str | Mapping[str, str | Navigation]"]

_MARK = re.compile(r"^([ \t]*)# methodic: (begin|end)\b *([0-9a-f]*)[^\r\n]*(\r?\n|\Z)", re.M)


@dataclass(frozen=True)
class Settings:
    text: str = field(default_factory=lambda: asset(FILE))
    own_pages: Sequence[str] = ()
    """The pages that the user wrote, by their paths under `docs`."""

    @property
    def needs_hook(self) -> bool:
        """The settings of version 0.1.0 have no marks, and name a hook that does their work."""
        return HOOK in self.text or not self._marks

    def value(self, *keys: str) -> str:
        """A setting's text, or nothing if it is not plain text."""
        found = self._document
        for key in keys:
            is_mapping = isinstance(found, yaml.MappingNode)
            found = (
                next((v for k, v in found.value if k.value == key), None) if is_mapping else None
            )
        is_text = isinstance(found, yaml.ScalarNode) and not found.tag.startswith("!")
        return str(found.value).strip() if is_text else ""

    @cached_property
    def _document(self) -> Any:
        try:
            return yaml.compose(self.text, yaml.BaseLoader)
        except yaml.YAMLError:
            # MkDocs will say what is wrong with it.
            return None

    @property
    def is_edited(self) -> bool:
        """Whether the lines between the marks hold anything that no build wrote."""
        return bool(self._between.strip()) and self._marks[-1][3] != _checksum(self._between)

    def with_navigation(self, methodologies: Navigation) -> str:
        """The user's pages follow the methodologies, until the user lists any of them."""
        if not self._marks:
            return self.text
        begin, end = self._marks
        before, after = self.text[: begin.end()], self.text[end.end() :]
        named = set(re.findall(r"^[ \t]*- [^#\r\n]*?\.md\b", before + after, re.MULTILINE))
        is_ordered = any(entry.endswith(page) for page in self.own_pages for entry in named)
        entries = [*methodologies, *(() if is_ordered else self.own_pages)]
        indent, newline = begin[1], begin[4]
        lines = "".join(f"{indent}{line}{newline}" for line in _as_yaml(entries))
        return f"{before}{lines}{indent}# methodic: end {_checksum(lines)}{end[4]}{after}"

    @property
    def _marks(self) -> list[re.Match[str]]:
        marks = list(_MARK.finditer(self.text))
        if [mark[2] for mark in marks] not in ([], ["begin", "end"]):
            raise Failure(
                f"site/{FILE} needs one `# methodic: begin` line, and one `# methodic: end` line "
                "after it. What stands between them may be deleted, as the build writes it again."
            )
        return marks

    @property
    def _between(self) -> str:
        marks = self._marks
        return self.text[marks[0].end() : marks[-1].start()] if marks else ""


def _checksum(lines: str) -> str:
    """An editor that lays out YAML may change the spaces and the quotes."""
    return hashlib.sha256(ascii(re.sub(r"[\s\"']", "", lines)).encode()).hexdigest()[:8]


def _as_yaml(entries: Navigation) -> Iterator[str]:
    for entry in entries:
        if isinstance(entry, str):
            yield f"- {_quoted(entry)}"
            continue
        for title, inner in entry.items():
            if isinstance(inner, str):
                yield f"- {_quoted(title)}: {_quoted(inner)}"
            else:
                yield f"- {_quoted(title)}:"
                yield from (f"    {line}" for line in _as_yaml(inner))


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
