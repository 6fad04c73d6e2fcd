"""Works out what a build must change in its output folder, and what that would lose."""

import os
import re
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from methodic import windows
from methodic.diagnostics.failure import Failure
from methodic.project import checksums, manifest
from methodic.project.manifest import LastBuild, Manifest
from methodic.project.outputs import DOCS, FOLDERS, SETTINGS, Output, shared_output
from methodic.project.writing import DRAFT_PREFIX, is_draft
from methodic.targets.pages import site
from methodic.targets.pages.links import METHODOLOGIES
from methodic.targets.pages.settings import Settings
from methodic.targets.python.names import module_name

_CONFLICT = re.compile(rb"^<{7} .*^={7}\s.*^>{7} ", re.MULTILINE | re.DOTALL)
# Whatever bytes the user's settings hold are written back as they were.
_ANY = "surrogateescape"


@dataclass
class Plan:
    changes: dict[Path, bytes | None] = field(default_factory=dict)
    """The manifest comes last, so that a loss of power does the least harm."""
    stale: list[Path] = field(default_factory=list)
    """The files that are out of date. A difference in line ends alone does not count."""
    edited: list[Path] = field(default_factory=list)
    """Generated files that were changed after their build."""
    foreign: list[Path] = field(default_factory=list)
    """Files that are in the way, and that no build wrote."""
    unverifiable: list[Path] = field(default_factory=list)
    """Generated files in which an edit would not show: old ones, and those with a conflict."""


def planned(outputs: Mapping[str, Output], out: Path, is_whole: bool) -> Plan:
    """With `is_whole`, the files of any other methodology under `out` are removed."""
    record = manifest.last_build(out)
    settings = _settings(out)
    earlier = Manifest([], {}, {}) if is_whole else record.manifest
    new, shared = _manifest(outputs, earlier, settings, out)
    _refuse_clashes(new, out)
    plan = Plan()
    # A manifest can be lost or out of date, so a file's own checksum counts as well.
    unlisted = (path for path in _present(out) if is_whole and path not in new.paths)
    leftovers = {path for path in unlisted if _was_built(path, out)}
    gone = sorted(path for path in (record.paths | leftovers) - new.paths if (out / path).is_file())
    wanted, recased = {path.lower(): path for path in new.paths}, set()
    for path in gone:
        # Where letter case does not count, removing `Pump.py` would remove `pump.py`.
        twin = wanted.get(path.lower())
        if twin and (out / twin).exists() and (out / twin).samefile(out / path):
            recased.add(twin)
        else:
            _change(plan, out, path, None, record)
    for path, content in (*shared.files.items(), *_own_files(outputs, new, out)):
        if path in recased or _content(out / path) != checksums.with_checksum(path, content):
            _change(plan, out, path, content, record)
    listing = settings.with_navigation(site.navigation(new.summaries))
    for path, content in ((SETTINGS, listing.encode(errors=_ANY)), (manifest.PATH, new.encoded())):
        if (old := _content(out / path)) != content:
            plan.changes[out / path] = content
            plan.stale += [out / path] * _differs(old, content)
            plan.edited += [out / path] * (path == SETTINGS and settings.is_edited)
    plan.changes = dict.fromkeys(_drafts_left(out, shared)) | plan.changes
    return plan


def _settings(out: Path) -> Settings:
    found = (path.relative_to(out / DOCS) for path in (out / DOCS).rglob("*.md"))
    shown = (path for path in found if not any(part[0] == "." for part in path.parts))
    own = {path.as_posix() for path in shown if path.parts[0] not in (METHODOLOGIES, "index.md")}
    content = _content(out / SETTINGS)
    text = Settings().text if content is None else content.decode(errors=_ANY)
    return Settings(text, sorted(own))


def _own_files(
    outputs: Mapping[str, Output], new: Manifest, out: Path
) -> Iterator[tuple[str, bytes]]:
    """The methodologies' files. Pages that an earlier build wrote also learn of a new edition."""
    for name, paths in new.files.items():
        for path in paths:
            is_page = path.endswith(".md")
            if name in outputs:
                content = outputs[name].files[path]
                yield path, site.with_revision(name, content, new.summaries) if is_page else content
            elif is_page and _was_built(path, out):
                old = checksums.without_checksum((out / path).read_bytes())
                if (content := site.with_revision(name, old, new.summaries)) != old:
                    yield path, content


def _manifest(
    outputs: Mapping[str, Output], old: Manifest | None, settings: Settings, out: Path
) -> tuple[Manifest, Output]:
    damaged = Failure(
        f"{out / manifest.PATH} is damaged, so the other methodologies there are not known. "
        "Build the whole folder of specs, which writes it anew."
    )
    if old is None:
        raise damaged
    own = {name: manifest.with_checksum_flag(output.summary) for name, output in outputs.items()}
    summaries = old.summaries | own
    files = old.files | {name: sorted(output.files) for name, output in outputs.items()}
    try:
        shared = shared_output(dict(sorted(summaries.items())), settings)
    except (LookupError, TypeError, ValueError):
        if not old.summaries:
            raise
        raise damaged from None
    return Manifest(sorted(shared.files), files, summaries), shared


def _change(plan: Plan, out: Path, path: str, content: bytes | None, record: LastBuild) -> None:
    target, new = out / path, content and checksums.with_checksum(path, content)
    if target.is_dir():
        raise Failure(f"the folder {target} is in the way of a file. Move it, and build again.")
    old = _content(target)
    plan.changes[target] = new
    plan.stale += [target] * _differs(old, new)
    if not old or checksums.is_intact(path, old):
        return
    wanted = (checksums.checksum(path, each) for each in (content, new) if each)
    if checksums.checksum(path, old) in wanted:
        return
    has_checksum = checksums.stored_checksum(old) is not None
    if not has_checksum and not _is_among(path, record.paths):
        plan.foreign.append(target)
    elif _CONFLICT.search(old) or (not has_checksum and _is_among(path, record.unchecked)):
        plan.unverifiable.append(target)
    else:
        plan.edited.append(target)


def _was_built(path: str, out: Path) -> bool:
    try:
        return checksums.is_intact(path, (out / path).read_bytes())
    except OSError:
        return False


def _is_among(path: str, paths: Iterable[str]) -> bool:
    return path.lower() in map(str.lower, paths)


def _differs(old: bytes | None, new: bytes | None) -> bool:
    return old is None or new not in (old, old.replace(b"\r\n", b"\n"))


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _present(out: Path) -> Iterator[str]:
    """The files in the folders that a build fills for each methodology."""
    for top in FOLDERS:
        for folder, inner, names in os.walk(out / top):
            inner[:] = [name for name in inner if name not in ("__pycache__", "node_modules")]
            paths = (Path(folder, name) for name in names if name[0] not in ".~")
            yield from (path.relative_to(out).as_posix() for path in paths if path.is_file())


def _drafts_left(out: Path, shared: Output) -> list[Path]:
    """The drafts that a build left behind when it lost power."""
    folders = {(out / path).parent for path in (*shared.files, SETTINGS, manifest.PATH)}
    folders |= {Path(folder) for top in FOLDERS for folder, _, _ in os.walk(out / top)}
    return [path for each in folders for path in each.glob(f"{DRAFT_PREFIX}*") if is_draft(path)]


def _refuse_clashes(new: Manifest, out: Path) -> None:
    modules: dict[str, str] = {}
    for name in sorted(new.files):
        if (first := modules.setdefault(module_name(name), name)) != name:
            raise Failure(
                f"{first} and {name} would both be the Python module {module_name(name)}. "
                "Rename one, and build the whole folder of specs."
            )
    spelled: dict[str, str] = {}
    for path in sorted(new.paths):
        advice = "Rename the methodology or the part, and build the whole folder of specs."
        if windows.IS_WINDOWS and (objection := windows.objection(PurePosixPath(path))):
            raise Failure(f"{out / path} cannot be written, as {objection}. {advice}")
        if (first := spelled.setdefault(path.lower(), path)) != path and _ignores_case(out):
            raise Failure(f"{out / first} and {out / path} are one file on this disk. {advice}")


def _ignores_case(folder: Path) -> bool:
    nearest = next(each for each in (folder, *folder.absolute().parents) if each.is_dir())
    try:
        with tempfile.NamedTemporaryFile(prefix=DRAFT_PREFIX, dir=nearest) as probe:
            return (nearest / Path(probe.name).name.upper()).exists()
    except OSError:
        return False
