"""Lets `python -m methodic` stand for the `methodic` command."""

import sys

from methodic.commands.main import main

sys.exit(main())
