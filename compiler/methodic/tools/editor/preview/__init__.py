"""A site as `methodic serve` shows it: the last good pages, with the latest errors over them."""

import hashlib
import json
import mimetypes
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from http import HTTPStatus
from typing import NamedTuple

from methodic.targets.templates import template

STATE_PATH = "/.methodic/state"

# A system's own table may call a script plain text, which a browser then refuses to run.
_TYPES = mimetypes.MimeTypes()
_TYPES.add_type("text/javascript", ".mjs")


class Reply(NamedTuple):
    status: HTTPStatus
    kind: str
    body: bytes


def file_reply(path: str, content: bytes) -> Reply:
    return Reply(HTTPStatus.OK, _TYPES.guess_type(path)[0] or "application/octet-stream", content)


@dataclass(frozen=True)
class Site:
    files: Mapping[str, bytes] = field(default_factory=dict)
    """By their paths under the site's address. Empty until a build has succeeded."""

    @cached_property
    def stamp(self) -> str:
        digest = hashlib.sha256()
        for path in sorted(self.files):
            digest.update(path.encode(errors="replace") + self.files[path])
        return digest.hexdigest()


@dataclass(frozen=True)
class Preview:
    site: Site = Site()
    errors: str = ""

    def reply(self, path: str) -> Reply:
        if path == STATE_PATH:
            state = {"stamp": self.site.stamp, "errors": self.errors}
            return Reply(HTTPStatus.OK, "application/json", json.dumps(state).encode())
        files, path = self.site.files, path.removeprefix("/")
        path += "index.html" if not path or path.endswith("/") else ""
        if not files:
            empty = template(__name__, "empty.html.jinja").render().encode()
            return self._page(HTTPStatus.OK, empty)
        if path not in files:
            return self._page(HTTPStatus.NOT_FOUND, files.get("404.html", b"No such page."))
        if path.endswith(".html"):
            return self._page(HTTPStatus.OK, files[path])
        return file_reply(path, files[path])

    def _page(self, status: HTTPStatus, page: bytes) -> Reply:
        panel = template(__name__, "panel.html.jinja").render(preview=self, state_path=STATE_PATH)
        end = page.rfind(b"</body>") if b"</body>" in page else len(page)
        body = page[:end] + panel.encode(errors="replace") + page[end:]
        return Reply(status, "text/html; charset=utf-8", body)
