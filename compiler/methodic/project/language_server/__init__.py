"""The language server, which `methodic lsp` starts."""
