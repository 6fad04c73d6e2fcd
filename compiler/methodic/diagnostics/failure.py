"""What stops a command, when it has no place in a spec to point at."""


class Failure(Exception):
    """Ends a command with one line: status 1 for a wrong spec or input, 2 for a wrong call."""

    def __init__(self, message: str, status: int = 1) -> None:
        super().__init__(message)
        self.status = status
