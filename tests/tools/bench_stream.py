"""Measures the CPU needed to record four saturated CAN buses, and how the window and a drive fare meanwhile."""

import contextlib
import json
import socket
import statistics
import struct
import sys
import time
from pathlib import Path
from typing import Any

import pandas

from bench_common import BIN, REPEATS, cpu_seconds, first_line, report, run, scratch, screen, simulated, started

BUSES = 4
# These are the base IDs on each bus. The units are CU-TC16s, whose frames are the densest, with four samples each.
BASE_IDS = range(110, 190, 10)
SECONDS = 20
TICKS = 1000 * SECONDS
FRAMES_PER_TICK = 8
FRAMES = BUSES * TICKS * FRAMES_PER_TICK


def tick_bytes(tick: int) -> bytes:
    """Returns one millisecond of traffic in the virtualcan format: the frames of two units, with varying data."""
    lines = []
    for base in BASE_IDS[2 * (tick % 4):][:2]:
        for group in range(4):
            counts = (500 + (tick * (7 + channel + group)) // 40 % 900 for channel in range(4))
            lines.append(f"{base + group}##{struct.pack('<4h', *counts).hex()}\n")
    return "".join(lines).encode()


class Buses(contextlib.ExitStack):
    """Virtual CAN servers that stream the same prepared traffic to one client each."""

    def __init__(self) -> None:
        super().__init__()
        self.servers = [self.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(BUSES)]
        self.interfaces = [f"tcp://127.0.0.1:{server.getsockname()[1]}/can0" for server in self.servers]
        self.ticks = [tick_bytes(tick) for tick in range(TICKS)]

    def rig(self) -> dict[str, Any]:
        return {"links": [{"name": f"bus{bus}", "type": "can", "plugin": "virtualcan", "interface": interface,
                           "bitrate": 1_000_000} for bus, interface in enumerate(self.interfaces)],
                "devices": [{"name": f"t{bus}_{base}", "model": "cu-tc16", "link": f"bus{bus}", "base_id": base}
                            for bus in range(BUSES) for base in BASE_IDS]}

    def accept(self) -> None:
        self.clients = [self.enter_context(server.accept()[0]) for server in self.servers]
        for client in self.clients:
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def stream(self) -> None:
        start = time.monotonic()
        for tick, data in enumerate(self.ticks):
            time.sleep(max(0.0, start + tick / 1000 - time.monotonic()))
            for client in self.clients:
                client.sendall(data)

    def cpu_of_streaming_to(self, pid: int) -> float:
        self.accept()
        time.sleep(0.5)
        before = cpu_seconds(pid)
        self.stream()
        time.sleep(0.5)
        return cpu_seconds(pid) - before


def samples_lost(log: Path) -> int:
    tables = (pandas.read_csv(path).filter(regex=r"^ch\d+ \[") for path in log.glob("t*_*.csv"))
    return 4 * FRAMES - sum(int(table.count().sum()) for table in tables)


def bare_cpu() -> float:
    with Buses() as buses, started(BIN / "rigdeck_bench", "count", ",".join(buses.interfaces)) as counter:
        seconds = buses.cpu_of_streaming_to(counter.pid)
        buses.close()
        if json.loads(counter.communicate()[0])["frames"] != FRAMES:
            sys.exit("The bare loop missed frames.")
    return seconds


def recording_cpu() -> float:
    with scratch() as folder, Buses() as buses:
        (folder / "load.rig").write_text(json.dumps(buses.rig()))
        with started(BIN / "rigdeck", "record", folder / "load.rig", "--output", folder / "log") as recorder:
            seconds = buses.cpu_of_streaming_to(recorder.pid)
        if lost := samples_lost(folder / "log"):
            sys.exit(f"The recording lacks {lost} samples.")
    return seconds


def cpu() -> None:
    pairs = [(recording_cpu(), bare_cpu()) for _ in range(REPEATS)]
    ours, bare = (100 * statistics.median(each) / SECONDS for each in zip(*pairs))
    report("32,000 frames/s, headless recording", f"{ours:.1f} % of a core", f"bare loop {bare:.1f} %",
           f"{ours / bare:.2f}× the CPU", "at most 2×", ours <= 2 * bare)
    statements = 100_000_000
    statement_ns = 1e9 * run(BIN / "rigdeck_bench", "logging", statements)["seconds"] / statements
    frame_ns = 1e9 * ours / 100 * SECONDS / FRAMES
    report("Logging a frame, switched off", f"{statement_ns:.1f} ns", f"recording a frame {frame_ns:.0f} ns",
           f"{100 * statement_ns / frame_ns:.2f} %", "under 1 %", statement_ns < frame_ns / 100)


def load() -> None:
    drive = {"links": [{"name": "can", "type": "can", "interface": "can0"}],
             "devices": [{"name": "drive", "model": "abh3", "link": "can", "protocol": "2021", "address": 1,
                          "host_address": 2, "group": 5, "command_period_ms": 10}]}
    with scratch() as folder, Buses() as buses, simulated(drive, folder) as reached, screen(folder) as env:
        (folder / "load.rig").write_text(
            json.dumps({key: each + reached[key] for key, each in buses.rig().items()})
        )
        with started(
            BIN / "rigdeck_bench", "load", folder / "load.rig", folder / "log", SECONDS, env=env
        ) as window:
            buses.accept()
            first_line(window)
            buses.stream()
            result = json.loads(window.communicate()[0])
        lost = samples_lost(folder / "log")
    report("32,000 frames/s, window drawing", f"{lost} samples lost", f"{4 * FRAMES:,} sent",
           f"{result['frames_per_second']:.0f} pictures/s", "none lost", lost == 0)
    gui, commands, bare = result["gui"], result["commands"], result["bare"]
    report("GUI event delay meanwhile", f"{gui['p99']:.1f} ms (worst {gui['max']:.0f})", "", "",
           "under 50 ms at the 99th percentile", gui["p99"] < 50)
    report("ABH3 commands every 10 ms meanwhile", f"{commands['p99']:.2f} ms late (worst {commands['max']:.1f})",
           f"bare timer thread {bare['p99']:.2f} ms", f"{commands['p99'] - bare['p99']:+.2f} ms",
           "within 2 ms at the 99th percentile", commands["p99"] - bare["p99"] <= 2 and result["kept_control"])
