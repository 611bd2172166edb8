"""The package as a process: its JVM's life, interrupts, progress, and the cordon command."""

import os
import pty
import re
import signal
import subprocess
import time
from pathlib import Path
from typing import Any

import psutil
import pytest
from manual import PAGES, ROOT

SMALL = "cordon.run(cordon.example('office'), set={'replicates': 20})"
LONG = "{'replicates': 1000000, 'policy.lockdown.delay-days': 7}"


def read_until(stream: Any, awaited: str) -> str:
    printed = ""
    while awaited not in printed:
        more = os.read(stream if isinstance(stream, int) else stream.fileno(), 4096).decode()
        assert more, printed
        printed += more
    return printed


def test_one_quiet_jvm_on_loopback_serves_all_runs_and_ends_with_python(
    python: Any, tmp_path: Path
) -> None:
    script = f"import cordon\nfor _ in range(2): print({SMALL[:-1]}, progress=False).rz); input()"
    process = python("-c", script, SPARK_LOCAL_IP="")
    first = process.stdout.readline()
    [java] = psutil.Process(process.pid).children()
    print(file=process.stdin, flush=True)

    assert process.stdout.readline() == first
    assert psutil.Process(process.pid).children() == [java]
    listening = [each.laddr.ip for each in java.net_connections() if each.status == "LISTEN"]
    assert {address.removeprefix("::ffff:") for address in listening} == {"127.0.0.1"}
    assert process.communicate("\n") == ("", "")
    assert not java.is_running()
    assert [path.name for path in tmp_path.rglob("*")] == ["tmp"]


def test_an_interrupt_cancels_the_job_and_a_killed_python_leaves_no_java(python: Any) -> None:
    script = f"""if True:
        import cordon
        for _ in range(2):
            try:
                cordon.run(cordon.example('city'), set={LONG}, out='long')
            except KeyboardInterrupt:
                print('stopped', {SMALL}.summary['replicates'])
                input()"""
    terminal, screen = pty.openpty()
    process = python("-c", script, stderr=screen)
    assert re.search(r"\r\[ {20}\] 0%: ", read_until(terminal, " of 1,000,000 replicates"))
    [java] = psutil.Process(process.pid).children()

    os.killpg(process.pid, signal.SIGINT)  # As a terminal and Jupyter send it.

    assert process.stdout.readline() == "stopped 20\n"
    assert psutil.Process(process.pid).children() == [java]
    # A task that ran on would keep a core busy for hours.
    assert any(java.cpu_percent(interval=0.5) < 10 for _ in range(60))
    print(file=process.stdin, flush=True)
    assert "Another driver" not in read_until(terminal, " of 1,000,000 replicates")
    process.kill()
    for _ in range(300):
        if not java.is_running() or java.status() == psutil.STATUS_ZOMBIE:
            return
        time.sleep(0.1)
    java.kill()
    pytest.fail("Java outlived Python")


def test_a_java_that_dies_is_reported_and_replaced(python: Any) -> None:
    script = f"""if True:
        import cordon
        try:
            cordon.run(cordon.example('city'), set={LONG})
        except RuntimeError as failure:
            print(failure, {SMALL}.summary['replicates'])"""
    process = python("-c", script)
    read_until(process.stderr, "%: ")

    psutil.Process(process.pid).children()[0].kill()

    printed, errors = process.communicate()
    assert re.fullmatch(r"Java ended in the middle of the job.* 20\n", printed)
    assert "Traceback" not in errors


@pytest.mark.parametrize(
    ("version", "words"),
    [(None, "Java was not found"), (11, "this is Java 11"), (25, "this is Java 25")],
)
def test_a_missing_or_wrong_java(python: Any, version: int | None, words: str) -> None:
    homes = os.environ["CORDON_JAVA_HOMES"].split(":")
    home = next((home for home in homes if f"jdk-{version}/" in home), "")
    variables = {"JAVA_HOME": home, "PATH": ""}

    command = python("-m", "cordon", "--version", **variables)
    function = python("-c", f"import cordon; {SMALL}", **variables)

    assert re.fullmatch(f"cordon: {words}.*JDK 17 or 21.*\n", command.communicate()[1])
    assert command.returncode == 1
    assert function.communicate()[1].splitlines()[-1].startswith(f"RuntimeError: {words}")


def test_the_command_has_the_launchers_exit_codes(python: Any) -> None:
    wrong = python("-m", "cordon", "run", "é.conf", LC_ALL="C")
    assert re.fullmatch("cordon: the scenario .*/é.conf does not exist\n", wrong.communicate()[1])
    assert wrong.returncode == 2

    settings = ["--set=replicates=1000000", "--set=policy.lockdown.delay-days=7"]
    long = python("-m", "cordon", "run", ROOT / "conf/city.conf", *settings)
    read_until(long.stderr, " of 1,000,000 replicates")
    os.killpg(long.pid, signal.SIGINT)
    assert long.communicate()[1].endswith("run the same command to resume.\n")
    assert long.returncode == 130


def python_of(page: Path) -> str:
    return "".join(re.findall(r"^```python\n(.*?)^```", page.read_text(), re.M | re.S))


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if re.search("^import cordon$", python_of(page), re.M)],
    ids=lambda page: page.name,
)
def test_the_python_of_a_page_runs(python: Any, page: Path, tmp_path: Path) -> None:
    (tmp_path / "conf").symlink_to(ROOT / "conf")
    process = python("-c", python_of(page), stderr=subprocess.STDOUT)

    printed = process.communicate()[0]

    assert process.returncode == 0, printed
    for shown in re.findall(r"^```output\n(.*?)^```", page.read_text(), re.M | re.S):
        assert shown in printed


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_workers_result_outlives_it_and_nothing_is_left(
    python: Any, tmp_path: Path, method: str
) -> None:
    (tmp_path / "pool.py").write_text(f"""
import multiprocessing, os, tempfile, cordon

def one(_):
    return {SMALL[:-1]}, progress=False)

if __name__ == "__main__":
    with multiprocessing.get_context("{method}").Pool(1) as pool:
        [result] = pool.map(one, [0])
    print(len(result.replicates), os.listdir(tempfile.gettempdir()), result.report.exists())
""")

    assert python("pool.py").communicate() == ("20 [] True\n", "")
    assert not list((tmp_path / "tmp").iterdir())
