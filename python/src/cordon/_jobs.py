"""The package's functions. Each runs the command of the same name in a JVM that stays."""

import os
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, TypeAlias, cast

import pandas as pd

from cordon import __version__
from cordon._folder import Folder
from cordon._job import Job, place
from cordon._results import Calibration, Comparison, Design, File, Result, Run, Sweep, result_in
from cordon._values import Values, as_list

Keys: TypeAlias = Mapping[str, Any]
Scenario: TypeAlias = File | Keys
# A path, a pandas or PySpark DataFrame, or a networkx graph: networkx need not be installed.
Table: TypeAlias = Any


def run(
    scenario: Scenario,
    network: Table = None,
    people: Table = None,
    *,
    set: Keys | None = None,
    posterior: File | None = None,
    out: File | None = None,
    **options: Any,
) -> Run:
    """Simulates a scenario many times, and measures whether outbreaks die out.

    Args:
        scenario: The path of a scenario file, or its keys as a dict, nested or with dots.
        network: Contacts in place of the scenario's: a path, a pandas or PySpark DataFrame with
            `src`, `dst` and perhaps `weight`, a networkx graph, or what `prepare` returned.
        people: A path, or a DataFrame with `id` and `zone`.
        set: Keys to change in the scenario. None unsets one.
        posterior: A calibration, from whose draws the replicates take their fitted keys.
        out: The folder to write. Without it, the result lasts until Python ends.
        **options: `name` for the run in comparisons, `progress=False`, `spark` for a SparkSession
            to run on, and any option of the command, such as `overwrite=True`.

    Raises:
        ValueError: If the input is wrong. The message names the place and the cause.
    """
    job = Job("run", options | {"posterior": posterior})
    return cast(Run, job.take_scenario(scenario, network, people, set).result(out))


def sweep(
    scenario: Scenario,
    network: Table = None,
    people: Table = None,
    *,
    vary: Mapping[str, Iterable[Any]] | None = None,
    solve: str | None = None,
    set: Keys | None = None,
    posterior: File | None = None,
    out: File | None = None,
    **options: Any,
) -> Sweep:
    """Runs every combination of some keys' values with the same luck. The rest is as for `run`.

    Args:
        vary: The values of each key, as a list or as text such as "0..1:0.25".
        solve: A key, to find the value of it at which R_Z crosses 1.
    """
    job = Job("sweep", options | {"solve": solve, "posterior": posterior})
    if not isinstance(vary, Mapping | None):
        raise TypeError('vary takes a dict, such as {"policy.lockdown.delay-days": [0, 3, 7]}')
    job.options["vary"] = {
        key: values
        if isinstance(values, str)
        else ",".join(job.values.hocon(value, key) for value in as_list(values))
        for key, values in (vary or {}).items()
    }
    return cast(Sweep, job.take_scenario(scenario, network, people, set).result(out))


def compare(
    *runs: Run | Scenario, posterior: File | None = None, out: File | None = None, **options: Any
) -> Comparison:
    """Sets runs against the first of them, outbreak by outbreak.

    Args:
        *runs: Results of `run`, their folders, or scenarios, which are run first.
        posterior: A calibration, across which any run that was made without it is made again.
    """
    job = Job("compare", options | {"posterior": posterior})
    shared = {name: options[name] for name in ("spark", "progress") if name in options}
    for each in runs[0] if len(runs) == 1 and isinstance(runs[0], list | tuple) else runs:
        if isinstance(each, Mapping) or os.path.isfile(each):
            each = run(each, posterior=posterior, **shared)
        if isinstance(each, Result) and job.spark is None:
            job.spark = each._folder.running_session()
        job.request.arguments.append(place(each))
    return cast(Comparison, job.result(out, on_driver=posterior is None))


def calibrate(
    scenario: Scenario,
    network: Table = None,
    people: Table = None,
    *,
    data: File | pd.DataFrame,
    observe: Mapping[str, str],
    fit: Mapping[str, tuple[float, float]],
    reporting: Mapping[str, float | tuple[float, float]] | None = None,
    set: Keys | None = None,
    out: File | None = None,
    **options: Any,
) -> Calibration:
    """Fits keys of a scenario to observed counts, and forecasts. The rest is as for `run`.

    Args:
        data: A table with dates, as a column or as its index, and columns of counts.
        observe: For a series of a run's `daily`, the column that counts it.
        fit: For each key to fit, the least and the greatest value that it may have.
        reporting: How a series is reported, as in {"new_infections.share": 0.6}. A pair is fitted.
        **options: Such as `simulations=2000` or `forecast_days=28`.
    """
    given = {"data": data, "observe": observe, "fit": _ranges(fit), "reporting": _ranges(reporting)}
    job = Job("calibrate", options | given)
    return cast(Calibration, job.take_scenario(scenario, network, people, set).result(out))


def design(
    scenario: Scenario,
    network: Table = None,
    people: Table = None,
    *,
    max_zone_size: int | Iterable[int] | None = None,
    set: Keys | None = None,
    out: File | None = None,
    **options: Any,
) -> Design:
    """Proposes zones that little infection crosses, and tries them. The rest is as for `run`.

    Args:
        max_zone_size: The most people in a zone, or several such limits to choose between.
        **options: Such as `keep_together="household"`, `move_at_most=0.1` or `target={"rz": 0.9}`.
    """
    job = Job("design", options)
    if max_zone_size is not None:
        sizes = [job.values.word(size, "max_zone_size") for size in as_list(max_zone_size)]
        job.options["max_zone_size"] = ",".join(sizes)
    return cast(Design, job.take_scenario(scenario, network, people, set).result(out))


def prepare(
    scenario: Scenario | None = None,
    network: Table = None,
    people: Table = None,
    *,
    set: Keys | None = None,
    out: File | None = None,
    **options: Any,
) -> Result:
    """Loads a network once. Runs that get the result as their `network` open it at once."""
    job = Job("prepare", options).take_scenario(scenario or {}, network, people, set)
    return cast(Result, job.result(out))


def generate(
    scenario: Scenario,
    network: Table = None,
    people: Table = None,
    *,
    set: Keys | None = None,
    out: File | None = None,
    **options: Any,
) -> Result:
    """Writes out a scenario's network, as the result's tables `edges` and `people`."""
    job = Job("generate", options).take_scenario(scenario, network, people, set)
    return cast(Result, job.result(out))


def check(
    scenario: Scenario,
    network: Table = None,
    people: Table = None,
    *,
    set: Keys | None = None,
    **options: Any,
) -> str:
    """Reads a scenario and its network without simulating, and says what it found, to print."""
    return Job("check", options).take_scenario(scenario, network, people, set).text()


def command(name: str, *arguments: Any, **options: Any) -> str:
    """Runs any command, as in `command("rz", r0=3, cr=0.2)`, and returns what it printed."""
    job = Job(name, options)
    for each in arguments:
        is_result = isinstance(each, Result)
        job.request.arguments.append(place(each) if is_result else job.values.word(each, name))
    return job.text()


def open(folder: File, *, spark: Any = None) -> Any:
    """Opens a finished result of any kind, as the function that made it would return it."""
    result = result_in(Folder(place(folder), spark))
    if result.summary.get("versions", {}).get("cordon", __version__) != __version__:
        with suppress(RuntimeError):  # Reading a result needs no Java, but this question does.
            for text in result.corrections:
                print(f"Warning: {text}", file=sys.stderr)
    return result


def _ranges(settings: Any) -> Any:
    if not isinstance(settings, Mapping):
        return settings
    return {
        key: "..".join(Values().word(end, key) for end in as_list(value))
        for key, value in settings.items()
    }
