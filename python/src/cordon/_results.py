"""What the jobs return: a folder's summary, its tables as DataFrames, and a plot."""

import html
import json
import os
import shutil
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import pandas as pd

from cordon import _plots
from cordon._folder import Folder

if TYPE_CHECKING:
    from matplotlib.axes import Axes

File = str | os.PathLike[str]


class Estimate(NamedTuple):
    """A mean with its 95% interval. Whatever could not be measured is NaN."""

    mean: float
    low: float
    high: float

    @classmethod
    def of(cls, figure: Mapping[str, float | None] | None) -> "Estimate":
        values = [(figure or {}).get(name) for name in cls._fields]
        return cls(*[float("nan") if value is None else value for value in values])


class Result:
    """A finished folder. Each of its `tables` is a DataFrame: `result.daily` or `result["daily"]`.

    `summary` is the folder's JSON file, which docs/outputs.md describes with the tables.
    """

    def __init__(self, folder: Folder, summary: dict[str, Any]) -> None:
        self._folder = folder
        self._read: dict[str, pd.DataFrame] = {}
        self.summary = summary

    @property
    def folder(self) -> Path | str:
        """A path, or the URI of a folder that is not on this machine."""
        return self._folder.path if self._folder.is_local else self._folder.uri

    @property
    def tables(self) -> list[str]:
        return self._folder.tables()

    @property
    def report(self) -> Path:
        """The page of pictures and findings, to open in a browser."""
        if "report.html" not in self._folder.names:
            raise ValueError("a network has no report")
        return self._folder.file("report.html")

    @property
    def warnings(self) -> list[str]:
        """What makes the result doubtful."""
        return list(self.summary.get("warnings", []))

    @property
    def corrections(self) -> list[str]:
        """What later releases have corrected in a result that an earlier one made."""
        return list(self._folder.in_java(lambda folder: folder.corrections()).splitlines())

    @property
    def notes(self) -> list[str]:
        """What Cordon assumed, or left out, in reading the input."""
        return list(self.summary.get("notes", []))

    def save(self, folder: File) -> Path:
        """Copies the result to a new folder. Without `out`, it would go when Python ends."""
        for name in self._folder.names:
            self._folder.file(name)
        if Path(folder).exists() and any(Path(folder).iterdir()):
            raise ValueError(f"{folder} is not empty")
        return Path(shutil.copytree(self._folder.path, folder, dirs_exist_ok=True))

    def __getitem__(self, table: str) -> pd.DataFrame:
        if table not in self.tables:
            raise KeyError(f"this result has no table {table}, only {', '.join(self.tables)}")
        if table not in self._read:
            self._read[table] = self._folder.read(table, people_only=isinstance(self, Design))
        return self._read[table]

    def __getattr__(self, table: str) -> pd.DataFrame:
        if table.startswith("_"):
            raise AttributeError(table)
        try:
            return self[table]
        except KeyError as missing:
            raise AttributeError(*missing.args) from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.tables]

    def __fspath__(self) -> str:
        return str(self.folder)

    def _lead(self) -> str:
        kind = self.summary["kind"].removeprefix("cordon-").replace("-", " ")
        return f"A {kind}."

    def _overview(self) -> pd.DataFrame:
        if "network" not in self.summary:
            return pd.DataFrame()
        return pd.DataFrame([self.summary["network"]])

    def _remarks(self) -> list[str]:
        tables = [f"Tables: {', '.join(self.tables)}"] if self.tables else []
        return [*[f"Warning: {text}" for text in self.warnings], *tables]

    def __repr__(self) -> str:
        table = self._overview()
        rows = [] if table.empty else [table.to_string(**_SHOWN)]
        return "\n".join([self._lead(), *rows, *self._remarks()])

    def _repr_html_(self) -> str:
        table = self._overview()
        rows = "" if table.empty else table.to_html(**_SHOWN)
        remarks = "".join(f"<p>{html.escape(text)}</p>" for text in self._remarks())
        # The classes keep a notebook from reading the $ in a user's names as mathematics.
        lead = f"<p><b>{html.escape(self._lead())}</b></p>"
        return f'<div class="tex2jax_ignore mathjax_ignore">{lead}{rows}{remarks}</div>'


_SHOWN: dict[str, Any] = {
    "index": False,
    "float_format": _plots.number,
    "na_rep": "",
    "max_rows": 30,
}


class Run(Result):
    """One scenario, simulated many times."""

    @property
    def rz(self) -> Estimate:
        """R_Z: how many zones an infected zone infects. Below 1, outbreaks die out."""
        return Estimate.of(self.summary["rz"]["empirical"])

    @property
    def verdict(self) -> str:
        return str(self.summary["verdict"]["text"])

    @property
    def outcomes(self) -> pd.DataFrame:
        """The mean of each outcome of an outbreak, such as `infected`, with its 95% interval."""
        outcomes = self.summary.get("outcomes") or {}
        rows = [Estimate.of(each) for each in outcomes.values()]
        return pd.DataFrame(rows, index=list(outcomes), columns=list(Estimate._fields))

    def plot(
        self,
        *series: str,
        ax: "Axes | None" = None,
        save: File | None = None,
        show: bool = True,
    ) -> "Axes":
        """Draws series of `daily`, by default the infectious, with 90% of outbreaks shaded."""
        with _plots.panels(1, ax, save, show) as (axes,):
            _plots.curves(axes, self.daily, series or ["infectious"])
        return axes

    def _lead(self) -> str:
        return self.verdict

    def _overview(self) -> pd.DataFrame:
        table = pd.concat([pd.DataFrame([self.rz], index=["rz"]), self.outcomes])
        if not self.summary["disease"].get("reinfection"):  # They are then the people infected.
            table = table.drop("infections", errors="ignore")
        table.insert(0, "", [_plots.label(name) for name in table.index])
        return table.rename(columns={"low": "95% from", "high": "to"})


class Sweep(Result):
    """A grid of variations. `sweep` has a row for each, and `solve` any crossings of R_Z = 1."""

    def plot(
        self,
        figure: str | None = None,
        *,
        ax: "Axes | None" = None,
        save: File | None = None,
        show: bool = True,
    ) -> "Axes":
        """Draws a column against the first key: R_Z, or among few zones the people infected."""
        few_zones = "infected" in self.sweep and any(self.sweep.get("few_zones", []))
        with _plots.panels(1, ax, save, show) as (axes,):
            figure = figure or ("infected" if few_zones else "rz")
            _plots.grid(axes, self.sweep, self.summary["keys"], figure)
        return axes

    def _lead(self) -> str:
        answers = [crossing["answer"] for crossing in self.summary.get("crossings", [])]
        return answers[0] if len(answers) == 1 else f"A sweep of {len(self.sweep)} settings."

    def _overview(self) -> pd.DataFrame:
        days = f"{_plots.days_lost(self.sweep)}_person_days"
        figures = ["rz", "rz_low", "rz_high", "infected", days, "cost", "verdict"]
        return self.sweep.filter(items=[*self.summary["keys"], *figures])

    @property
    def warnings(self) -> list[str]:
        texts = [point["warnings"] for point in self.summary["points"] if point["warnings"]]
        return [f"{len(texts)} of the settings have warnings, such as: {texts[0]}"] if texts else []


class Comparison(Result):
    """Runs set against the first. `comparison` has each difference with its 95% interval."""

    def plot(self, *figures: str, save: File | None = None, show: bool = True) -> "Axes":
        """Draws the differences, in a panel for each figure. Returns the first panel."""
        rows = self.comparison.dropna(subset="difference")
        names = list(figures or rows.figure.unique())
        _plots.require(names, rows.figure.unique())
        with _plots.panels(len(names), None, save, show, 1 + 0.35 * rows.run.nunique()) as panels:
            for axes, name in zip(panels, names, strict=True):
                _plots.differences(axes, rows[rows.figure == name])
        return panels[0]

    def _lead(self) -> str:
        return f"Differences from {self.comparison.baseline[0]}, with 95% intervals."

    def _overview(self) -> pd.DataFrame:
        table = self.comparison.drop(columns=["baseline", "variance_ratio"])
        names = {"baseline_value": "baseline", "difference_low": "from", "difference_high": "to"}
        return table.assign(figure=table.figure.map(_plots.label)).rename(columns=names)

    def _remarks(self) -> list[str]:
        return [*[f"Note: {text}" for text in self.notes], *super()._remarks()]


class Calibration(Result):
    """A fit to observed counts, with the tables `posterior`, `fit` and `forecast`."""

    @property
    def parameters(self) -> pd.DataFrame:
        """The median of each fitted key, with its 90% interval."""
        return pd.DataFrame(self.summary["parameters"]).set_index("key")

    def plot(
        self, location: str | None = None, *, save: File | None = None, show: bool = True
    ) -> "Axes":
        """Draws the counts over the fit and the forecast, in a panel for each series."""
        location = location or self.fit.location[0]
        _plots.require([location], self.fit.location.unique())
        series = self.fit[self.fit.location == location].groupby("series", sort=False)
        with _plots.panels(series.ngroups, None, save, show) as panels:
            for axes, (_, rows) in zip(panels, series, strict=True):
                _plots.fit(axes, rows)
        return panels[0]

    def _lead(self) -> str:
        return f"Fitted to the counts up to {self.summary['last_count']}, with 90% intervals."

    def _overview(self) -> pd.DataFrame:
        return self.parameters[["median", "low", "high"]].reset_index()


class Design(Result):
    """Proposed zones. `zones` has each person's, and `options` what each choice would lead to."""

    def plot(
        self, *, ax: "Axes | None" = None, save: File | None = None, show: bool = True
    ) -> "Axes":
        """Draws infections against days locked, or with no disease the contacts between zones."""
        with _plots.panels(1, ax, save, show) as (axes,):
            _plots.choices(axes, self.options.set_axis(self._names()))
        return axes

    def _names(self) -> list[str]:
        return [
            "Today's zones",
            *[f"At most {size:,.0f}" for size in self.options.max_zone_size[1:]],
        ]

    def _lead(self) -> str:
        if "target" in self.summary:
            reached = "meets" if self.summary["target"]["met"] else "misses"
            return f"A list of {self.summary['target']['count']:,} {reached} the target."
        size = self.options.max_zone_size[self.summary["chosen"]]
        lead = f"The table called zones has zones of at most {size:,.0f} people."
        if len(self.options) > 2:
            figure = _plots.label(self.summary["chosen_by"])
            return f"{lead} Of the sizes tried, they are lowest in: {figure}."
        return lead

    def _overview(self) -> pd.DataFrame:
        rows = self.confirmation if "target" in self.summary else self.options
        figures = ["infected", f"{_plots.days_lost(rows)}_days_per_person", "cost"]
        if "target" in self.summary:
            columns = ["list", "count", self.summary["target"]["figure"], *figures, "meets_target"]
            return self.confirmation.filter(items=list(dict.fromkeys(columns)))
        columns = ["choice", "zones", "largest_zone", "cross_contacts", *figures]
        return self.options.assign(choice=self._names()).filter(items=columns)


_KINDS = {
    "cordon-run": Run,
    "cordon-sweep": Sweep,
    "cordon-comparison": Comparison,
    "cordon-calibration": Calibration,
    "cordon-design": Design,
}
_NEWEST_FORMAT = 1


def result_in(folder: Folder, reworded: Callable[[str], str] = str) -> Result:
    """`reworded` puts the names of DataFrames in place of the files that they were saved in."""
    place = folder.path if folder.is_local else folder.uri
    for name in folder.names:
        if name.endswith(".json") and "_SUCCESS" in folder.names:
            try:
                summary = json.loads(reworded(folder.file(name).read_text(encoding="utf-8")))
            except ValueError:
                continue
            if isinstance(summary, dict) and str(summary.get("kind")).startswith("cordon-"):
                if summary.get("format_version", 1) > _NEWEST_FORMAT:
                    raise ValueError(f"{place} was written by a later release of Cordon")
                return _KINDS.get(summary["kind"], Result)(folder, summary)
    raise ValueError(f"{place} is not the folder of a finished result of Cordon's")
