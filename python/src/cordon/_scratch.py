"""Temporary files, which go when Python ends."""

import atexit
import multiprocessing.util
import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Callable
from functools import cache
from pathlib import Path

_roots: list[Path] = []


def new_folder() -> Path:
    return Path(tempfile.mkdtemp(prefix="", dir=root()))


def root() -> Path:
    return _root_of(os.getpid())


def holds(path: Path) -> bool:
    return any(path.is_relative_to(folder) for folder in _roots)


def at_exit(action: Callable[[], None]) -> None:
    """Runs an action when this process ends, before those that were given earlier."""
    _actions_of(os.getpid()).append(action)


@cache
def _root_of(process: int) -> Path:
    """A forked process has a folder of its own, and leaves its parent's alone."""
    folder = Path(tempfile.mkdtemp(prefix="cordon-")).resolve()
    _roots.append(folder)
    at_exit(lambda: shutil.rmtree(folder, ignore_errors=True))
    return folder


@cache
def _actions_of(process: int) -> list[Callable[[], None]]:
    actions: list[Callable[[], None]] = []

    def run() -> None:
        while actions and os.getpid() == process:
            actions[-1]()
            del actions[-1:]

    def terminate(number: int, frame: object) -> None:
        run()
        signal.signal(number, signal.SIG_DFL)
        os.kill(os.getpid(), number)

    atexit.register(run)
    if multiprocessing.parent_process():
        # A pool's forked worker skips atexit, and leaving a Pool's block terminates its workers.
        multiprocessing.util.Finalize(None, run, exitpriority=0)
        is_main = threading.current_thread() is threading.main_thread()
        if is_main and signal.getsignal(signal.SIGTERM) == signal.SIG_DFL:
            signal.signal(signal.SIGTERM, terminate)
    return actions
