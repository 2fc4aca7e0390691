"""Builds a rig from the stand-ins of bench_can and bench_modbus, and runs several copies of Rigdeck on it."""

import json
import os
import signal
import socket
import subprocess
from xml.etree import ElementTree

from bench_can import CONTACTOR_DBC, Broadcaster, VirtualBus
from bench_modbus import GO, HEATER_MAP, LOGGER_MAP, Gateway, Genesys, Unit
from support import HEADLESS, PROGRAM, TIMEOUT_S, ProgramTest, wait_for

HEAT_ON = {"set": {"heater.heat": "on"}}
# A sequence waits at this step until the test sets the heater's register GO.
AWAIT_GO = {"wait_until": "heater.go == 1", "timeout_s": 2 * TIMEOUT_S}
HOT = {"name": "Hot", "when": "heater.temperature > 100", "action": "stop_all"}


class BenchTest(ProgramTest):
    """The base of tests that add stand-ins one by one, each on its own link, and then write the rig with rig()."""

    def setUp(self):
        super().setUp()
        self.links = []
        self.devices = []
        for name, text in (("heater.csv", HEATER_MAP), ("logger.csv", LOGGER_MAP),
                           ("contactor.dbc", CONTACTOR_DBC)):
            (self.folder / name).write_text(text)

    def add(self, instrument, transport, entry):
        """Adds the instrument on a link of its own. The server of that link becomes `instrument.transport`."""
        instrument.transport = transport(self, instrument)
        self.links.append(instrument.transport.link | {"name": entry["name"] + "_link"})
        self.devices.append(entry | {"link": self.links[-1]["name"]})
        return instrument

    def add_register_map(self, name, transport=Gateway, **keys):
        entry = {"name": name, "model": "register-map", "file": f"{name}.csv", "period_ms": 50}
        return self.add(Unit(), transport, entry | keys)

    def add_supply(self, **keys):
        return self.add(Genesys(), Gateway, {"name": "supply", "model": "genesys", "period_ms": 50} | keys)

    def add_on_can(self, instrument, transport=VirtualBus, **keys):
        self.add(instrument, transport, instrument.ENTRY | keys)
        if isinstance(instrument, Broadcaster):
            instrument.start(self)
        return instrument

    def rig(self, file="bench.rig", **keys):
        return self.write_rig({"name": "Bench", "links": self.links, "devices": self.devices} | keys, file)

    def sequence(self, *steps, finally_steps=()):
        return self.write_rig({"name": "Trial", "steps": steps, "finally": finally_steps}, "trial.seq")

    def launch(self, *arguments, env=None, stderr=subprocess.PIPE):
        process = self.enterContext(subprocess.Popen([PROGRAM, *map(str, arguments)], stdout=subprocess.PIPE,
                                                     stderr=stderr, env=HEADLESS | (env or {}), encoding="utf-8"))
        self.addCleanup(process.kill)
        return process

    def wait_for_exit(self, process, status=0):
        """Waits for a launched process, checks its exit status, and returns all that it printed."""
        printed = "".join(filter(None, process.communicate(timeout=2 * TIMEOUT_S)))
        self.assertEqual(process.returncode, status, printed)
        return printed

    def launch_run(self, rig, *steps, finally_steps=(), flags=(), **options):
        return self.launch("run", rig, self.sequence(*steps, finally_steps=finally_steps),
                           "--output", self.log, *flags, **options)

    def run_until_go(self, rig, before=(HEAT_ON,), after=(), **options):
        """Starts a run, and returns once it has done the steps `before`. go() lets it do the steps `after`."""
        process = self.launch_run(rig, *before, {"note": "Standing by"}, AWAIT_GO, *after, **options)
        self.await_event("Standing by")
        return process

    def go(self, heater):
        heater.values[GO] = 1

    def serve(self, rig, **options):
        """Starts `serve`, and returns once it has reached every instrument."""
        process = self.launch("serve", rig, "--port", 0, **options)
        port = int(process.stdout.readline().split(":")[1])
        client = self.enterContext(socket.create_connection(("127.0.0.1", port), TIMEOUT_S))
        self.remote = self.enterContext(client.makefile("rw"))
        waiting = {f"{device['name']}: Connected." for device in self.devices}
        while waiting:
            waiting.discard(next(process.stderr).strip())
        return process

    def ask(self, line):
        print(line, file=self.remote, flush=True)
        return self.remote.readline().strip()

    def execute(self, line):
        """Sends a remote command, and checks that it causes no error."""
        self.assertEqual(self.ask(line + ";SYST:ERR?"), '0,"No error"')

    def suspend(self, process):
        process.send_signal(signal.SIGSTOP)
        os.waitid(os.P_PID, process.pid, os.WSTOPPED)

    def events(self):
        path = self.log / "events.csv"
        return path.read_text(errors="replace") if path.exists() else ""

    def await_event(self, words):
        wait_for(lambda: words in self.events())

    def wait_for_more(self, counter, count):
        """Waits until `counter()`, such as an instrument's number of polls, has risen by `count`.

        Tests use this instead of a sleep to show that something does not happen.
        """
        target = counter() + count
        wait_for(lambda: counter() >= target)

    def junit(self):
        return ElementTree.parse(self.log / "junit.xml").find("testsuite")

    def status(self, rig, status=0):
        """Runs `status` twice, and returns its plain output as a dictionary and its parsed JSON output."""
        lines = self.rigdeck("status", rig, status=status).stdout.splitlines()
        return (dict(line.split("=", 1) for line in lines),
                json.loads(self.rigdeck("status", rig, "--json", status=status).stdout))
