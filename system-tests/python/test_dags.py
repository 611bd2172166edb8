"""The DAGs under real Airflow, submitting the real jar with a real spark-submit."""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from manual import ROOT, commands

# Stands before the real spark-submit. If asked, it kills the first driver once that has saved work.
# What is meant for YARN runs on this machine.
WRAPPER = """#!/usr/bin/env bash
echo "$*" >> "$SUBMITS"
if [[ -e $KILL_ONCE ]]; then
  rm "$KILL_ONCE"
  "$SPARK_HOME/bin/spark-submit" "$@" &
  while kill -0 $! && [[ -z $(find "$OUTPUT" -name 'batch-*' 2> /dev/null) ]]; do sleep 0.05; done
  kill -9 $!
  exit 137
fi
args=("$@")
for i in "${!args[@]}"; do
  case ${args[i]} in yarn) args[i]='local[2]' ;; cluster) args[i]=client ;; esac
done
exec "$SPARK_HOME/bin/spark-submit" "${args[@]}"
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


def mount(env, address, folder):
    """Lets Spark, and not Airflow, reach the folder as ADDRESS/runs."""
    scheme, authority = address.split("://")
    folder.mkdir()
    (folder.parent / "spark-defaults.conf").write_text(
        f"spark.hadoop.fs.{scheme}.impl org.apache.hadoop.fs.viewfs.ViewFileSystemOverloadScheme\n"
        f"spark.hadoop.fs.viewfs.mounttable.{authority}.link./runs file://{folder}\n"
        "spark.hadoop.fs.viewfs.overload.scheme.target.file.impl"
        " org.apache.hadoop.fs.RawLocalFileSystem\n"
    )
    env["SPARK_CONF_DIR"] = str(folder.parent)


def finished_run(folder):
    folder.mkdir(parents=True)
    (folder / "_SUCCESS").touch()
    verdict = {"code": "dies_out", "text": "Outbreaks die out."}
    summary = {"rz": {"empirical": None}, "verdict": verdict, "warnings": []}
    (folder / "summary.json").write_text(json.dumps(summary))


def publish(env, folder):
    """The last task alone, which is quicker than a DAG."""
    code = f"import cordon_tasks; cordon_tasks.publish_rz('{folder}', {{'a': '{folder}/a'}})"
    return in_dags_folder(env, code)


def in_dags_folder(env, code):
    return subprocess.run(
        [sys.executable, "-c", code], env=env, cwd=ROOT / "conf/airflow", capture_output=True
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


def test_three_nights_of_fitting_and_a_fourth_with_stale_counts(env, tmp_path):
    (tmp_path / "my city.conf").write_text(
        f'include "{ROOT}/conf/town.conf"\nreplicates = 40, days = 40, network.people = 4000\n'
    )
    # The file has later rows than the first nights may see, as it does in a backfill.
    lines = (ROOT / "conf/samples/town-cases.csv").read_text().splitlines(keepends=True)
    (tmp_path / "cases.csv").write_text("".join(lines[:20]))
    env |= {
        "AIRFLOW_VAR_CORDON_DATA": str(tmp_path / "cases.csv"),
        "AIRFLOW_VAR_CORDON_FIT": "--observe new_infections=cases --fit disease.r0=1..3"
        " --simulations 1000",
        "AIRFLOW_VAR_CORDON_POLICIES": json.dumps({"tight": {"policy.lockdown.leak": 0}}),
    }
    out = tmp_path / "out/cordon_forecast"
    before = None

    for night in ("2026-02-19", "2026-02-20", "2026-02-22"):
        result = airflow(env, "dags", "test", "cordon_forecast", night)

        assert result.returncode == 0, result.stdout
        fit = json.loads((out / night / "fit/calibration.json").read_text())
        assert (fit["last_count"], fit["started_from"]) == (night, before)
        assert (out / night / "forecast.csv").read_text().splitlines()[1].startswith(night)
        assert "Cordon calibration" in (out / night / "report.html").read_text()
        [row] = json.loads((out / night / "rz.json").read_text())
        run = json.loads((out / night / "policies/tight/summary.json").read_text())
        before = str(out / night / "fit")
        assert (row["rz"], run["posterior"]["source"]) == (run["rz"]["empirical"], before)

    published = {file: file.read_bytes() for file in out.rglob("*") if file.is_file()}
    result = airflow(env, "dags", "test", "cordon_forecast", "2026-02-25")

    assert result.returncode != 0
    assert "is stale: its last count" in result.stdout
    assert (tmp_path / "submits").read_text().count("--until=2026-02-25") == 1
    assert {file: file.read_bytes() for file in out.rglob("*") if file.is_file()} == published


def test_yarn_in_cluster_mode_writes_to_hdfs(env, tmp_path):
    yarn = {"conn_type": "spark", "host": "yarn", "extra": {"deploy-mode": "cluster"}}
    env["AIRFLOW_CONN_CORDON_SPARK"] = json.dumps(yarn)
    env["AIRFLOW_VAR_CORDON_OUTPUT"] = "hdfs://localhost/runs"
    mount(env, "hdfs://localhost", tmp_path / "out")
    with open(tmp_path / "my city.conf", "a") as scenario:
        scenario.write("replicates = 20\n")

    result = airflow(env, "dags", "test", "cordon_nightly", "2026-03-07")

    assert result.returncode == 0, result.stdout
    run, *copies = (tmp_path / "submits").read_text().splitlines()
    assert "--master yarn" in run and "--deploy-mode cluster" in run
    assert ["--master local " in copy for copy in copies] == [True, True]
    day = tmp_path / "out/cordon_nightly/2026-03-07"
    [row] = json.loads((day / "rz.json").read_text())
    assert row["folder"] == "hdfs://localhost/runs/cordon_nightly/2026-03-07/run"
    assert row["rz"] == json.loads((day / "run/summary.json").read_text())["rz"]["empirical"]


def test_the_container_of_an_azure_address_is_not_taken_for_a_connection(env, tmp_path):
    mount(env, "abfss://container@localhost", tmp_path / "out")
    finished_run(tmp_path / "out/a")

    result = publish(env, "abfss://container@localhost/runs")

    assert result.returncode == 0, result.stderr
    [row] = json.loads((tmp_path / "out/rz.json").read_text())
    assert row["verdict"] == "Outbreaks die out."


def test_a_store_that_spark_cannot_reach_from_the_worker_is_left_to_airflow(env, tmp_path):
    (tmp_path / "spark-submit").write_text("#!/bin/sh\nexit 1\n")
    finished_run(tmp_path / "out/a")

    result = publish(env, f"file://{tmp_path}/out")

    assert result.returncode == 0, result.stderr
    [row] = json.loads((tmp_path / "out/rz.json").read_text())
    assert row["verdict"] == "Outbreaks die out."


def test_an_unfinished_run_is_not_published(env, tmp_path):
    finished_run(tmp_path / "out/a")
    (tmp_path / "out/a/_SUCCESS").unlink()

    result = publish(env, tmp_path / "out")

    assert f"{tmp_path}/out/a/_SUCCESS".encode() in result.stderr
    assert not (tmp_path / "out/rz.json").exists()


def test_nothing_is_submitted_without_a_connection(env, tmp_path):
    del env["AIRFLOW_CONN_CORDON_SPARK"]

    result = airflow(env, "dags", "test", "cordon_nightly", "2026-03-06")

    assert result.returncode != 0
    assert "cordon_spark" in result.stdout
    assert not (tmp_path / "submits").exists()


def test_a_driver_that_failed_behind_an_exit_code_of_0_fails_its_task(env, tmp_path):
    (tmp_path / "spark-submit").write_text("#!/bin/sh\nexit 0\n")
    (tmp_path / "out").mkdir()
    code = (
        "from cordon_tasks import SUBMIT, Cordon\n"
        f"command = ['run', 'city.conf', '--out', '{tmp_path}/out/a']\n"
        "Cordon(task_id='simulate', application_args=command, **SUBMIT).execute({})"
    )

    assert b"out/a has no _SUCCESS" in in_dags_folder(env, code).stderr
    finished_run(tmp_path / "out/a")
    assert in_dags_folder(env, code).returncode == 0


def test_nested_overrides_have_nothing_that_yarn_replaces(env):
    value = {"outside": {"2026-03-01": 0.5}, "note": ["{{a}}", {"b": {}}]}
    code = f"import cordon_tasks; print(cordon_tasks.run_commands('x', {{'a': {{'k': {value}}}}}))"

    [[*_, word]] = ast.literal_eval(in_dags_folder(env, code).stdout.decode().splitlines()[-1])

    assert "{{" not in word and "}}" not in word
    assert json.loads(word.removeprefix("--set=k=")) == value
