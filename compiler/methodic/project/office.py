"""Has LibreOffice convert a workbook to xlsx, with its macros off and its links left alone."""

import contextlib
import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

from methodic import limits
from methodic.diagnostics.failure import Failure

_USUAL_PLACES = (
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    r"C:\Program Files\LibreOffice\program\soffice.exe",
)
_SETTINGS = {
    ("Common/Security/Scripting", "DisableMacrosExecution"): "true",
    ("Common/Security/Scripting", "BlockUntrustedRefererLinks"): "true",
    # 1 is "never" in each of these.
    ("Calc/Content/Update", "Link"): "1",
    ("Calc/Formula/Load", "ODFRecalcMode"): "1",
    ("Calc/Formula/Load", "OOXMLRecalcMode"): "1",
}


def as_xlsx(content: bytes, suffix: str) -> bytes:
    program = next(
        filter(None, map(shutil.which, ("soffice", "libreoffice", *_USUAL_PLACES))), None
    )
    if not program:
        repair = "Save the workbook as xlsx, or install LibreOffice."
        raise Failure(f"an {suffix} file is read through LibreOffice, which is not here. {repair}")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (source := folder / f"book.{suffix}").write_bytes(content)
        _write_profile(folder / "profile")
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        _run(
            [program, profile, "--headless", "--convert-to", "xlsx", "--outdir", name, str(source)]
        )
        if not (converted := folder / "book.xlsx").exists():
            raise Failure("LibreOffice cannot open the workbook. It is damaged, or has a password.")
        return converted.read_bytes()


def _write_profile(folder: Path) -> None:
    items = "".join(
        f'<item oor:path="/org.openoffice.Office.{path}">'
        f'<prop oor:name="{name}" oor:op="fuse"><value>{value}</value></prop></item>'
        for (path, name), value in _SETTINGS.items()
    )
    (folder / "user").mkdir(parents=True)
    (folder / "user" / "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>'
    )


def _run(command: list[str]) -> None:
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(
        command, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True
    )
    try:
        process.wait(limits.CONVERSION_SECONDS)
    except subprocess.TimeoutExpired:
        seconds = limits.CONVERSION_SECONDS
        raise Failure(f"LibreOffice took over {seconds} s. Save the workbook as xlsx.") from None
    finally:
        # The program that was started is only a launcher.
        with contextlib.suppress(OSError):
            if hasattr(os, "killpg"):
                os.killpg(process.pid, signal.SIGKILL)
            else:
                process.kill()
