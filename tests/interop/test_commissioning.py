"""Tests the commissioning subcommands against simulators and against a serial line that misbehaves."""

import json
import signal
import subprocess
import termios
from unicodedata import normalize

from pymodbus.utilities import computeCRC

from support import PROGRAM, ProgramTest, free_port, wait_for
from terminals import Terminal
from virtual_can import VirtualCan

LINKS = [{"name": "can", "type": "can", "interface": "can0", "bitrate": 500000},
         {"name": "lan", "type": "modbus-tcp", "host": "127.0.0.1"},
         {"name": "rs485", "type": "modbus-rtu", "port": "none", "baud": 38400, "timeout_ms": 100}]


class Simulated(ProgramTest):
    def test_scan_prints_entries_that_make_a_working_rig(self):
        devices = [{"model": "pbw", "link": "can", "base_id": "0x400"},
                   {"model": "cu-tc16", "link": "can", "base_id": 15300, "extended": True},
                   {"model": "abh3", "link": "can", "address": 33, "host_address": 250, "group": 17},
                   {"model": "genesys", "link": "lan", "address": 9},
                   {"model": "genesys", "link": "lan", "address": 30},
                   {"model": "smlc-110l", "link": "rs485", "address": 23, "wiring": "phase"}]

        def completed(entry):
            return entry | {"protocol": "2023"} if entry["model"] == "abh3" else entry

        named = [completed(entry) | {"name": f"unit{index}"} for index, entry in enumerate(devices)]
        rig = json.loads(self.simulate(self.write_rig({"links": LINKS, "devices": named})).read_text())
        empty = self.write_rig(rig | {"devices": []}, "empty.rig")
        passive_scan = json.loads(self.rigdeck("scan", empty, "--json", "--link", "can").stdout)
        self.assertEqual(passive_scan["devices"], [devices[1] | {"name": "cu-tc16"}])

        result = self.rigdeck("scan", empty, "--json", "--probe", "--chain", "--listen", "0.3")
        found = json.loads(result.stdout)["devices"]
        self.assertEqual([{key: entry[key] for key in entry if key != "name"} for entry in found], devices)
        self.assertIn("The bus cannot tell “protocol”", result.stderr)
        new = self.write_rig(rig | {"devices": list(map(completed, found))}, "new.rig")
        self.assertEqual(self.get(new, "pbw.output", "genesys2.output", "abh3.servo_ay"), ["off"] * 3)

    def test_scan_ends_on_a_signal_and_names_a_link_that_does_not_open(self):
        rig = self.simulate()
        process = self.start(PROGRAM, "scan", rig, "--all-addresses", "--probe", stderr=subprocess.PIPE, text=True)
        self.assertIn("--probe", process.stderr.readline())
        self.get(rig, "aux.output")
        process.send_signal(signal.SIGINT)
        self.assertIn("The scan was cancelled.", process.stderr.read())
        self.assertEqual(process.wait(), 1)
        closed = self.write_rig({"links": [LINKS[1] | {"port": free_port()}],
                                 "devices": [{"name": "aux", "model": "genesys", "link": "lan"}]})
        self.assertIn("refused the connection", self.rigdeck("scan", closed, status=1).stderr)
        self.assertIn(
            "[failed] The link opens", self.rigdeck("diagnose", closed, "--duration", 0.6, status=1).stdout
        )

    def test_monitor_only_listens_unless_told_to_connect(self):
        rig = self.simulate()
        quiet = self.rigdeck("monitor", rig, "--duration", 1.5, "--link", "can")
        self.assertIn("\tcan\tRx\t06E\t", quiet.stdout)
        self.assertNotIn("\tTx\t", quiet.stdout)
        self.assertIn("Sent 0", quiet.stderr)
        busy = self.rigdeck("monitor", rig, "--duration", 2, "--connect", "--filter", "aux").stdout
        self.assertIn("\tlan\tTx\t1\t03 00 4E 00 01\taux: read Voltage\n", busy)
        self.assertNotIn("battery", busy)

    def test_the_monitors_statistics_count_the_last_frame_that_it_printed(self):
        bus = VirtualCan(self)
        rig = self.write_rig({"links": [bus.link], "devices": []})
        monitor = self.start(PROGRAM, "monitor", rig, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        wait_for(lambda: bus.clients)
        for _ in range(3):
            bus.send(0x123, b"\x01")
            monitor.stdout.readline()
        monitor.terminate()
        self.assertIn("Received 3 ", monitor.stderr.read())

    def test_raw_commands_need_unlocking(self):
        rig = self.simulate()
        self.assertIn("--unlock", self.rigdeck("send", rig, "can", "072#0FFF020000000000", status=2).stderr)
        self.rigdeck("register", rig, "lan", "--address", 81, "--write", 1, status=2)
        self.assertEqual(self.get(rig, "temps.ch1_type", "aux.output"), ["K", "off"])
        self.rigdeck("send", rig, "can", "072#0FFF020000000000", "--unlock")
        self.rigdeck("register", rig, "lan", "--number", 40089, "--write", 1, "--unlock")
        self.assertEqual(self.get(rig, "temps.ch1_type", "aux.foldback"), ["T", "cc"])
        model = self.rigdeck("register", rig, "rs485", "--address", 500, "--count", 3, "--unlock")
        self.assertEqual((model.stdout, model.stderr), ("18\n0\n1\n", "holding 500 (40501)\n"))
        self.assertIn(
            "No answer",
            self.rigdeck("register", rig, "rs485", "--unit", 9, "--number", 30001, "--unlock", status=1).stderr,
        )
        self.assertIn("not one of: can", self.rigdeck("send", rig, "lan", "072#", "--unlock", status=2).stderr)

    def test_settings_move_to_a_swapped_unit(self):
        rig = self.simulate()
        changes = [
            "battery.voltage_setpoint=20",
            "battery.voltage_limit_high=25",
            "battery.voltage_protection_high=30",
            "battery.mode=cc",
            "temps.ch7_type=T",
            "temps.output_period=200ms",
        ]
        self.rigdeck("set", rig, *changes)
        for device in ("battery", "temps", "mains"):
            self.rigdeck("settings", rig, "save", device, self.folder / device)
        self.rigdeck("settings", rig, "save", "temps", self.folder / "temps", status=2)
        self.simulator.kill()
        rig.unlink()
        rig = self.simulate()
        self.rigdeck("settings", rig, "compare", "mains", self.folder / "mains")
        self.assertIn("temps.ch7_type", self.rigdeck("settings", rig, "restore", "temps", self.folder / "temps",
                                                     status=1).stdout)
        self.assertEqual(self.get(rig, "temps.ch7_type"), ["K"])
        for device in ("battery", "temps"):
            self.rigdeck("settings", rig, "restore", device, self.folder / device, "--yes")
        self.assertEqual(self.get(rig, *(change.split("=")[0] for change in changes), "battery.output"),
                         ["20.0", "25.0", "30.0", "cc", "T", "200ms", "off"])

    def test_report_in_both_languages(self):
        rig = self.simulate("--running")
        for language, words in (
            (
                "en",
                [
                    "Commissioning report",
                    "SIMULATED",
                    "Serial number",
                    "Firmware",
                    "Bus load",
                    "Over-voltage protection",
                    "The instrument answers",
                ],
            ),
            ("ja", ["立ち上げ報告書", "シリアル No.", "バス負荷"]),
        ):
            path = self.folder / f"{language}.pdf"
            self.rigdeck(
                "report",
                rig,
                "--output",
                path,
                "--duration",
                1,
                "--notes",
                "=Fitted <i>120 Ω",
                env={"LANGUAGE": language},
            )
            # Where a kanji shares its glyph with a radical, Qt writes the radical into the PDF. NFKC undoes that.
            text = normalize(
                "NFKC", subprocess.check_output(["pdftotext", path, "-"], text=True).replace("\n", " ")
            )
            for word in words + ["=Fitted <i>120", "PBW-502H", "21000256", "CAN 0x100", "48.0 V"]:
                self.assertIn(word, text)

    def test_report_passes_no_instrument_that_has_a_finding(self):
        rig = self.simulate("--running")
        strict = json.loads(rig.read_text())
        next(each for each in strict["devices"] if each["name"] == "aux")["limits"] = {"voltage_setpoint": [0, 1]}
        path = self.folder / "report.pdf"
        self.rigdeck("report", self.write_rig(strict), "--output", path, "--duration", 2)
        text = subprocess.check_output(["pdftotext", "-layout", path, "-"], text=True)
        self.assertIn("Open thermocouple", text)
        for label, verdict in (("Battery", "passed"), ("Aux supply", "failed"), ("Temperatures", "failed"),
                               ("Drive", "passed"), ("Mains", "passed")):
            self.assertIn(verdict, next(line for line in text.splitlines() if line.strip().startswith(label)))


class SerialLine(ProgramTest):
    """The test plays a relay that answers only at 19200 bit/s. `corrupt_every` makes every nth CRC wrong."""

    def setUp(self):
        super().setUp()
        self.address = 200
        self.corrupt_every = self.replies = 0
        self.terminal = Terminal(self, self.answer)

    def rig(self, baud, address=200, timeout_ms=300):
        link = {"name": "line", "type": "modbus-rtu", "port": self.terminal.name, "baud": baud, "parity": "none",
                "timeout_ms": timeout_ms}
        return self.write_rig({"links": [link], "devices": [
            {"name": "relay", "model": "smlc-110l", "link": "line", "address": address, "period_ms": 20}]})

    def answer(self, request):
        if request[0] != self.address or self.terminal.speed() != termios.B19200:
            return
        count = request[5]
        data = bytes.fromhex("0012000000010001") if request[2:4] == b"\x01\xf4" else bytes(2 * count)
        reply = request[:6] if request[1] == 8 else request[:2] + bytes([len(data)]) + data
        self.replies += 1
        is_corrupt = self.corrupt_every and self.replies % self.corrupt_every == 0
        self.terminal.write(reply + (computeCRC(reply) ^ bool(is_corrupt)).to_bytes(2, "big"))

    def test_all_addresses_are_searched_on_request(self):
        rig = self.rig(19200, address=1, timeout_ms=20)
        self.assertIn("Nothing answered", self.rigdeck("scan", rig).stderr)
        self.assertIn("address 200", self.rigdeck("scan", rig, "--all-addresses").stdout)

    def test_all_rates_are_searched_on_request(self):
        self.address = 2
        found = json.loads(self.rigdeck("scan", self.rig(38400, timeout_ms=20), "--all-settings", "--json").stdout)
        self.assertEqual([entry["address"] for entry in found["devices"]], [2])
        self.assertEqual(found["links"][0]["baud"], 19200)

    def test_line_test_and_diagnosis_count_crc_errors(self):
        rig = self.rig(19200)
        self.assertIn(
            "[passed] Line test: 30 of 30", self.rigdeck("line-test", rig, "relay", "--count", 30).stdout
        )
        self.corrupt_every, self.replies = 10, 0
        self.assertIn("27 of 30 patterns came back right, 3 damaged",
                      self.rigdeck("line-test", rig, "relay", "--count", 30, status=1).stdout)
        self.assertRegex(self.rigdeck("diagnose", rig, "--duration", 2, status=1).stdout,
                         r"\[failed\] Replies arrive undamaged: [1-9]\d* CRC errors.*\n.*look for noise")
