"""Ctrl-C, sent to the launcher's process as a terminal would send it."""

import signal
import subprocess
from typing import Any

LONG = (
    "run conf/city.conf --set replicates=1000000 --set policy.lockdown.delay-days=7"
    " --out runs/stopped"
)


def stop_after(install: Any, awaited: str, command: str = LONG) -> tuple[int, str]:
    """The exit code and standard error of a run that is stopped once it has printed some text."""
    with subprocess.Popen(
        ["./cordon", *command.split()],
        cwd=install.folder,
        text=True,
        stderr=subprocess.PIPE,
        # If the tests run in the background, their children would ignore Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        assert run.stderr
        printed = ""
        for line in run.stderr:
            printed += line
            if awaited in line or printed.count("\n") > 100:
                break
        run.send_signal(signal.SIGINT)
        printed += run.stderr.read()
        return run.wait(), printed


def test_ctrl_c_keeps_finished_work_and_says_how_to_resume(install: Any) -> None:
    code, printed = stop_after(install, " of 1,000,000 replicates")

    assert code == 130
    assert printed.endswith("Finished work is kept: run the same command to resume.\n")
    assert "Spark" not in printed
    assert "Resuming after" in stop_after(install, "Resuming after")[1]


def test_no_work_is_said_to_be_kept_before_any_is_saved(install: Any) -> None:
    fit = (
        "calibrate conf/town.conf --data conf/samples/town-cases.csv --observe new_infections=cases"
        " --fit disease.r0=1..4 --set network.people=3000000 --out runs/stopped-fit"
    )
    code, printed = stop_after(install, "Fitting 1 key", fit)

    assert code == 130
    assert printed.endswith("No work had been saved yet.\n")
