"""Puts the modules beside these tests before any installed ones. Written by `methodic build`."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))


# methodic checksum 9f29f4bcf9a671ae
