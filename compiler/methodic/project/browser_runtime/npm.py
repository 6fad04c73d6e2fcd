"""Downloads from the npm registry that the user's settings name, without needing npm."""

import http.client
import os
import re
import ssl
import urllib.request
from pathlib import Path
from urllib.parse import urlsplit

import certifi

from methodic.diagnostics.failure import Failure
from methodic.project.browser_runtime.packages import Tarball

_PUBLIC_REGISTRY = "https://registry.npmjs.org"
_PREFIX = "npm_config_"
_SECONDS = 60
_MOST_BYTES = 100_000_000


def download(package: Tarball, project: Path) -> bytes:
    settings = _settings(project)
    scope, _, short = package.name.rpartition("/")
    registry = settings.get(f"{scope}:registry") or settings.get("registry") or _PUBLIC_REGISTRY
    url = f"{registry.rstrip('/')}/{package.name}/-/{short}-{package.version}.tgz"
    host = "the npm registry"
    try:
        host = urlsplit(url).hostname or host
        request = urllib.request.Request(url)
        if authorization := _authorization(url, settings):
            request.add_unredirected_header("Authorization", authorization)
        with _opener(settings).open(request, timeout=_SECONDS) as reply:
            content: bytes = reply.read(_MOST_BYTES)
        return content
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise Failure(
            f"{package.name} {package.version} could not be fetched from {host} "
            f"({getattr(error, 'reason', error)}), so nothing was changed. Check the connection. "
            "To use a mirror, put `registry=ADDRESS` in .npmrc, or set NPM_CONFIG_REGISTRY."
        ) from None


def _settings(project: Path) -> dict[str, str]:
    """As in npm, the environment comes before the project's file, and that before the user's."""
    given = {
        name[len(_PREFIX) :].lower().replace("_", "-"): value
        for name, value in os.environ.items()
        if name.lower().startswith(_PREFIX) and value
    }
    user = Path(given.get("userconfig") or os.path.expanduser("~/.npmrc"))
    return _read(user) | _read(project / ".npmrc") | given


def _read(path: Path) -> dict[str, str]:
    try:
        text = path.read_text(encoding="utf-8-sig", errors="replace")
    except OSError:
        return {}
    pairs = re.findall(r"^[ \t]*([^\s=;#]+)[ \t]*=(.*?)(?:[ \t][;#].*)?$", text, re.MULTILINE)
    return {
        name: re.sub(r"\$\{(\w+)\}", lambda found: os.getenv(found[1], ""), value.strip(" \t\"'"))
        for name, value in pairs
    }


def _authorization(url: str, settings: dict[str, str]) -> str | None:
    """A setting like `//HOST/PATH/:_authToken` is for the addresses under that one alone."""
    for name in sorted(settings, key=len, reverse=True):
        place, _, kind = name.rpartition(":")
        scheme = {"_authToken": "Bearer", "_auth": "Basic"}.get(kind)
        if scheme and place and url.partition(":")[2].startswith(place.rstrip("/") + "/"):
            return f"{scheme} {settings[name]}"
    return None


def _opener(settings: dict[str, str]) -> urllib.request.OpenerDirector:
    context = ssl.create_default_context()
    # Python from python.org has no certificates of its own on a Mac.
    context.load_verify_locations(settings.get("cafile") or certifi.where())
    proxy = settings.get("https-proxy") or settings.get("proxy")
    return urllib.request.build_opener(
        urllib.request.HTTPSHandler(context=context),
        urllib.request.ProxyHandler({"http": proxy, "https": proxy} if proxy else None),
    )
