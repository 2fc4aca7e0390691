"""Puts stand-ins into a rig, and runs several copies of the program on it."""

import json
import os
import signal
import socket
import subprocess
from xml.etree import ElementTree

from bench_can import CONTACTOR_DBC, Broadcaster, VirtualBus
from bench_modbus import GO, HEATER_MAP, LOGGER_MAP, Gateway, Genesys, Unit
from support import HEADLESS, PATIENCE_S, PROGRAM, ProgramTest, wait_for

HEAT_ON = {"set": {"heater.heat": "on"}}
# A sequence stands here until the test sets the heater's register GO.
AWAIT_GO = {"wait_until": "heater.go == 1", "timeout_s": 2 * PATIENCE_S}
HOT = {"name": "Hot", "when": "heater.temperature > 100", "action": "stop_all"}


class BenchTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.links = []
        self.devices = []
        for name, text in (("heater.csv", HEATER_MAP), ("logger.csv", LOGGER_MAP),
                           ("contactor.dbc", CONTACTOR_DBC)):
            (self.folder / name).write_text(text)

    def add(self, instrument, medium, entry):
        """Gives the instrument a link of its own, which becomes its `medium`."""
        instrument.medium = medium(self, instrument)
        self.links.append(instrument.medium.link | {"name": entry["name"] + "_link"})
        self.devices.append(entry | {"link": self.links[-1]["name"]})
        return instrument

    def add_mapped(self, name, medium=Gateway, **keys):
        entry = {"name": name, "model": "register-map", "file": f"{name}.csv", "period_ms": 50}
        return self.add(Unit(), medium, entry | keys)

    def add_supply(self, **keys):
        return self.add(Genesys(), Gateway, {"name": "supply", "model": "genesys", "period_ms": 50} | keys)

    def add_on_can(self, instrument, medium=VirtualBus, **keys):
        self.add(instrument, medium, instrument.ENTRY | keys)
        if isinstance(instrument, Broadcaster):
            instrument.start(self)
        return instrument

    def rig(self, file="bench.rig", **keys):
        return self.write_rig({"name": "Bench", "links": self.links, "devices": self.devices} | keys, file)

    def sequence(self, *steps, tidy=()):
        return self.write_rig({"name": "Trial", "steps": steps, "finally": tidy}, "trial.seq")

    def launch(self, *arguments, env=None, stderr=subprocess.PIPE):
        process = self.enterContext(subprocess.Popen([PROGRAM, *map(str, arguments)], stdout=subprocess.PIPE,
                                                     stderr=stderr, env=HEADLESS | (env or {}), encoding="utf-8"))
        self.addCleanup(process.kill)
        return process

    def outcome(self, process, status=0):
        """Waits for a launched process, and returns all that it printed."""
        printed = "".join(filter(None, process.communicate(timeout=2 * PATIENCE_S)))
        self.assertEqual(process.returncode, status, printed)
        return printed

    def launch_run(self, rig, *steps, tidy=(), **options):
        return self.launch("run", rig, self.sequence(*steps, tidy=tidy), "--output", self.log, **options)

    def run_until_go(self, rig, before=(HEAT_ON,), after=(), **options):
        """Starts a run, and returns when it has done the steps `before`. go() lets it do the rest."""
        process = self.launch_run(rig, *before, {"note": "Standing by"}, AWAIT_GO, *after, **options)
        self.await_event("Standing by")
        return process

    def go(self, heater):
        heater.values[GO] = 1

    def serve(self, rig, **options):
        """Starts `serve`, and returns once it has reached every instrument."""
        process = self.launch("serve", rig, "--port", 0, **options)
        port = int(process.stdout.readline().split(":")[1])
        client = self.enterContext(socket.create_connection(("127.0.0.1", port), PATIENCE_S))
        self.remote = self.enterContext(client.makefile("rw"))
        waiting = {f"{device['name']}: Connected." for device in self.devices}
        while waiting:
            waiting.discard(next(process.stderr).strip())
        return process

    def ask(self, line):
        print(line, file=self.remote, flush=True)
        return self.remote.readline().strip()

    def tell(self, line):
        self.assertEqual(self.ask(line + ";SYST:ERR?"), '0,"No error"')

    def hang(self, process):
        process.send_signal(signal.SIGSTOP)
        os.waitid(os.P_PID, process.pid, os.WSTOPPED)

    def events(self):
        path = self.log / "events.csv"
        return path.read_text(errors="replace") if path.exists() else ""

    def await_event(self, words):
        wait_for(lambda: words in self.events())

    def let_pass(self, counter, count):
        """Waits on an instrument's own count of polls or frames, to show that something does not happen."""
        target = counter() + count
        wait_for(lambda: counter() >= target)

    def junit(self):
        return ElementTree.parse(self.log / "junit.xml").find("testsuite")

    def status(self, rig, status=0):
        """Returns the plain form as a dictionary, and the JSON form."""
        lines = self.rigdeck("status", rig, status=status).stdout.splitlines()
        return (dict(line.split("=", 1) for line in lines),
                json.loads(self.rigdeck("status", rig, "--json", status=status).stdout))
