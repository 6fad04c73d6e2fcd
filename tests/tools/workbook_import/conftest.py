import itertools
import shutil

import pytest

from tools.workbook_import import books


@pytest.fixture
def imported(tmp_path):
    """Imports a workbook, given as its content or as what `books.workbook` takes."""
    numbers = itertools.count()

    def run(sheets, *more, **options):
        content = sheets if isinstance(sheets, bytes) else books.workbook(sheets, *more)
        return books.Imported(content, tmp_path / str(next(numbers)), **options)

    return run


@pytest.fixture(scope="session")
def recalculated(tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("office")
    return lambda contents, suffix="xlsx": books.recalculated(contents, folder, suffix)
