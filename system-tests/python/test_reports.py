"""Every kind of report, in headless Chromium, against the files beside it."""

import csv
import json
import os
import re
import shutil
from collections import Counter
from datetime import datetime
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

NAMES = ["<script>alert(1)</script>", "=1+1", "Forlì-Cesena"]
SMALL = "run conf/city.conf --set replicates=20"
RESULTS = {
    "city": "run conf/city.conf",
    "nothing": f"{SMALL} --set disease.transmission=0",
    "settled": f"{SMALL} --set analysis.stop-when-settled=true",
    "single": "run conf/outbreak.conf --set network.people=102400 --engine pregel",
    "groups": "run conf/planner.conf --set replicates=3",
    "covid": "run conf/covid-city.conf --set network.people=20000 --set replicates=5",
    "grid": "sweep conf/city.conf --set replicates=2000"
    " --vary policy.lockdown.delay-days=0..3 --vary policy.lockdown.leak=0,0.1",
    "deadline": "sweep conf/city.conf --set analysis.stop-when-settled=true"
    " --vary policy.lockdown.delay-days=0,7 --solve policy.lockdown.delay-days",
    "teams": "sweep conf/office.conf --set replicates=200"
    " --vary policy.lockdown.duration-days=3,7,14,21,28,35,42,49,56,forever",
    "versus": "compare runs/city runs/nothing runs/settled runs/groups",
    "fit": "calibrate conf/town.conf --set network.people=4000 --set replicates=200"
    " --data conf/samples/town-cases.csv --until 2026-02-25 --observe new_infections=cases"
    " --fit disease.r0=1..3 initial-cases=5..30 --simulations 1000",
    "office-zones": "design conf/office.conf --max-zone-size 12,24",
    "office-list": "design conf/office.conf --set replicates=2000 --target infected=2.8",
    "formula": "reproduce formula",
    "lattice": "reproduce lattice",
    "pods": "reproduce pods",
    "distance": "social-distance conf/samples/cases.csv",
    "distance-of-run": "social-distance runs/single",
}

ITALY = """
start-date = 2020-02-01, days = 80, replicates = 2, initial-cases = 50, initial-regions = Lodi
network {
  type = regions, zone-size = 1000, inside-degree = 16, outside-degree = 4
  regions = "DATA/od-italy-provinces/geodata.csv", mobile-column = mobile_fraction
  flows = "DATA/od-italy-provinces/mobility.txt", map = "DATA/italy-maps/italy_provinces.geojson"
}
disease.transmission = 0.02, policy.lockdown { delay-days = 6, duration-days = 21 }
"""
PROVINCES = ["Torino", "Lodi", "Roma", "Lecce", "Ragusa"]
GEOPOPS = """
days = 60, replicates = 4, initial-cases = 10, disease.transmission = 0.06
network {
  type = file, zones = "DATA/geopops/people_all.csv.gz", zone-columns = [uid, tract]
  layers.home = "DATA/geopops/net_h.csv.gz", layers.school = "DATA/geopops/net_s.csv.gz"
  layers.work = "DATA/geopops/net_w.csv.gz"
  age-column = age, missing-age = 18-64, region-column = county
}
"""

# For each region of the map, the text of the legend's key that has its colour.
KEYS = """() => [...document.querySelectorAll('.map path')].map(
  path => [...document.querySelectorAll('.map li')].find(
    key => key.style.getPropertyValue('--key') === path.getAttribute('fill')).textContent)"""

# Each chart's options by its heading, with the number of shapes that were really drawn.
CHARTS = """() => Object.fromEntries([...document.querySelectorAll('.chart')].reverse().map(
  chart => [chart.ariaLabel, {...echarts.getInstanceByDom(chart).getOption(),
                              shapes: chart.querySelectorAll('path').length}]))"""


@pytest.fixture(scope="module")
def runs(install):
    for name, command in RESULTS.items():
        install.shell(f"./cordon {command} --out runs/{name}")
    return install.folder / "runs"


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def show(browser):
    """Opens a report. The test fails on any message, dialog or request for something else."""
    page = browser.new_page()
    trouble = []
    page.on("console", lambda message: trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(str(error)))
    page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda sent: sent.is_navigation_request() or trouble.append(sent.url))

    def opened(folder, width=1200):
        page.set_viewport_size({"width": width, "height": 800})
        page.goto((folder / "report.html").as_uri())
        return page

    yield opened
    page.close()
    assert trouble == []


def rows(file):
    with open(file, encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table))


def series(page, heading, name):
    return next(s["data"] for s in page.evaluate(CHARTS)[heading]["series"] if s["name"] == name)


def column(page, index):
    return page.locator(f"td:nth-child({index})").all_text_contents()


def shown(text):
    """Figures are printed to three significant digits."""
    return pytest.approx(float(text.replace(",", "")), rel=0.005)


def close(values):
    return [pytest.approx(float(value), rel=1e-6) if value else None for value in values]


@pytest.mark.parametrize("name", RESULTS)
@pytest.mark.parametrize("width", [390, 1200])
def test_it_draws_and_fits(runs, show, name, width):
    page = show(runs / name, width)

    charts = page.evaluate(CHARTS)
    assert charts
    assert all(chart["shapes"] > 2 and chart["xAxis"][0]["name"] for chart in charts.values())
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    text = page.inner_text("main")
    assert "a model's" in text
    assert not any(word in text for word in ("NaN", "null", "undefined", "Infinity"))
    assert (runs / name / "report.html").stat().st_size < 3_000_000


@pytest.mark.parametrize("name", ["city", "single", "groups"])
def test_a_run_shows_its_own_numbers(runs, show, name):
    page = show(runs / name)

    summary = json.loads((runs / name / "summary.json").read_text())
    assert page.locator("aside.warning").count() == len(summary["warnings"])
    cards = page.locator("dt + dd").all_text_contents()
    assert summary["few_zones"] == (name == "single")
    if summary["few_zones"]:
        assert page.inner_text("h1").startswith("On average, an outbreak infects")
        infected, *_, rz, r0 = cards
    else:
        heading, _, rest = summary["verdict"]["text"].partition(". ")
        assert page.inner_text("h1").rstrip(".") == heading.rstrip(".")
        assert rest in page.inner_text("body")
        rz, r0, infected = cards[:3]
    assert summary["rz"]["empirical"]["mean"] == shown(rz)
    assert summary["disease"]["r0"] == shown(r0)
    assert summary["outcomes"]["infected"]["mean"] == shown(infected)
    curve = series(page, "Infectious people", "Infectious people" if name == "single" else "Mean")
    daily = rows(runs / name / "daily.csv")
    assert len(curve) > 50
    assert [y for _, y in curve] == close(daily[day]["infectious_mean"] for day, _ in curve)
    whole = [row for row in rows(runs / name / "generations.csv") if row["cut_off"] == "false"]
    assert bool(whole) == (name != "groups")
    if whole:
        measured = series(page, "R_Z by generation", "Measured, with 95% interval")
        assert [y for _, y in measured] == close(row["rz"] for row in whole[:30])
    else:
        assert "R_Z by generation" not in page.evaluate(CHARTS)


def test_the_histograms_add_up_to_the_tables(runs, show):
    page = show(runs / "city")

    summary = json.loads((runs / "city/summary.json").read_text())
    children = series(page, "Children per episode", "Per cent of episodes")
    mean = sum(count * share / 100 for count, share in children)
    assert mean == pytest.approx(summary["rz"]["empirical"]["mean"], rel=1e-5)
    replicates = rows(runs / "city/replicates.csv")
    sizes = Counter(int(row["infected"]).bit_length() for row in replicates)
    bars = series(page, "Sizes of outbreaks", "Per cent of outbreaks")
    assert [y for _, y in bars if y] == close(sizes[size] / 100 for size in sorted(sizes))
    dots = series(page, "Which zone infected which", "Episode starts")
    assert len(dots) == max(int(row["episodes"]) for row in replicates)


def test_ages_beds_doses_and_variants_are_shown_where_they_are_on(runs, show):
    page = show(runs / "covid")

    daily = {
        datetime.fromisoformat(row["date"] + "T00:00Z").timestamp() * 1000: row
        for row in rows(runs / "covid/daily.csv")
    }
    curves = [
        ("People in hospital", "Mean", "in_hospital"),
        ("People in intensive care", "Mean", "in_intensive_care"),
        ("Deaths", "Mean", "deaths"),
        ("Vaccine doses", "Mean", "doses"),
        ("New infections by strain", "original", "new_infections_original"),
        ("New infections by strain", "summer", "new_infections_summer"),
    ]
    for heading, name, source in curves:
        curve = series(page, heading, name)
        assert any(y for _, y in curve)
        assert [y for _, y in curve] == close(daily[date][f"{source}_mean"] for date, _ in curve)
    groups = rows(runs / "covid/by_age.csv")
    bars = series(page, "Deaths by age", "Deaths per 100,000")
    rates = [100_000 * float(group["deaths"]) / int(group["people"]) for group in groups]
    assert [y for _, y in bars] == pytest.approx(rates, rel=1e-6)
    assert {"0\u20139", "90+", "summer"} <= set(column(page, 1))
    assert "2021-07-01" in column(page, 2)
    strains = json.loads((runs / "covid/summary.json").read_text())["variants"].values()
    dots = series(page, "R_Z of each strain", "Measured")
    assert [x for x, _ in dots] == close(strain["rz"]["mean"] for strain in strains)

    added = {heading for heading, _, _ in curves[1:]} | {"Deaths by age", "R_Z of each strain"}
    assert "RZ of all strains together" in page.locator("dt").all_text_contents()
    assert "People who have had it" not in page.evaluate(CHARTS)
    plain = show(runs / "groups").evaluate(CHARTS)
    assert "People who have had it" in plain
    assert not added & set(plain)


def run_on_public_data(install, folder, scenario):
    (folder / "run.conf").write_text(scenario.replace("DATA", os.environ["CORDON_DATA"]))
    install.shell(f"./cordon run {folder}/run.conf --out {folder}/run")
    return folder / "run"


def test_the_map_of_italy_shows_each_province_on_each_day(install, show, tmp_path):
    run = run_on_public_data(install, tmp_path, ITALY)
    regions = rows(run / "regions.csv")
    features = json.loads((run / "regions.geojson").read_bytes())["features"]
    assert len(features) == 107
    assert all(feature["geometry"] for feature in features)
    for feature, row in zip(features, regions, strict=True):
        assert {k: "" if v is None else str(v) for k, v in feature["properties"].items()} == row
    source = Path(os.environ["CORDON_DATA"], "italy-maps/italy_provinces.geojson")
    assert (run / "report.html").stat().st_size < 1_100_000 + source.stat().st_size

    assert show(run, 390).evaluate("document.documentElement.scrollWidth") <= 390
    page = show(run)
    box = {name: page.locator(f"[aria-label={name}]").bounding_box() for name in PROVINCES}
    assert box["Torino"]["x"] < box["Lodi"]["x"] < box["Roma"]["x"] < box["Lecce"]["x"]
    assert box["Lodi"]["y"] < box["Roma"]["y"] < box["Lecce"]["y"] < box["Ragusa"]["y"]

    daily = rows(run / "daily_by_region.csv")
    for day in (0, 40, 80):
        page.locator("[type=range]").fill(str(day))
        today = [row for row in daily if row["day"] == str(day)]
        assert page.inner_text(".map output") == today[0]["date"]
        pairs = list(zip(today, regions, strict=True))
        views = {
            "infected": [100 * float(a["infected_mean"]) / int(b["people"]) for a, b in pairs],
            "locked": [100 * float(a["locked_zones_mean"]) / int(b["zones"]) for a, b in pairs],
        }
        for view, shares in views.items():
            page.check(f"[value={view}]")
            for share, key in zip(shares, page.evaluate(KEYS), strict=True):
                assert (share == 0) == key.startswith("No")
                if share:
                    word, limit = key.rstrip("%").split()
                    assert (float(f"{share:.3g}") >= float(limit)) == (word == "From")
        page.check("[value=arrival]")
        reached = [key != "Not reached" for key in page.evaluate(KEYS)]
        assert reached == ["" < row["first_date"] <= today[0]["date"] for row in regions]
        assert (sum(reached) == 1) == (day == 0)

    lodi = [row["region"] for row in regions].index("Lodi")
    page.locator("[aria-label=Lodi]").dispatch_event("pointerenter")
    figures = re.match(r"Lodi: (.*)% infected, (.*)% of zones", page.inner_text(".pointed"))
    assert figures
    assert [views["infected"][lodi], views["locked"][lodi]] == [shown(x) for x in figures.groups()]
    page.locator(".map svg").dblclick()
    assert page.locator("[aria-label=Roma]").bounding_box()["width"] > 1.8 * box["Roma"]["width"]
    page.click("text=Whole map")
    assert page.locator("[aria-label=Roma]").bounding_box()["width"] < 1.1 * box["Roma"]["width"]


def test_a_population_shows_infections_by_layer_age_and_region(install, show, tmp_path):
    run = run_on_public_data(install, tmp_path, GEOPOPS)
    page = show(run)

    layers = {row["layer"]: row for row in rows(run / "by_layer.csv")}
    contacts = {name: int(row["contacts"]) for name, row in layers.items()}
    assert contacts == {"home": 15_364, "school": 47_082, "work": 27_383}
    infections = {name: float(row["infections"]) for name, row in layers.items()}
    assert min(infections.values()) > 0
    infected = json.loads((run / "summary.json").read_text())["outcomes"]["infected"]["mean"]
    assert sum(infections.values()) + 10 == pytest.approx(infected)
    for table in ("by_age.csv", "regions.csv"):
        assert sum(float(row["infected"]) for row in rows(run / table)) == pytest.approx(infected)

    charts = page.evaluate(CHARTS)
    assert {"Infections by age", "Infections by region"} <= set(charts)
    names = charts["Infections by layer"]["yAxis"][0]["data"]
    bars = [x for x, _ in series(page, "Infections by layer", "Infections")]
    assert dict(zip(names, bars, strict=True)) == pytest.approx(infections)
    for name, count in infections.items():
        curve = series(page, "New infections by layer", name)
        assert sum(y for _, y in curve) == pytest.approx(count, rel=0.01)
        assert float(layers[name]["share"]) == pytest.approx(count / (infected - 10), abs=1e-6)


def test_a_run_with_no_rz_says_so(runs, show):
    page = show(runs / "nothing")

    assert page.locator("dt + dd").first.inner_text() == "no value"
    assert "R_Z against 1" not in page.evaluate(CHARTS)


def test_the_other_kinds_show_their_own_numbers(runs, show):
    page = show(runs / "grid")
    grid = rows(runs / "grid/sweep.csv")
    assert [float(row["rz"]) for row in grid] == [shown(cell) for cell in column(page, 3)]
    cells = page.evaluate(CHARTS)["Map of R_Z"]["series"][0]["data"]
    assert [value for _, _, value in cells] == close(row["rz"] for row in grid)

    [solved] = rows(runs / "deadline/solve.csv")
    assert show(runs / "deadline").inner_text("h1") == solved["answer"].replace("R_Z", "RZ")

    dots = series(show(runs / "versus"), "People infected", "Difference")
    compared = [row for row in rows(runs / "versus/comparison.csv") if row["figure"] == "infected"]
    assert [x for x, _ in dots] == close(row["difference"] for row in compared)

    ours = [float(row["ours"]) for row in rows(runs / "lattice/figures.csv")]
    assert ours == [shown(cell) for cell in column(show(runs / "lattice"), 3)]

    page = show(runs / "distance")
    first = page.locator("h2").first.inner_text()
    days = [row for row in rows(runs / "distance/social_distance.csv") if row["region"] == first]
    line = series(page, "Social distance over active cases", "Social distance")
    assert [y for _, y in line] == close(row["social_distance"] for row in days)


@pytest.mark.parametrize("width", [390, 1200])
def test_every_setting_of_a_sweep_is_named_on_its_axis_and_at_its_dot(runs, show, width):
    page = show(runs / "teams", width)

    settings = {row["policy.lockdown.duration-days"] for row in rows(runs / "teams/sweep.csv")}
    assert len(settings) == 10
    drawn = '.chart[aria-label="{}"] svg text'
    assert settings <= set(page.locator(drawn.format("Infections")).all_text_contents())
    costs = "Infections against lockdown"
    drawn_series = page.evaluate(CHARTS)[costs]["series"]
    dots = [dot for each in drawn_series if each["type"] == "scatter" for dot in each["data"]]
    assert {dot["name"] for dot in dots} == settings
    assert "forever" in page.locator(drawn.format(costs)).all_text_contents()


def test_names_stay_text(install, show, tmp_path):
    def table(name, lines):
        with open(tmp_path / name, "w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(lines)

    table("edges.csv", [("a", "b"), ("b", "c")])
    table("zones.csv", zip("abc", NAMES, strict=True))
    table("people.csv", [("region", "population"), *((name, 1000) for name in NAMES)])
    flows = [(a, b, 10) for a in NAMES for b in NAMES]
    table("flows.csv", [("origin", "destination", "count"), *flows])
    places = [
        {"type": "Feature", "id": name, "geometry": {"type": "Point", "coordinates": [x, 45]}}
        for x, name in enumerate([*NAMES, "</script><img src=x>"])
    ]
    (tmp_path / "map.json").write_text(
        json.dumps({"type": "FeatureCollection", "features": places})
    )
    networks = {
        "zones": "type = file, edges = edges.csv, zones = zones.csv",
        "regions": "type = regions, regions = people.csv, flows = flows.csv, zone-size = 100,"
        " inside-degree = 8, outside-degree = 2, map = map.json",
    }
    for name, network in networks.items():
        scenario = f"replicates = 2, disease.transmission = 1, network {{ {network} }}"
        (tmp_path / f"{name}.conf").write_text(scenario)
        install.shell(f"./cordon run {tmp_path}/{name}.conf --out {tmp_path}/{name}")

    page = show(tmp_path / "zones")
    assert set(NAMES) <= set(page.locator("svg text").all_text_contents())
    page = show(tmp_path / "regions")
    assert set(NAMES) <= set(column(page, 1))
    assert set(NAMES) <= set(page.locator("svg text").all_text_contents())
    for name, shape in zip(NAMES, page.locator(".map path").all(), strict=True):
        shape.hover()
        assert page.inner_text(".pointed").startswith(f"{name}: ")
    assert '1 shape of no region: "</script><img src=x>"' in page.inner_text("main")
    written = {row["region"] for row in rows(tmp_path / "regions/regions.csv")}
    assert written == {NAMES[0], "'=1+1", NAMES[2]}


def test_the_command_on_the_page_gives_the_result_again(install, runs, show):
    command = show(runs / "grid").locator("pre").first.inner_text()

    assert "already holds" in install.shell(f"cd runs/grid; ../../{command} --out .")


def test_a_calibration_draws_its_counts_over_its_band(runs, show):
    page = show(runs / "fit")

    fit = rows(runs / "fit/fit.csv")
    counts = [row["observed"] for row in fit if row["observed"]]
    assert [y for _, y in series(page, "new_infections", "Counts")] == close(counts)
    band = [y for _, y in series(page, "new_infections", "Forecast, 90%")]
    assert band[-14:] == close(row["q95"] for row in fit[-14:])
    shares = [y for _, y in series(page, "initial-cases", "Per cent of draws")]
    assert sum(shares) == pytest.approx(100)


def test_a_design_draws_its_options_and_its_matrices(runs, show):
    page = show(runs / "office-zones")
    options = rows(runs / "office-zones/options.csv")

    drawn = [
        point["value"] if isinstance(point, dict) else point
        for each in page.evaluate(CHARTS)["Infections against lockdown"]["series"]
        if each["type"] == "scatter"
        for point in each["data"]
    ]
    expected = sorted(
        [float(row["locked_days_per_person"]), float(row["infected"])] for row in options
    )
    assert sorted(point[:2] for point in drawn) == [close(point) for point in expected]
    assert {"Today", "Proposed: zones of at most 24"} < set(page.evaluate(CHARTS))


def test_a_design_of_regions_colours_the_map_by_zone(install, show):
    (install.folder / "italy-zones.conf").write_text(
        ITALY.replace("DATA", os.environ["CORDON_DATA"]).replace("zone-size = 1000, ", "")
    )
    few = "--set network.inside-degree=0 --set network.outside-degree=1 --no-simulation"
    install.shell(
        f"./cordon design italy-zones.conf {few} --max-zone-size 10000000 --out runs/zoned"
    )
    zones = {row["id"]: row["zone"] for row in rows(install.folder / "runs/zoned/zones.csv")}

    page = show(install.folder / "runs/zoned")
    drawn = page.evaluate(
        """[...document.querySelectorAll('path:has(title)')].map(
          path => [path.textContent.split(': zone ')[1], path.getAttribute('fill')])"""
    )

    assert zones["Milano"] == zones["Monza e della Brianza"] != zones["Roma"]
    assert Counter(zone for zone, _ in drawn) == Counter(zones.values())
    assert len(set(map(tuple, drawn))) == len(set(zones.values()))
    assert dict(drawn)[zones["Milano"]] != dict(drawn)[zones["Torino"]]
