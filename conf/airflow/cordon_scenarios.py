"""Runs a set of variations on one scenario, each as a mapped task, and publishes their R_Z."""

from typing import Any

from airflow.sdk import DAG, Param, get_current_context, task
from cordon_tasks import START, SUBMIT, Cordon, dated_folder, publish_rz, run_commands

DELAYS = {f"delay-{days}": {"policy.lockdown.delay-days": days} for days in (0, 3, 5)}


def _variations() -> dict[str, dict[str, Any]]:
    variations: dict[str, dict[str, Any]] = get_current_context()["params"]["scenarios"]
    return variations


@task
def prepare() -> str:
    return dated_folder()


@task
def commands(folder: str) -> list[list[str]]:
    return run_commands(folder, _variations())


@task
def publish(folder: str) -> list[dict[str, Any]]:
    return publish_rz(folder, {name: f"{folder}/{name}" for name in _variations()})


with DAG(
    "cordon_scenarios",
    schedule=None,
    start_date=START,
    params={
        "scenarios": Param(
            DELAYS,
            type="object",
            minProperties=1,
            additionalProperties={"type": "object"},
            description="For each name, the scenario keys to override.",
        )
    },
    doc_md=__doc__,
    tags={"cordon"},
):
    today = prepare()
    simulate = Cordon.partial(task_id="simulate", **SUBMIT).expand(
        application_args=commands(today)  # type: ignore[arg-type]
    )
    simulate >> publish(today)  # type: ignore[arg-type]
