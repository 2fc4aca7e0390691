"""Tests the subcommands list, get, set, stop and simulate."""

import json
import os
import shutil
import signal
import socket
import subprocess
from pathlib import Path

from support import FIXTURES, HEADLESS, PROGRAM, ProgramTest, free_port, wait_for


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rsplit(") ", 1)[1][0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


class Usage(ProgramTest):
    def test_help_and_version(self):
        text = self.rigdeck("--help").stdout
        for command in ("list", "get", "set", "stop", "record", "simulate", "--demo"):
            self.assertIn(command, text)
        self.assertIn("--duration", self.rigdeck("record", "--help").stdout)
        self.assertRegex(self.rigdeck("--version").stdout, r"^rigdeck \d+\.\d+\.\d+\n$")

    def test_without_a_display_it_names_a_command_that_works(self):
        message = self.rigdeck("--demo", status=2).stderr
        self.assertIn("no display", message)
        self.assertIn("record --demo --output", message)
        self.rigdeck("record", "--demo", "--output", self.log, "--duration", "0.2")
        self.assertTrue((self.log / "battery.csv").exists())

    def test_demo_is_refused_where_the_real_rig_would_be_reached(self):
        rig = self.simulate()
        sequence = self.folder / "on.seq"
        sequence.write_text('{"steps": [{"set": {"aux.output": "on"}}]}')
        for arguments in (["set", rig, "aux.output=on"], ["run", rig, sequence, "--output", self.log],
                          ["get", rig, "aux.output"], ["stop", rig], ["diagnose", rig], ["scan", rig],
                          ["report", rig, "--output", self.folder / "report.pdf", "--duration", "0.2"]):
            with self.subTest(arguments[0]):
                result = self.rigdeck("--demo", *arguments, status=2)
                self.assertIn("--demo", result.stderr)
                self.assertEqual(result.stdout, "")
        self.assertEqual(self.get(rig, "aux.output"), ["off"])

    def test_demo_may_come_before_the_subcommands_that_reach_no_real_rig(self):
        self.rigdeck("--demo", "record", "--output", self.log, "--duration", "0.2")
        self.assertTrue((self.log / "battery.csv").exists())
        rig = self.folder / "demo.rig"
        self.start(PROGRAM, "--demo", "simulate", "--write-rig", rig)
        wait_for(rig.exists)
        self.assertEqual(self.rigdeck("--demo", "list", rig).stdout, self.rigdeck("list", rig).stdout)

    def test_report_may_follow_a_flag(self):
        path = self.folder / "report.pdf"
        self.rigdeck("--encoding", "UTF-8", "report", self.simulate(), "--output", path, "--duration", "0.2")
        self.assertTrue(path.exists())

    def test_wrong_usage_is_status_2_with_nothing_on_standard_output(self):
        rig = FIXTURES / "format1.rig"
        for arguments, words in [
            (["get", rig], "NAME"),
            (["list", self.folder / "none.rig"], "none.rig"),
            (["list", self.folder], "folder"),
            (["get", rig, "battery.volts"], "battery.voltage"),
            (["get", rig, "battery.reset_error"], "action"),
            (["set", rig, "battery.voltage=1"], "only be read"),
            (["set", rig, "battery.output"], "NAME=VALUE"),
            (["set", rig, "battery.mode=fast"], "cv, cc, cp, cr"),
            (["record", rig, "--output", self.log, "--duration", "-1"], "--duration"),
            (["record", "--output", self.log], "rig file"),
        ]:
            with self.subTest(arguments):
                result = self.rigdeck(*arguments, status=2)
                self.assertIn(words, result.stderr)
                self.assertEqual(result.stdout, "")

    def test_list_needs_no_instrument(self):
        listed = json.loads(self.rigdeck("list", FIXTURES / "format1.rig", "--json").stdout)["items"]
        items = {item["name"]: item for item in listed}
        setpoint = items["battery.voltage_setpoint"]
        self.assertEqual((setpoint["unit"], setpoint["min"], setpoint["max"]), ("V", 0, 60))
        self.assertEqual(items["battery.state"]["choices"], ["stopped", "running", "fault"])
        self.assertEqual(items["temps.ch3"]["label"], "巻線 W")
        table = self.rigdeck("list", FIXTURES / "format1.rig").stdout
        self.assertRegex(table, r"battery\.mode +setting +- +cv\|cc\|cp\|cr +Mode")

    def test_messages_follow_the_language_and_results_do_not(self):
        rig = self.simulate()
        japanese = {"LC_ALL": "ja_JP.UTF-8"}
        self.assertIn("範囲外", self.rigdeck("set", rig, "aux.ovp=999", status=1, env=japanese).stderr)
        for locale in ("ja_JP.UTF-8", "de_DE.UTF-8"):
            result = self.rigdeck("get", rig, "battery.state", "aux.ovp", env={"LC_ALL": locale})
            self.assertEqual(result.stdout, "battery.state=stopped\naux.ovp=110.00\n")


class AgainstSimulators(ProgramTest):
    def test_get_reads_all_five_instruments(self):
        values = self.get(self.simulate(), "battery.state", "aux.output", "aux.model", "temps.ch12",
                          "temps.ch13", "drive.speed_ay", "mains.alarm1", "mains.v_rs")
        self.assertEqual(values[:4] + values[5:7], ["stopped", "off", "G100-50", "NaN", "0.0", "off"])
        self.assertAlmostEqual(float(values[4]), 22.8, delta=1)
        self.assertAlmostEqual(float(values[7]), 6600, delta=100)

    def test_set_writes_in_order_ends_at_a_refusal_and_keeps_earlier_writes(self):
        rig = self.simulate()
        result = self.rigdeck("set", rig, "battery.voltage_setpoint=52,5", "battery.output=on",
                              "aux.voltage_setpoint=500 mV", "battery.mode=cc", "aux.output=on", status=1)
        self.assertEqual(result.stdout.split(),
                         ["battery.voltage_setpoint=52.5", "battery.output=on", "aux.voltage_setpoint=0.50"])
        self.assertIn("Stop the output to change mode", result.stderr)
        self.assertEqual(self.get(rig, "battery.state", "battery.current_setpoint", "aux.output"),
                         ["running", "20.00", "off"])

    def test_a_mistake_late_in_the_line_sends_nothing(self):
        rig = self.simulate()
        self.rigdeck("set", rig, "aux.output=on", "aux.ovp=1,000", status=2)
        self.assertIn("window", self.rigdeck("set", rig, "aux.output=on", "drive.control=on", status=1).stderr)
        self.assertEqual(self.get(rig, "aux.output"), ["off"])

    def test_only_the_named_instruments_are_connected(self):
        rig = json.loads(self.simulate().read_text())
        with socket.create_server(("127.0.0.1", 0)) as bystander:
            rig["links"][1]["port"] = bystander.getsockname()[1]
            self.assertEqual(self.get(self.write_rig(rig), "battery.state"), ["stopped"])
            bystander.setblocking(False)
            self.assertRaises(BlockingIOError, bystander.accept)

    def test_stop_stops_what_it_can_and_names_the_rest(self):
        simulated = self.simulate("--running")
        rig = json.loads(simulated.read_text())
        rig["links"][1]["port"] = free_port()
        result = self.rigdeck("stop", self.write_rig(rig), status=1)
        self.assertEqual(result.stdout.split(), ["battery=stopped", "drive=stopped"])
        self.assertIn("aux: Stop NOT confirmed", result.stderr)
        names = ("battery.output", "drive.servo_ay", "drive.servo_bx", "aux.output")
        self.assertEqual(self.get(simulated, *names), ["off", "off", "off", "on"])
        self.rigdeck("stop", simulated)
        self.assertEqual(self.get(simulated, *names), ["off"] * 4)


class Simulate(ProgramTest):
    def test_stands_in_for_a_users_rig_without_opening_its_links(self):
        rig = json.loads((FIXTURES / "format1.rig").read_text())
        rig["owner"] = "lab 3"
        rig["devices"][3].update(base_id=1100, extended=True)
        rig["devices"][4]["protocol"] = "2023"
        rig["devices"].append({"name": "relay2", "model": "smlc-110l", "link": "lan", "address": 9})
        with socket.create_server(("127.0.0.1", 0)) as real:
            rig["links"][1]["port"] = real.getsockname()[1]
            simulated = self.simulate(self.write_rig(rig))
            self.assertEqual(
                self.get(simulated, "aux.model", "aux2.model", "temps.ch12", "drive.servo_ay", "relay2.alarm1"),
                ["G100-50", "G30-56", "NaN", "off", "off"])
            real.setblocking(False)
            self.assertRaises(BlockingIOError, real.accept)
        written = json.loads(simulated.read_text())
        self.assertEqual((written["simulated"], written["owner"]), (True, "lab 3"))

    def test_never_replaces_a_real_rig(self):
        path = self.write_rig(json.loads((FIXTURES / "format1.rig").read_text()))
        before = path.read_bytes()
        self.rigdeck("simulate", path, "--write-rig", path, status=2)
        self.assertEqual(path.read_bytes(), before)

    def test_listens_on_loopback_only(self):
        self.simulate()
        sockets = {str(link.readlink()) for link in Path(f"/proc/{self.simulator.pid}/fd").iterdir()}
        rows = [line.split() for table in Path("/proc/net").glob("tcp*")
                for line in table.read_text().splitlines()[1:]]
        addresses = [row[1].split(":")[0] for row in rows if f"socket:[{row[9]}]" in sockets]
        self.assertEqual(addresses, ["0100007F"] * 2)

    def test_the_demos_simulators_never_outlive_the_window(self):
        for ending, status in ((signal.SIGKILL, -9), (signal.SIGTERM, 0)):
            window = self.start(PROGRAM, "--demo", env={"QT_QPA_PLATFORM": "offscreen", "HOME": self.folder})
            child = wait_for(lambda: next((
                stat.parent.name for stat in Path("/proc").glob("[0-9]*/stat")
                if self.parent_of(stat) == window.pid), None))
            window.send_signal(ending)
            self.assertEqual(window.wait(30), status)
            wait_for(lambda: not is_alive(child))

    def test_a_forbidden_serial_port_names_the_dialout_group(self):
        port = self.folder / "ttyUSB0"
        port.touch(0o400)
        rig = self.write_rig({"links": [{"name": "rs485", "type": "modbus-rtu", "port": str(port)}],
                              "devices": [{"name": "mains", "model": "smlc-110l", "link": "rs485", "address": 1}]})
        # Root may open anything, so under root a copy of the program runs as an ordinary user.
        self.folder.chmod(0o755)
        rig.chmod(0o644)
        command = [shutil.copy(PROGRAM, self.folder), "get", rig, "mains.v_rs"] if os.geteuid() == 0 else None
        result = subprocess.run(command or [PROGRAM, "get", rig, "mains.v_rs"], user=65534 if command else None,
                                capture_output=True, encoding="utf-8", env=HEADLESS, check=False)
        self.assertEqual(result.returncode, 1)
        self.assertIn("sudo usermod -aG dialout", result.stderr)

    @staticmethod
    def parent_of(stat):
        try:
            return int(stat.read_text().rsplit(") ", 1)[1].split()[1])
        except (FileNotFoundError, ProcessLookupError):
            return None
