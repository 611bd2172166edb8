"""The package on a caller's SparkSession, which was started without Cordon's jar."""

import os
import subprocess
from typing import Any

from conftest import SPARK_HOMES

ON_A_CLUSTER = """
import os, signal, threading, time
import cordon, pytest
from pyspark.sql import SparkSession

scenario = {"replicates": 30, "disease.transmission": 0.1, "network.layer-column": "kind"}
cordon.command("rz", r0=3, tr=0.5, cr=0.2, it=1.2)  # Cordon's own JVM comes first.

spark = (
    SparkSession.builder.master("local-cluster[1,2,1024]")
    .config("spark.driver.host", "127.0.0.1")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.sql.shuffle.partitions", "2")
    .getOrCreate()
)
context = spark.sparkContext
assert context.master.startswith("local-cluster")
spark.range(120).selectExpr("id div 10 as zone", "id").createTempView("only_here")
people = spark.table("only_here")
edges = spark.sql(
    "select id as src, (id + step) % 120 as dst, if(step = 1, 'home', 'work') as kind"
    " from only_here, (values 1, 2, 37) as steps(step)"
)
local_edges, local_people = edges.toPandas(), people.toPandas()
settings = spark.sql("set").collect()

with pytest.raises(ValueError, match="on a cluster, give out="):
    cordon.run(scenario, edges, people)
with pytest.raises(ValueError, match="the edges DataFrame") as refusal:
    cordon.run(scenario, edges, people.where("id > 0"), out="wrong")
assert refusal.value.__context__ is None
with pytest.raises(ValueError, match="does not change your SparkSession"):
    cordon.run(scenario, edges, people, out="wrong", master="local")


def interrupt_a_running_job():
    while not context.statusTracker().getActiveJobsIds():
        time.sleep(0.1)
    os.kill(os.getpid(), signal.SIGINT)


threading.Thread(target=interrupt_a_running_job).start()
with pytest.raises(KeyboardInterrupt):
    cordon.run(cordon.example("city"), set={"replicates": 1000000}, spark=spark, out="long")

theirs = cordon.run(scenario, edges, people, out="theirs")
mixed = cordon.run(scenario, edges, local_people, out="mixed")
ours = cordon.run(scenario, local_edges, local_people)
assert theirs.daily.equals(ours.daily) and mixed.daily.equals(ours.daily)
assert theirs.episodes.zone.dtype == "int64"
assert set(cordon.compare(theirs, ours).comparison.difference) == {0}
grid = cordon.sweep(scenario, edges, people, vary={"seed": [1, 2]}, out="grid")
assert grid.sweep.rz[0] == pytest.approx(ours.rz.mean, rel=1e-5)
with pytest.raises(ValueError, match="of a different scenario or of other input"):
    cordon.run(scenario, edges.limit(300), people, out="theirs")

assert spark.sql("set").collect() == settings
assert context.getLocalProperty("spark.jobGroup.id") is None
assert people.count() == 120
spark.stop()
with pytest.raises(ValueError, match="has been stopped"):
    cordon.run(scenario, edges, people)
assert set(cordon.compare(theirs, mixed).comparison.difference) == {0}
print("all held")
"""

OVER_CONNECT = """
import cordon
from pyspark.sql.connect.session import SparkSession

cordon.run({}, spark=object.__new__(SparkSession))  # It is refused before it is asked anything.
"""


def test_dataframes_stay_on_the_callers_cluster(python: Any, tmp_path: Any) -> None:
    # A worker keeps its files under Spark's home, so it gets one of its own.
    (home := tmp_path / "spark").mkdir()
    for name in ("bin", "jars", "python"):
        (home / name).symlink_to(SPARK_HOMES[0] / name)
    (home / "RELEASE").touch()
    variables = {"SPARK_HOME": os.fspath(home), "SPARK_SCALA_VERSION": "2.13"}
    # Most of these processes' time is start-up, which the optimizing compiler only slows.
    variables["JAVA_TOOL_OPTIONS"] = "-XX:TieredStopAtLevel=1"
    process = python("-c", ON_A_CLUSTER, stderr=subprocess.STDOUT, **variables)

    printed = process.communicate(timeout=600)[0]

    assert "all held\n" in printed, printed


def test_spark_connect_is_refused(python: Any) -> None:
    errors = python("-c", OVER_CONNECT).communicate(timeout=100)[1]

    assert "ValueError: Cordon does not run over Spark Connect" in errors
