"""One process, local cores or a Dask cluster, behind one function."""

import multiprocessing
import signal
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed
from typing import TypeVar

from clausewise.models.problems import InputError, Problem

T = TypeVar("T")
_CONNECT_SECONDS = 10
_WORKER_SECONDS = 60


def completed(tasks: Mapping[int, Callable[[], T]], jobs: int, scheduler: str | None) -> Iterator[tuple[int, T]]:
    """Each task's key and result, in the order in which they finish."""
    if scheduler:
        return _on_cluster(tasks, scheduler)
    if min(jobs, len(tasks)) > 1:
        return _on_cores(tasks, min(jobs, len(tasks)))
    return ((key, task()) for key, task in tasks.items())


def _on_cores(tasks: Mapping[int, Callable[[], T]], jobs: int) -> Iterator[tuple[int, T]]:
    # Forking is unsafe beside the progress bar's thread. Ctrl-C is left to this process, which ends the others.
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(jobs, context, signal.signal, (signal.SIGINT, signal.SIG_IGN))
    try:
        keys = {pool.submit(task): key for key, task in tasks.items()}
        for future in as_completed(keys):
            yield keys[future], future.result()
    except BrokenExecutor:
        raise InputError(Problem("a worker process was stopped; run the study again to resume it")) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _on_cluster(tasks: Mapping[int, Callable[[], T]], address: str) -> Iterator[tuple[int, T]]:
    try:
        import distributed
    except ImportError:
        raise InputError(Problem("--scheduler needs Dask: pip install 'clausewise[cluster]'")) from None
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(Problem(f"no Dask scheduler answers at '{address}': {error}")) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_WORKER_SECONDS)
            # The scheduler gives a lost worker's tasks to another, and a task's seed does not depend on who runs it.
            keys = {client.submit(task, pure=False): key for key, task in tasks.items()}
            for future in distributed.as_completed(keys, loop=client.loop):
                yield keys[future], future.result()
        except (OSError, ImportError, distributed.KilledWorker, distributed.CancelledError) as error:
            cause = str(error) or type(error).__name__
            raise InputError(Problem(f"the cluster at '{address}' failed ({cause}); run again to resume")) from None
