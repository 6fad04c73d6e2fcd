"""The rules for reading a table as people save it, from bytes or an open binary file.

A table of cases, a spec's table and a list of expected values are all read by them.
"""


class BadTable(Exception):
    """The table, or what the user said of it, cannot be used. Its text says why."""

    def __init__(self, trouble: str, repair: str = "", *, option: str = "", line: int = 0) -> None:
        """`option` is a repair by a flag, which `batch` offers in place of `repair`."""
        super().__init__(f"{trouble} {option or repair}".rstrip())
        self.trouble, self.repair, self.line = trouble, repair, line


class TooLarge(BadTable):
    pass
