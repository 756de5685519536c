"""The command line. It readies the process before anything large is imported."""

import atexit
import gc
import os
import signal
import sys

from clausewise.cli.no_plugins import turn_off_plugins
from clausewise.cli.streams import ready_streams


def main() -> None:
    # A run makes many objects and few cycles, and no matrix is large enough to repay starting numpy's own threads.
    gc.set_threshold(1_000_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    turn_off_plugins()
    ready_streams()
    try:
        from clausewise.cli.app import run

        run(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    except SystemExit as stop:
        # All is written and flushed. Freeing every object one by one would take a tenth of the run.
        atexit._run_exitfuncs()
        sys.stderr.flush()
        os._exit(stop.code if isinstance(stop.code, int) else bool(stop.code))
