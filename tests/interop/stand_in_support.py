"""Runs the finished program against stand-ins, whose true state the tests then judge."""

import socket
import subprocess

from genesys_stand_in import Chain
from modbus_stand_in import Gateway
from support import HEADLESS, PATIENCE_S, PROGRAM, ProgramTest, wait_for
from virtual_can import VirtualCan

UP_TO_60_V = {"limits": {"voltage_setpoint": [0, 60]}}


class StandInTest(ProgramTest):
    def setUp(self):
        super().setUp()
        # Notes on watchdogs are kept by port, and a later test may be given the same port.
        self.env = HEADLESS | {"XDG_DATA_HOME": str(self.folder)}
        self.messages = self.folder / "messages"

    def on_can(self, unit, device):
        self.bus = VirtualCan(self, unit)
        self.rig = self.write_rig({"format": 1, "links": [self.bus.link], "devices": [device]})
        return unit

    def with_pbw(self, unit, **keys):
        return self.on_can(unit, {"name": "pbw", "model": "pbw", "link": "can", "base_id": 0} | keys)

    def behind_gateway(self, units, devices, **keys):
        self.gateway = Gateway(self, units)
        self.rig = self.write_rig({"format": 1, "links": [self.gateway.link], "devices": devices} | keys)

    def with_supply(self, supply, **keys):
        self.chain = Chain({6: supply})
        self.behind_gateway({1: self.chain}, [{"name": "aux", "model": "genesys", "link": "lan"} | keys])
        return supply

    def with_chain(self, supplies, listed, **keys):
        """`listed` has the further keys of each address that the rig lists, as s1, s2 and so on."""
        self.chain = Chain(supplies)
        devices = [{"name": f"s{address}", "model": "genesys", "link": "lan", "address": address} | its_keys
                   for address, its_keys in listed.items()]
        self.behind_gateway({1: self.chain}, devices, **keys)

    def attempt(self, command, *arguments):
        """Leaves the status to the test, which looks at the stand-in first."""
        return subprocess.run([PROGRAM, command, self.rig, *arguments], capture_output=True, encoding="utf-8",
                              env=self.env, timeout=2 * PATIENCE_S, check=False)

    def run_steps(self, *steps):
        return self.attempt("run", self.write_rig({"format": 1, "steps": steps}, "test.seq"), "--output", self.log)

    def assert_failed(self, result, words=""):
        self.assertEqual(result.returncode, 1, result.stderr)
        self.assertIn(words, result.stderr)

    def serve(self, *names):
        """Starts the remote interface, and returns once each of the items has a value."""
        self.server = self.enterContext(subprocess.Popen(
            [PROGRAM, "serve", self.rig, "--port", "0"], stdout=subprocess.PIPE, env=self.env,
            stderr=self.enterContext(self.messages.open("a"))))
        self.addCleanup(self.server.kill)
        port = int(self.server.stdout.readline().split(b":")[1])
        client = self.enterContext(socket.create_connection(("127.0.0.1", port), PATIENCE_S))
        self.remote = self.enterContext(client.makefile("rw", encoding="utf-8"))
        for name in names:
            wait_for(lambda: self.ask(f'GET? "{name}"') != "NaN")
        self.ask("*CLS;*OPC?")

    def tell(self, line):
        self.remote.write(line + "\n")
        self.remote.flush()

    def ask(self, line):
        self.tell(line)
        return self.remote.readline().strip()

    def error_after(self, line):
        """Gives the first error that the line causes, or an empty text."""
        self.tell("*CLS")
        self.tell(line)
        error = self.ask("SYST:ERR?")
        return "" if error.startswith("0,") else error

    def do(self, line):
        self.assertEqual(self.error_after(line), "")
