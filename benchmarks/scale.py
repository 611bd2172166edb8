"""Large populations, and what they suggest of larger ones on a cluster."""

import math
import os
import sys
from dataclasses import dataclass
from pathlib import Path

from measure import OUTBREAK, Repeats, Run, median_run, medians, report, run
from watchers import SchedulerTime

DAYS = 365
MOST_PER_BLOCK = 32e6
CORES_PER_EXECUTOR = 4
NETWORK_BYTES_PER_SECOND = 125e6  # One gigabit for each executor.


def year_of(people: int) -> tuple[str, ...]:
    return (OUTBREAK, f"--set=network.people={people}", f"--set=days={DAYS}")


def show(name: str, done: Run, seconds: float, gigabytes: float) -> None:
    report(f"{name}: whole command", done.seconds, "s", seconds)
    report("  simulation", done.simulate, "s")
    report("  writing", done.summary["timing"]["write_seconds"], "s")
    report("  peak memory", done.peak_bytes / 1e9, "GB", gigabytes)
    report("  infected", 100 * done.infected / done.summary["network"]["people"], "%")


def sixty(repeats: Repeats) -> None:
    year = (*year_of(60_000_000), "--engine=pregel")
    turns = [
        (run(*year, memory="3g"), run(*year, memory="3g", one_core=True))
        for _ in range(repeats.long)
    ]
    every, one = (medians(runs) for runs in zip(*turns, strict=True))
    show("60 million people", every, 45, 4)
    report("  on one core: whole command", one.seconds, "s")
    cores = len(os.sched_getaffinity(0))
    report(f"  one core over {cores}", one.seconds / every.seconds, "x", at_least=1.7)


def billion(repeats: Repeats) -> None:
    show("A billion people", median_run(repeats.long, *year_of(10**9), memory="17g"), 1200, 20)


def italy(repeats: Repeats) -> None:
    if "CORDON_DATA" not in os.environ:
        sys.exit("Set CORDON_DATA to the folder of public data: see CONTRIBUTING.md.")
    data = Path(os.environ["CORDON_DATA"], "od-italy-provinces").resolve()
    year = median_run(
        repeats.long,
        "benchmarks/italy.conf",
        f"--set=network.regions={data / 'geodata.csv'}",
        f"--set=network.flows={data / 'mobility.txt'}",
        memory="6g",
    )
    show("Italy for a year", year, 90, 8)


@dataclass(frozen=True)
class Costs:
    core_seconds_per_person: float
    bytes_per_person: float
    seconds_per_superstep: float
    driver_seconds_per_task: float
    executor_seconds_per_task: float

    def project(self, people: float, executors: int) -> tuple[float, float, float]:
        """Seconds of compute, shuffle and supersteps. The driver handles one task at a time."""
        cores = executors * CORES_PER_EXECUTOR
        waves = math.ceil(people / MOST_PER_BLOCK / cores)
        wave = self.executor_seconds_per_task + cores * self.driver_seconds_per_task
        return (
            people * self.core_seconds_per_person / cores,
            people * self.bytes_per_person / executors / NETWORK_BYTES_PER_SECOND,
            DAYS * (self.seconds_per_superstep + waves * wave),
        )


def sizing(_: Repeats) -> None:
    people, blocks = 30_000_000, 8
    year = (*year_of(people), "--engine=pregel", f"--partitions={blocks}")
    tasks = [
        event["Task Metrics"]
        for event in run(*year, events=True).events
        if event["Event"] == "SparkListenerTaskEnd"
    ]
    shuffled = sum(task["Shuffle Write Metrics"]["Shuffle Bytes Written"] for task in tasks)
    # Next to no work, so that the time is Spark's own.
    idle = (OUTBREAK, "--engine=pregel", "--set=network.people=32768")
    lightly, heavily = SchedulerTime(), SchedulerTime()
    few = run(*idle, "--partitions=2", watch=lightly)
    many = run(*idle, "--partitions=16", watch=heavily)
    extra_tasks = few.days * (16 - 2)
    wall = (many.simulate - few.simulate) / extra_tasks
    driver = (heavily.seconds - lightly.seconds) / extra_tasks
    costs = Costs(
        sum(task["Executor Run Time"] for task in tasks) / 1000 / people,
        # With many blocks, hardly any mail stays in its own.
        shuffled / people * blocks / (blocks - 1),
        few.simulate / few.days - 2 * wall,
        driver,
        wall * len(os.sched_getaffinity(0)) - driver,
    )
    report("30 million on pregel: task time per person", 1e6 * costs.core_seconds_per_person, "µs")
    report("  shuffled per person", costs.bytes_per_person, "bytes")
    report("A superstep", 1000 * costs.seconds_per_superstep, "ms")
    report("  and for each task, on the driver", 1000 * driver, "ms")
    report("  and on its executor", 1000 * costs.executor_seconds_per_task, "ms")
    for population in (330e6, 8e9):
        for executors in (16, 64, 256):
            parts = costs.project(population, executors)
            name = f"Projected, {population / 1e6:,.0f} million on {executors} executors"
            report(f"{name}: {' + '.join(f'{part:.0f}' for part in parts)}", sum(parts), "s")
