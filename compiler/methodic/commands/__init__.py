"""The command line, which alone touches the terminal.

Each command is a module with `configure(parser)` and `run(arguments) -> exit status`.
"""
