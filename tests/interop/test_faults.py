"""Tests every fault that the simulators offer against every instrument that it applies to.

Each combination of instrument and fault has a link of its own, so all faults can be active at once. Each model
also has a twin without a fault, for comparison.
"""

import contextlib
import json
import socket
import subprocess
import time

import pandas

from support import FIXTURES, HEADLESS, PROGRAM, TIMEOUT_S, ProgramTest, wait_for

EXAMPLES = FIXTURES.parents[1] / "resources" / "examples"
CAN = {"type": "can", "interface": "can0"}
TCP = {"type": "modbus-tcp", "host": "127.0.0.1"}
RTU = {"type": "modbus-rtu", "port": "none"}
MODELS = {
    "pbw": (CAN, {"model": "pbw", "base_id": 256, "watchdog_s": 3}),
    "temps": (CAN, {"model": "cu-tc16", "base_id": 110}),
    "drive": (CAN, {"model": "abh3", "protocol": "2021", "address": 1, "host_address": 2, "group": 5}),
    "bms": (CAN, {"model": "dbc", "file": str(EXAMPLES / "bms.dbc"),
                  "send": {"Command": {"period_ms": 100, "stop": {"Contactor": "Open"}}}}),
    "genesys": (TCP, {"model": "genesys", "watchdog_s": 3}),
    "relay": (RTU, {"model": "smlc-110l", "address": 1, "wiring": "phase"}),
    "chiller": (RTU, {"model": "register-map", "address": 2, "file": str(EXAMPLES / "chiller.csv")}),
    "remote": (TCP | {"type": "modbus-rtu-over-tcp"}, {"model": "smlc-110l", "address": 1, "wiring": "phase"}),
}
# CAUSES gives the pattern that the events must match for each fault, or None if the readings must simply go on.
NO_ANSWER = "No answer|None of its messages"
ANY_LINK = {"none": None, "silence": NO_ANSWER, "power-off": NO_ANSWER, "late": NO_ANSWER, "foreign": None}
CAUSES = {
    "can": ANY_LINK | {"unplugged": "was lost", "cut": "wrong length", "duplicate": None,
                       "corrupt": "error frames", "queue-full": "transmit queue is full", "bus-off": "bus-off"},
    "modbus-tcp": ANY_LINK | {"unplugged": "was lost", "cut": "cut short", "duplicate": None,
                              "corrupt": "does not fit", "exceptions": "exception 4", "half-open": "No answer",
                              "slow": "timeout_ms", "wrong-unit": "marked as from unit", "gateway": None,
                              "hang-up": "was lost"},
    "modbus-rtu": ANY_LINK | {"unplugged": "no serial port", "cut": "no whole reply", "duplicate": None,
                              "corrupt": "bad CRC", "exceptions": "exception 4", "slow": "timeout_ms",
                              "stray": None, "echo": None},
}
CAUSES["modbus-rtu-over-tcp"] = CAUSES["modbus-rtu"] | {"unplugged": "was lost"}
FAULT_S = 6  # This is longer than every instrument's time-out.


class FaultTest(ProgramTest):
    """The base of tests that simulate one device for each model and fault, and switch the faults on and off."""

    def prepare(self, models):
        self.cases = {f"{model}_{fault.replace('-', '_')}": (model, fault, cause)
                      for model in models for fault, cause in CAUSES[MODELS[model][0]["type"]].items()}
        links = [MODELS[model][0] | {"name": "to_" + name} for name, (model, _, _) in self.cases.items()]
        for number, link in enumerate(links):
            link |= {"can": {"interface": f"can{number}"}, "modbus-tcp": {"port": 1000 + number},
                     "modbus-rtu-over-tcp": {"port": 1000 + number},
                     "modbus-rtu": {"port": f"none{number}"}}[link["type"]]
        devices = [MODELS[model][1] | {"name": name, "link": "to_" + name}
                   for name, (model, _, _) in self.cases.items()]
        return self.simulate(self.write_rig({"links": links, "devices": devices}), "--faults",
                             stdin=subprocess.PIPE, stderr=subprocess.PIPE, text=True)

    def tell_simulator(self, line):
        print(line, file=self.simulator.stdin, flush=True)
        return next(answer for answer in self.simulator.stderr if "Ctrl+C" not in answer).strip()

    def switch_faults(self, state):
        for name, (_, fault, _) in self.cases.items():
            if fault != "none":
                self.assertEqual(self.tell_simulator(f"{name} {fault} {state}"), f"{name} {fault} {state}")
        return time.time()

    def event_text(self, name):
        events = self.table("events")
        return "\n".join(events[events["source"].isin([name, "to_" + name])]["text"])

    def last_row_time(self, name):
        path = self.log / f"{name}.csv"
        rows = path.read_text().splitlines()[1:] if path.exists() else []
        return pandas.Timestamp(rows[-1].split(",")[0]).timestamp() if rows else 0

    def wait_until_all_have_rows_after(self, moment):
        def late():
            return [name for name in self.cases if self.last_row_time(name) <= moment]

        with contextlib.suppress(AssertionError):
            wait_for(lambda: not late())
        self.assertEqual(late(), [])

    def run_fault_cycle(self):
        self.wait_until_all_have_rows_after(time.time() + 2)
        begun = self.switch_faults("on")
        wait_for(lambda: self.last_row_time(next(iter(self.cases))) > begun + FAULT_S)
        self.ended = self.switch_faults("off")


class Faults(FaultTest):
    def test_each_fault_is_explained_logs_no_false_value_and_is_recovered_from(self):
        rig = self.prepare(MODELS)
        process = self.record(rig, [])
        self.run_fault_cycle()
        # A PBW that has lost power looks like one that a person has switched to local control, so Rigdeck selects
        # CAN again only on request.
        self.assertIn("Select CAN again", self.event_text("pbw_power_off"))
        self.rigdeck("set", rig, "pbw_power_off.take_remote=1")
        self.wait_until_all_have_rows_after(self.ended + 4)
        self.finish(process)
        self.assertEqual(list(self.table("events")["kind"]).count("write"), 1)
        for name, (model, fault, cause) in self.cases.items():
            with self.subTest(name):
                self.assert_values_match_twin(self.table(name), self.table(f"{model}_none"))
                event_text = self.event_text(name)
                times = pandas.to_datetime(self.table(name)["time"]).map(pandas.Timestamp.timestamp)
                # These two broadcast their readings, and Rigdeck sends them too few frames to fill a queue.
                if cause is None or name in ("bms_queue_full", "temps_queue_full"):
                    self.assertTrue(times.between(self.ended - FAULT_S + 2, self.ended).any(), event_text)
                else:
                    self.assertRegex(event_text, cause)
                if fault in ("silence", "power-off", "unplugged", "corrupt", "bus-off", "half-open"):
                    self.assertFalse(times.between(self.ended - FAULT_S + 2, self.ended - 1).any())

    def assert_values_match_twin(self, table, twin):
        """Checks that, apart from noise and drift, the table has no value that its fault-free twin never had."""
        for column in table.columns[2:]:
            values, usual = table[column].dropna(), twin[column].dropna()
            if values.dtype == object:
                self.assertLessEqual(set(values), set(usual), column)
            elif not values.empty:
                margin = usual.max() - usual.min() + 0.02 * usual.abs().max()
                self.assertTrue(values.between(usual.min() - margin, usual.max() + margin).all(),
                                f"{column}: {values.min()} to {values.max()}, not {usual.min()} to {usual.max()}")

    def test_a_wrong_simulator_command_is_explained(self):
        self.prepare(["relay"])
        self.assertIn("“bus-off” is not one of: silence, power-off", self.tell_simulator("relay_none bus-off on"))
        self.assertIn("Type an instrument's name", self.tell_simulator("nobody silence on"))


class WithOutputsOn(FaultTest):
    SWITCHES = {"pbw": ["output"], "genesys": ["output"], "drive": ["control", "servo_ay", "start_ay"]}

    def switch_on(self, rig):
        self.server = self.enterContext(subprocess.Popen(
            [PROGRAM, "serve", rig, "--port", "0", "--logs", self.folder / "logs"], stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL, env=HEADLESS, text=True))
        self.addCleanup(self.server.kill)
        port = int(self.server.stdout.readline().split(":")[1])
        client = self.enterContext(socket.create_connection(("127.0.0.1", port), 2 * TIMEOUT_S))
        self.remote = self.enterContext(client.makefile("rw"))
        self.log = self.folder / "logs" / self.ask("LOG:STARt;LOG?").strip('"').split("/logs/")[1]
        for name, (model, _, _) in self.cases.items():
            for switch in self.SWITCHES[model]:
                wait_for(lambda: self.ask(f'*CLS;SET "{name}.{switch}",on;SYST:ERR?') == '0,"No error"')

    def ask(self, line):
        print(line, file=self.remote, flush=True)
        return self.remote.readline().strip()

    def test_nothing_is_switched_on_again(self):
        self.switch_on(self.prepare(self.SWITCHES))
        self.run_fault_cycle()
        self.assertEqual(self.ask('*CLS;SET "pbw_power_off.take_remote",1;SYST:ERR?'), '0,"No error"')
        # This recovery needs a person too: a PBW latches its time-out, and an automatic reset could clear other
        # errors as well.
        for name in ("pbw_silence", "pbw_unplugged", "pbw_queue_full", "pbw_bus_off"):
            wait_for(lambda: "time-out was armed" in self.event_text(name))
            wait_for(lambda: self.ask(f'*CLS;SET "{name}.reset_error",1;SYST:ERR?') == '0,"No error"')
        self.wait_until_all_have_rows_after(time.time() + 4)
        self.ask("LOG:STOP;*OPC?")
        for name, (model, fault, _) in self.cases.items():
            with self.subTest(name, event_text=self.event_text(name)):
                states = "".join(self.table(name)[self.SWITCHES[model][-1]].dropna().map({"on": "1", "off": "0"}))
                self.assertRegex(states, "^0*1+0*$")
                if fault in ("silence", "power-off", "unplugged", "bus-off", "queue-full", "half-open"):
                    self.assertEqual(states[-1], "0")

    def test_after_kill_9_the_watchdogs_stop_everything(self):
        rig = self.prepare(self.SWITCHES)
        self.cases = {name: case for name, case in self.cases.items() if case[1] == "none"}
        fault_free = json.loads(rig.read_text())
        fault_free["devices"] = [device for device in fault_free["devices"] if device["name"] in self.cases]
        self.switch_on(self.write_rig(fault_free, "few.rig"))
        names = [f"{name}.{self.SWITCHES[model][-1]}" for name, (model, _, _) in self.cases.items()]
        wait_for(lambda: self.ask("GET? " + ",".join(names)) == "on,on,on")
        self.server.kill()
        time.sleep(FAULT_S)  # This must be a sleep, because polling for a condition would feed the watchdogs.
        # A PBW that has timed out ignores everything but the reset, which does not switch it on or off.
        self.assertEqual(self.get(rig, "genesys_none.output", "drive_none.speed_ay"), ["off", "0.0"])
        self.assertIn("pbw_none: ", self.rigdeck("get", rig, "pbw_none.output", status=1).stderr)
