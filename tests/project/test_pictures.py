"""A spec's pictures and table files, in a build and in the cache."""

import json
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib import image

SPEC = """methodology tank "Tank"

> ![A sketch](sketch.svg)
> ![A photo](photo.png)

input size [m] = 2
"""
SKETCH = '<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="1"/>'


@pytest.fixture
def specs(tmp_path, methodic):
    (folder := tmp_path / "specs").mkdir()
    (folder / "tank.method").write_text(SPEC)
    (folder / "sketch.svg").write_text(SKETCH.format(1))
    image.imsave(folder / "photo.png", np.eye(2))
    return folder


def test_a_build_copies_each_picture_and_follows_a_change(specs, methodic):
    def built(suffix):
        (path,) = Path("site/docs/methodologies/tank").glob(f"*.{suffix}")
        return path

    assert methodic("build").status == 0
    assert np.array_equal(image.imread(built("png")), image.imread(specs / "photo.png"))
    assert methodic("build", "--check").status == 0
    (specs / "sketch.svg").write_text(SKETCH.format(2))
    assert methodic("build", "--check").status == 1
    assert methodic("build").status == 0
    assert ElementTree.parse(built("svg")).getroot().get("width") == "2"


def test_the_cache_notices_a_picture_that_is_gone(specs, methodic):
    assert methodic("run", "tank").status == 0
    (specs / "photo.png").unlink()
    assert "there is no file specs/photo.png" in methodic("run", "tank").err


def test_the_cache_notices_a_change_in_an_input_tables_file(methodic):
    Path("m.method").write_text(
        'methodology m "M"\ninput table parts\n  | size [m] |\n  from "parts.csv"\n'
        "total [m] = sum of parts.size\n"
    )
    for size in (1, 2):
        Path("parts.csv").write_text(f"size\n{size}\n5\n")
        ran = methodic("run", "m", "--format", "json")
        assert json.loads(ran.out)["rows"][-1]["value"] == size + 5
