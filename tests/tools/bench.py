"""Runs the benchmarks of "./run bench". Each is measured beside its baseline in the same run.

The arguments choose among them. "soak" takes half an hour, and runs only if it is named.
"""

import json
import os
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

import bench_log
import bench_trace
from bench_common import BIN, HISTORY_BUDGET, MEGABYTE, REPEATS, report, run, scratch
from bench_demo import cycles, demo, soak, week
from bench_modbus import modbus
from bench_stop import stop
from bench_stream import cpu, load

DAY_OF_POINTS = 864_000
HISTORY_DAYS = 28
# The baseline keeps its data frames, as a chart would, but does not join them, which would cost pandas a copy.
PANDAS = """
import json, pathlib, sys, time, warnings, pandas
warnings.simplefilter("ignore")
start = time.perf_counter()
frames = [pandas.read_csv(path) for path in pathlib.Path(sys.argv[1]).glob("*.csv") if path.stem != "events"]
seconds = time.perf_counter() - start
print(json.dumps({"seconds": seconds, "samples": sum(int(frame[name].count()) for frame in frames
                                                     for name in frame.columns[2:])}))
"""


def redraw() -> None:
    result = run(BIN / "rigdeck_bench", "redraw", DAY_OF_POINTS, 10 * DAY_OF_POINTS)
    day, ten_days = result[str(DAY_OF_POINTS)], result[str(10 * DAY_OF_POINTS)]
    for points, times, min_ratio in (("864,000", day, 3), ("8,640,000", ten_days, 25)):
        ratio = times["plain_ms"] / times["ours_ms"]
        report(f"Redraw, 16 × {points} points", f"{times['ours_ms']:.1f} ms",
               f"QCustomPlot {times['plain_ms']:.0f} ms", f"{ratio:.1f}× faster", f"{min_ratio}×",
               ratio >= min_ratio)
    growth = ten_days["ours_ms"] / day["ours_ms"]
    report("Redraw at ten times the points", "", "our own", f"{growth:.2f}× the time", "at most 1.3×",
           growth <= 1.3)


def open_log(name: str, log: Path) -> float:
    """Compares opening a log with pandas, and returns Rigdeck's time in seconds per byte."""
    pairs = [(run(BIN / "rigdeck_bench", "open", log), run(sys.executable, "-c", PANDAS, log))
             for _ in range(REPEATS)]
    ours, theirs = pairs[0]
    # Rigdeck's count includes the invalid samples, which pandas does not count.
    if ours["warnings"] or not theirs["samples"] <= ours["samples"] <= 1.05 * theirs["samples"]:
        sys.exit(f"The two did not read the same: {ours.output} {theirs.output}")
    our_seconds: float = statistics.median(pair[0]["seconds"] for pair in pairs)
    their_seconds = statistics.median(pair[1]["seconds"] for pair in pairs)
    ratio = their_seconds / our_seconds
    report(f"Open {name}", f"{our_seconds:.2f} s", f"pandas {their_seconds:.2f} s", f"{ratio:.1f}× faster", "3×",
           ratio >= 3)
    report(f"Open {name}, peak memory", f"{ours.peak_mb:.0f} MB", f"pandas {theirs.peak_mb:.0f} MB",
           f"{ours.peak_mb / theirs.peak_mb:.2f}× the memory", "at most 1×", ours.peak_mb <= theirs.peak_mb)
    return our_seconds / sum(path.stat().st_size for path in log.iterdir())


def export(log: Path, output: Path, name: str, *options: str) -> None:
    result = run(BIN / "rigdeck", "export", log, "--output", output, *options)
    written = output.stat().st_size / MEGABYTE
    output.unlink()
    report(f"Export 2 GB, {name}, peak memory", f"{result.peak_mb:.0f} MB", "",
           f"{written:.0f} MB written in {result.seconds:.0f} s", "under 200 MB", result.peak_mb < 200)


def history() -> None:
    result = run(BIN / "rigdeck_bench", "history", HISTORY_DAYS, HISTORY_BUDGET)
    peak = max(result["resident_bytes"])
    report(f"Live history, {HISTORY_DAYS} simulated days", f"{peak / MEGABYTE:.0f} MB",
           f"budget {HISTORY_BUDGET // MEGABYTE} MB",
           f"{peak / HISTORY_BUDGET:.2f}× the budget; {result['detail_hours']:.1f} h unreduced", "at most 1×",
           peak <= HISTORY_BUDGET)


def decode() -> None:
    with scratch() as folder:
        rig, trace = bench_trace.make_trace(BIN / "rigdeck", folder)
        ours = statistics.median(
            run(BIN / "rigdeck", "decode", rig, trace, "--output", folder / f"log{index}").seconds
            for index in range(REPEATS)
        )
        start = time.perf_counter()
        bench_trace.decode_with_canmatrix(trace, folder / "theirs")
        theirs = time.perf_counter() - start
        bench_trace.check_agreement(folder / "log0", folder / "theirs")
    report(f"Decode {bench_trace.FRAMES:,} frames", f"{ours:.2f} s", f"python-can, canmatrix {theirs:.1f} s",
           f"{theirs / ours:.1f}× faster", "15×", theirs / ours >= 15)


def check() -> None:
    """Times the checking of a long sequence, to show that the time grows no faster than the steps."""
    count = 100
    with scratch() as folder:
        links = [{"name": f"l{n}", "type": "modbus-tcp", "host": "127.0.0.1", "port": 20000 + n}
                 for n in range(count)]
        devices = [{"name": f"d{n}", "model": "genesys", "link": f"l{n}"} for n in range(count)]
        (folder / "large.rig").write_text(json.dumps({"links": links, "devices": devices}))

        def seconds_for(steps: int) -> float:
            sets = [{"set": {f"d{n % count}.voltage_setpoint": 1}} for n in range(steps)]
            (folder / "long.seq").write_text(json.dumps({"steps": sets}))
            return statistics.median(
                run(BIN / "rigdeck", "run", folder / "large.rig", folder / "long.seq", "--check").seconds
                for _ in range(REPEATS))

        quarter, whole = seconds_for(2500), seconds_for(10_000)
    report("Check 10,000 steps on 100 devices", f"{whole:.2f} s", f"our own at 2,500 steps {quarter:.2f} s",
           f"{whole / quarter:.1f}× the time", "at most 4×", whole <= 4 * quarter)


def scan() -> None:
    """Times the worst case of a scan: the slowest bit rate, the default time-out, and no unit that answers."""
    far_end, port = os.openpty()
    with tempfile.NamedTemporaryFile("w", suffix=".rig") as rig:
        link = {"name": "line", "type": "modbus-rtu", "port": os.ttyname(port), "baud": 4800}
        json.dump({"links": [link], "devices": []}, rig)
        rig.flush()
        seconds = run(BIN / "rigdeck", "scan", rig.name).seconds
    os.close(far_end)
    os.close(port)
    report("Scan 31 silent addresses at 4800 bit/s", f"{seconds:.1f} s", "31 time-outs, 9.3 s",
           f"{seconds / 9.3:.2f}×", "under 15 s", seconds < 15)


def trip() -> None:
    result = run(BIN / "rigdeck_bench", "trip", 500)
    bare = result["bare"]["p99"]
    for name, state in (("drawing", "window drawing"), ("blocked", "GUI thread blocked")):
        ours = result[name]
        report(
            f"Trip, {state}",
            f"{ours['p99']:.2f} ms (median {ours['median']:.2f}, worst {ours['max']:.2f})",
            f"bare device {bare:.2f} ms",
            f"{ours['p99'] / bare:.1f}×",
            "5 ms at the 99th percentile",
            ours["p99"] <= 5,
        )


def logs(wanted: list[str]) -> None:
    with scratch() as folder:
        if shutil.disk_usage(folder).free < 8000 * MEGABYTE:
            sys.exit(f"The log benchmarks need 8 GB free in {folder.parent}.")
        seed = bench_log.record_demo(BIN / "rigdeck", folder / "seed")
        large = bench_log.grow(seed, folder / "large", 2000 * MEGABYTE)
        if "open" in wanted:
            small_rate = open_log("200 MB", bench_log.grow(seed, folder / "small", 200 * MEGABYTE))
            growth = open_log("2 GB", large) / small_rate
            report("Open, time a byte at 2 GB", "", "our own at 200 MB", f"{growth:.2f}×", "linear (within 1.25×)",
                   growth <= 1.25)
        if "export" in wanted:
            export(large, folder / "all.csv", "every sample as CSV")
            export(large, folder / "means.xlsx", "1 s means as a workbook", "--interval", "1",
                   "--aggregate", "mean")


def main(wanted: list[str]) -> None:
    others = (history, decode, check, scan, trip, stop, load, cpu, modbus, demo, week, cycles, soak)
    known = ["redraw", "open", "export", *(benchmark.__name__ for benchmark in others)]
    if set(wanted) - set(known):
        sys.exit("The benchmarks are: " + ", ".join(known))
    wanted = wanted or known[:-1]
    print("| Work | Rigdeck | Baseline | Result | Target | |\n|---|---|---|---|---|---|", flush=True)
    if "redraw" in wanted:
        redraw()
    if "open" in wanted or "export" in wanted:
        logs(wanted)
    for benchmark in others:
        if benchmark.__name__ in wanted:
            benchmark()


if __name__ == "__main__":
    main(sys.argv[1:])
