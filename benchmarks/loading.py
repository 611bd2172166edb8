"""Networks that users bring: loading them, preparing them, and running on them."""

import json
import statistics
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from measure import CITY, CORDON, ROOT, Repeats, median_run, medians, report, run, timed
from rivals import GRAPH_TOOL, PeerRun, compare, install, run_peer, script, show, workload

FILES = "benchmarks/files.conf"
DUCKDB = "with_duckdb.py"
FRAMES = "benchmarks/jmh/src/main/java/org/cordon/jmh/FromDataFrames.java"


def of_files(edges: str, people: str) -> list[str]:
    return [f"--set=network.edges={edges}", f"--set=network.zones={people}"]


def of_prepared(folder: str) -> list[str]:
    return ["--set=network.type=prepared", f"--set=network.path={folder}"]


def prepare(options: list[str], folder: str) -> tuple[float, int]:
    return timed([CORDON, "prepare", str(ROOT / FILES), *options, f"--out={folder}"], {})[:2]


def from_frames(edges: str, people: str, out: str) -> list[float]:
    """The seconds of a first and a second run through the Java API, on one session."""
    target = ROOT / "spark-jobs/target"
    classes = f"{target}/cordon.jar:{(target / 'spark.classpath').read_text()}"
    java = ["java", "@conf/java.options", "@conf/launcher.options", "-cp", classes]
    printed = timed([*java, FRAMES, FILES, edges, people, out], {})[2]
    return [float(line) for line in printed.splitlines()[-2:]]


def with_pandas(work: dict[str, Any], edges: str, people: str) -> PeerRun:
    seconds, peak, _ = script("with_pandas.py", edges, people, work["edges"])
    rest = run_peer(GRAPH_TOOL, work)
    return replace(rest, seconds=seconds + rest.seconds, peak_bytes=max(peak, rest.peak_bytes))


def files(repeats: Repeats) -> None:
    with workload() as work:
        folder = str(Path(work["edges"]).parent)
        script(DUCKDB, "export", f"{folder}/net", folder)
        paths = {
            (kind, suffix): (f"{folder}/{kind}-edges.{suffix}", f"{folder}/{kind}-people.{suffix}")
            for kind in ("text", "numbers")
            for suffix in ("csv", "parquet")
        }
        text = paths["text", "csv"]
        prepare(of_files(*text), f"{folder}/prepared")
        ways = [*(of_files(*pair) for pair in paths.values()), of_prepared(f"{folder}/prepared")]
        # In turns, so that a change in the machine's load falls on all.
        turns = [
            (
                [run(FILES, *way) for way in ways],
                with_pandas(work, *text),
                float(script(DUCKDB, "load", *text)[2]),
                from_frames(*paths["text", "parquet"], f"{folder}/frames"),
            )
            for _ in range(repeats.short)
        ]
    ours, theirs, sorting, frames = zip(*turns, strict=True)
    csv, parquet, numbers, _, prepared = (medians(runs) for runs in zip(*ours, strict=True))
    if not csv.daily == parquet.daily == prepared.daily:
        raise SystemExit("CSV, Parquet and the prepared network differ in daily.csv.")
    show("Cordon, from CSV with text ids", csv)
    compare(GRAPH_TOOL, theirs, csv, whole_aim=1.2)
    report("Cordon's loading, with Spark's start", csv.network, "s")
    report("  DuckDB's", statistics.median(sorting), "s")
    report("  Cordon's, over that", csv.network / statistics.median(sorting), "x", at_most=1)
    report("From whole numbers: whole process", numbers.seconds, "s")
    report("  text ids, over that", csv.seconds / numbers.seconds, "x", at_most=1.5)
    report("From Parquet: whole process", parquet.seconds, "s", at_most=round(csv.seconds, 2))
    for which, times in zip(("first", "second"), zip(*frames, strict=True), strict=True):
        seconds = statistics.median(times)
        report(f"From DataFrames: a session's {which} run", seconds, "s", round(csv.seconds, 2))
    show("Cordon, from the prepared network", prepared)
    compare(GRAPH_TOOL, theirs, prepared, whole_aim=2.5)


def prepared(repeats: Repeats) -> None:
    install()
    for people in (1_000_000, 10_000_000, 100_000_000):
        with tempfile.TemporaryDirectory() as folder:
            script(DUCKDB, "draw", str(people), folder)
            tables = of_files(f"{folder}/edges.parquet", f"{folder}/people.parquet")
            seconds, peak = prepare(tables, f"{folder}/net")
            manifest = json.loads(Path(folder, "net/prepared.json").read_text())
            contacts = manifest["network"]["contacts"]
            report(f"Preparing {contacts:,} contacts from Parquet", seconds, "s", 1200)
            report("  per contact", 1e9 * seconds / contacts, "ns")
            report("  peak memory", peak / 1e9, "GB")
            stored = sum(part.stat().st_size for part in Path(folder, "net/parts").iterdir())
            report("  stored", stored / 1e9, "GB")
            network = of_prepared(f"{folder}/net")
            small = median_run(repeats.long, CITY, *network, "--set=replicates=1")
            report("  a contained outbreak: opening the network", small.network, "s", 1)
            report("    whole process", small.seconds, "s")
            show("  an outbreak that takes off", run(FILES, *network))
