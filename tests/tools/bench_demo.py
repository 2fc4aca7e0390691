"""Measures the demo's window: its start-up time, its CPU use, and its memory and handles over time."""

import json
import os
import statistics
import sys
import time
from pathlib import Path

from bench_common import BIN, HISTORY_BUDGET, MEGABYTE, REPEATS, cpu_seconds, report, run, scratch, screen, started

SOAK_MINUTES = 30
SOAK_BUDGET_MB = 16  # This is the minimum history budget, so that the soak test reaches it in time.


def children_of(pid: int) -> list[int]:
    return [int(word) for word in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]


def seconds_to_first_readings(env: dict[str, str]) -> float:
    start = time.monotonic()
    with started(BIN / "rigdeck_bench", "start", BIN / "rigdeck", env=env) as window:
        return float(json.loads(window.communicate()[0])["monotonic_s"] - start)


def demo() -> None:
    with scratch() as folder, screen(folder) as env:
        seconds = statistics.median(seconds_to_first_readings(env) for _ in range(REPEATS))
        report("Demo, all five instruments on screen", f"{seconds:.2f} s", "", "", "1.5 s", seconds <= 1.5)
        with started(BIN / "rigdeck", "--demo", env=env) as window:
            time.sleep(60)  # The wait gives the chart something to draw.
            processes = [window.pid, *children_of(window.pid)]
            before = list(map(cpu_seconds, processes))
            time.sleep(30)
            shares = [100 * (cpu_seconds(pid) - was) / 30 for pid, was in zip(processes, before)]
    report("Demo on screen", f"{sum(shares):.1f} % of a core", "", f"of which the simulators {shares[1]:.1f} %",
           "under 15 %", sum(shares) < 15)


def report_growth(work: str, megabytes: list[float], handles: list[int]) -> None:
    """Reports whether memory and handles stay level. The readings must start once the history is full."""
    growth = max(megabytes) / megabytes[0]
    report(work, f"{megabytes[0]:.0f} to {megabytes[-1]:.0f} MB, {handles[0]} to {handles[-1]} handles",
           "its own start", f"{growth:.3f}× at most", "level (within 1.03×)",
           growth <= 1.03 and handles[-1] <= handles[0])


def week() -> None:
    with scratch() as folder:
        result = run(BIN / "rigdeck_bench", "week", BIN / "rigdeck", folder / "log", 7, HISTORY_BUDGET)
    report_growth(f"A simulated week, {result['written_bytes'] / 1000 / MEGABYTE:.1f} GB logged",
                  [each / MEGABYTE for each in result["resident_bytes"]], result["handles"])


def cycles() -> None:
    """Runs the battery demo's example for 10,000 cycles, on a pack that does not fade."""
    resources = BIN.parents[1] / "resources"
    rig = json.loads((resources / "battery_demo.rig").read_text())
    rig["devices"][0]["simulation"]["battery"]["fade"] = 0
    sequence = json.loads((resources / "examples/cycling.seq").read_text())
    sequence["parameters"][1]["default"] = 10_000
    with scratch() as folder:
        (folder / "cycler.rig").write_text(json.dumps(rig))
        (folder / "cycles.seq").write_text(json.dumps(sequence))
        result = run(BIN / "rigdeck_bench", "cycles", folder / "cycler.rig", folder / "cycles.seq")
    if not result["summary"].startswith("Passed. Checks: 10000 passed"):
        sys.exit(result["summary"])
    megabytes = [each / MEGABYTE for each in result["resident_bytes"]]
    growth = max(megabytes) / megabytes[0]
    report(f"10,000 battery cycles, {result['hours']:.0f} simulated hours", f"{megabytes[-1]:.1f} MB",
           f"its own after 1,000, {megabytes[0]:.1f} MB", f"{growth:.3f}× at most", "level (within 1.03×)",
           growth <= 1.03)


def soak() -> None:
    megabytes, handles = [], []
    with scratch() as folder, screen(folder) as env:
        (folder / "Rigdeck").mkdir()
        (folder / "Rigdeck/Rigdeck.conf").write_text(f"[charts]\nmemory_mb={SOAK_BUDGET_MB}\n")
        with started(BIN / "rigdeck", "--demo", env=env) as window:
            for _ in range(SOAK_MINUTES):
                time.sleep(60)
                pages = int(Path(f"/proc/{window.pid}/statm").read_text().split()[1])
                megabytes.append(pages * os.sysconf("SC_PAGESIZE") / MEGABYTE)
                handles.append(len(os.listdir(f"/proc/{window.pid}/fd")))
    print("MB after each minute:", *(f"{each:.1f}" for each in megabytes))
    report_growth(f"The last 10 of {SOAK_MINUTES} minutes of the demo", megabytes[-11:], handles)
