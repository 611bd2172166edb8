"""The DAGs under real Airflow, submitting the real jar with a real spark-submit."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from manual import ROOT, commands

# Stands before the real spark-submit. If asked, it kills the first driver once that has saved work.
WRAPPER = """#!/usr/bin/env bash
echo "$*" >> "$SUBMITS"
if [[ -e $KILL_ONCE ]]; then
  rm "$KILL_ONCE"
  "$SPARK_HOME/bin/spark-submit" "$@" &
  while kill -0 $! && [[ -z $(find "$OUTPUT" -name 'batch-*' 2> /dev/null) ]]; do sleep 0.05; done
  kill -9 $!
  exit 137
fi
exec "$SPARK_HOME/bin/spark-submit" "$@"
"""


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    home = tmp_path_factory.mktemp("airflow")
    airflow(settings(home, home), "db", "migrate").check_returncode()
    return home


@pytest.fixture
def env(home, install, tmp_path):
    wrapper = tmp_path / "spark-submit"
    wrapper.write_text(WRAPPER)
    wrapper.chmod(0o755)
    shutil.copy(ROOT / "conf/city.conf", tmp_path / "my city.conf")
    (tmp_path / "cordon.jar").symlink_to(install.folder / "lib/cordon.jar")
    return settings(home, tmp_path)


def settings(home, folder):
    return os.environ | {
        "PATH": f"{folder}:{Path(sys.executable).parent}:{os.environ['PATH']}",
        "SPARK_HOME": os.environ["CORDON_SPARK_HOMES"].split(":")[0],
        "SPARK_LOCAL_IP": "127.0.0.1",
        "JAVA_TOOL_OPTIONS": "-XX:TieredStopAtLevel=1",
        "SUBMITS": str(folder / "submits"),
        "KILL_ONCE": str(folder / "kill"),
        "OUTPUT": str(folder / "out"),
        "AIRFLOW_HOME": str(home),
        "AIRFLOW__CORE__DAGS_FOLDER": str(ROOT / "conf/airflow"),
        "AIRFLOW__CORE__LOAD_EXAMPLES": "false",
        "AIRFLOW_CONN_CORDON_SPARK": json.dumps({"conn_type": "spark", "host": "local[2]"}),
        "AIRFLOW_VAR_CORDON_JAR": str(folder / "cordon.jar"),
        "AIRFLOW_VAR_CORDON_SCENARIO": str(folder / "my city.conf"),
        "AIRFLOW_VAR_CORDON_OUTPUT": str(folder / "out"),
    }


def airflow(env, *args):
    return subprocess.run(
        ["airflow", *args],
        env=env,
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        timeout=400,
    )


def test_the_nightly_run_resumes_on_a_retry_and_publishes_rz(env, install, tmp_path):
    (tmp_path / "kill").touch()
    with open(tmp_path / "my city.conf", "a") as scenario:
        scenario.write("replicates = 200000\n")

    # The manual's commands make the connection and the variables, and run the DAG.
    env = {name: value for name, value in env.items() if "_CORDON_" not in name}
    script = (
        commands("docs/airflow.md")
        .replace("spark://HOST --conn-port 7077", "'local[2]'")
        .replace("/opt/cordon", str(tmp_path))
        .replace("/shared/city.conf", f"'{tmp_path}/my city.conf'")
        .replace("/shared/runs", str(tmp_path / "out"))
    )

    printed = install.shell(f"{script}airflow connections delete cordon_spark", env)

    first, second = (tmp_path / "submits").read_text().splitlines()
    assert first == second
    assert "Resuming after" in printed
    day = tmp_path / "out/cordon_nightly/2026-03-04"
    [row] = json.loads((day / "rz.json").read_text())
    assert row["rz"] == json.loads((day / "run/summary.json").read_text())["rz"]["empirical"]
    assert row["rz"]["high"] < 1
    assert not row["flagged"]


def test_mapped_scenarios_flag_an_interval_that_reaches_one(env, tmp_path):
    late = {"policy.lockdown.delay-days": 7, "replicates": 300, "analysis.stop-when-settled": True}
    conf = json.dumps({"scenarios": {"prompt": {"replicates": 2000}, "late": late}})

    result = airflow(env, "dags", "test", "cordon_scenarios", "2026-03-05", "--conf", conf)

    assert result.returncode == 0, result.stdout
    rows = json.loads((tmp_path / "out/cordon_scenarios/2026-03-05/rz.json").read_text())
    assert {row["scenario"]: row["reaches_one"] for row in rows} == {"prompt": False, "late": True}
    assert [row["flagged"] for row in rows] == [row["reaches_one"] for row in rows]


def test_nothing_is_submitted_without_a_connection(env, tmp_path):
    del env["AIRFLOW_CONN_CORDON_SPARK"]

    result = airflow(env, "dags", "test", "cordon_nightly", "2026-03-06")

    assert result.returncode != 0
    assert "cordon_spark" in result.stdout
    assert not (tmp_path / "submits").exists()
