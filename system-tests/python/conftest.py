import os
import subprocess
import tarfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


class Install:
    """The archive, unpacked. Commands that are given twice find their result there."""

    def __init__(self, folder):
        self.folder = folder

    def shell(self, script, env=None):
        done = subprocess.run(
            ["bash", "-euo", "pipefail", "-c", script],
            cwd=self.folder,
            env=env or os.environ,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=900,
        )
        assert done.returncode == 0, f"{script}\n{done.stdout}"
        return done.stdout


@pytest.fixture(scope="session")
def install(tmp_path_factory):
    parent = tmp_path_factory.mktemp("install") / "with space"
    [archive] = ROOT.glob("spark-jobs/target/cordon-*.tar.gz")
    with tarfile.open(archive) as tar:
        tar.extraction_filter = getattr(tarfile, "data_filter", None)
        tar.extractall(parent)
    [folder] = parent.iterdir()
    return Install(folder)
