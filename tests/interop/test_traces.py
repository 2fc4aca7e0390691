"""Tests CAN traces and SLCAN against python-can."""

import csv
import os
import random
import threading
import unittest
from pathlib import Path

import can

from support import ProgramTest, wait_for
from terminals import Terminal

SAMPLES = Path(os.environ.get("RIGDECK_SAMPLES", "none")) / "traces"
RIG = {"links": [{"name": "can", "type": "can", "interface": "can0"}], "devices": []}


def id_and_data(message):
    if message.is_error_frame:  # python-can drops the data of an error frame.
        return "—", b""
    digits = 8 if message.is_extended_id else 3
    return f"{message.arbitration_id:0{digits}X}", b"" if message.is_remote_frame else bytes(message.data)


class Traces(ProgramTest):
    def frames(self, path):
        result = self.rigdeck("monitor", self.write_rig(RIG), "--from", path)
        self.assertNotIn("unknown lines", result.stderr)
        return [line.split("\t") for line in result.stdout.splitlines()]

    def assert_same(self, ours, theirs, resolution=2e-6):
        self.assertEqual([(row[3], b"" if row[3] == "—" else bytes.fromhex(row[4])) for row in ours],
                         list(map(id_and_data, theirs)))
        for row, message in zip(ours, theirs):
            self.assertAlmostEqual(float(row[0]), message.timestamp - theirs[0].timestamp, delta=resolution)
            if not message.is_error_frame:
                self.assertEqual(row[2], "Rx" if message.is_rx else "Tx")

    def test_what_python_can_writes_is_read_as_it_reads_it(self):
        rng = random.Random(6)
        for suffix in ("log", "asc", "trc"):
            path = self.folder / f"random.{suffix}"
            with can.Logger(path) as writer:
                for index in range(2000):
                    extended, kind = rng.random() < 0.5, 1 if suffix == "trc" else rng.random()
                    length = rng.choice([12, 32, 64]) if kind < 0.05 else rng.randint(0, 8)
                    writer(can.Message(
                        1772461620 + index * 0.001237, rng.getrandbits(29 if extended else 11), extended,
                        is_remote_frame=0.05 < kind < 0.1, is_error_frame=0.1 < kind < 0.12, is_fd=kind < 0.05,
                        channel=0, data=rng.randbytes(length), is_rx=rng.random() < 0.7))
            with self.subTest(suffix):
                self.assert_same(self.frames(path), list(can.LogReader(path)))

    @unittest.skipUnless(SAMPLES.is_dir(), "RIGDECK_SAMPLES names no folder with traces")
    def test_other_programs_files(self):
        for name in ("candump_head.log", "vector_logfile.asc"):
            self.assert_same(self.frames(SAMPLES / name), list(can.LogReader(SAMPLES / name)))
        # python-can 4.1 cannot read the remote frame that ends these.
        for name in ("peak_v1_1.trc", "peak_v2_1.trc"):
            ours = self.frames(SAMPLES / name)
            (self.folder / name).write_text("".join((SAMPLES / name).read_text().splitlines(True)[:-1]))
            self.assert_same(ours[:-1], list(can.LogReader(self.folder / name)))
            self.assertEqual(ours[-1][3:], ["704", "", "remote request for 1 byte"])
        # python-can has no reader for SavvyCAN's files.
        with open(SAMPLES / "gvret_head.csv") as file:
            rows = list(csv.reader(file))[1:]
        self.assert_same(self.frames(SAMPLES / "gvret_head.csv"), [
            can.Message(int(row[0]) / 1e6, int(row[1], 16), row[2] == "true",
                        data=bytes.fromhex("".join(row[5:5 + int(row[4])]))) for row in rows])

    def test_decoding_our_trace_gives_the_log_that_was_recorded_with_it(self):
        rig = self.simulate("--running")
        self.rigdeck("record", rig, "--output", self.log, "--duration", 2, "--trace")
        trace = self.log / "trace.log"
        messages = list(can.LogReader(trace))
        self.assert_same(self.frames(trace), messages)
        self.assertEqual({message.is_rx for message in messages}, {True, False})
        columns = {"battery": ["voltage [V]", "power [W]"], "temps": ["ch3 [°C]"], "drive": ["speed_ay [min⁻¹]"]}
        recorded = {name: self.table(name) for name in columns}

        with trace.open("a") as file:
            file.write("interrupted\n")
        self.log = self.folder / "decoded"
        result = self.rigdeck("decode", rig, trace, "--output", self.log)
        self.assertIn(f"{len(messages)} frames", result.stderr)
        self.assertIn(f"trace.log:{len(messages) + 1}: unknown lines, which were skipped: 1", result.stderr)
        for name in columns:
            for column in columns[name]:
                ours, live = list(self.table(name)[column].dropna()), list(recorded[name][column].dropna())
                self.assertGreater(len(live), 10)
                self.assertIn(str(live[1:-1])[1:-1], str(ours))
        self.assertIn(
            "never overwritten", self.rigdeck("decode", rig, trace, "--output", self.log, status=2).stderr
        )
        self.assertIn("candump logs", self.rigdeck("decode", rig, rig, "--output", "none", status=2).stderr)


class Slcan(ProgramTest):
    """Rigdeck and python-can use two ports joined back to back, so each receives what the other sends."""

    def setUp(self):
        super().setUp()
        self.sent = bytearray()
        self.ours = Terminal(self, lambda data: (self.sent.extend(data), self.theirs.write(data)))
        self.theirs = Terminal(self, lambda data: self.ours.write(data))
        self.bus = self.enterContext(can.Bus(self.theirs.name, "slcan", bitrate=500000, sleep_after_open=0))
        self.rig = self.rig_at(500000)

    def rig_at(self, bitrate):
        return self.write_rig(
            {
                "links": [
                    {
                        "name": "can",
                        "type": "can",
                        "plugin": "slcan",
                        "interface": self.ours.name,
                        "bitrate": bitrate,
                    }
                ],
                "devices": [
                    {"name": "temps", "model": "cu-tc16", "link": "can", "base_id": 1100, "extended": True}
                ],
            }
        )

    def test_frames_reach_python_can_between_opening_and_closing(self):
        for frame in ("117#4240000040F00000", "0000006E#"):
            self.rigdeck("send", self.rig, "can", frame, "--unlock")
            identifier, data = id_and_data(wait_for(lambda: self.bus.recv(0.1)))
            self.assertEqual(f"{identifier}#{data.hex().upper()}", frame)
        wait_for(lambda: self.sent.endswith(b"T0000006E0\rC\r"))
        opening = b"~~~~\rC\rA1\rS6\rO\r"
        self.assertTrue(self.sent.startswith(opening + b"t11784240000040F00000\rC\r"), self.sent)

    def test_instrument_played_by_python_can_is_recorded_until_unplugged(self):
        def play():
            while playing:
                query = self.bus.recv(0.05)
                if query and id_and_data(query) == ("00000450", b"\xff" * 8):
                    self.bus.send(can.Message(arbitration_id=1105, data=bytes.fromhex("0F04000000000000")))
                self.bus.send(can.Message(arbitration_id=1100, data=bytes.fromhex("F401FF7F38FF0000")))

        playing = True
        player = threading.Thread(target=play)
        player.start()
        try:
            self.assertEqual(self.get(self.rig, "temps.output_period", "temps.ch3"), ["100ms", "-10.00"])
            process = self.record(self.rig, ["temps"])
        finally:
            playing = False
            player.join()
        self.ours.close()
        wait_for(lambda: "There is no serial port" in (self.log / "events.csv").read_text())
        self.finish(process)
        self.assertEqual(set(self.table("temps")["ch1 [°C]"]), {25})

    def test_rate_that_the_adapter_lacks_is_refused(self):
        self.ours = Terminal(self, lambda data: self.ours.write(b"\r\a\a\a") if b"S9" in data else None)
        self.assertIn(
            "refused this bit rate", self.rigdeck("get", self.rig_at(83333), "temps.ch1", status=1).stderr
        )
        self.assertIn("needs “bitrate”", self.rigdeck("get", self.rig_at(62500), "temps.ch1", status=1).stderr)
