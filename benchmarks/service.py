"""The service under load on loopback."""

import json
import os
import socket
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from http.client import HTTPConnection
from pathlib import Path

import numpy as np

from benchmarks import workloads
from benchmarks.measure import COMMAND, Figure, agree, launch

HOST, CLIENTS, REQUESTS_EACH = "127.0.0.1", 4, 100


def service(folder: Path) -> Iterator[Figure]:
    launch([*COMMAND, "users", "add", "pipeline", "--role", "submitter", "--organisation", "benchmark"], folder)
    token = launch([*COMMAND, "tokens", "create", "pipeline"], folder).output.strip()
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
    body = json.dumps(workloads.submission(workloads.catalogue_welds(1)))
    with socket.create_server((HOST, 0)) as probe:
        port = probe.getsockname()[1]

    def client(count: int) -> list[float]:
        latencies = []
        with closing(HTTPConnection(HOST, port, timeout=60)) as connection:
            for _ in range(count):
                start = time.perf_counter()
                connection.request("POST", "/api/v1/checks", body.encode(), headers)
                answer = connection.getresponse().read()
                latencies.append(time.perf_counter() - start)
                agree("the service's verdict", json.loads(answer).get("verdict") == "pass")
        return latencies

    environment = {key: value for key, value in os.environ.items() if not key.startswith("FATIGUECHECK_")}
    environment["FATIGUECHECK_HOME"] = str(folder / "home")
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([*COMMAND, "serve", "--port", str(port)], env=environment, **quiet) as server:
        try:
            for _ in range(300):
                with suppress(ConnectionError):
                    client(1)
                    break
                time.sleep(0.1)
            with ThreadPoolExecutor(CLIENTS) as pool:
                list(pool.map(client, [5] * CLIENTS))
                start = time.perf_counter()
                latencies = np.concatenate(list(pool.map(client, [REQUESTS_EACH] * CLIENTS)))
                rate = len(latencies) / (time.perf_counter() - start)
        finally:
            server.terminate()
    measured = f"{rate:.0f} requests a second; 99th percentile {1000 * np.percentile(latencies, 99):.0f} ms"
    yield Figure(f"`POST /api/v1/checks`, one location, {CLIENTS} clients", measured)
