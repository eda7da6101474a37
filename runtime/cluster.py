"""Runs jobs on the workers of a Dask scheduler."""

from __future__ import annotations

import logging
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Self, TypeVar

from .errors import AgroforgeError, BuildError, InputError
from .versions import source_version

Result = TypeVar("Result")
CONNECT_SECONDS = 10
LONELY_SECONDS = 60  # that the scheduler may be without a worker


class Cluster:
    """Use as a context manager. The scheduler gives a lost worker's jobs to the others."""

    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
            from distributed.comm.addressing import get_address_host_port
        except ModuleNotFoundError:
            raise BuildError('Dask is not installed. In the agroforge folder, run: pip install ".[cluster]"') from None
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        self.address = address
        try:
            # A client that is given a malformed address hangs as it is thrown away.
            if not 0 < get_address_host_port(address)[1] < 2**16:
                raise ValueError(address)
            self.client: Any = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, OverflowError):
            raise InputError(
                "No Dask scheduler answers at '{address}'. Start one, and give the address that it prints.",
                address=address,
            ) from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.client.close()

    def submit(self, label: str, function: Callable[..., Result], *arguments: Any) -> RemoteJob[Result]:
        job = _Work(source_version(), function, arguments)
        try:
            return RemoteJob(self, label, self.client.submit(job.run, pure=False))
        except Exception as error:  # Dask has no one class for a lost scheduler
            raise _failed(label, error) from None


@dataclass(frozen=True)
class RemoteJob(Generic[Result]):
    cluster: Cluster
    label: str
    future: Any

    def result(self) -> Result:
        try:
            return self._awaited()
        except AgroforgeError:
            raise
        except Exception as error:
            raise _failed(self.label, error) from None

    def _awaited(self) -> Result:
        last_seen = time.monotonic()
        while time.monotonic() - last_seen < LONELY_SECONDS:
            try:
                return self.future.result(timeout=5)
            except TimeoutError:
                if self.future.done():  # the job's own error
                    raise
                if self.cluster.client.nthreads():
                    last_seen = time.monotonic()
        raise BuildError(
            "The scheduler at {address} has no workers. Start one with: dask worker {address}",
            address=self.cluster.address,
        )


@dataclass(frozen=True)
class _Work:
    version: str
    function: Callable[..., Any]
    arguments: tuple[Any, ...]

    def run(self) -> Any:
        if self.version != source_version():
            raise BuildError("A worker has another version of agroforge. Install this one on every computer.")
        return self.function(*self.arguments)


def _failed(label: str, error: Exception) -> BuildError:
    return BuildError("Work on {label} failed: {cause}", label=label, cause=repr(error))
