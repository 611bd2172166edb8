"""The kernel and the generators under JMH."""

import json
import os
import tempfile
from pathlib import Path

from measure import CORDON, ROOT, Repeats, report, timed

TARGET = ROOT / "benchmarks/jmh/target"


def jmh(repeats: Repeats) -> None:
    build = ["--batch-mode", "--quiet", "-Pjmh", "-Dquick", "-Dmaven.test.skip", "package"]
    timed(["mvn", *build], {})
    classpath = f"{TARGET / 'classes'}:{(TARGET / 'classpath').read_text()}"
    java = Path(os.environ["JAVA_HOME"], "bin/java") if "JAVA_HOME" in os.environ else "java"
    with tempfile.NamedTemporaryFile("r") as results:
        options = ["-f", str(repeats.long), "-foe", "true", "-rf", "json", "-rff", results.name]
        command = [str(java), "@conf/launcher.options", "org.openjdk.jmh.Main"]
        timed([*command, *options], {"CLASSPATH": classpath})
        for result in json.load(results):
            [variant] = result["params"].values()
            if edges := result["secondaryMetrics"].get("edges"):
                report(f"Edges on one core, {variant}", edges["score"] / 1e6, "M/s", at_least=20)
            else:
                report(f"Warm replicate of {variant}", result["primaryMetric"]["score"], "µs")
    # The build leaves the launcher's class archive out of date.
    timed([CORDON, "--version"], {})
