"""Fits the scenario to the counts so far, forecasts, and judges each policy across the fit."""

import json
import shlex
from datetime import date, timedelta
from typing import Any

from airflow.sdk import DAG, Variable, task
from cordon_tasks import START, SUBMIT, Cordon, dated_folder, publish_rz, run_commands

try:
    from airflow.sdk.exceptions import AirflowFailException
except ImportError:  # In the first releases of Airflow 3.
    from airflow.exceptions import AirflowFailException  # type: ignore[no-redef]

# A night starts from the latest posterior of so many nights before it.
NIGHTS_BACK = 14
WRONG_INPUT = "Error code is: 2."


class Calibrate(Cordon):
    """Does not retry after wrong input, such as missing or stale counts."""

    def execute(self, context: Any) -> None:
        try:
            super().execute(context)
        except Exception as failure:
            if WRONG_INPUT not in str(failure):
                raise
            raise AirflowFailException(
                "Cordon refused its input: the line above that starts with 'cordon:' says why."
                " Nothing is published for this date, and earlier results stay."
            ) from failure


def _policies() -> dict[str, dict[str, Any]]:
    policies: dict[str, dict[str, Any]] = json.loads(
        Variable.get("cordon_policies", '{"current": {}}')
    )
    return policies


@task
def prepare() -> str:
    folder = dated_folder()
    run_commands(folder, _policies())  # Refuses a wrong name before anything is fitted.
    return folder


@task
def fit_command(folder: str) -> list[str]:
    parent, today = folder.rsplit("/", 1)
    nights = [date.fromisoformat(today) - timedelta(back + 1) for back in range(NIGHTS_BACK)]
    return [
        *("calibrate", Variable.get("cordon_scenario"), "--out", f"{folder}/fit"),
        f"--data={Variable.get('cordon_data').replace('{date}', today)}",
        *(f"--until={today}", f"--stale-days={Variable.get('cordon_stale_days', '2')}"),
        *(f"--start-from={parent}/{night}/fit" for night in nights),
        *shlex.split(Variable.get("cordon_fit")),
    ]


@task
def commands(folder: str) -> list[list[str]]:
    runs = run_commands(f"{folder}/policies", _policies())
    return [[*command, f"--posterior={folder}/fit"] for command in runs]


@task
def publish(folder: str) -> list[dict[str, Any]]:
    runs = {name: f"{folder}/policies/{name}" for name in _policies()}
    return publish_rz(folder, runs, fit=f"{folder}/fit")


with DAG(
    "cordon_forecast",
    schedule="0 2 * * *",  # In UTC, the time zone of START.
    start_date=START,
    catchup=False,
    max_active_runs=1,
    doc_md=__doc__,
    tags={"cordon"},
):
    today = prepare()
    calibrate = Calibrate(
        task_id="calibrate",
        application_args=fit_command(today),  # type: ignore[arg-type]
        **SUBMIT,
    )
    simulate = Cordon.partial(task_id="simulate", **SUBMIT).expand(
        application_args=commands(today)  # type: ignore[arg-type]
    )
    calibrate >> simulate >> publish(today)  # type: ignore[arg-type]
