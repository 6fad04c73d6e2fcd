"""Finds the processes that are to compute a study: a Dask cluster's, or an executor's."""

import contextlib
import os
from collections.abc import Iterator
from concurrent.futures import Executor
from importlib import import_module
from typing import Any

from methodic.diagnostics.failure import Failure
from methodic.tools.batch.study.running import Workers


@contextlib.contextmanager
def workers_of(given: Any) -> Iterator[Workers | None]:
    """`given` is a Dask client, a scheduler's address, an executor or None."""
    if given is None:
        yield None
    elif isinstance(given, Executor):
        yield Workers(given, os.cpu_count() or 1)
    elif isinstance(given, str):
        with _client(given) as client:
            yield _cluster(client)
    elif hasattr(given, "get_executor"):
        yield _cluster(given)
    else:
        raise Failure("`workers` takes a Dask Client, its address, or an Executor.", 2)


def _client(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise Failure('Dask is not installed. Install "methodic[dask]" with pip.') from None
    try:
        return Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        raise Failure(f"there is no Dask scheduler at {address}: {error}") from None


def _cluster(client: Any) -> Workers:
    if not (threads := sum(client.nthreads().values())):
        raise Failure("the Dask cluster has no workers. Start some, and try again.")

    # A local function travels as its code, so it runs even where methodic is missing.
    def version() -> str:
        return str(import_module("methodic").__version__)

    for address, own in client.run(version, on_error="return").items():
        if own != version():
            raise Failure(f"the Dask worker {address} needs methodic {version()}. It gave: {own}")
    return Workers(client.get_executor(pure=False), threads)
