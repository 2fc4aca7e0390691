"""Tests that one process owns a rig, and that other processes reach the instruments through it."""

import contextlib
import json
import os
import signal
import socket
import sys
from pathlib import Path

import dbus

from bench_can import Contactor, Pbw, SlcanAdapter
from bench_modbus import HEAT, LEAK, LEVEL, TEMPERATURE, SerialLine
from bench_support import HEAT_ON, HOT, BenchTest
from support import TIMEOUT_S, wait_for


class Stop(BenchTest):
    def test_stop_ends_the_owners_sequence(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        run = self.run_until_go(rig, after=[HEAT_ON], finally_steps=[HEAT_ON])
        self.rigdeck("stop", rig)
        self.go(heater)
        run.wait(TIMEOUT_S)
        self.assertEqual(heater.written(HEAT).count(1), 1)
        self.assertIn("verdict=failed", self.wait_for_exit(run, 1))

    def test_stop_ends_the_owners_cyclic_message(self):
        box = self.add_on_can(Contactor())
        rig = self.rig()
        self.serve(rig)
        self.execute('SET "box.Command.Close",1;SET "box.Command.cyclic",on')
        wait_for(lambda: box.is_closed)
        self.rigdeck("stop", rig)
        self.wait_for_more(lambda: box.cycles, 12)
        self.assertNotIn(1, box.commands[box.commands.index(0, box.commands.index(1)):])

    def test_a_pbw_that_is_slow_to_start_is_not_told_to_run_again(self):
        battery = self.add_on_can(Pbw())
        battery.can_start = False
        rig = self.rig()
        run = self.launch_run(rig, {"set": {"battery.output": "on"}})
        wait_for(lambda: battery.commands)
        self.rigdeck("stop", rig)
        self.wait_for_exit(run, 1)
        self.assertNotIn(1, battery.commands[battery.commands.index(0):])

    def test_a_pbw_drops_no_frames_because_of_a_second_host(self):
        battery = self.add_on_can(Pbw(), period_ms=20)
        rig = self.rig()
        self.record(rig, ["battery"])
        for _ in range(5):
            battery.is_running = True
            self.launch("stop", rig).communicate(timeout=TIMEOUT_S)
            self.assertEqual((battery.dropped, battery.is_running), (0, False))

    def test_stop_works_beside_an_owner_on_rs485(self):
        heater = self.add_register_map("heater", SerialLine)
        heater.values[HEAT] = 1
        rig = self.rig()
        owner = self.record(rig, ["heater"])
        self.rigdeck("stop", rig)
        self.assertEqual(heater.values[HEAT], 0)
        self.finish(owner)
        self.assertIn("Stop confirmed.", self.events())

    def test_stop_works_beside_an_owner_on_slcan(self):
        box = self.add_on_can(Contactor(), SlcanAdapter)
        box.is_closed = True
        rig = self.rig()
        owner = self.record(rig, ["box"])
        self.rigdeck("stop", rig)
        self.assertFalse(box.is_closed)
        self.finish(owner)

    def test_stop_reaches_instruments_that_the_owners_rig_does_not_list(self):
        heater = self.add_register_map("heater", SerialLine)
        self.record(self.rig("part.rig"), ["heater"])
        box = self.add_on_can(Contactor())
        heater.values[HEAT] = box.is_closed = 1
        self.assertEqual(self.rigdeck("stop", self.rig()).stdout, "heater=stopped\nbox=stopped\n")
        self.assertEqual((heater.values[HEAT], box.is_closed), (0, False))

    def check_stop_during_set(self, heater, rig):
        """Checks that a stop cancels the remaining writes of a `set`.

        The heater's reply to the first write is delayed until a second instrument shows that the stop has begun.
        """
        release = heater.delay_write_reply(self, LEVEL)
        setter = self.launch("set", rig, "heater.level=7", "box.Command.Close=0", "heater.heat=on")
        wait_for(lambda: heater.written(LEVEL))
        stop = self.launch("stop", rig)
        wait_for(lambda: self.box.commands)
        release.set()
        self.wait_for_exit(stop)
        self.assertIn("Stop All", self.wait_for_exit(setter, 1))
        self.assertNotIn(1, heater.written(HEAT))

    def test_stop_keeps_a_running_set_from_switching_on(self):
        heater = self.add_register_map("heater")
        self.box = self.add_on_can(Contactor())
        self.check_stop_during_set(heater, self.rig())

    def test_stop_keeps_a_running_set_from_switching_on_through_an_owner(self):
        heater = self.add_register_map("heater", SerialLine)
        self.box = self.add_on_can(Contactor())
        self.record(self.rig(), ["heater", "box"])
        self.check_stop_during_set(heater, self.rig())

    def test_stop_works_while_a_monitor_has_the_adapter(self):
        box = self.add_on_can(Contactor(), SlcanAdapter)
        box.is_closed = True
        rig = self.rig()
        monitor = self.launch("monitor", rig)
        self.assertIn("201", monitor.stdout.readline())
        self.rigdeck("stop", rig)
        self.assertFalse(box.is_closed)
        self.assertIsNone(monitor.poll())
        monitor.terminate()
        self.wait_for_exit(monitor)

    def test_stop_undoes_a_raw_frame_from_send(self):
        box = self.add_on_can(Contactor(), SlcanAdapter)
        rig = self.rig()
        sender = self.launch("send", rig, "box_link", "200#01", "--unlock")
        wait_for(lambda: box.is_closed)
        self.rigdeck("stop", rig)
        self.assertFalse(box.is_closed)
        sender.wait(TIMEOUT_S)


class GetAndSet(BenchTest):
    def test_get_and_set_use_the_owners_port_and_appear_in_its_log(self):
        heater = self.add_register_map("heater", SerialLine, period_ms=10000)
        rig = self.rig()
        owner = self.record(rig, ["heater"], rows=1)
        self.assertEqual(self.rigdeck("set", rig, "heater.level=7", "heater.heat=on").stdout,
                         "heater.level=7\nheater.heat=on\n")
        self.assertEqual(heater.writes, [(LEVEL, 7), (HEAT, 1)])
        heater.values[LEAK] = 42
        self.assertEqual(self.get(rig, "heater.leak", "heater.heat"), ["42", "on"])
        self.finish(owner)
        self.assertRegex(self.events(), "level = 7 from the command line")

    def test_settings_are_saved_and_restored_through_the_owner(self):
        supply = self.add_supply()
        rig = self.rig()
        self.record(rig, ["supply"])
        saved = self.folder / "supply.settings"
        self.rigdeck("set", rig, "supply.voltage_setpoint=50")
        self.rigdeck("settings", rig, "save", "supply", saved)
        supply.values[904] = 0
        compared = self.rigdeck("settings", rig, "compare", "supply", saved, status=1)
        self.assertIn("voltage_setpoint", compared.stdout)
        self.rigdeck("settings", rig, "restore", "supply", saved, "--yes")
        self.assertEqual((supply.values[904], len(supply.transport.connections)), (26810, 1))

    def test_set_does_not_get_past_an_unacknowledged_trip(self):
        heater = self.add_register_map("heater")
        rig = self.rig(alarms=[HOT])
        self.serve(rig)
        heater.values[TEMPERATURE] = 150
        wait_for(lambda: heater.written(HEAT))
        heater.values[TEMPERATURE] = 20
        self.wait_for_more(lambda: heater.reads[TEMPERATURE], 3)
        self.assertIn("has tripped", self.rigdeck("set", rig, "heater.heat=on", status=1).stderr)
        self.assertNotIn(1, heater.written(HEAT))
        self.execute("ALARM:ACK")
        self.rigdeck("set", rig, "heater.heat=on")
        self.assertEqual(heater.values[HEAT], 1)

    def test_the_owners_limits_hold_for_a_laxer_file(self):
        heater = self.add_register_map("heater")
        lax = self.rig("lax.rig")
        self.devices[0] |= {"name": "oven", "limits": {"level": [0, 10]}}
        self.record(self.rig(), ["oven"])
        self.rigdeck("set", lax, "heater.level=11", status=1)
        self.rigdeck("set", lax, "heater.level=10")
        self.assertEqual(heater.writes, [(LEVEL, 10)])

    def test_a_stricter_file_cannot_switch_on_through_a_laxer_owner(self):
        heater = self.add_register_map("heater")
        self.record(self.rig(), ["heater"])
        guarded = self.rig("guarded.rig", alarms=[HOT])
        self.devices[0]["limits"] = {"level": [0, 10]}
        limited = self.rig("limited.rig")
        self.assertIn("“Hot”", self.rigdeck("set", guarded, "heater.heat=on", status=1).stderr)
        self.assertIn("the limit on level", self.rigdeck("set", limited, "heater.heat=on", status=1).stderr)
        self.rigdeck("set", limited, "heater.level=11", status=1)
        self.rigdeck("set", limited, "heater.level=5", "heater.heat=off")
        self.assertEqual(heater.writes, [(LEVEL, 5), (HEAT, 0)])

    def check_concurrent_sets(self, heater, rig):
        setters = {level: self.launch("set", rig, f"heater.level={level}") for level in (1, 2, 3)}
        for level, setter in setters.items():
            self.assertEqual(self.wait_for_exit(setter), f"heater.level={level}\n")
        self.assertEqual(sorted(heater.written(LEVEL)), [1, 2, 3])

    def test_concurrent_sets_take_turns_at_a_serial_port(self):
        self.check_concurrent_sets(self.add_register_map("heater", SerialLine), self.rig())

    def test_concurrent_sets_each_get_their_own_answer_from_an_owner(self):
        heater = self.add_register_map("heater", SerialLine)
        self.record(self.rig(), ["heater"])
        self.check_concurrent_sets(heater, self.rig())


class LostOwner(BenchTest):
    def test_a_hung_owner_on_tcp_is_bypassed_and_not_killed(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        run = self.run_until_go(rig)
        self.suspend(run)
        stop = self.rigdeck("stop", rig)
        self.assertEqual((stop.stdout, heater.values[HEAT], run.poll()), ("heater=stopped\n", 0, None))
        self.assertRegex(stop.stderr, f"process {run.pid}.*sent directly")
        run.send_signal(signal.SIGCONT)
        self.assertIn("verdict=failed", self.wait_for_exit(run, 1))

    def test_set_can_only_switch_off_while_the_owner_is_hung(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        self.suspend(self.record(rig, ["heater"]))
        self.assertIn("does not answer", self.rigdeck("set", rig, "heater.heat=on", status=1).stderr)
        self.rigdeck("set", rig, "heater.heat=off")
        self.assertEqual((self.get(rig, "heater.heat"), heater.writes), (["off"], [(HEAT, 0)]))

    def test_a_hung_owner_is_killed_for_its_serial_port_but_only_by_a_stop(self):
        heater = self.add_register_map("heater", SerialLine)
        rig = self.rig()
        run = self.run_until_go(rig)
        self.suspend(run)
        self.rigdeck("get", rig, "heater.heat", status=1)
        self.assertIsNone(run.poll())
        stop = self.rigdeck("stop", rig)
        self.assertEqual((stop.stdout, heater.values[HEAT]), ("heater=stopped\n", 0))
        self.assertIn(f"Process {run.pid} was killed", stop.stderr)
        self.assertEqual(run.wait(TIMEOUT_S), -signal.SIGKILL)

    def test_a_killed_owner_blocks_no_later_command(self):
        heater = self.add_register_map("heater", SerialLine)
        box = self.add_on_can(Contactor(), SlcanAdapter)
        supply = self.add_supply()
        rig = self.rig()
        owner = self.record(rig, ["heater", "box", "supply"])
        heater.values[HEAT] = box.is_closed = supply.values[supply.OUTPUT] = 1
        owner.kill()
        owner.wait()
        self.assertEqual(self.rigdeck("stop", rig).stdout, "heater=stopped\nbox=stopped\nsupply=stopped\n")
        self.assertEqual((heater.values[HEAT], box.is_closed, supply.values[supply.OUTPUT]), (0, False, 0))
        self.rigdeck("set", rig, "heater.heat=on")

    def test_a_stop_is_completed_if_the_owner_dies_during_it(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        owner = self.record(rig, ["heater"])

        def lose_the_first_write(address, value):
            if len(heater.writes) == 1:
                heater.values[HEAT] = 1
                owner.kill()
                owner.wait()

        heater.on_write = lose_the_first_write
        self.assertEqual((self.rigdeck("stop", rig).stdout, heater.values[HEAT]), ("heater=stopped\n", 0))

    def test_a_switch_on_is_followed_by_off_if_the_owner_dies_during_it(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        owner = self.record(rig, ["heater"])
        heater.on_write = lambda address, value: (owner.kill(), owner.wait())
        self.rigdeck("set", rig, "heater.heat=on", status=1)
        self.assertEqual((heater.written(HEAT)[0], heater.values[HEAT]), (1, 0))


class Socket(BenchTest):
    def setUp(self):
        super().setUp()
        self.heater = self.add_register_map("heater")
        self.owner = self.serve(self.rig())

    def connect(self):
        """Connects to the owner. Its socket is looked up among its own descriptors, so no other can be reached."""
        descriptors = set()
        for path in Path(f"/proc/{self.owner.pid}/fd").iterdir():
            with contextlib.suppress(FileNotFoundError):
                descriptors.add(os.readlink(path))
        rows = [line.split() for line in Path("/proc/net/unix").read_text().splitlines()]
        names = {row[7] for row in rows if len(row) == 8 and f"socket:[{row[6]}]" in descriptors}
        # The owner listens on one socket for its instrument and on two for its link.
        self.assertEqual(len(names), 3)
        client = self.enterContext(socket.socket(socket.AF_UNIX))
        client.settimeout(TIMEOUT_S)
        client.connect(names.pop().replace("@", "\0"))
        return client

    def assert_still_serves(self):
        self.assertEqual(self.heater.writes, [])
        self.rigdeck("set", self.rig(), "heater.heat=on")
        self.rigdeck("stop", self.rig())
        self.assertEqual((self.heater.values[HEAT], len(self.heater.transport.connections)), (0, 1))
        self.finish(self.owner)

    def test_a_malformed_or_oversized_line_ends_only_its_own_connection(self):
        for line in (b"\n", b"stop\n", b"[]\n", b'{"ask": "dance"}\n', b'{"ask": "stop"\n', b"\xff\xfe\0\n",
                     b"[" * 100_000 + b"\n", b"x" * 1_000_000,
                     b'{"ask": "stop", "keys": ["' + b"x" * 1_000_000 + b'"]}\n'):
            with self.subTest(line[:20]), contextlib.suppress(ConnectionError):
                client = self.connect()
                client.sendall(line)
                self.assertEqual(client.recv(100), b"")
        self.assert_still_serves()

    def test_a_write_with_wrong_fields_is_refused(self):
        client = self.connect()
        replies = self.enterContext(client.makefile())

        def ask(request):
            client.sendall(json.dumps(request).encode() + b"\n")
            return json.loads(replies.readline())

        key = ask({"ask": "status"})["devices"][0]["key"]
        look = ask({"ask": "look", "keys": [key]})
        described = look["devices"][0]["description"]
        for wrong in ({"key": 5}, {"item": "none"}, {"description": None}, {"value": "7"}, {"value": 1e300},
                      {"value": -1}, {"stamp": 0}, {"stamp": 2 ** 62}):
            with self.subTest(wrong):
                write = {"ask": "write", "key": key, "item": "level", "description": described, "value": 7,
                         "stamp": ask({"ask": "look"})["stamp"]}
                verdicts = ask(write | wrong)["verdicts"].values()
                self.assertEqual([each["outcome"] for each in verdicts], ["refused"])
        self.assert_still_serves()

    def test_clients_that_stall_or_never_read_hold_nobody_up(self):
        for _ in range(20):
            self.connect().sendall(b'{"ask": "st')
        with contextlib.suppress(ConnectionError):
            self.connect().sendall(b'{"ask": "status"}\n' * 5000)
        self.assert_still_serves()


class FullPipe(BenchTest):
    def run_into_a_full_pipe(self, **options):
        """Returns a run that has the heater on, and has reported an event since its standard error filled up."""
        self.heater = self.add_register_map("heater")
        reading, writing = os.pipe()
        self.addCleanup(os.close, reading)
        self.addCleanup(os.close, writing)
        run = self.run_until_go(self.rig(), after=[{"note": "Unheard"}, {"wait": 600}], stderr=writing, **options)
        # The pipe is opened again to fill it without blocking, while the run's end stays blocking as in a shell.
        filler = os.open(f"/proc/self/fd/{writing}", os.O_WRONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, filler)
        with contextlib.suppress(BlockingIOError):
            while True:
                os.write(filler, b".")
        self.go(self.heater)
        self.await_event("Unheard")
        return run

    def test_a_signal_aborts_a_run_whose_messages_nobody_reads(self):
        run = self.run_into_a_full_pipe()
        run.terminate()
        wait_for(lambda: self.heater.values[HEAT] == 0)
        self.assertIn("verdict=failed", self.wait_for_exit(run, 1))

    def test_a_diagnostic_log_that_nobody_reads_holds_up_neither_polls_nor_a_stop(self):
        run = self.run_into_a_full_pipe(flags=["--verbose"], env={"XDG_DATA_HOME": str(self.folder / "data")})
        diagnostics = self.folder / "data/Rigdeck/diagnostic.log"
        self.wait_for_more(lambda: diagnostics.read_text().count("debug rigdeck.link.modbus"), 50)
        self.rigdeck("stop", self.rig())
        self.assertEqual(self.heater.values[HEAT], 0)
        self.assertIn("verdict=failed", self.wait_for_exit(run, 1))


class Sleep(BenchTest):
    def setUp(self):
        super().setUp()
        address = f"unix:path={self.folder}/bus"
        self.env = {"DBUS_SYSTEM_BUS_ADDRESS": address}
        self.start("dbus-daemon", "--session", "--nofork", "--address", address)
        wait_for((self.folder / "bus").exists)
        self.start(sys.executable, "-m", "dbusmock", "--template", "logind", env=self.env)
        bus = dbus.bus.BusConnection(address)
        self.addCleanup(bus.close)
        wait_for(lambda: bus.name_has_owner("org.freedesktop.login1"))
        self.inhibitors = dbus.Interface(bus.get_object("org.freedesktop.login1", "/org/freedesktop/login1"),
                                         "org.freedesktop.login1.Manager").ListInhibitors
        self.heater = self.add_register_map("heater")

    def test_sleep_is_prevented_while_an_output_is_on(self):
        self.serve(self.rig(), env=self.env)
        wait_for(lambda: not self.inhibitors())
        self.execute('SET "heater.heat",on')
        what, who, _, mode = wait_for(self.inhibitors)[0][:4]
        self.assertEqual((what, who, mode), ("sleep:idle", "Rigdeck", "block"))
        self.execute("STOP")
        wait_for(lambda: not self.inhibitors())
        self.heater.values[HEAT] = 1
        wait_for(self.inhibitors)

    def test_sleep_is_prevented_while_an_interlock_is_armed(self):
        owner = self.serve(self.rig(alarms=[HOT]), env=self.env)
        self.wait_for_more(lambda: self.heater.reads[HEAT], 5)
        wait_for(self.inhibitors)
        self.finish(owner)
        wait_for(lambda: not self.inhibitors())
