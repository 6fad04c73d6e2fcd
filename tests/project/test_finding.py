import pytest


@pytest.mark.parametrize("command", [["check"], ["fmt", "--check"], ["build"]])
def test_every_command_leaves_out_the_folders_of_tools(methodic, tmp_path, command):
    (tmp_path / "own.method").write_text('methodology own "Own"\n\nx = 1\n')
    for folder in ("node_modules/a", ".git", "lib/site-packages", "env"):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "other.method").write_text("x = (")
    (tmp_path / "env/pyvenv.cfg").touch()
    (tmp_path / "loop").symlink_to(".")
    assert methodic(*command).status == 0
