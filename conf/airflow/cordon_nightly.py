"""Runs one scenario every night, into a folder for each logical date, and publishes its R_Z."""

from typing import Any

from airflow.sdk import DAG, task
from cordon_tasks import START, SUBMIT, Cordon, dated_folder, publish_rz


@task
def prepare() -> str:
    return dated_folder()


@task
def publish(folder: str) -> list[dict[str, Any]]:
    return publish_rz(folder, {"nightly": f"{folder}/run"})


with DAG(
    "cordon_nightly",
    schedule="0 2 * * *",  # In UTC, the time zone of START.
    start_date=START,
    catchup=False,
    max_active_runs=1,
    doc_md=__doc__,
    tags={"cordon"},
):
    today = prepare()
    simulate = Cordon(
        task_id="simulate",
        application_args=[
            "run",
            "{{ var.value.cordon_scenario }}",
            "--out",
            "{{ ti.xcom_pull(task_ids='prepare') }}/run",
        ],
        **SUBMIT,
    )
    today >> simulate >> publish(today)  # type: ignore[arg-type]
