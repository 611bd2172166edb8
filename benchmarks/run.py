#!/usr/bin/env python3
"""Cordon's benchmarks. Give the names of some to run only those."""

import os
import statistics
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import CORDON, ROOT, median_run, report, run, timed

OUTBREAK = "conf/outbreak.conf"
CITY = "conf/city.conf"


def outbreak() -> None:
    one = median_run(5, OUTBREAK)
    report("1,048,576 people, most infected: simulation", one.simulate, "s", 1.5)
    report("  whole command", one.seconds, "s")
    ten = median_run(3, OUTBREAK, "--set=network.people=10485760")
    report("  ten times the people: simulation", ten.simulate, "s")
    report("  ratio", ten.simulate / one.simulate, "x", 15)


def replicates() -> None:
    many = "--set=replicates=100000"
    one = median_run(3, CITY, many)
    report("100,000 contained outbreaks among a million: simulation", one.simulate, "s", 10)
    report("  whole command", one.seconds, "s", 10)
    for people in (10_000_000, 1_000_000_000):
        more = median_run(3, CITY, many, f"--set=network.people={people}")
        report(f"  among {people:,}: simulation, as a ratio", more.simulate / one.simulate, "x")
        report("    whole command, as a ratio", more.seconds / one.seconds, "x")


def supersteps() -> None:
    options = ("benchmarks/long.conf", "--engine=pregel")
    stages = [
        event["Stage Info"]
        for event in run(*options, events=True).events
        if event["Event"] == "SparkListenerStageCompleted"
    ]
    ends = [
        stage["Completion Time"] for stage in stages if stage["Stage Name"].startswith("flatMap")
    ]
    for first in (100, 400, 890):
        millis = (ends[first + 100] - ends[first]) / 100
        report(f"Supersteps {first} to {first + 100} of 1,000: each", millis, "ms")
    live = run(*options, heap_every=3).live_bytes
    third = len(live) // 3
    for name, samples in (("middle", live[third : 2 * third]), ("last", live[2 * third :])):
        report(f"  median live heap in the {name} third", statistics.median(samples) / 1e6, "MB")


def sizing() -> None:
    people = 30_000_000
    options = (OUTBREAK, f"--set=network.people={people}", "--set=days=365", "--engine=pregel")
    watched = run(*options, events=True, memory="2g", heap_every=1)
    shuffled = sum(
        event["Task Metrics"]["Shuffle Write Metrics"]["Shuffle Bytes Written"]
        for event in watched.events
        if event["Event"] == "SparkListenerTaskEnd"
    )
    report("30 million on pregel, most infected: shuffled per person", shuffled / people, "bytes")
    report("  most live heap, per person", max(watched.live_bytes) / people, "bytes")


def italy() -> None:
    if "CORDON_DATA" not in os.environ:
        sys.exit("Set CORDON_DATA to the folder of public data: see CONTRIBUTING.md.")
    data = Path(os.environ["CORDON_DATA"], "od-italy-provinces").resolve()
    year = run(
        "benchmarks/italy.conf",
        f"--set=network.regions={data / 'geodata.csv'}",
        f"--set=network.flows={data / 'mobility.txt'}",
        memory="6g",
    )
    report("Italy for a year: whole command", year.seconds, "s", 90)
    report("  peak memory", year.peak_bytes / 1e9, "GB", 8)
    infected = year.summary["outcomes"]["infected"]["mean"] / year.summary["network"]["people"]
    report("  infected", 100 * infected, "%")


def parquet() -> None:
    for people in (2_560_000, 10_240_000):
        with tempfile.TemporaryDirectory() as folder:
            size = f"--set=network.people={people}"
            timed([CORDON, "generate", str(ROOT / OUTBREAK), size, f"--out={folder}/net"], {})
            files = [f"--set=network.edges={folder}/net/edges"]
            files += [f"--set=network.zones={folder}/net/people"]
            read = run("benchmarks/files.conf", *files, memory="6g")
        contacts = read.summary["network"]["contacts"]
        report(f"{contacts:,} contacts from Parquet: whole command", read.seconds, "s")
        report("  per contact", 1e6 * read.seconds / contacts, "µs")
        report("  peak memory", read.peak_bytes / 1e9, "GB", 8)


def page() -> None:
    zones = ["people=10000000", "zone-size=10", "inside-degree=8", "outside-degree=8"]
    for name, done in {
        "10,000 replicates": run(CITY),
        "a million zones": run(OUTBREAK, *(f"--set=network.{key}" for key in zones)),
    }.items():
        report(f"The report of {name}", done.summary["timing"]["report_seconds"], "s", 1)
        report("  size", done.report_bytes / 1e6, "MB", 3)


CASES: list[Callable[[], None]] = [outbreak, replicates, supersteps, sizing, italy, parquet, page]

if __name__ == "__main__":
    by_name = {case.__name__: case for case in CASES}
    if not set(sys.argv[1:]) <= set(by_name):
        sys.exit(f"usage: run.py [{' | '.join(by_name)}] ...")
    timed([CORDON, "--version"], {})
    for name in sys.argv[1:] or by_name:
        by_name[name]()
