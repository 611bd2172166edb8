"""Runs the product as a user would, and measures it from outside."""

import json
import os
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
CORDON = str(ROOT / "cordon")


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_bytes: int
    summary: dict[str, Any]
    events: list[dict[str, Any]]
    live_bytes: list[int]
    report_bytes: int = 0

    @property
    def simulate(self) -> float:
        return float(self.summary["timing"]["simulate_seconds"])


def timed(
    command: Sequence[str], env: dict[str, str], watch: Callable[[int], None] | None = None
) -> tuple[float, int]:
    """The wall time and peak resident memory of a command, which must succeed."""
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, env=os.environ | env, stdout=log, stderr=log)
        while True:
            pid, status, usage = os.wait4(process.pid, os.WNOHANG if watch else 0)
            if pid:
                break
            if watch:
                watch(process.pid)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            raise SystemExit(f"{' '.join(command)} failed:\n{log.read()}")
    return seconds, usage.ru_maxrss * 1024


def run(
    scenario: str | Path,
    *options: str,
    memory: str = "",
    events: bool = False,
    heap_every: float = 0,
) -> Run:
    """One `cordon run`. Watching the heap forces collections, so it spoils the run's times."""
    live: list[int] = []

    def sample(pid: int) -> None:
        time.sleep(heap_every)
        jcmd = [shutil.which("jcmd") or "jcmd", str(pid), "GC.class_histogram"]
        histogram = subprocess.run(jcmd, capture_output=True, text=True, check=False).stdout
        live.extend(int(total) for total in re.findall(r"Total +\d+ +(\d+)", histogram))

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        command = [CORDON, "run", str(ROOT / scenario), "--out", str(folder / "run"), *options]
        if events:
            settings = ["enabled=true", f"dir={folder}", "compress=false", "rolling.enabled=false"]
            command += [f"--conf=spark.eventLog.{setting}" for setting in settings]
        seconds, peak = timed(command, {"CORDON_MEMORY": memory}, sample if heap_every else None)
        logged = [
            json.loads(line)
            for log in folder.glob("local-*")
            for line in log.read_text().splitlines()
        ]
        summary = json.loads((folder / "run/summary.json").read_text())
        size = (folder / "run/report.html").stat().st_size
    return Run(seconds, peak, summary, logged, live, size)


def median_run(times: int, scenario: str | Path, *options: str) -> Run:
    """Of so many runs, the median of each measure."""
    runs = [run(scenario, *options) for _ in range(times)]
    simulate = statistics.median(each.simulate for each in runs)
    return Run(
        statistics.median(each.seconds for each in runs),
        statistics.median_low(each.peak_bytes for each in runs),
        runs[0].summary | {"timing": {"simulate_seconds": simulate}},
        [],
        [],
    )


def report(what: str, value: float, unit: str, at_most: float | None = None) -> None:
    verdict = "" if at_most is None else f"{'met' if value <= at_most else 'MISSED'}: {at_most:g}"
    print(f"{what:<72}{value:>10.3g} {unit:<6}{verdict}", flush=True)
