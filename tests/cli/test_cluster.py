"""A real Dask scheduler and workers, each a process of its own, on loopback."""

import json
import os
import pickle
import shutil
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest

import fatiguecheck
from fatiguecheck.batch import cluster as cluster_module
from fatiguecheck.batch.cluster import ClusterExecutor
from fatiguecheck.batch.executor import WorkerLost, WorkFailed
from fatiguecheck.files import shipped
from tests.cli.helpers import RULES, check, location, run, write, write_delivery, write_nodes, write_waiver

pytestmark = pytest.mark.system
distributed = pytest.importorskip("distributed")
DASK = [sys.executable, "-m", "dask"]
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


class Cluster:
    """It works in a folder of its own, where the caller's relative paths lead nowhere."""

    def __init__(self, folder):
        self.folder, self.processes = folder, []
        self.scheduler = self.start([*DASK, "scheduler", *LOOPBACK, "--port", "0", "--scheduler-file", "at.json"])
        self.address = until(lambda: json.loads((folder / "at.json").read_text())["address"])
        self.client = distributed.Client(self.address, set_as_default=False)

    def start(self, command):
        self.processes.append(subprocess.Popen(command, cwd=self.folder, stderr=subprocess.DEVNULL))
        return self.processes[-1]

    def add_worker(self, installation=None):
        count = len(self.client.nthreads())
        first = f"sys.path.insert(0, {str(installation)!r}); " if installation else ""
        launch = [sys.executable, "-c", f"import sys; {first}from dask.__main__ import main; main()"]
        worker = self.start([*launch, "worker", self.address, *LOOPBACK, "--no-nanny", "--nthreads", "1"])
        self.client.wait_for_workers(count + 1, timeout=120)
        return worker

    def close(self):
        self.client.close()
        for process in self.processes:
            process.kill()
            process.wait()


def until(look):
    deadline = time.monotonic() + 120
    while time.monotonic() < deadline:
        try:
            if found := look():
                return found
        except (OSError, ValueError):
            pass
        time.sleep(0.01)
    raise TimeoutError


@pytest.fixture
def cluster(tmp_path):
    (tmp_path / "cluster").mkdir()
    started = Cluster(tmp_path / "cluster")
    yield started
    started.close()


def write_with_history(name, samples=4):
    history = {"normal": {"history": {"file": "data/gauge.csv", "unit": "MPa"}, "repeats": 10}}
    write(name, location(loading=history))
    gauge = Path(name).with_name("data") / "gauge.csv"
    gauge.parent.mkdir(exist_ok=True)
    gauge.write_text("".join(f"{index * index % 97}\n" for index in range(samples)))


def test_results_equal_the_local_ones_also_when_a_worker_is_killed(cluster):
    doomed, _ = cluster.add_worker(), cluster.add_worker()
    write_delivery()
    for number in range(40):
        write_with_history(f"in/long/{number:02}.json", 10_000)
    write("in/table.json", locations={"file": "welds.csv"})
    Path("in/welds.csv").write_text(
        "id,works.normal.detail,loading.normal.history.file,loading.normal.history.unit\nw,1,long/data/gauge.csv,MPa\n"
    )
    shutil.copytree(RULES, "own-rules")
    arguments = ["check", "in", "--rules", "own-rules", *write_waiver(), "--format", "jsonl"]
    local = run(*arguments, "--sarif", "local.sarif")

    command = [sys.executable, "-m", "fatiguecheck", *arguments, "--sarif", "remote.sarif"]
    with Path("remote.jsonl").open("wb") as output:
        remote = subprocess.Popen([*command, "--scheduler", cluster.address], stdout=output, stderr=subprocess.PIPE)
    until(lambda: Path("remote.jsonl").read_bytes().count(b"\n") >= 5)
    until(lambda: all(cluster.client.processing().values()))
    doomed.kill()
    assert Path("remote.jsonl").read_bytes().count(b"\n") < 45
    messages = remote.communicate(timeout=120)[1].decode()

    assert (remote.returncode, messages) == (2, local.stderr)
    assert Path("remote.jsonl").read_bytes() == local.stdout_bytes
    assert Path("remote.sarif").read_bytes() == Path("local.sarif").read_bytes()
    assert local.stderr.endswith("45 files: 1 refused, 1 undetermined, 43 pass; 1 check waived\n")


def test_the_caller_signs_and_keeps_its_key_and_outside_files(cluster, monkeypatch):
    cluster.add_worker()
    sent, submit = [], ClusterExecutor.submit
    monkeypatch.setattr(ClusterExecutor, "submit", lambda self, *work: sent.append(work) or submit(self, *work))
    write_with_history("in/a.json")
    write("in/deep/b.json", location(loading={"normal": {"history": {"file": "../data/gauge.csv", "unit": "MPa"}}}))
    done = check("in", "--reports", "out", "--allow-outside-files", "--scheduler", cluster.address, *write_waiver())
    assert done.exit_code == 0
    assert "in/deep/b.json: was checked on this machine" in done.stderr
    assert len(sent) == 1
    assert b"KeySpec" not in pickle.dumps(sent)
    assert run("verify", "out/a.pdf", "--rules", RULES).exit_code == 0
    check(write_nodes("model.json"), "--nodes", "remote.csv", "--scheduler", cluster.address)
    check("model.json", "--nodes", "local.csv")
    assert len(sent) == 2
    assert Path("remote.csv").read_bytes() == Path("local.csv").read_bytes()


def test_a_worker_with_other_rules_is_refused_whenever_it_joins(cluster, tmp_path):
    other = tmp_path / "other" / "fatiguecheck"
    shutil.copytree(Path(fatiguecheck.__file__).parent, other)
    for folder in ("rules", "schemas"):
        shutil.copytree(shipped(folder), other / "_data" / folder, dirs_exist_ok=True)
    changed = other / "_data/rules/joint/1/joint.yaml"
    changed.write_text(changed.read_text().replace("default: 20", "default: 21"))
    sound = cluster.add_worker()
    with ClusterExecutor(cluster.address) as executor:
        cluster.add_worker(other.parent)
        done = check(write("a.json", location()), "--scheduler", cluster.address)
        assert (done.exit_code, done.stdout) == (2, "")
        assert done.stderr.count("this worker is refused: its rule digests differ for joint@1;") == 1
        sound.kill()
        with pytest.raises(WorkFailed, match="rule digests differ for joint@1"):
            executor.submit(os.getpid).result()


@pytest.mark.parametrize("victim", ["worker", "scheduler"])
def test_a_cluster_that_goes_away_does_not_hang_the_caller(cluster, monkeypatch, victim):
    worker = cluster.add_worker()
    monkeypatch.setattr(cluster_module, "PATIENCE", 3)
    with ClusterExecutor(cluster.address) as executor:
        future = executor.submit(time.sleep, 600)
        until(lambda: any(cluster.client.processing().values()))
        cluster.client.close()
        (worker if victim == "worker" else cluster.scheduler).kill()
        with pytest.raises(WorkerLost):
            future.result(timeout=120)
    done = check(write("a.json", location()), "--scheduler", cluster.address)
    assert done.exit_code == 2
    assert {"worker": "has had no worker", "scheduler": "no Dask scheduler answers"}[victim] in done.stderr


def test_an_address_without_a_scheduler_is_refused(monkeypatch):
    monkeypatch.setattr(cluster_module, "PATIENCE", 1.5)
    name = write("a.json", location())
    assert "write it like" in check(name, "--scheduler", "").stderr
    with socket.create_server(("127.0.0.1", 0)) as mute:
        done = check(name, "--scheduler", f"tcp://127.0.0.1:{mute.getsockname()[1]}")
    assert done.exit_code == 2
    assert "no Dask scheduler answers there" in done.stderr
