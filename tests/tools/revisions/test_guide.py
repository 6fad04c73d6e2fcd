"""The manual's walk through a revision runs as it is written.

To rewrite its output after an intended change, run this file with METHODIC_UPDATE=1.
"""

import os
import re
import shlex
from pathlib import Path

from specimen import ROOT
from tools.revisions.comparing import edited

GUIDE = ROOT / "site/docs/guide/revisions.md"


def fences(text, language):
    return re.findall(rf"^```{language}\b[^\n]*\n(.*?)^```$", text, re.MULTILINE | re.DOTALL)


def test_the_walk_from_edit_to_page(methodic):
    text = GUIDE.read_text(encoding="utf-8")
    (old,), (edits,) = fences(text, "method"), fences(text, "diff")
    swaps = [
        "\n".join(line[1:] for line in edit.splitlines() if line[0] == sign)
        for edit in edits.split("\n\n")
        for sign in "-+"
    ]
    Path("specs").mkdir()
    Path("specs/pump_2020.method").write_text(old)
    Path("specs/pump_2025.method").write_text(edited(old, *swaps))
    for session in fences(text, "console"):
        command = session.partition("\n")[0]
        ran = methodic(*shlex.split(command)[2:])
        remarks = ran.err if " accept " in command else ""
        shown = f"{command}\n{ran.out}{remarks}".replace(os.sep, "/")
        if os.environ.get("METHODIC_UPDATE"):
            GUIDE.write_text(text := text.replace(f"{session}```", f"{shown}```"), encoding="utf-8")
        else:
            assert shown == session
    assert methodic("build").status == 0
    assert Path("site/docs/methodologies/pump_2025/what-changed.md").is_file()
