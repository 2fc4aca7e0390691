"""Tests what can go wrong on the computer during a recording: disks, folders, clocks, other copies and sleep."""

import datetime
import glob
import json
import resource
import shutil
import subprocess
import sys
import time

import dbus
import pandas

from support import HEADLESS, PROGRAM, TIMEOUT_S, ProgramTest, row_count, wait_for


class RecordingFailures(ProgramTest):
    def record_with_stderr(self, **options):
        return self.record(self.simulate(), ["temps"], stderr=subprocess.PIPE, text=True, **options)

    def wait_for_message(self, process, words):
        return next(line for line in process.stderr if words in line)

    def wait_for_more_rows(self, name="temps.csv"):
        rows = row_count(self.log / name)
        wait_for(lambda: row_count(self.log / name) > max(rows, 0) + 3)

    def assert_times_do_not_jump(self):
        table = self.table("temps")
        times = pandas.to_datetime(table["time"])
        self.assertEqual(len({text[-6:] for text in table["time"]}), 1)
        self.assertLess(((times - times[0]).dt.total_seconds() - table["elapsed [s]"]).abs().max(), TIMEOUT_S)
        self.assertTrue(times.is_monotonic_increasing)

    def test_a_full_disk_loses_nothing_if_space_is_freed(self):
        process = self.record_with_stderr()
        resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (1, resource.RLIM_INFINITY))
        self.wait_for_message(process, "Cannot write")
        full = time.time()
        resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
        self.assertIn("Rows lost: 0", self.wait_for_message(process, "written again"))
        self.wait_for_more_rows()
        self.finish(process)
        self.assertIn("Cannot write", "".join(self.table("events")["text"]))
        self.assertGreater(pandas.Timestamp(self.table("temps")["time"].iloc[-1]).timestamp(), full)

    def test_a_deleted_folder_is_recreated_and_the_loss_is_reported(self):
        self.log = self.folder / "logs" / "log"
        process = self.record_with_stderr()
        shutil.rmtree(self.log.parent.rename(self.folder / "trash"))
        self.assertRegex(self.wait_for_message(process, "moved, deleted"), r"with [1-9]\d* rows")
        self.wait_for_more_rows("temps.002.csv")
        self.finish(process, status=1)
        self.assertIn("is incomplete", process.stderr.read())
        self.assertIn("moved, deleted", "".join(self.table("events.002")["text"]))
        opened = self.rigdeck("info", self.log, "--json")
        counts = {channel["name"]: channel["count"] for channel in json.loads(opened.stdout)["channels"]}
        self.assertGreater(counts["temps.ch1"], 3)

    def test_a_trace_that_is_saved_over_is_reported(self):
        process = self.start(PROGRAM, "record", self.simulate(), "--output", self.log, "--trace",
                             stderr=subprocess.PIPE, text=True)
        wait_for(lambda: row_count(self.log / "trace.log") > 3)
        (self.folder / "edited").write_text("edited")
        (self.folder / "edited").rename(self.log / "trace.log")
        self.wait_for_message(process, "ends here")
        self.finish(process, status=1)

    def test_a_disk_that_comes_back_has_every_row(self):
        # A dangling symbolic link stands in for an unmounted disk, because no file can be created behind it.
        stick = self.folder / "stick"
        stick.mkdir()
        (self.folder / "mounted").symlink_to(stick)
        self.log = self.folder / "mounted" / "log"
        process = self.record_with_stderr()
        away = stick.rename(self.folder / "away")
        self.wait_for_message(process, "has gone")
        away.rename(stick)
        self.assertIn("Rows lost: 0", self.wait_for_message(process, "written again"))
        self.wait_for_more_rows()
        self.finish(process)
        self.assertEqual(list(self.log.glob("*.002.csv")), [])

    def test_a_wall_clock_jump_is_reported_and_does_not_shift_the_timestamps(self):
        offset = self.folder / "offset"
        offset.write_text("+0")
        process = self.record_with_stderr(env={
            "LD_PRELOAD": glob.glob("/usr/lib/*/faketime/libfaketimeMT.so.1")[0], "FAKETIME_NO_CACHE": "1",
            "FAKETIME_TIMESTAMP_FILE": str(offset), "FAKETIME_DONT_FAKE_MONOTONIC": "1", "NO_FAKE_STAT": "1"})
        (self.folder / "next").write_text("-3600")
        (self.folder / "next").rename(offset)
        self.wait_for_message(process, "clock jumped by -3600 s")
        self.wait_for_more_rows()
        self.finish(process)
        self.assert_times_do_not_jump()

    def test_summer_time_is_reported_and_does_not_shift_the_timestamps(self):
        rig = self.simulate()
        change = datetime.datetime.now(datetime.timezone.utc) + datetime.timedelta(seconds=8)
        day = change.timetuple().tm_yday - 1
        zone = f"AAA0BBB,{day}/{change:%H:%M:%S},{(day + 180) % 365}"
        process = self.record(rig, ["temps"], env={"TZ": zone}, stderr=subprocess.PIPE, text=True)
        self.wait_for_message(process, "Local time is now UTC+01:00")
        self.wait_for_more_rows()
        self.finish(process)
        self.assert_times_do_not_jump()

    def test_a_second_copy_is_kept_off_the_outputs_but_can_stop_them(self):
        rig = self.simulate("--running")
        first = self.record(rig, ["battery", "mains"])
        copy = self.write_rig(json.loads(rig.read_text()), "copy.rig")
        sequence = self.write_rig({"steps": [{"wait": 0.1}]}, "wait.seq")
        for command in (["record", copy, "-o", self.folder / "second"], ["serve", copy, "--port", 0],
                        ["run", copy, sequence, "-o", self.folder / "second"]):
            self.assertIn("Another copy of Rigdeck is connected to: Battery, Aux supply, Drive",
                          self.rigdeck(*command, status=1).stderr)
        self.assertFalse((self.folder / "second").exists())
        self.assertIn("battery=stopped", self.rigdeck("stop", copy).stdout)
        first.kill()
        first.wait()
        self.assertAlmostEqual(float(self.get(rig, "mains.frequency")[0]), 50, delta=0.1)
        self.rigdeck("run", copy, sequence, "-o", self.folder / "second")

    def test_only_one_of_many_copies_can_record_to_the_same_folder(self):
        rig = json.loads(self.simulate().read_text())
        temps = [each for each in rig["devices"] if each["name"] == "temps"]
        rig = self.write_rig(rig | {"devices": temps, "alarms": []})
        copies = [self.start(PROGRAM, "record", rig, "--output", self.log, "--duration", 1) for _ in range(6)]
        self.assertEqual(sorted(copy.wait(TIMEOUT_S) for copy in copies), [0, 2, 2, 2, 2, 2])
        self.assertEqual(list(self.table("events")["text"]).count("Recording started."), 1)

    def test_the_computer_is_kept_awake_while_recording(self):
        address = f"unix:path={self.folder}/bus"
        self.start("dbus-daemon", "--session", "--nofork", "--address", address)
        wait_for((self.folder / "bus").exists)
        env = {"DBUS_SYSTEM_BUS_ADDRESS": address}
        self.start(sys.executable, "-m", "dbusmock", "--template", "logind", env=HEADLESS | env)
        bus = dbus.bus.BusConnection(address)
        self.addCleanup(bus.close)
        wait_for(lambda: bus.name_has_owner("org.freedesktop.login1"))
        manager = dbus.Interface(bus.get_object("org.freedesktop.login1", "/org/freedesktop/login1"),
                                 "org.freedesktop.login1.Manager")
        without_interlocks = self.write_rig(json.loads(self.simulate().read_text()) | {"alarms": []})
        process = self.record(without_interlocks, ["temps"], env=env)
        what, who, why, mode = wait_for(manager.ListInhibitors)[0][:4]
        self.assertEqual((what, who, why, mode), ("sleep:idle", "Rigdeck", f"Recording to {self.log}.", "block"))
        self.wait_for_more_rows()
        self.assertEqual(len(manager.ListInhibitors()), 1)
        self.finish(process)
        wait_for(lambda: not manager.ListInhibitors())
