#!/usr/bin/env python3
"""Cordon's benchmarks, which docs/performance.md describes. All of them take some hours."""

import argparse
import os
import platform
from collections.abc import Callable

from cluster import executors, sizing
from diseases import ages, covasim, everything
from fitting import flu, forecasts, wave
from jobs import generate, page, replicates, start, supersteps
from loading import files, prepared
from measure import CORDON, Repeats, timed
from micro import jmh
from package import package
from rivals import graphframes, hundred, peers
from scale import billion, counties, italy, layers, sixty
from zoning import cuts, planted

DEFAULT: list[Callable[[Repeats], None]] = [
    *(peers, hundred, files, graphframes),
    *(start, replicates, generate, page, supersteps, jmh),
    *(sixty, executors, sizing, billion, prepared, counties),
    *(ages, covasim, everything, planted, package),
]
# These need public data.
CASES = {case.__name__: case for case in [*DEFAULT, italy, layers, flu, wave, forecasts, cuts]}


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join(CASES))
    parser.add_argument("--runs", type=positive, default=5, help="of a short case (default 5)")
    parser.add_argument("--long-runs", type=positive, default=3, help="of a long one (default 3)")
    asked = parser.parse_args()
    for name in asked.cases:
        if name not in CASES:
            parser.error(f"there is no case {name}; choose from {', '.join(CASES)}")
    version = timed([CORDON, "--version"], {})[2].splitlines()[-1]
    print(f"{version} on {os.cpu_count()} cores, {platform.machine()}", flush=True)
    for case in [CASES[name] for name in asked.cases] or DEFAULT:
        case(Repeats(asked.runs, asked.long_runs))


if __name__ == "__main__":
    main()
