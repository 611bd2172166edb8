"""Hadoop's S3A connector. Run this file to download it ahead of the tests."""

import os
import subprocess
from pathlib import Path

from manual import ROOT

# The connector for the Hadoop in Spark 4.1, and the SDK that it is built with.
ARTIFACTS = ["org.apache.hadoop:hadoop-aws:3.4.2", "software.amazon.awssdk:bundle:2.29.52"]


def jars() -> list[str]:
    """Downloads those that are not cached yet."""
    folder = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "cordon/s3a"
    paths = [folder / ("-".join(artifact.split(":")[1:]) + ".jar") for artifact in ARTIFACTS]
    for artifact, jar in zip(ARTIFACTS, paths, strict=True):
        if not jar.exists():
            options = [f"-Dartifact={artifact}", f"-DoutputDirectory={folder}"]
            copy = ["mvn", "--batch-mode", "--quiet", "-pl", "spark-jobs", "dependency:copy"]
            subprocess.run(copy + options, cwd=ROOT, check=True)
    return [str(jar) for jar in paths]


if __name__ == "__main__":
    jars()
