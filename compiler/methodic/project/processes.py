"""Starts a process of methodic's own, which answers requests over its two pipes."""

import subprocess
import sys


def start_worker(module: str) -> subprocess.Popen[bytes]:
    """It calls the function `work` of the module."""
    # `-P` keeps the Python files of the author's folder from being imported.
    command = [sys.executable, "-P", "-c", f"from {module} import work; work()"]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
