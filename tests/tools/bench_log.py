"""Makes large logs for the benchmarks out of a short recording of the demo rig."""

import datetime
import json
import random
import shutil
import subprocess
from pathlib import Path

SEED_SECONDS = 20
ROWS_PER_PART = 1_000_000


def record_demo(program: Path, folder: Path) -> Path:
    subprocess.run([program, "record", "--demo", "--output", folder, "--duration", str(SEED_SECONDS)],
                   check=True, capture_output=True)
    return folder


def grow(seed: Path, folder: Path, size: int) -> Path:
    """Writes a log of about `size` bytes from the short log `seed`.

    Each table gets random rows of its seed table at the same rate, and is split into parts as Rigdeck does it.
    """
    folder.mkdir()
    for name in ("recorded.rig", "events.csv"):
        shutil.copy(seed / name, folder)
    start = datetime.datetime.fromisoformat(json.loads((seed / "recorded.rig").read_text())["log"]["started"])
    tables = sorted(path for path in seed.glob("*.csv") if path.name != "events.csv")
    seconds = SEED_SECONDS * size / sum(path.stat().st_size for path in tables)
    for path in tables:
        header, *rows = path.read_bytes().splitlines(keepends=True)
        step_ms = 1000 * SEED_SECONDS // len(rows)
        cells = [row.split(b",", 2)[2] for row in rows]
        count = int(1000 * seconds / step_ms)
        for part, first in enumerate(range(0, count, ROWS_PER_PART), 1):
            name = path.stem + (".csv" if part == 1 else f".{part:03d}.csv")
            times = range(first * step_ms, min(first + ROWS_PER_PART, count) * step_ms, step_ms)
            (folder / name).write_bytes(header + b"".join(rows_at(start, times, cells)))
    return folder


def rows_at(start: datetime.datetime, times_ms: range, cells: list[bytes]) -> list[bytes]:
    start_ms = start.microsecond // 1000
    zone = start.isoformat()[-6:].encode()
    rows = []
    second, clock = -1, b""
    for elapsed, rest in zip(times_ms, random.Random(times_ms.start).choices(cells, k=len(times_ms))):
        whole, fraction = divmod(start_ms + elapsed, 1000)
        if whole != second:
            second, clock = whole, (start + datetime.timedelta(seconds=whole)).isoformat()[:19].encode()
        rows.append(b"%s.%03d%s,%d.%03d,%s" % (clock, fraction, zone, elapsed // 1000, elapsed % 1000, rest))
    return rows
