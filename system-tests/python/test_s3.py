"""Input, checkpoints and output on an S3 server, through Hadoop's real S3A connector."""

import os
import subprocess
import threading
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest
import s3_connector
from s3_server import BUCKET, KEY_ID, REGION, SECRET, S3Server, Write

SCENARIO = f"s3a://{BUCKET}/office.conf"
SMALLER = "replicates = 4, days = 20, initial-cases = 10, policy.lockdown.delay-days = 9"
PREGEL = ["--engine", "pregel", "--partitions", "4", "--checkpoint-days", "5"]
KEYS = {"AWS_ACCESS_KEY_ID": KEY_ID, "AWS_SECRET_ACCESS_KEY": SECRET}
TABLES = ["daily.csv", "replicates.csv", "generations.csv"]
# Only against hanging: no test depends on speed.
PATIENCE = 360

SESSION = f"""
from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
spark.conf.set("fs.s3a.access.key", "{KEY_ID}")
spark.conf.set("fs.s3a.secret.key", "{SECRET}")
cordon = spark._jvm.org.cordon.Cordon.on(spark._jsparkSession)
cordon.scenarioFile("{SCENARIO}").run("s3a://{BUCKET}/session")
"""


@pytest.fixture(scope="module")
def connector() -> list[str]:
    return s3_connector.jars()


@pytest.fixture(scope="module")
def expected(install: Any) -> Path:
    """The result of the same scenario on local files."""
    office = (install.folder / "conf/office.conf").read_text()
    (install.folder / "conf/smaller.conf").write_text(office + SMALLER)
    install.shell(f"./cordon run conf/smaller.conf --out runs/smaller {' '.join(PREGEL)}")
    return Path(install.folder, "runs/smaller")


@pytest.fixture
def s3(expected: Path) -> Iterator[S3Server]:
    server = S3Server()
    conf = expected.parents[1] / "conf"
    server.put("office.conf", (conf / "smaller.conf").read_bytes())
    for file in conf.glob("samples/office-*"):
        server.put(f"samples/{file.name}", file.read_bytes())
    yield server
    server.close()


class Drivers:
    """Starts drivers that know of this server alone, and of no keys but those given."""

    def __init__(self, folder: Path, connector: list[str], s3: S3Server) -> None:
        self.folder = folder
        self.connector = connector
        self.started: list[subprocess.Popen[str]] = []
        settings = {
            "endpoint": s3.endpoint,
            "endpoint.region": REGION,
            "aws.credentials.provider": "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
            "path.style.access": "true",
            "attempts.maximum": "1",
            "retry.limit": "1",
        }
        self.options = [
            word
            for key, value in settings.items()
            for word in ["--conf", f"spark.hadoop.fs.s3a.{key}={value}"]
        ]

    def launch(self, out: str, *options: str, **env: str) -> subprocess.Popen[str]:
        command = ["./cordon", "run", SCENARIO, "--out", f"s3a://{BUCKET}/{out}", *PREGEL]
        env = KEYS | {"CORDON_CLASSPATH": ":".join(self.connector), "CORDON_MEMORY": "2g"} | env
        return self._start([*command, *options, *self.options], env)

    def submit(self, home: Path, *words: str, **env: str) -> subprocess.Popen[str]:
        """On an executor that is a process of its own, so that it shares no connection."""
        # Its worker writes into Spark's home, so it gets one of its own.
        for part in ["bin", "jars", "python"]:
            (home / part).symlink_to(Path(os.environ["CORDON_SPARK_HOMES"].split(":")[0], part))
        jars = ",".join(f"local:{jar}" for jar in self.connector)
        options = ["--master", "local-cluster[1,2,1024]", "--conf", "spark.ui.enabled=false"]
        return self._start(
            [str(home / "bin/spark-submit"), *options, *self.options, "--jars", jars, *words],
            env | {"SPARK_HOME": str(home)},
        )

    def _start(self, command: list[str], env: dict[str, str]) -> subprocess.Popen[str]:
        inherited = {key: value for key, value in os.environ.items() if not key.startswith("AWS_")}
        fixed = {
            "AWS_EC2_METADATA_DISABLED": "true",
            "JAVA_TOOL_OPTIONS": "-XX:TieredStopAtLevel=1",
            "SPARK_LOCAL_IP": "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME": "127.0.0.1",
        }
        driver = subprocess.Popen(
            command,
            cwd=self.folder,
            env=inherited | fixed | env,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        self.started.append(driver)
        return driver


@pytest.fixture
def drivers(install: Any, connector: list[str], s3: S3Server) -> Iterator[Drivers]:
    drivers = Drivers(install.folder, connector, s3)
    yield drivers
    for driver in drivers.started:
        driver.kill()


def printed(driver: subprocess.Popen[str], code: int = 0) -> str:
    """What a driver prints until it ends, which it must with this exit code."""
    text = driver.communicate(timeout=PATIENCE)[0]
    assert driver.returncode == code, text
    assert SECRET not in text
    return text


def require_no_keys(files: dict[str, bytes]) -> None:
    assert files
    for key in KEYS.values():
        assert [name for name, content in files.items() if key.encode() in content] == []


def require_same(files: dict[str, bytes], expected: Path) -> None:
    """The same CSV bytes, with nothing left of the work, and no key stored."""
    assert {name.split("/")[0] for name in files} == {entry.name for entry in expected.iterdir()}
    for name in TABLES:
        assert files[name] == (expected / name).read_bytes()
    require_no_keys(files)


def is_block_of_second_checkpoint(s3: S3Server, write: Write) -> bool:
    return "/blocks/" in write.key and any("/checkpoint-" in done.key for done in s3.writes)


def test_a_run_copies_each_part_once_and_several_at_a_time(
    s3: S3Server, drivers: Drivers, expected: Path
) -> None:
    parts: list[str] = []
    second_part = threading.Event()

    def fail_a_part_that_comes_alone(write: Write) -> bool:
        if "_cordon_work" in write.key or "/part-" not in write.key:
            return False
        parts.append(write.key)
        if len(set(parts)) > 1:
            second_part.set()
        return not second_part.wait(60)

    s3.fails = fail_a_part_that_comes_alone
    printed(drivers.launch("run"))

    files = s3.files("run")
    require_same(files, expected)
    assert sorted(parts) == sorted(f"run/{name}" for name in files if "/" in name)
    uploads = Counter(write.key for write in s3.writes if not write.source)
    sources = {write.key: write.source for write in s3.writes if write.source}
    assert {name: uploads[sources[f"run/{name}"]] for name in files} == dict.fromkeys(files, 1)
    assert sum(bool(write.source) for write in s3.writes) == len(sources)


def test_a_second_driver_waits_and_resumes_when_the_first_is_killed(
    s3: S3Server, drivers: Drivers, expected: Path
) -> None:
    reached, killed = threading.Event(), threading.Event()

    def hold_until_killed(write: Write) -> bool:
        if killed.is_set() or not is_block_of_second_checkpoint(s3, write):
            return False
        reached.set()
        return killed.wait()

    s3.fails = hold_until_killed
    first = drivers.launch("killed")
    assert reached.wait(PATIENCE)
    second = drivers.launch("killed")
    assert second.stdout
    assert any("Another driver holds the output folder" in line for line in second.stdout)
    require_no_keys(s3.files("killed"))
    first.kill()
    first.wait()
    killed.set()

    assert "Resuming from the checkpoint of day 5" in printed(second)
    require_same(s3.files("killed"), expected)


def test_failed_uploads_leave_the_run_resumable(
    s3: S3Server, drivers: Drivers, expected: Path
) -> None:
    s3.fails = lambda write: is_block_of_second_checkpoint(s3, write)
    assert "cordon: failed: cannot write s3a://" in printed(drivers.launch("failed"), 1)

    s3.fails = lambda write: write.key == "failed/daily.csv"
    text = printed(drivers.launch("failed"), 1)
    assert "Resuming from the checkpoint of day 5" in text
    assert "cordon: failed: cannot move s3a://" in text
    assert all(name.startswith("_cordon_work/") for name in s3.files("failed"))

    s3.fails = lambda write: False
    assert "Resuming after" in printed(drivers.launch("failed"))
    require_same(s3.files("failed"), expected)


def test_keys_from_the_environment_reach_executors(
    s3: S3Server, drivers: Drivers, expected: Path, tmp_path: Path
) -> None:
    command = ["lib/cordon.jar", "run", SCENARIO, "--out", f"s3a://{BUCKET}/submitted"]

    printed(drivers.submit(tmp_path, *command, **KEYS))

    require_same(s3.files("submitted"), expected)


def test_keys_from_the_session_reach_executors(
    s3: S3Server, drivers: Drivers, expected: Path, tmp_path: Path
) -> None:
    (tmp_path / "cordon.jar").symlink_to(drivers.folder / "lib/cordon.jar")
    (tmp_path / "session.py").write_text(SESSION)
    drivers.connector = [*drivers.connector, str(tmp_path / "cordon.jar")]

    printed(drivers.submit(tmp_path, str(tmp_path / "session.py")))

    require_same(s3.files("session"), expected)


def test_a_wrong_key_or_a_connector_without_its_sdk_ends_in_a_plain_line(drivers: Drivers) -> None:
    refused = printed(drivers.launch("none", AWS_ACCESS_KEY_ID="wrong"), 1)
    partial = printed(drivers.launch("none", CORDON_CLASSPATH=drivers.connector[0]), 2)

    assert refused.splitlines()[-1].startswith(f"cordon: failed: cannot read {SCENARIO}")
    assert "403" in refused
    assert partial.splitlines()[-1].startswith(f"cordon: cannot use {SCENARIO}: Hadoop lacks")
