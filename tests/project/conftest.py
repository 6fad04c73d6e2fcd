from pathlib import Path

import pytest

SPEC = """methodology {name} "A title"

input size (A) [MW] = 2
cost [$] = A * {price} [$/MW]

example one
  given
    A = 3
"""


class Project:
    def __init__(self, folder, methodic):
        self.folder, self.methodic = folder, methodic
        (folder / "specs").mkdir()

    def holds(self, price, *names):
        """Replace the specs."""
        for path in (self.folder / "specs").iterdir():
            path.unlink()
        for at, name in enumerate(names):
            (self.folder / f"specs/{at}.method").write_text(SPEC.format(name=name, price=price))

    def build(self, *words):
        ran = self.methodic("build", *words)
        assert ran.status == 0, ran.err
        return ran.err

    def output(self, out="."):
        """Every file, hidden ones too, and every folder."""
        top = self.folder / out
        paths = (path for name in ("generated", "site") for path in (top / name).rglob("*"))
        return {path.relative_to(top): path.is_file() and path.read_bytes() for path in paths}

    def fresh(self):
        """What the specs give in an empty folder."""
        out = Path(f"fresh-{len(list(self.folder.iterdir()))}")
        self.build("--out", out)
        return self.output(out)


@pytest.fixture
def project(tmp_path, methodic):
    """Two methodologies, built."""
    made = Project(tmp_path, methodic)
    made.holds(37, "fan", "pump")
    made.build()
    return made
