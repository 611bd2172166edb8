"""The tasks that Cordon's DAGs share. Their settings are Airflow Variables: see docs/airflow.md."""

import json
import logging
from datetime import timedelta
from typing import Any

from airflow.sdk import BaseHook, ObjectStoragePath, Variable, get_current_context

CONNECTION = "cordon_spark"

# A retry runs the same command, which resumes. If the first driver is still alive, it waits for it.
SUBMIT: dict[str, Any] = {
    "conn_id": CONNECTION,
    "application": "{{ var.value.cordon_jar }}",
    "java_class": "org.cordon.internal.cli.Main",
    "name": "cordon-{{ dag.dag_id }}",
    "retries": 3,
    "retry_delay": timedelta(seconds=15),
    "retry_exponential_backoff": True,
}

log = logging.getLogger(__name__)


def dated_folder() -> str:
    """This DAG run's output folder. Fails without a connection, where Spark would try YARN."""
    BaseHook.get_connection(CONNECTION)
    context = get_current_context()
    run = context["dag_run"]
    date = run.logical_date or run.run_after  # A run started by hand may have no logical date.
    return f"{Variable.get('cordon_output').rstrip('/')}/{run.dag_id}/{date:%Y-%m-%d}"


def publish_rz(folder: str, runs: dict[str, str]) -> list[dict[str, Any]]:
    """Writes the R_Z of each named run folder to FOLDER/rz.json, and logs those to look at."""
    rows = [_reading(name, run) for name, run in runs.items()]
    (ObjectStoragePath(folder) / "rz.json").write_text(json.dumps(rows, indent=2) + "\n")
    for row in rows:
        level = logging.WARNING if row["flagged"] else logging.INFO
        log.log(level, "%s: R_Z %s. %s", row["scenario"], row["rz"], row["verdict"])
    return rows


def _reading(name: str, run: str) -> dict[str, Any]:
    path = ObjectStoragePath(run)
    if not (path / "_SUCCESS").exists():
        raise FileNotFoundError(f"{run} is not a finished run: it has no _SUCCESS")
    summary = json.loads((path / "summary.json").read_text())
    rz = summary["rz"]["empirical"]
    reaches_one = rz is not None and rz["high"] is not None and rz["high"] >= 1
    return {
        "scenario": name,
        "folder": run,
        "rz": rz,
        "reaches_one": reaches_one,
        # An interval below 1 is no comfort if Cordon says that it cannot be trusted.
        "flagged": reaches_one or summary["verdict"]["code"] not in ("dies_out", "stays_in_zone"),
        "verdict": summary["verdict"]["text"],
        "warnings": summary["warnings"],
    }
