"""Gives a `mkdocs.yml` that names this hook the settings that a new one has written in it."""

from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import event_priority
from mkdocs.structure.files import Files

_STYLES = "assets/methodic/pages.css"
_NAVIGATION: list[object] = []


def on_config(config: MkDocsConfig) -> None:
    config.use_directory_urls = False
    if _STYLES not in config.extra_css:
        config.extra_css.insert(0, _STYLES)
    # The user's own templates come first.
    overrides = str(Path(__file__).with_name("overrides"))
    config.theme.dirs.insert(1 if config.theme.custom_dir else 0, overrides)


def on_files(files: Files, config: MkDocsConfig) -> None:
    """The methodologies follow the front page. Without a `nav`, any other pages follow them."""
    paths = [file.src_uri for file in files.documentation_pages()]
    own = [path for path in paths if path != "index.md" and not path.startswith("methodologies/")]
    nav = config.nav or [{"Home": "index.md"}, *own]
    if "'methodologies/" not in repr(nav):
        config.nav = [nav[0], *_NAVIGATION, *nav[1:]]


@event_priority(-50)
def on_post_build(config: MkDocsConfig) -> None:
    """A page that is opened from a file can load the search index only as a script."""
    index = Path(config.site_dir, "search", "search_index.json")
    if index.is_file():
        index.with_suffix(".js").write_bytes(b"var __index = " + index.read_bytes())
