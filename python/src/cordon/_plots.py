"""Draws results' tables with matplotlib, which is loaded only when a plot is asked for."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import pandas as pd

from cordon._progress import in_notebook

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LABELS = {
    "rz": "Zones infected by a zone (R_Z)",
    "infected": "People infected",
    "infectious": "People infectious",
    "episodes": "Episodes of infection in zones",
    "peak_infectious": "People infectious at the peak",
    "peak_day": "Day of the peak",
    "locked_person_days": "Person-days in lockdown",
    "away_person_days": "Person-days away",
    "confined_person_days": "Person-days in isolation or quarantine",
}


def days_lost(rows: pd.DataFrame) -> str:
    """Which days to show: "away" if anyone is so for another reason, and otherwise "locked"."""
    others = "away_person_days" in rows and (rows.away_person_days > rows.locked_person_days).any()
    return "away" if others else "locked"


def label(name: str) -> str:
    return _LABELS.get(name, name.replace("_", " ").capitalize())


def number(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 999.5 else f"{value:.3g}"


def require(names: Iterable[str], known: Iterable[str]) -> None:
    choices = list(known)
    for name in names:
        if name not in choices:
            raise ValueError(f"there is no {name} to plot. Choose from {', '.join(choices)}")


@contextmanager
def panels(
    count: int,
    given: "Axes | None",
    save: str | os.PathLike[str] | None,
    show: bool,
    height: float = 4,
) -> "Iterator[list[Axes]]":
    """Panels to draw in. In a script, a new figure then opens in a window unless it is saved."""
    from matplotlib import pyplot

    # A $ in a user's names is no formula.
    with pyplot.rc_context({"text.parse_math": False}):
        if given is None:
            size = (7.5, height * count)
            figure, new = pyplot.subplots(count, figsize=size, squeeze=False, layout="constrained")
            axes = list(new[:, 0])
            for each in axes:
                each.spines[["top", "right"]].set_visible(False)
        else:
            figure, axes = given.figure, [given]  # type: ignore[assignment]
        try:
            yield axes
        except BaseException:
            if given is None:
                pyplot.close(figure)
            raise
    has_window = figure.canvas.required_interactive_framework
    if save is not None:
        figure.savefig(save, dpi=150)
    elif show and given is None and has_window and not in_notebook():
        pyplot.show()


def curves(axes: "Axes", daily: pd.DataFrame, series: Sequence[str]) -> None:
    require(series, [name.removesuffix("_mean") for name in daily.filter(regex="_mean$").columns])
    # Leaves out the days after all curves have come within 0.2% of their range of their end.
    means = daily[[f"{name}_mean" for name in series]]
    moving = ((means - means.iloc[-1]).abs() > 0.002 * (means.max() - means.min())).any(axis=1)
    rows = daily.loc[: moving[moving].index.max() + 1] if moving.any() else daily
    days = _time(axes, rows)
    for name in series:
        (line,) = axes.plot(days, rows[f"{name}_mean"], label=f"{label(name)}, mean")
        shade = "90% of outbreaks" if len(series) == 1 else None
        _band(axes, days, rows[f"{name}_q05"], rows[f"{name}_q95"], line.get_color(), shade)
    axes.set_ylabel(label(series[0]) if len(series) == 1 else "")
    _finish(axes)


def grid(axes: "Axes", points: pd.DataFrame, keys: list[str], figure: str) -> None:
    require([figure], [str(name) for name in points.select_dtypes("number") if name not in keys])
    across, others = keys[0], keys[1:]
    for values, rows in points.groupby(others, sort=False) if others else [((), points)]:
        numeric = rows[across].dtype.kind in "if"
        rows = rows.sort_values(across) if numeric else rows
        name = ", ".join(f"{key} = {value}" for key, value in zip(others, values, strict=True))
        low, high = (rows.get(f"{figure}_{end}", rows[figure]) for end in ("low", "high"))
        axes.errorbar(
            rows[across] if numeric else rows[across].astype(str),
            rows[figure],
            [(rows[figure] - low).clip(lower=0), (high - rows[figure]).clip(lower=0)],
            fmt="o-" if numeric else "o",
            capsize=3,
            label=name or None,
        )
    if points[across].dtype.kind == "i":
        axes.locator_params("x", integer=True)
    if figure == "rz":
        axes.axhline(1, color="grey", linestyle="--", label="Above this, outbreaks spread")
    axes.set(xlabel=across, ylabel=label(figure))
    _finish(axes)


def differences(axes: "Axes", rows: pd.DataFrame) -> None:
    first = rows.iloc[0]
    errors = [rows.difference - rows.difference_low, rows.difference_high - rows.difference]
    axes.barh(rows.run, rows.difference, xerr=errors, height=0.5, capsize=3)
    axes.axvline(0, color="black", linewidth=1)
    axes.set_ylim(len(rows) - 0.4, -0.6)
    axes.set_title(label(first.figure), loc="left", fontsize="medium", fontweight="bold")
    before = number(first.baseline_value)
    axes.set_xlabel(f"Change from {before} in {first.baseline}, with its 95% interval")


def choices(axes: "Axes", options: pd.DataFrame) -> None:
    if "infected" not in options:
        axes.barh(options.index, options.cross_contacts, height=0.5)
        axes.invert_yaxis()
        axes.set_xlabel("Contacts between zones")
        return
    days = days_lost(options)
    for name, row in options.iterrows():
        errors = [[row.infected - row.infected_low], [row.infected_high - row.infected]]
        axes.errorbar(row[f"{days}_days_per_person"], row.infected, errors, fmt="o", label=name)
    state = "away" if days == "away" else "locked down"
    axes.set(xlabel=f"Days that a person is {state}", ylabel=label("infected"))
    _finish(axes)


def fit(axes: "Axes", rows: pd.DataFrame) -> None:
    days = _time(axes, rows)
    (line,) = axes.plot(days, rows.q50, label="Median of the fit")
    _band(axes, days, rows.q05, rows.q95, line.get_color(), "90% interval")
    axes.plot(days, rows.observed, ".", color="black", label="Counted")
    if rows.observed.isna().any():
        last: Any = days[rows.observed.notna()].max()
        axes.axvline(last, color="grey", linestyle="--", label="The forecast starts")
    axes.set_ylabel(label(rows.series.iloc[0]))
    _finish(axes)


def _time(axes: "Axes", rows: pd.DataFrame) -> "pd.Series[Any]":
    from matplotlib import dates

    if "date" not in rows or rows.date.isna().all():
        axes.set_xlabel("Day")
        return rows.day
    locator = dates.AutoDateLocator()  # type: ignore[no-untyped-call]
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(dates.ConciseDateFormatter(locator))  # type: ignore[no-untyped-call]
    return rows.date


def _band(axes: "Axes", days: Any, low: Any, high: Any, colour: Any, name: str | None) -> None:
    axes.fill_between(days, low, high, color=colour, alpha=0.2, linewidth=0, label=name)


def _finish(axes: "Axes") -> None:
    axes.autoscale()
    axes.set_ylim(bottom=0)
    if axes.get_legend_handles_labels()[0]:
        axes.legend(frameon=False)
