// Written by `methodic build`. Do not edit.
// The `offline` plugin has each page load a script from another host, for the theme's own search,
// unless `mkdocs.yml` lists one with "iframe-worker" in its name. This site's search needs none.

// methodic checksum 337710bf57c54b83
