"""Runs generated JavaScript in one Node process."""

import json
import subprocess
from itertools import count
from pathlib import Path

from methodic.targets.javascript import render


class Node:
    def __init__(self, folder):
        self.folder, self.numbers = folder, count()
        self.process = subprocess.Popen(
            ["node", Path(__file__).with_name("server.mjs")],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )

    def load(self, program):
        """The module's `evaluate`."""
        path = self.folder / f"{next(self.numbers)}.mjs"
        path.write_text(render.render(program)[f"{program.name}.mjs"], "utf-8")

        def evaluate(inputs, only=None):
            request = {"module": path.as_uri(), "inputs": inputs, "only": only}
            print(json.dumps(request), file=self.process.stdin, flush=True)
            return json.loads(self.process.stdout.readline(), parse_int=float)

        return evaluate

    def close(self):
        self.process.communicate(timeout=10)
