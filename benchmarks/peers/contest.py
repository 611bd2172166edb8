"""What the peers' scripts share. Each takes a workload as JSON, and prints its result as JSON."""

import json
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Workload:
    edges: str  # A NumPy file of pairs, the quickest form for every peer to load.
    people: int
    initial_cases: int
    days: int
    transmission: float
    recovery: float
    replicates: int


def enter(version: str, load: Callable[[Workload], Callable[[int], int]]) -> None:
    """`load` builds the network, and returns a function from a seed to a final size."""
    workload = Workload(**json.loads(sys.argv[1]))
    simulate = load(workload)
    start = time.perf_counter()
    sizes = [simulate(seed) for seed in range(1, workload.replicates + 1)]
    seconds = time.perf_counter() - start
    print(json.dumps({"version": version, "simulate": seconds, "sizes": sizes}))
