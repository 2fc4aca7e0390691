"""Runs the finished program against the *_stand_in modules, whose true state the tests then check."""

import socket
import subprocess

from genesys_stand_in import Chain
from modbus_stand_in import Gateway
from support import HEADLESS, PROGRAM, TIMEOUT_S, ProgramTest, wait_for
from virtual_can import VirtualCan

UP_TO_60_V = {"limits": {"voltage_setpoint": [0, 60]}}


class StandInTest(ProgramTest):
    """The base of tests whose rig has one link, with stand-ins on a CAN bus or behind a Modbus gateway."""

    def setUp(self):
        super().setUp()
        # Rigdeck saves the original watchdog settings by port, and a later test may be given the same port. Each
        # test therefore has a data folder of its own.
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
        """Sets up a chain of `supplies`. The rig lists the addresses in `listed`, as s1, s2 and so on.

        The values of `listed` are extra keys for each device's entry.
        """
        self.chain = Chain(supplies)
        devices = [{"name": f"s{address}", "model": "genesys", "link": "lan", "address": address} | extra_keys
                   for address, extra_keys in listed.items()]
        self.behind_gateway({1: self.chain}, devices, **keys)

    def run_command(self, command, *arguments):
        """Runs a subcommand without checking its exit status, so that the test can check the stand-in first."""
        return subprocess.run([PROGRAM, command, self.rig, *arguments], capture_output=True, encoding="utf-8",
                              env=self.env, timeout=2 * TIMEOUT_S, check=False)

    def run_steps(self, *steps):
        return self.run_command("run", self.write_rig({"format": 1, "steps": steps}, "test.seq"),
                                "--output", self.log)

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
        client = self.enterContext(socket.create_connection(("127.0.0.1", port), TIMEOUT_S))
        self.remote = self.enterContext(client.makefile("rw", encoding="utf-8"))
        for name in names:
            wait_for(lambda: self.ask(f'GET? "{name}"') != "NaN")
        self.ask("*CLS;*OPC?")

    def send_line(self, line):
        self.remote.write(line + "\n")
        self.remote.flush()

    def ask(self, line):
        self.send_line(line)
        return self.remote.readline().strip()

    def error_after(self, line):
        """Sends a remote command, and returns the first error that it causes, or an empty string."""
        self.send_line("*CLS")
        self.send_line(line)
        error = self.ask("SYST:ERR?")
        return "" if error.startswith("0,") else error

    def execute(self, line):
        """Sends a remote command, and checks that it causes no error."""
        self.assertEqual(self.error_after(line), "")
