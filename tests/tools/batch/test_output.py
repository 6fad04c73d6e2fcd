"""What is written opens rightly, loses nothing, and fails with a message that names the file."""

import builtins
import codecs
import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

TABLE = "Plant,A\nŁódź,1\n"
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX")


def command(*words, **options):
    """As on Windows, where a redirected stream has the system's code page."""
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    words = [sys.executable, "-m", "methodic", *map(str, words)]
    return subprocess.run(words, env=environment, stderr=subprocess.PIPE, **options)


def test_a_csv_file_is_marked_as_utf8_only_if_excel_needs_it(batch, tmp_path):
    batch(TABLE, "-o", "out.csv")
    assert (tmp_path / "out.csv").read_bytes().startswith(codecs.BOM_UTF8 + b"Plant,A,")
    assert batch(tmp_path / "out.csv", "--only", "C").rows[0]["Plant"] == "Łódź"
    batch("ID,A\n1,1\n", "-o", "out.csv")
    assert (tmp_path / "out.csv").read_bytes().startswith(b'"ID",A,')


@pytest.mark.parametrize(
    "words",
    [
        ("batch", "s.method", "in.csv"),
        ("run", "s.method", "--format", "csv"),
        ("sweep", "s.method", "--vary", "A=1,2", "--result", "city", "--format", "csv"),
    ],
    ids=lambda words: words[0],
)
def test_redirected_csv_is_utf8_and_marked_only_in_a_new_file(tmp_path, words):
    spec = 'methodology s\ninput A = 1\ncity text = "Łódź"\n'
    (tmp_path / "s.method").write_text(spec, "utf-8")
    (tmp_path / "in.csv").write_text("A\n1\n")
    piped = command(*words, cwd=tmp_path, stdout=subprocess.PIPE).stdout
    assert "Łódź".encode() in piped and codecs.BOM_UTF8 not in piped
    for _ in range(2):
        with (tmp_path / "out.csv").open("ab") as file:
            command(*words, cwd=tmp_path, stdout=file)
    assert (tmp_path / "out.csv").read_bytes() == codecs.BOM_UTF8 + piped * 2


@posix
@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.parquet"])
def test_an_output_has_the_usual_permissions_or_those_of_the_old_one(batch, tmp_path, name):
    batch(TABLE, "-o", name)
    assert (tmp_path / name).stat().st_mode == (tmp_path / "in.csv").stat().st_mode
    (tmp_path / name).chmod(0o640)
    batch(TABLE, "-o", name)
    assert (tmp_path / name).stat().st_mode & 0o777 == 0o640


@posix
@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.parquet"])
def test_a_write_that_fails_names_the_file_and_keeps_the_old_one(batch, plant, tmp_path, name):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    batch("A\n" + "".join(f"{at}.5\n" for at in range(1, 300)))
    (tmp_path / name).write_text("old")
    ran = command("batch", plant, "in.csv", "-o", name, cwd=tmp_path, preexec_fn=limit)
    errors = [line for line in ran.stderr.decode().splitlines() if not line.startswith("note: ")]
    assert errors == [
        f"error: {name} cannot be written, as the system refused (File too large). "
        "Nothing was changed."
    ]
    assert (tmp_path / name).read_text() == "old"
    assert sorted(os.listdir(tmp_path)) == ["in.csv", name]


@pytest.mark.parametrize("name", ["in.csv", "out.csv"])
def test_a_locked_table_is_named(batch, tmp_path, monkeypatch, name):
    def locking(real):
        def opened(path, *rest, **more):
            if str(path) == name:
                raise PermissionError(errno.EACCES, "Permission denied", name)
            return real(path, *rest, **more)

        return opened

    (tmp_path / "out.csv").write_text("old")
    monkeypatch.setattr(builtins, "open", locking(builtins.open))
    monkeypatch.setattr(Path, "open", locking(Path.open))
    said = batch(TABLE, "-o", "out.csv").said
    assert said.startswith(f"error: {name} cannot be") and "open in another program" in said


@pytest.mark.parametrize(
    ("words", "name"),
    [
        (("batch", "s.method", "in.csv", "-o", "rates.csv"), "rates.csv"),
        (("batch", "s.method", "in.csv", "-o", "./expected.csv"), "expected.csv"),
        (("batch", "s.method", "in.csv", "--mapping", "map.csv", "-o", "map.csv"), "map.csv"),
        (("sweep", "s.method", "--vary", "A=1,2", "--result", "x", "--plot", "a.svg"), "a.svg"),
    ],
)
def test_no_output_replaces_a_file_that_is_read(methodic, tmp_path, words, name):
    files = {
        "s.method": 'methodology s\ninput A = 1\ntable t by k\n  from "rates.csv"\nx = A * t.v(P)\n'
        'table u by k\n  from "a.svg"\nexample one\n  expect from "expected.csv"\n',
        "rates.csv": "k,v\nP,2\n",
        "a.svg": "k,v\nP,2\n",
        "expected.csv": "row,value\nx,2\n",
        "in.csv": "A\n1\n",
        "map.csv": "[set]\n",
    }
    for own, text in files.items():
        (tmp_path / own).write_text(text)
    for _ in ("compiled", "from the cache"):
        ran = methodic(*words)
        assert ran.status == 2 and name in ran.err
    assert (tmp_path / name).read_text() == files[name]
