"""Runs Qt's real CAN plugins over stand-ins for the vendors' libraries, and SLCAN against models of firmware."""

import subprocess
from pathlib import Path

from support import PROGRAM, ProgramTest, row_count, wait_for
from terminals import Terminal

LIBRARY = Path(PROGRAM).parent / "libadapter_stand_in.so"
TEMPS = {"name": "temps", "model": "cu-tc16", "link": "can", "base_id": 110}


class PluginTest(ProgramTest):
    """The base of the tests of one plugin. The stand-in keeps sending a CU-TC16's first frame."""

    link = {}

    def setUp(self):
        super().setUp()
        for name in ("libpcanbasic.so", "libmhstcan.so"):
            (self.folder / name).symlink_to(LIBRARY)
        self.env = {"LD_LIBRARY_PATH": str(self.folder), "RIGDECK_ADAPTER_FOLDER": str(self.folder)}

    def rig(self, **keys):
        link = {"name": "can", "type": "can", "bitrate": 500000} | self.link | keys
        return self.write_rig({"links": [link], "devices": [TEMPS]})

    def read(self, status=0, **keys):
        return self.rigdeck("get", self.rig(**keys), "temps.ch1", status=status, env=self.env)

    def calls(self):
        path = self.folder / "calls"
        return path.read_text().splitlines() if path.exists() else []

    def wait_for_event(self, words):
        wait_for(lambda: words in (self.log / "events.csv").read_text())

    def wait_for_more_rows(self):
        rows = row_count(self.log / "temps.csv")
        wait_for(lambda: row_count(self.log / "temps.csv") > rows + 10)

    def assert_recovers_from(self, flag, words):
        recorder = self.record(self.rig(), ["temps"], env=self.env)
        (self.folder / flag).touch()
        self.wait_for_event(words)
        opened = len(self.calls_that_open())
        (self.folder / flag).unlink()
        wait_for(lambda: len(self.calls_that_open()) > opened)
        self.wait_for_more_rows()
        self.finish(recorder)

    def calls_that_open(self):
        return [call for call in self.calls() if call.startswith("open ")]


class Peak(PluginTest):
    link = {"plugin": "peakcan", "interface": "usb0"}

    def test_frames_pass_both_ways(self):
        self.assertEqual(self.read().stdout, "temps.ch1=22.85\n")
        self.rigdeck("send", self.rig(), "can", "200#01", "--unlock", env=self.env)
        self.assertIn("write 200#01", self.calls())

    def test_an_odd_rate_is_set_exactly(self):
        link = {"name": "can", "type": "can", "bitrate": 83333} | self.link
        rig = self.write_rig({"links": [link], "devices": []})
        self.rigdeck("send", rig, "can", "200#01", "--unlock", env=self.env)
        self.assertEqual(self.calls_that_open(), [f"open {0x852B}"])

    def test_a_rate_that_it_would_round_is_refused(self):
        for keys in ({"bitrate": 750000}, {"bitrate": 500000, "data_bitrate": 5000000}):
            rig = self.write_rig({"links": [{"name": "can", "type": "can"} | self.link | keys], "devices": []})
            printed = self.rigdeck("send", rig, "can", "200#01", "--unlock", status=1, env=self.env).stderr
            self.assertIn(f"Set “{list(keys)[-1]}” to one of", printed)
        self.assertEqual(self.calls(), [])

    def test_can_fd_gets_both_timings(self):
        self.read(data_bitrate=2000000)
        self.assertRegex(self.calls()[0], "nom_brp=10.*data_brp=4")

    def test_a_bus_warning_leaves_the_link_up(self):
        recorder = self.record(self.rig(), ["temps"], env=self.env)
        (self.folder / "bus-light").touch()
        self.wait_for_event("The adapter reports: Bus error: light limit")
        self.wait_for_more_rows()
        self.finish(recorder)
        self.assertEqual(len(self.calls_that_open()), 1)

    def test_it_recovers_from_being_unplugged(self):
        self.assert_recovers_from("unplugged", "usb0 failed: The hardware is not there")

    def test_it_recovers_from_bus_off(self):
        self.assert_recovers_from("bus-off", "bus-off")


class PassThrough(PluginTest):
    link = {"plugin": "passthrucan", "interface": str(LIBRARY)}

    def setUp(self):
        super().setUp()
        # The plugin leaves the deletion of its worker to a thread that has ended, so it leaks one for each device.
        self.env["LSAN_OPTIONS"] = "detect_leaks=0"

    def test_frames_pass_both_ways_and_the_adapter_is_closed(self):
        self.assertEqual(self.read().stdout, "temps.ch1=22.85\n")
        self.assertEqual(self.calls()[-1], "close")
        self.assertTrue(any(call.startswith("write 72#F") for call in self.calls()), self.calls())

    def test_an_adapter_that_does_not_open_is_an_error(self):
        self.assertIn("Cannot open", self.read(status=1, interface=str(self.folder / "missing.so")).stderr)
        (self.folder / "unplugged").touch()
        self.assertIn("No adapter is connected", self.read(status=1).stderr)

    def test_an_adapter_that_hangs_while_opening_is_an_error(self):
        (self.folder / "slow-open").touch()
        self.assertIn("did not open in time", self.read(status=1).stderr)

    def test_it_recovers_from_being_unplugged(self):
        self.assert_recovers_from("unplugged", "Cannot open")

    def test_a_failed_write_is_not_left_to_block_the_next(self):
        recorder = self.record(self.rig(), ["temps"], env=self.env)
        (self.folder / "write-fails").touch()
        wait_for(lambda: len(self.calls_that_open()) > 1)
        (self.folder / "write-fails").unlink()
        self.wait_for_more_rows()
        self.finish(recorder)

    def test_can_fd_is_refused(self):
        self.assertIn("Remove “data_bitrate”", self.read(status=1, data_bitrate=2000000).stderr)


class TinyCan(PluginTest):
    link = {"plugin": "tinycan", "interface": "can0.0"}

    def test_frames_pass_both_ways(self):
        self.assertEqual(self.read(bitrate=250000).stdout, "temps.ch1=22.85\n")
        self.assertEqual(self.calls_that_open(), ["open 250"])
        self.assertTrue(any(call.startswith("write 72#F") for call in self.calls()), self.calls())

    def test_a_rate_that_it_would_round_is_refused(self):
        self.assertIn("cannot run at 83333 bit/s", self.read(status=1, bitrate=83333).stderr)

    def test_an_adapter_that_is_missing_is_an_error(self):
        (self.folder / "unplugged").touch()
        self.assertIn("Cannot open can0.0", self.read(status=1).stderr)


class Firmware:
    """An SLCAN firmware that another program has left open, after it had sent a frame that closes a contactor.

    Like a CANable's, it keeps its line buffer, so an empty line runs the last command again. `answers` gives
    the reply to each command letter, and None stands for any other letter.
    """

    def __init__(self, test, answers):
        self.answers = answers
        self.last = b"t200101"
        self.line = b""
        self.is_open = True
        self.rate = None
        self.sent = []
        self.port = Terminal(test, self.receive)

    def receive(self, data):
        *lines, self.line = (self.line + data).split(b"\r")
        for line in lines:
            self.last = line or self.last
            letter = self.last[:1]
            self.is_open = {b"O": True, b"C": False}.get(letter, self.is_open)
            if letter == b"S" and not self.is_open:
                self.rate = self.last
            if letter == b"t" and self.is_open:
                self.sent.append(self.last)
            self.port.write(self.answers.get(letter, self.answers.get(None, b"")))


class Slcan(ProgramTest):
    LAWICEL = {b"C": b"\r", b"S": b"\r", b"O": b"\r", b"t": b"z\r", None: b"\a"}

    def rig(self, firmware, bitrate=250000):
        link = {"name": "can", "type": "can", "plugin": "slcan", "interface": firmware.port.name}
        link["bitrate"] = bitrate
        return self.write_rig({"links": [link], "devices": []})

    def test_connecting_sends_no_frame_and_sets_the_rate(self):
        firmwares = {"CANable": {}, "Lawicel": self.LAWICEL, "no answer to C": self.LAWICEL | {b"C": b""}}
        for name, answers in firmwares.items():
            with self.subTest(name):
                firmware = Firmware(self, answers)
                self.rigdeck("send", self.rig(firmware), "can", "123#AB", "--unlock")
                wait_for(lambda: firmware.sent and not firmware.is_open)
                self.assertEqual((firmware.sent, firmware.rate), ([b"t1231AB"], b"S5"))

    def test_a_refused_rate_is_an_error(self):
        firmware = Firmware(self, self.LAWICEL | {b"S": b"\a"})
        rig = self.rig(firmware)
        monitor = self.start(PROGRAM, "monitor", rig, "--verbose", stderr=subprocess.PIPE, text=True)
        self.assertTrue(any("refused this bit rate" in line for line in monitor.stderr))

    def test_a_rate_on_which_firmwares_differ_draws_a_warning(self):
        printed = self.rigdeck("monitor", self.rig(Firmware(self, {}), 800000), "--duration", 2).stderr
        self.assertIn("differ in what the command S7 means", printed)
