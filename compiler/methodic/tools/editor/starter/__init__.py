"""The files with which a new project starts."""

from importlib.resources import files

SPEC = "specs/fan.method"

_TEMPLATES = {
    SPEC: "fan.method.txt",
    "README.md": "readme.txt",
    ".github/workflows/methodic.yml": "workflow.yml",
    ".gitattributes": "gitattributes.txt",
    ".gitignore": "gitignore.txt",
}


def starter_files() -> dict[str, bytes]:
    folder = files(__name__) / "templates"
    return {path: (folder / name).read_text("utf-8").encode() for path, name in _TEMPLATES.items()}
