"""Each system is given a version of z3 that has a wheel for it."""

import tomllib

import pytest
from packaging.requirements import Requirement

from specimen import ROOT

DARWIN = "Darwin Kernel Version {}: Mon Aug 22 20:19:52 PDT 2022; root:xnu-8020.140.49~2"


@pytest.mark.parametrize(
    ("system", "machine", "version", "newest"),
    [
        ("darwin", "x86_64", DARWIN.format("20.6.0"), "4.13.0.0"),
        ("darwin", "arm64", DARWIN.format("21.6.0"), "4.13.0.0"),
        ("darwin", "arm64", DARWIN.format("22.1.0"), "5.5.0.0"),
        ("linux", "aarch64", "#1 SMP", "4.13.0.0"),
        ("linux", "x86_64", "#1 SMP", "5.5.0.0"),
        ("win32", "ARM64", "10.0.26100", "5.5.0.0"),
    ],
)
def test_the_newest_z3_that_is_allowed(system, machine, version, newest):
    lines = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    place = {"sys_platform": system, "platform_machine": machine, "platform_version": version}
    allowed = ["4.13.0.0", "4.15.4.0", "5.5.0.0"]
    for own in map(Requirement, lines):
        if own.name == "z3-solver" and (not own.marker or own.marker.evaluate(place)):
            allowed = list(own.specifier.filter(allowed))
    assert (allowed[0], allowed[-1]) == ("4.13.0.0", newest)
