"""Tests `rigdeck record`, and reads its logs with pandas."""

import json
import resource
import signal
import socket
import subprocess
import threading
import time

import pandas

from support import FIXTURES, PROGRAM, ProgramTest, row_count, wait_for

DEVICES = ("battery", "aux", "temps", "drive", "mains")


class Recording(ProgramTest):
    def test_log_has_every_instrument_and_its_identity(self):
        process = self.record(self.simulate("--running"), DEVICES, env={"TZ": "Asia/Tokyo"})
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(30), 0)

        for name in DEVICES + ("events",):
            self.assertTrue((self.log / f"{name}.csv").read_bytes().startswith(b"\xef\xbb\xbftime,elapsed [s],"))
            self.assertRegex(self.table(name)["time"][0], r"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}\+09:00$")
        battery = self.table("battery")
        self.assertTrue(battery["elapsed [s]"].is_monotonic_increasing)
        self.assertTrue(battery["voltage [V]"].dropna().between(47, 49).all())
        self.assertEqual(set(battery["state"].dropna()), {"running"})
        self.assertTrue(self.table("temps")["ch12 [°C]"].isna().all())
        self.assertEqual(self.table("events")["text"].iloc[-1], "Recording ended.")

        copy = json.loads((self.log / "recorded.rig").read_text())
        self.assertEqual((copy["simulated"], copy["log"]["format"]), (True, 1))
        self.assertEqual(copy["log"]["identities"]["aux"]["model"], "G100-50")
        self.assertEqual(self.rigdeck("list", self.log / "recorded.rig").stderr, "")

    def test_format_1_keeps_its_columns(self):
        self.finish(self.record(self.simulate(), DEVICES, rows=1))
        for name in DEVICES + ("events",):
            released = pandas.read_csv(FIXTURES / "log-format1" / f"{name}.csv")
            self.assertLessEqual(set(released.columns), set(self.table(name).columns))
        self.assertEqual(self.rigdeck("list", FIXTURES / "log-format1" / "recorded.rig").stderr, "")

    def test_connecting_to_running_instruments_changes_none_of_them(self):
        # Arming the watchdog of a running output is the one change that a rig can ask for.
        unguarded = json.loads(self.simulate("--running").read_text())
        for device in unguarded["devices"]:
            device.pop("watchdog_s", None)
        rig = self.write_rig(unguarded)
        names = [item["name"] for item in json.loads(self.rigdeck("list", rig, "--json").stdout)["items"]
                 if item["role"] == "setting" and "unreported" not in item
                 and not item["name"].startswith("drive.command")]
        frames = self.listen_to_can(rig)
        before = self.get(rig, *names)
        self.finish(self.record(rig, DEVICES))
        self.assertEqual(self.get(rig, *names), before)
        for name in ("battery.output", "aux.output", "drive.servo_ay", "drive.start_bx"):
            self.assertEqual(before[names.index(name)], "on")

        # Of all the frames that a host can send to the three CAN instruments, only queries were sent, apart from
        # the one that selects CAN on the PBW.
        commands = {0x100 + n for n in (0, 1, 2, 4, 8, 0xA, 0xB, 0xC, 0xE, 0x10, 0x12, 0x14, 0x17, 0x18, 0x1E,
                                        0x20, 0x2A, 0x2C, 0x34, 0x36, 0x38, 0x3A, 0x3C, 0x3E)}
        commands |= {114, 116, 0x00EF0102, 0x00EA0102}
        sent = {(number, data if number in (114, 0x100) else "") for number, data in frames if number in commands}
        self.assertEqual(sent - {(0x100, "02")}, {(0x10B, ""), (114, "ff" * 8), (0x00EA0102, "")})

    def test_kill_9_costs_at_most_the_last_second(self):
        process = self.record(self.simulate(), DEVICES)
        # The process is killed just after a row has appeared, so that a stalled machine does not look like a loss.
        rows = row_count(self.log / "temps.csv")
        wait_for(lambda: row_count(self.log / "temps.csv") > rows)
        killed = time.time()
        process.kill()
        process.wait()
        for name in DEVICES + ("events",):
            self.assertTrue((self.log / f"{name}.csv").read_bytes().endswith(b"\r\n"))
            self.assertFalse(self.table(name).empty)
        self.assertLess(killed - pandas.Timestamp(self.table("temps")["time"].iloc[-1]).timestamp(), 1)

    def test_an_existing_log_is_never_overwritten(self):
        self.log.mkdir()
        (self.log / "battery.csv").write_text("precious")
        result = self.rigdeck("record", self.simulate(), "--output", self.log, "--duration", "1", status=2)
        self.assertIn("never overwritten", result.stderr)
        self.assertEqual([path.read_text() for path in self.log.iterdir()], ["precious"])

    def test_a_failed_write_is_reported_at_once_and_leaves_whole_rows(self):
        process = self.start(PROGRAM, "record", self.simulate(), "--output", self.log, stderr=subprocess.PIPE,
                             preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (6000, 6000)))
        report = next(line for line in process.stderr if b"Cannot write" in line)
        self.assertIn(b"File too large", report)
        self.assertIsNone(process.poll())
        self.finish(process, status=1)
        self.assertIn(b"incomplete", process.stderr.read())
        self.assertTrue((self.log / "drive.csv").read_bytes().endswith(b"\r\n"))

    def test_silent_instruments_do_not_hold_up_the_others(self):
        rig = json.loads(self.simulate().read_text())
        rig["devices"] += [{"name": "ghost", "model": "smlc-110l", "link": "rs485", "address": 7},
                           {"name": "phantom", "model": "pbw", "link": "can", "base_id": "0x200"}]
        process = self.record(self.write_rig(rig), DEVICES, rows=6)
        wait_for(lambda: {"ghost", "phantom"} <= set(self.table("events")["source"]))
        self.finish(process, status=1)
        self.assertTrue(self.table("ghost").empty)
        events = self.table("events")
        self.assertIn("address 7", events[events["source"] == "ghost"]["text"].iloc[0])
        self.assertEqual(list(events[events["source"] == "mains"]["text"]), ["Connected.", "Disconnected."])

    def listen_to_can(self, rig):
        port = int(json.loads(rig.read_text())["links"][0]["interface"].split(":")[2].split("/")[0])
        tap = self.enterContext(socket.create_connection(("127.0.0.1", port)))
        tap.sendall(b"connect:can0\n")
        frames = []

        def listen():
            for line in tap.makefile():
                number, _, data = line.strip().split("#")
                frames.append((int(number), data))

        thread = threading.Thread(target=listen)
        thread.start()
        self.addCleanup(thread.join)
        self.addCleanup(tap.shutdown, socket.SHUT_RDWR)
        wait_for(lambda: frames)
        return frames
