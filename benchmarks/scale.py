"""Large populations on one machine."""

import os
import random
import sys
import tempfile
from pathlib import Path
from statistics import median

from measure import (
    CACHE,
    CORDON,
    OUTBREAK,
    ROOT,
    Repeats,
    Run,
    median_run,
    medians,
    public_data,
    report,
    run,
    timed,
)

DAYS = 365
FIRST_RELEASE = "e9d599a"


def year_of(people: int) -> tuple[str, ...]:
    return (OUTBREAK, f"--set=network.people={people}", f"--set=days={DAYS}")


def show(name: str, done: Run, seconds: float, gigabytes: float) -> None:
    report(f"{name}: whole command", done.seconds, "s", seconds)
    report("  simulation", done.simulate, "s")
    report("  writing", done.summary["timing"]["write_seconds"], "s")
    report("  peak memory", done.peak_bytes / 1e9, "GB", gigabytes)
    report("  infected", 100 * done.infected / done.summary["network"]["people"], "%")


def first_release() -> str:
    """The launcher of release 0.1.0, built from this repository's history."""
    folder = CACHE / FIRST_RELEASE
    if not folder.exists():
        timed(["git", "clone", "--no-checkout", str(ROOT), str(folder)], {})
    timed(["git", "-C", str(folder), "checkout", FIRST_RELEASE], {})
    timed([str(folder / "cordon"), "--version"], {})
    return str(folder / "cordon")


def sixty(repeats: Repeats) -> None:
    year, release = year_of(60_000_000), first_release()
    turns = [
        (
            run(*year, memory="3g"),
            run(*year, memory="3g", launcher=release),
            run(*year, memory="3g", one_core=True),
        )
        for _ in range(repeats.long)
    ]
    every, before, one = (medians(runs) for runs in zip(*turns, strict=True))
    if not every.daily == before.daily == one.daily:
        sys.exit("The runs differ in daily.csv.")
    show("60 million people", every, 45, 4)
    report("  release 0.1.0: whole command", before.seconds, "s")
    report("  release 0.1.0 over this build", before.seconds / every.seconds, "x", at_least=1.7)
    report("  on one core: whole command", one.seconds, "s")
    cores = len(os.sched_getaffinity(0))
    report(f"  one core over {cores}", one.seconds / every.seconds, "x", at_least=1.7)


def billion(repeats: Repeats) -> None:
    show("A billion people", median_run(repeats.long, *year_of(10**9), memory="12800m"), 600, 14)


def public_file(key: str, file: str) -> str:
    return f"--set={key}={public_data(file)}"


def provinces() -> tuple[str, ...]:
    return (
        public_file("network.regions", "od-italy-provinces/geodata.csv"),
        public_file("network.flows", "od-italy-provinces/mobility.txt"),
    )


def italy(repeats: Repeats) -> None:
    year = median_run(repeats.long, "benchmarks/italy.conf", *provinces(), memory="6g")
    show("Italy for a year", year, 90, 8)


def layers(repeats: Repeats) -> None:
    ages = public_file("people.ages", "ages-and-mixing/italy_ages_2020.csv")
    country = ("benchmarks/italy-layers.conf", *provinces(), ages)
    year = median_run(repeats.long, *country, memory="6g")
    show("Italy with ages and layers for a year", year, 120, 8)

    contained = ("--set=disease.r0=0.7", "--set=initial-cases=1", "--set=replicates=100000")
    town = (
        "--set=network.regions=conf/samples/regions.csv",
        "--set=network.flows=conf/samples/flows.csv",
        "--set=network.mobile-column=null",
    )
    for name, options in (("in Italy", ()), ("among a million people", town)):
        small = median_run(repeats.short, *country, *contained, *options)
        report(f"100,000 contained outbreaks {name}: whole command", small.seconds, "s")
        report("  building the network", small.network, "s")
        report("  simulation", small.simulate, "s")
        report("  writing", small.summary["timing"]["write_seconds"], "s")
        report("  infected in each", small.infected, "people")
        report("  peak memory", small.peak_bytes / 1e9, "GB")


def counties(repeats: Repeats) -> None:
    """Made-up counties with the sizes of the United States', each with flows to its 100 nearest."""
    draws = random.Random(1)
    people = [min(10**7, max(60, int(draws.lognormvariate(10.25, 1.5)))) for _ in range(3100)]
    places = [complex(draws.random(), draws.random()) for _ in people]
    flows = []
    for home, place in enumerate(places):
        distances = sorted((abs(other - place), at) for at, other in enumerate(places))[1:101]
        pulls = {at: people[at] ** 0.8 / distance**2 for distance, at in distances}
        each = 0.15 * people[home] / sum(pulls.values())
        for at, pull in pulls.items():
            flows.append(f"C{home},C{at},{max(1, round(min(each * pull, people[at] / 10)))}\n")
    draws.shuffle(flows)
    with tempfile.TemporaryDirectory() as folder:
        rows = "".join(f"C{at},{count}\n" for at, count in enumerate(people))
        Path(folder, "regions.csv").write_text("region,population\n" + rows)
        Path(folder, "flows.csv").write_text("origin,destination,commuters\n" + "".join(flows))
        tables = [f"--set=network.{name}={folder}/{name}.csv" for name in ("regions", "flows")]
        command = [CORDON, "check", "conf/country.conf", "--set=initial-regions=null", *tables]
        for zones in ("1000", "null"):
            times = [
                timed([*command, f"--set=network.zone-size={zones}"], {})[0]
                for _ in range(repeats.long)
            ]
            report(f"3,100 counties, zone-size {zones}: check", median(times), "s", 30)
