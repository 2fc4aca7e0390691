"""Helpers that all benchmarks share, for running programs and printing the table of results."""

import contextlib
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

BIN = Path(__file__).resolve().parents[2] / "build/bin"
MEGABYTE = 1_000_000
REPEATS = 3
HISTORY_BUDGET = 512 * MEGABYTE


@dataclass
class Run:
    """The output, duration and peak memory of a finished command. Indexing it reads a key of its JSON output."""

    output: str
    seconds: float
    peak_mb: float

    def __getitem__(self, key: str) -> Any:
        return json.loads(self.output)[key]


def run(*command: str | Path | int) -> Run:
    start = time.perf_counter()
    # GNU time reports the peak memory of the command alone. A direct child would inherit this process's peak.
    with tempfile.NamedTemporaryFile("r") as peak:
        result = subprocess.run(["time", "-f", "%M", "-o", peak.name, *map(str, command)], check=False, text=True,
                                capture_output=True, env=os.environ | {"QT_QPA_PLATFORM": "offscreen"})
        if result.returncode != 0:
            sys.exit(f"{command} failed: {result.stderr}")
        return Run(result.stdout, time.perf_counter() - start, int(peak.read()) * 1024 / MEGABYTE)


def report(work: str, ours: str, baseline: str, result: str, target: str, met: bool) -> None:
    print(f"| {work} | {ours} | {baseline} | {result} | {target} | {'met' if met else 'MISSED'} |", flush=True)


@contextlib.contextmanager
def scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(dir=BIN.parent, prefix="bench-") as name:
        yield Path(name)


@contextlib.contextmanager
def started(*command: str | Path | int, env: dict[str, str] | None = None) -> Iterator["subprocess.Popen[str]"]:
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True,
                          env=os.environ | (env or {})) as process:
        try:
            yield process
        finally:
            process.terminate()


def first_line(process: "subprocess.Popen[str]") -> str:
    assert process.stdout
    return process.stdout.readline().strip()


@contextlib.contextmanager
def simulated(rig: dict[str, Any], folder: Path) -> Iterator[Any]:
    """Starts simulators for the rig, and yields the rig that reaches them."""
    wanted, reached = folder / "wanted.rig", folder / "reached.rig"
    wanted.write_text(json.dumps(rig))
    reached.unlink(missing_ok=True)
    with started(BIN / "rigdeck", "simulate", wanted, "--write-rig", reached) as process:
        while not reached.exists():
            assert process.poll() is None, "The simulators did not start."
            time.sleep(0.05)
        yield json.loads(reached.read_text())


@contextlib.contextmanager
def screen(folder: Path) -> Iterator[dict[str, str]]:
    """Starts an X server, and yields the environment for a window on it with empty preferences."""
    with started("Xvfb", "-displayfd", 1, "-nolisten", "tcp", "-screen", 0, "1366x768x24") as server:
        yield {"DISPLAY": ":" + first_line(server), "QT_QPA_PLATFORM": "xcb", "XDG_CONFIG_HOME": str(folder)}


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
