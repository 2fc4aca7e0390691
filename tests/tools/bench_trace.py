"""Makes a long trace of the demo rig, and decodes it as a Python user would, for a baseline."""

import csv
import logging
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import Any

FRAMES = 500_000
SEED_SECONDS = 10
# LAYOUTS gives each identifier's frame name, whether the frame is big-endian, and its signals. A signal has a
# name, a width in bytes, a kind and a scale.
WORDS = [(name, 2, "signed", "0.2") for name in ("demand_ay", "demand_bx", "speed_ay", "speed_bx")]
LAYOUTS: dict[int, tuple[str, bool, list[tuple[str, int, str, str]]]] = {
    0x119: ("supply", True, [("voltage", 4, "float", "1"), ("current", 4, "float", "1")]),
    0x11A: ("power", True, [("power", 4, "float", "1")]),
    0x11C: ("status", True, [("limiting", 1, "", "1"), ("state", 1, "", "1"), ("wait", 2, "", "1")]),
    **{110 + group: (f"group{group}", False, [(f"ch{4 * group + i}", 2, "signed", "0.05") for i in range(1, 5)])
       for group in range(4)},
    0xFF2801: ("faults", False, [("errors", 4, "", "1"), ("warnings", 4, "", "1")]),
    0xFF2901: ("flags", False, [("control", 4, "", "1"), ("io", 4, "", "1")]),
    0xFF2A01: ("speeds", False, WORDS),
    0xFF2B01: ("currents", False, [(name, 2, "signed", "0.01") for name in ("ay", "bx", "load_a", "load_b")]),
    0xFF2C01: ("pulses", False, [("a", 4, "signed", "1"), ("b", 4, "signed", "1")]),
    0xFF2D01: ("supplies", False, [(name, 2, "signed", "0.1") for name in ("in0", "in1", "main", "control")]),
    0xFF2E01: ("monitors", False, [("m0", 4, "float", "1"), ("m1", 4, "float", "1")]),
}


def make_trace(program: Path, folder: Path) -> tuple[Path, Path]:
    """Returns the rig and the trace, which repeats a recording of the demo."""
    seed = folder / "seed"
    subprocess.run([program, "record", "--demo", "--trace", "--output", seed, "--duration", str(SEED_SECONDS)],
                   check=True, capture_output=True)
    lines = [line.split(" ", 1) for line in (seed / "trace.log").read_text().splitlines()]
    with open(folder / "long.log", "w") as trace:
        for index in range(FRAMES):
            stamp, rest = lines[index % len(lines)]
            print(f"({float(stamp[1:-1]) + index // len(lines) * (SEED_SECONDS + 0.1):.6f})", rest, file=trace)
    return seed / "recorded.rig", folder / "long.log"


def frames_of_the_demo() -> dict[int, Any]:
    logging.disable(logging.WARNING)
    import canmatrix
    frames = {}
    for identifier, (name, is_big, signals) in LAYOUTS.items():
        frame = canmatrix.Frame(name, canmatrix.ArbitrationId(identifier, identifier > 0x7FF),
                                size=4 if name == "power" else 8)
        start = 0
        for signal, width, kind, scale in signals:
            frame.add_signal(canmatrix.Signal(signal, start, 8 * width, is_little_endian=not is_big,
                                              is_signed=kind == "signed", is_float=kind == "float", factor=scale))
            start += 8 * width
        frames[identifier] = frame
    return frames


def decode_with_canmatrix(trace: Path, folder: Path) -> None:
    """Writes one CSV file for each kind of measurement frame. It skips other frames, which Rigdeck does decode."""
    import can
    frames = frames_of_the_demo()
    folder.mkdir()
    with ExitStack() as files:
        writers = {identifier: csv.writer(files.enter_context(open(folder / f"{frame.name}.csv", "w")))
                   for identifier, frame in frames.items()}
        for message in can.io.player.LogReader(trace):
            if frame := frames.get(message.arbitration_id):
                values = [signal.phys_value for signal in frame.decode(message.data).values()]
                writers[message.arbitration_id].writerow([message.timestamp, *values])


def check_agreement(ours: Path, theirs: Path) -> None:
    import pandas
    for table, column, other, index in (
        ("battery", "current [A]", "supply", 2),
        ("temps", "ch3 [°C]", "group0", 3),
        ("drive", "speed_bx [min⁻¹]", "speeds", 4),
    ):
        our_values = pandas.read_csv(ours / f"{table}.csv")[column].dropna().to_numpy()
        their_values = pandas.read_csv(theirs / f"{other}.csv", header=None)[index].to_numpy()
        if len(our_values) != len(their_values) or abs(our_values - their_values).max() > 1e-4:
            sys.exit(f"The two did not decode the same {column}.")
