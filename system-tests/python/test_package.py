"""The Python package's functions, scenarios and results. All share this process's one JVM."""

import datetime
import json
import re
import shutil
import subprocess
from pathlib import Path
from typing import Any
from zipfile import ZipFile

import cordon
import numpy as np
import pandas as pd
import pytest
from manual import ROOT
from matplotlib import pyplot

OFFICE = cordon.example("office")
FEW = {"replicates": 100}
DELAY = "policy.lockdown.delay-days"
TOWN = {"people": 2000, "zone-size": 20, "inside-degree": 8, "outside-degree": 2}


@pytest.fixture(scope="module")
def office() -> cordon.Run:
    return cordon.run(OFFICE, set=FEW)


@pytest.fixture(autouse=True)
def close_plots() -> None:
    pyplot.close("all")


def test_the_same_bytes_as_the_command(office: cordon.Run, install: Any) -> None:
    install.shell(f"./cordon run '{OFFICE}' --set replicates=100 --out runs/as-python")
    theirs = install.folder / "runs/as-python"

    for name in ("daily.csv", "replicates.csv", "generations.csv"):
        assert Path(office.folder, name).read_bytes() == (theirs / name).read_bytes()
    assert cordon.check(Path(office.folder, "scenario.conf")) == cordon.check(
        theirs / "scenario.conf"
    )
    opened = cordon.open(theirs)
    assert opened.rz == office.rz
    assert opened.summary["fingerprint"] == office.summary["fingerprint"]
    assert opened.summary["versions"]["cordon"] == cordon.__version__


def test_a_result_has_its_figures_and_every_table(office: cordon.Run) -> None:
    counts = office.replicates.sum()

    assert office.rz.mean == pytest.approx(counts.window_children / counts.window_episodes)
    assert office.rz.low < office.rz.mean < office.rz.high
    assert office.outcomes.loc["infected", "mean"] == pytest.approx(counts.infected / 100)
    assert office.tables == ["daily", "episodes", "generations", "replicates", "zone_edges"]
    assert office["episodes"].cases.sum() == counts.infected
    assert office.verdict in repr(office)
    with pytest.raises(AttributeError, match="no table infections, only daily, episodes"):
        _ = office.infections


def test_a_plot_draws_the_table(office: cordon.Run, tmp_path: Path) -> None:
    (line,) = office.plot("new_infections", save=tmp_path / "a.png").lines
    drawn = np.asarray(line.get_ydata())

    assert list(drawn) == list(office.daily.new_infections_mean[: len(drawn)])
    assert drawn.sum() == pytest.approx(office.daily.new_infections_mean.sum(), rel=0.01)
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    with pytest.raises(ValueError, match=r"no cases to plot\. Choose from susceptible"):
        office.plot("cases")


def test_a_dict_is_the_scenario_that_a_file_would_be(tmp_path: Path) -> None:
    (tmp_path / "a.conf").write_text("""
        replicates = 20, start-date = 2026-02-01, policy.lockdown { delay-days = 2, leak = 0.1 }
        network { people = 2000, zone-size = 20, inside-degree = 8, outside-degree = 2 }
        network.days-off.outside = [saturday, sunday]
        disease { r0 = 2.5, transmission-changes = { 10: 0.8, 2026-03-01: 0.5 } }""")
    keys = {
        "replicates": np.int64(20),
        "start-date": datetime.date(2026, 2, 1),
        DELAY: np.float64(2),
        "policy": {"lockdown.leak": np.float32(0.1)},
        "network": TOWN | {"days-off.outside": ("saturday", "sunday")},
        "disease": {"r0": 2.5, "transmission-changes": {10: 0.8, pd.Timestamp("2026-03-01"): 0.5}},
    }

    expected = cordon.run(tmp_path / "a.conf").summary["fingerprint"]
    assert cordon.run(keys).summary["fingerprint"] == expected
    result = cordon.run({"days": 365}, set=keys)
    assert result.summary["fingerprint"] == expected
    assert result.daily.date[28] == pd.Timestamp("2026-03-01")


def test_a_dict_includes_files_and_takes_tables_as_dataframes() -> None:
    ages = pd.read_csv(cordon.example("samples/city-ages.csv"), comment="#")
    keys = {"include": cordon.example("diseases/covid-19"), "network": TOWN, "replicates": 5}

    assert cordon.run(keys | {"people.ages": ages}).by_age.people.sum() == 2000
    with pytest.raises(ValueError, match=r"the people\.ages DataFrame") as refusal:
        cordon.run(keys | {"people.ages": ages.assign(**{ages.columns[-1]: "many"})})
    assert ".csv" not in str(refusal.value)


def test_text_stays_text_and_paths_follow_the_working_folder(
    office: cordon.Run, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    name = """a "b" 'c' ${x} $HOME \\n #é%20 [*].csv"""
    shutil.copy(cordon.example("samples/office-teams.csv"), tmp_path / name)
    monkeypatch.chdir(tmp_path)
    included = {"include": OFFICE, "network.zones": name} | FEW

    for scenario, changes in [(included, {}), (OFFICE, FEW | {"network.zones": name})]:
        assert cordon.run(scenario, set=changes, out=name + "-out", overwrite=True).rz == office.rz
    assert (tmp_path / f"{name}-out/_SUCCESS").exists()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"set": {"disease.ro": 2}}, "--set: unknown key disease.ro. Did you mean disease.r0?"),
        ({"set": {"days": float("nan")}}, "--set: days must be"),
        ({"set": {"days": object()}}, "days cannot be a object"),
        ({"scenario": {"days": "${HOME}"}}, 'scenario: days must be .*, not "\\${HOME}"'),
        ({"scenario": "missing.conf"}, "the scenario .*/missing.conf does not exist"),
        ({"engine": "fast"}, "Invalid value for option '--engine'"),
        ({"master": "yarn"}, "on a cluster, give out="),
    ],
)
def test_wrong_input_is_a_value_error_and_no_more(arguments: dict[str, Any], words: str) -> None:
    with pytest.raises(ValueError, match=f"^{words}") as refusal:
        cordon.run(**({"scenario": OFFICE} | arguments))

    assert "\tat " not in str(refusal.value)
    assert refusal.value.__context__ is None


def test_a_folder_is_kept_refused_and_opened_as_by_the_command(
    office: cordon.Run, tmp_path: Path
) -> None:
    kept = office.save(tmp_path / "kept")

    assert cordon.run(OFFICE, set=FEW, out=kept).summary == office.summary
    with pytest.raises(ValueError, match="holds a run of a different scenario"):
        cordon.run(OFFICE, set={"replicates": 3}, out=kept)
    with pytest.raises(ValueError, match="is not empty"):
        office.save(kept)
    (kept / "_SUCCESS").unlink()
    with pytest.raises(ValueError, match="not the folder of a finished result"):
        cordon.open(kept)


def test_a_folder_that_only_hadoop_can_reach(office: cordon.Run, tmp_path: Path) -> None:
    mounted = {"spark.hadoop.fs.viewfs.mounttable.lab.link./data": tmp_path.as_uri()}

    result = cordon.run(OFFICE, set=FEW, out="viewfs://lab/data/run", conf=mounted)

    assert result.folder == "viewfs://lab/data/run"
    assert result.daily.equals(office.daily)
    assert result.episodes.cases.sum() == office.episodes.cases.sum()


def test_a_sweep_and_a_comparison_agree_with_their_runs(office: cordon.Run) -> None:
    late = cordon.run(OFFICE, set=FEW | {DELAY: 2}, name="<b>late $x$")
    grid = cordon.sweep(OFFICE, set=FEW, vary={DELAY: np.array([0, 2]), "seed": "1..2"})
    paired = cordon.compare(office, late, {"include": OFFICE, DELAY: 2} | FEW)

    first = grid.sweep.query("seed == 1")
    assert list(first.rz) == pytest.approx([office.rz.mean, late.rz.mean], rel=1e-5)
    assert list(grid.plot("rz").lines[0].get_ydata()) == list(first.rz)
    change = pytest.approx(late.rz.mean - office.rz.mean, rel=1e-4)
    assert list(paired.comparison.query("figure == 'rz'").difference) == [change, change]
    assert [bar.get_width() for bar in paired.plot("rz").containers[-1]] == [change, change]
    assert "-b-late $x$" in paired._repr_html_()


def test_a_calibration_finds_what_made_its_counts() -> None:
    counts = pd.read_csv(cordon.example("samples/town-cases.csv"), comment="#", parse_dates=[0])
    town = cordon.example("town")

    fit = cordon.calibrate(
        town,
        data=counts.set_index(counts.columns[0]),
        observe={"new_infections": "cases"},
        fit={"disease.r0": (1, 4)},
        reporting={"new_infections.share": 0.6, "new_infections.delay-days": 3},
        until=datetime.date(2026, 3, 1),
        simulations=1000,
        set={"replicates": 10},
    )

    r0 = fit.parameters.loc["disease.r0"]
    assert r0.low < 2 < r0.high < r0.low + 1.5  # Before the counts, the interval is 2.7 wide.
    assert fit.notes[0].startswith("the data DataFrame: ")
    assert fit.forecast.reference_date[0] == pd.Timestamp("2026-03-01")
    assert np.nansum(fit.plot().lines[1].get_ydata()) == fit.fit.observed.sum() > 0
    assert cordon.run(town, posterior=fit, set={"replicates": 4}).summary["posterior"]["draws"] == 2


def test_any_command_runs(office: cordon.Run) -> None:
    assert "0.36" in cordon.command("rz", r0=3, tr=0.5, cr=0.2, it=1.2)
    assert "replicates = 100\n" in cordon.check(OFFICE, set=FEW)
    office.report.unlink()
    cordon.command("report", office)
    assert office.report.exists()


def test_the_package_has_the_projects_version() -> None:
    version = re.escape(cordon.__version__)

    assert re.search(f"<version>{version}<", (ROOT / "pom.xml").read_text())
    assert re.search(f'^version = "{version}"', (ROOT / "python/pyproject.toml").read_text(), re.M)


def test_notebooks_without_the_package_still_run_commands(install: Any) -> None:
    code = (
        "from cordon_cli import RUNS, cordon, jar; assert jar().exists();"
        "cordon('run conf/office.conf --set replicates=7 --out runs/cli');"
        "print((RUNS / 'cli/summary.json').read_text(), end='', file=open('seen.json', 'w'));"
        "cordon('run nothing.conf')"
    )
    folder = install.folder / "notebooks"

    done = subprocess.run(["python3", "-c", code], cwd=folder, capture_output=True, text=True)

    assert json.loads((folder / "seen.json").read_text())["replicates"] == 7
    assert re.search("RuntimeError: cordon: .*nothing.conf does not exist", done.stderr)


def test_each_call_and_each_result_keeps_its_own_store(tmp_path: Path) -> None:
    results = {}
    for name, replicates in (("old", 2), ("new", 3)):
        (tmp_path / name).mkdir()
        conf = {"spark.hadoop.fs.viewfs.mounttable.study.link./runs": f"file://{tmp_path}/{name}"}
        out = "viewfs://study/runs/first"
        results[name] = cordon.run(OFFICE, set={"replicates": replicates}, out=out, conf=conf)
        assert (tmp_path / name / "first/_SUCCESS").exists()

    assert [len(result.replicates) for result in results.values()] == [2, 3]


def test_opening_a_result_says_what_has_been_corrected(tmp_path: Path, capsys: Any) -> None:
    with ZipFile(ROOT / "spark-jobs/src/test/release-0.2.0/stored.zip") as stored:
        stored.extractall(tmp_path)

    assert cordon.open(tmp_path / "town").corrections == []
    assert capsys.readouterr().err == ""
    cordon.open(tmp_path / "tracing")
    assert "days in isolation and quarantine were not counted" in capsys.readouterr().err


def test_a_result_from_dataframes_is_repeated_and_any_id_comes_back(tmp_path: Path) -> None:
    ids = ["#a", "=b", "'=c", "d\ne", "Total", "f\u00a0g"]
    people = pd.DataFrame({"id": ids, "zone": list("xxxyyy")})
    contacts = pd.DataFrame({"src": ids[:-1], "dst": ids[1:]})
    scenario = {"replicates": 5, "disease.transmission": 0.3}

    first = cordon.run(scenario, contacts, people)
    again = cordon.run(first.save(tmp_path / "saved") / "scenario.conf")
    network = cordon.generate(scenario, contacts, people, format="csv")

    assert again.replicates.equals(first.replicates)
    assert sorted(network.people.id) == sorted(ids)
    assert cordon.run(scenario, network).replicates.equals(first.replicates)
