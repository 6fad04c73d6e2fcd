"""The command line, which alone touches files and the terminal.

Each command is a module with `configure(parser)` and `run(arguments) -> exit status`.
"""
