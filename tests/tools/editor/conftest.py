import pytest

from tools.editor.editor import Editor
from tools.editor.plant import PLANT, ROOT


@pytest.fixture(scope="session")
def running_editor(tmp_path_factory):
    editor = Editor(tmp_path_factory.mktemp("editor"))
    yield editor
    assert editor.quit() == (0, "")


@pytest.fixture
def editor(running_editor, tmp_path):
    """One server for all the tests, each with files of its own."""
    running_editor.folder = tmp_path / "specs"
    yield running_editor
    for name in list(running_editor.texts):
        running_editor.close(name)


@pytest.fixture
def plant(editor):
    editor.save(PLANT)
    editor.open(ROOT)
    return editor
