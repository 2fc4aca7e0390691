"""Helpers that run the finished program as a user's script would."""

import atexit
import json
import os
import socket
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

import pandas

PROGRAM = os.environ["RIGDECK"]
FIXTURES = Path(__file__).resolve().parents[1] / "fixtures"
TIMEOUT_S = 30
HEADLESS = {name: value for name, value in os.environ.items()
            if name not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE")}

SCRATCH = tempfile.TemporaryDirectory()
atexit.register(SCRATCH.cleanup)
HEADLESS |= {
    "LC_ALL": "C.UTF-8",
    "TMPDIR": SCRATCH.name,
    "RIGDECK_ASSERTIONS": "fatal",
    "XDG_DATA_HOME": SCRATCH.name,
    "RIGDECK_LOCK_SCOPE": SCRATCH.name,
    "DBUS_SYSTEM_BUS_ADDRESS": f"unix:path={SCRATCH.name}/none",
}


def wait_for(condition):
    deadline = time.monotonic() + TIMEOUT_S
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError("The condition never came true.")
        time.sleep(0.02)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def row_count(path):
    return path.read_bytes().count(b"\n") - 1 if path.exists() else 0


class ProgramTest(unittest.TestCase):
    """The base of all interop tests. Each gets a temporary folder, and its processes are killed when it ends."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.log = self.folder / "log"

    def rigdeck(self, *arguments, status=0, env=None):
        """Runs the program to its end, and checks its exit status."""
        result = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, encoding="utf-8",
                                env=HEADLESS | (env or {}), timeout=2 * TIMEOUT_S, check=False)
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def start(self, *command, env=None, **options):
        options.setdefault("stderr", subprocess.DEVNULL)
        options.setdefault("stdout", subprocess.DEVNULL)
        process = self.enterContext(subprocess.Popen(
            list(map(str, command)), env=HEADLESS | (env or {}), **options))
        self.addCleanup(process.kill)
        return process

    def write_rig(self, rig, name="bench.rig"):
        path = self.folder / name
        path.write_text(json.dumps(rig))
        return path

    def simulate(self, *arguments, **options):
        """Starts simulators, and returns the path of the rig that reaches them."""
        path = self.folder / "simulated.rig"
        self.simulator = self.start(PROGRAM, "simulate", *arguments, "--write-rig", path, **options)
        wait_for(path.exists)
        return path

    def get(self, rig, *names):
        lines = self.rigdeck("get", rig, *names).stdout.splitlines()
        self.assertEqual([line.split("=")[0] for line in lines], list(names))
        return [line.split("=", 1)[1] for line in lines]

    def record(self, rig, tables, rows=3, **options):
        """Starts recording, and returns once each of the tables has some rows."""
        process = self.start(PROGRAM, "record", rig, "--output", self.log, **options)
        wait_for(lambda: all(row_count(self.log / f"{table}.csv") >= rows for table in tables))
        return process

    def finish(self, process, status=0):
        """Asks a process to terminate, and checks its exit status."""
        process.terminate()
        self.assertEqual(process.wait(TIMEOUT_S), status)

    def table(self, name, **options):
        return pandas.read_csv(self.log / f"{name}.csv", **options)
