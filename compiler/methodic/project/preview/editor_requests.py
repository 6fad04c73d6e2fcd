"""Serves the editor's page, and answers that page alone when it checks or saves a spec."""

import json
import secrets
from email.message import Message
from functools import cached_property
from http import HTTPStatus
from pathlib import Path
from typing import Any

from methodic.diagnostics.failure import Failure
from methodic.project.browser_runtime import codemirror
from methodic.project.browser_runtime.fetching import Contents, Fetcher
from methodic.project.editing.publishing import editor_files
from methodic.project.outputs import DOCS
from methodic.project.preview.saving import Conflict, SpecFiles
from methodic.project.preview.sessions import Sessions, Stopped
from methodic.targets.pages import assets
from methodic.targets.pages.links import ASSETS, EDITOR
from methodic.tools.editor.preview import Reply, file_reply

PAGE = f"/{EDITOR}/index.html"

_ACTIONS = "/.methodic/editor/"
_NO_TOKEN = 'name="methodic-token" content=""'
_CODEMIRROR = "/assets/methodic-runtime/codemirror/"
_FOREIGN = "only the editor's own page may do that. If this is it, reload it: your draft is kept."


class EditorRequests:
    def __init__(self, files: SpecFiles, project: Path) -> None:
        self._files, self._project = files, project
        self._token = secrets.token_urlsafe(32)
        self.sessions = Sessions()
        self._codemirror: Contents = {}

    def get(self, path: str) -> Reply | None:
        """These are there before any build, so that the editor can repair what stops the first."""
        path = PAGE if path == f"/{EDITOR}/" else path
        if path in self._own:
            return file_reply(path, self._own[path].encode())
        if not path.startswith(_CODEMIRROR):
            return None
        if not self._codemirror:
            self._find_codemirror()
        module = self._codemirror.get(path.removeprefix(_CODEMIRROR))
        return None if module is None else file_reply(path, module)

    def _find_codemirror(self, may_fetch: bool = False) -> None:
        """From methodic's cache, or else from the project's runtime."""
        if may_fetch or codemirror.is_cached():
            self._codemirror = codemirror.modules(Fetcher(self._project, lambda _: None))
        else:
            files = (self._project / DOCS / _CODEMIRROR[1:]).glob("*.mjs")
            self._codemirror = {file.name: file.read_bytes() for file in files}

    def refusal(self, headers: Message) -> Reply | None:
        """A sandboxed draft has the origin `null`, and another site its own."""
        token = headers.get("X-Methodic-Token", "").encode(errors="replace")
        is_own = headers.get("Origin") == f"http://{headers.get('Host')}"
        if is_own and secrets.compare_digest(token, self._token.encode()):
            return None
        return error_reply(HTTPStatus.FORBIDDEN, _FOREIGN)

    def post(self, path: str, body: bytes) -> Reply:
        try:
            answer = self._answer(path.removeprefix(_ACTIONS), json.loads(body))
        except Conflict as conflict:
            return error_reply(HTTPStatus.CONFLICT, str(conflict), conflict=True)
        except Stopped as stop:
            return _reply(HTTPStatus.OK, {"error": str(stop), "stopped": True})
        except Failure as failure:
            return error_reply(HTTPStatus.UNPROCESSABLE_ENTITY, str(failure))
        except OSError as error:
            return error_reply(
                HTTPStatus.UNPROCESSABLE_ENTITY, f"{error.filename}: {error.strerror}."
            )
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            return error_reply(HTTPStatus.BAD_REQUEST, "the request cannot be read.")
        return _reply(HTTPStatus.OK, answer)

    def _answer(self, action: str, asked: Any) -> object:
        match action:
            case "files":
                return self._files.source_of(asked["method"])
            case "save":
                return self._files.save(asked["files"])
            case "ask":
                is_first = asked["request"]["method"] == "open"
                return self.sessions.answer(
                    asked["session"], json.dumps(asked["request"]), is_first
                )
            case "codemirror":
                self._find_codemirror(may_fetch=True)
                return {}
            case "stop":
                self.sessions.stop(asked["session"])
                return {}
        raise LookupError(action)

    @cached_property
    def _own(self) -> dict[str, str]:
        texts = {f"/{path}": text for path, text in editor_files().items()}
        texts[PAGE] = texts[PAGE].replace(_NO_TOKEN, f'{_NO_TOKEN[:-1]}{self._token}"')
        return texts | {f"/{ASSETS}/{name}": text for name, text in assets.shared().items()}


def error_reply(status: HTTPStatus, message: str, **marks: bool) -> Reply:
    return _reply(status, {"error": message, **marks})


def _reply(status: HTTPStatus, answer: object) -> Reply:
    body = answer if isinstance(answer, bytes) else json.dumps(answer).encode()
    return Reply(status, "application/json", body)
