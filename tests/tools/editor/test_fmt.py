import pytest

UNTIDY = 'methodology  a "Größe"\nx=1+2\n'
TIDY = 'methodology a "Größe"\n\nx = 1 + 2\n'


@pytest.fixture
def spec(tmp_path):
    path = tmp_path / "specs/inner/a.method"
    path.parent.mkdir(parents=True)
    path.write_bytes(UNTIDY.encode())
    return path


def test_check_names_the_file_and_writes_nothing(methodic, spec):
    ran = methodic("fmt", "--check")
    assert (ran.status, spec.read_bytes()) == (1, UNTIDY.encode())
    assert "a.method" in ran.err


def test_after_fmt_the_check_passes(methodic, spec):
    assert methodic("fmt").status == 0
    assert spec.read_bytes() == TIDY.encode()
    assert methodic("fmt", "--check").status == 0


@pytest.mark.parametrize("content", [b"methodology b\nx=(1+\n", b"\0\1\2\3\xff", b"x=1\n", b""])
def test_a_file_that_cannot_be_read_is_untouched_and_the_others_are_done(methodic, spec, content):
    broken = spec.with_name("b.method")
    broken.write_bytes(content)
    ran = methodic("fmt")
    assert (ran.status, broken.read_bytes(), spec.read_bytes()) == (1, content, TIDY.encode())
    assert "nothing was done to specs/inner/b.method" in ran.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_result_is_utf_8(methodic, spec, encoding):
    spec.write_bytes(UNTIDY.encode(encoding))
    methodic("fmt", spec)
    assert spec.read_bytes() == TIDY.encode()


def test_windows_line_ends_are_kept(methodic, spec):
    spec.write_bytes(UNTIDY.replace("\n", "\r\n").encode())
    methodic("fmt", spec)
    assert spec.read_bytes() == TIDY.replace("\n", "\r\n").encode()


def test_a_link_stays_a_link(methodic, spec, tmp_path):
    (tmp_path / "link.method").symlink_to(spec)
    methodic("fmt", "link.method")
    assert (tmp_path / "link.method").is_symlink()
    assert spec.read_bytes() == TIDY.encode()


def test_a_name_never_reaches_a_spec_that_ships_with_methodic(methodic):
    ran = methodic("fmt", "sncr_2023")
    assert (ran.status, ran.err) == (1, "error: there is no file or folder sncr_2023.\n")
