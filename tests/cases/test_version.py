"""A spec's version and hash."""

import pytest

import methodic

SPEC = """methodology pipe "Pipe"
  version "2.1 ü"
table sizes by size
  from "sizes.csv"
input size one of small, large = small
bore [mm] = sizes.bore(size)
"""
TABLE = "size,bore [mm]\nsmall,10\nlarge,20\n"


def program(folder, spec=SPEC, table=TABLE, encoding="utf-8"):
    folder.mkdir()
    (folder / "pipe.method").write_bytes(spec.encode(encoding))
    (folder / "sizes.csv").write_bytes(table.encode())
    return methodic.load(folder / "pipe.method")._program


def test_the_hash_follows_the_content_and_not_the_platform(tmp_path):
    first = program(tmp_path / "a")
    assert first.version == "2.1 ü"
    windows = [text.replace("\n", "\r\n") for text in (SPEC, "\ufeff" + TABLE)]
    assert program(tmp_path / "b", *windows, "utf-16").hash == first.hash
    assert program(tmp_path / "c", table=TABLE.replace("20", "21")).hash != first.hash
    assert program(tmp_path / "d", SPEC.replace("= small", "= large")).hash != first.hash


def test_a_version_is_optional_and_is_said_once():
    assert methodic.loads('methodology a "A"\nversion = 2')._program.version is None
    with pytest.raises(methodic.SpecError, match="twice"):
        methodic.loads('methodology a "A"\n  version "1"\n  version "2"\nx = 2')
