"""The compiler's side of the editor in the browser, under `methodic serve` and under Pyodide."""

from methodic.project.editing.session import Session


class Editor:
    """Answers questions about one draft, which it holds in memory. It starts no thread."""

    def __init__(self) -> None:
        self._session = Session()

    def answer(self, request: str) -> str:
        """From `{"method": ..., "params": {...}}` to `{"result": ...}` or `{"error": message}`.

        `open` comes first. Any later request may carry the `files` that have changed since.
        """
        return self._session.answer(request)
