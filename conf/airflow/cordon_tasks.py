"""The tasks that Cordon's DAGs share. Their settings are Airflow Variables: see docs/airflow.md."""

import json
import logging
import re
from datetime import datetime, timedelta, timezone
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import urlsplit

from airflow.providers.apache.spark import __version__ as provider_version
from airflow.providers.apache.spark.hooks.spark_submit import SparkSubmitHook
from airflow.providers.apache.spark.operators.spark_submit import SparkSubmitOperator
from airflow.sdk import Connection, ObjectStoragePath, Variable, get_current_context
from packaging.version import Version

CONNECTION = "cordon_spark"
START = datetime(2026, 1, 1, tzinfo=timezone.utc)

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
# The provider's own way of resuming fails in YARN's cluster mode unless the REST API is set up.
if Version(provider_version) >= Version("6.2"):
    SUBMIT["durable"] = False

# Those of the operator's arguments that can bear on how files are reached.
_SPARK_SETTINGS = ("conf", "properties_file", "jars", "packages", "env_vars", "keytab", "principal")

_OF_A_FIT = ("forecast.csv", "report.html")

log = logging.getLogger(__name__)


class Cordon(SparkSubmitOperator):
    """Submits a command, and fails unless its --out is finished, so that the task is retried.

    On Kubernetes (SPARK-26365) and in standalone cluster mode, spark-submit can exit with 0 after
    its driver has failed. On YARN it cannot.
    """

    def execute(self, context: Any) -> None:
        super().execute(context)
        if Connection.get(CONNECTION).host != "yarn":
            require_finished([str(word) for word in self.application_args or []])


def require_finished(command: list[str]) -> None:
    out = command[command.index("--out") + 1]
    with TemporaryDirectory() as local:
        try:
            _copy(Variable.get("cordon_output"), {f"{out}/_SUCCESS": f"file://{local}/_SUCCESS"})
        except Exception as failure:
            raise RuntimeError(
                f"spark-submit ended without an error, but {out} has no _SUCCESS. The driver's log"
                " says why."
            ) from failure


def dated_folder() -> str:
    """This DAG run's output folder. Fails without a connection, where Spark would try YARN."""
    Connection.get(CONNECTION)
    context = get_current_context()
    run = context["dag_run"]
    date = run.logical_date or run.run_after  # A run started by hand may have no logical date.
    return f"{Variable.get('cordon_output').rstrip('/')}/{run.dag_id}/{date:%Y-%m-%d}"


def run_commands(folder: str, variations: dict[str, dict[str, Any]]) -> list[list[str]]:
    """A run for each name, with its keys overridden. Mapped arguments are not templated."""
    for name in variations:
        if not re.fullmatch(r"\w[\w-]*", name):
            raise ValueError(f"{name!r} names a folder: use letters, digits, - and _")
    scenario = Variable.get("cordon_scenario")
    return [
        ["run", scenario, "--out", f"{folder}/{name}"]
        + [f"--set={key}={_hocon(value)}" for key, value in keys.items()]
        for name, keys in variations.items()
    ]


def _hocon(value: Any) -> str:
    """JSON with no two braces in a row, which YARN would take for its own marks and replace."""
    if isinstance(value, dict):
        entries = [f"{_hocon(str(key))}: {_hocon(each)}" for key, each in value.items()]
        return f"{{ {', '.join(entries)} }}"
    if isinstance(value, (list, tuple)):
        return f"[{', '.join(map(_hocon, value))}]"
    return json.dumps(value, ensure_ascii=False).replace("{", r"\u007b").replace("}", r"\u007d")


def publish_rz(folder: str, runs: dict[str, str], fit: str = "") -> list[dict[str, Any]]:
    """Writes the R_Z of each named run folder to FOLDER/rz.json, and logs those to look at.

    If they ran across a fit, its forecast and report go beside that, and its warnings count too.
    """
    with TemporaryDirectory() as temporary:
        local = Path(temporary)
        wanted = {
            f"{run}/{file}": f"file://{local}/{name}.{file}"
            for name, run in runs.items()
            for file in ("_SUCCESS", "summary.json")  # An unfinished run lacks the first.
        }
        if fit:
            for file in ("_SUCCESS", "calibration.json"):
                wanted[f"{fit}/{file}"] = f"file://{local}/{file}"
        _copy(folder, wanted)
        rows = [
            _reading(name, run, json.loads((local / f"{name}.summary.json").read_bytes()))
            for name, run in runs.items()
        ]
        published = {}
        if fit:
            calibration = json.loads((local / "calibration.json").read_bytes())
            for row in rows:
                row["flagged"] |= any(series["poor"] for series in calibration["series"])
                row["warnings"] += calibration["warnings"]
            published = {f"{fit}/{file}": f"{folder}/{file}" for file in _OF_A_FIT}
        (local / "rz.json").write_text(json.dumps(rows, indent=2) + "\n")
        _copy(folder, published | {f"file://{local}/rz.json": f"{folder}/rz.json"})
    for row in rows:
        level = logging.WARNING if row["flagged"] else logging.INFO
        log.log(level, "%s: R_Z %s. %s", row["scenario"], row["rz"], row["verdict"])
    return rows


def _copy(folder: str, targets: dict[str, str]) -> None:
    """Copies files, each to its target, between this worker and the output folder."""
    if not Path(folder).is_dir():
        try:
            _LocalSpark(
                conn_id=CONNECTION,
                deploy_mode="client",
                java_class="org.cordon.internal.cli.CopyFiles",
                application_args=[path for pair in targets.items() for path in pair],
                **{key: SUBMIT[key] for key in _SPARK_SETTINGS if key in SUBMIT},
            ).submit(Variable.get("cordon_jar"))
            return
        except Exception as failure:
            # Airflow would take the container of abfss://CONTAINER@HOST for a connection.
            if "@" in urlsplit(folder).netloc:
                raise
            log.warning("Spark failed on %s, so Airflow's provider is tried: %s", folder, failure)
    for source, target in targets.items():
        ObjectStoragePath(target).write_bytes(ObjectStoragePath(source).read_bytes())


class _LocalSpark(SparkSubmitHook):
    """The connection's spark-submit and Kerberos login, without its cluster."""

    @classmethod
    def get_connection(cls, conn_id: str) -> Connection:
        extra = Connection.get(conn_id).extra
        return Connection(conn_id=conn_id, conn_type="spark", host="local", extra=extra)


def _reading(name: str, run: str, summary: dict[str, Any]) -> dict[str, Any]:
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
