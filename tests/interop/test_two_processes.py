"""Tests two processes whose rig files differ, or that act at the same moment."""

import contextlib
import signal
from pathlib import Path

from bench_can import CONTACTOR_DBC, Contactor, SlcanAdapter
from bench_modbus import HEAT, HEATER_MAP, LEAK, LEVEL, TEMPERATURE, SerialLine
from bench_support import HEAT_ON, HOT, BenchTest
from support import wait_for

PUMP = 5
ANOTHER_MESSAGE = 'BO_ 520 Extra: 1 Box\n SG_ X : 0|8@1+ (1,0) [0|255] "" Host\n'


def is_listening(process):
    """Returns whether the process listens on one of Rigdeck's local sockets."""
    named = {f"socket:[{line.split()[6]}]" for line in Path("/proc/net/unix").read_text().splitlines()
             if "@rigdeck-" in line}
    with contextlib.suppress(FileNotFoundError):
        return any(str(handle.readlink()) in named for handle in Path(f"/proc/{process.pid}/fd").iterdir())
    return False


class DifferentFiles(BenchTest):
    def test_a_stop_is_printed_even_if_the_owner_confirms_at_once(self):
        self.add_register_map("heater")
        rig = self.rig()
        self.record(rig, ["heater"])
        for _ in range(10):
            self.assertEqual(self.rigdeck("stop", rig).stdout, "heater=stopped\n")

    def test_an_output_that_the_owner_does_not_know_is_stopped(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        self.record(rig, ["heater"])
        (self.folder / "heater.csv").write_text(HEATER_MAP + f"pump,{PUMP},coil,bit,rw,off\n")
        heater.values |= {PUMP: 1, HEAT: 1}
        self.assertEqual(self.rigdeck("stop", rig).stdout, "heater=stopped\n")
        self.assertEqual((heater.values[PUMP], heater.values[HEAT]), (0, 0))

    def test_an_owner_that_only_reads_the_unit_gives_up_its_port_and_gets_it_back(self):
        heater = self.add_register_map("heater", SerialLine, file="logger.csv")
        self.record(self.rig("log.rig"), ["heater"])
        self.devices[0]["file"] = "heater.csv"
        heater.values[HEAT] = 1
        self.assertEqual(self.rigdeck("stop", self.rig()).stdout, "heater=stopped\n")
        self.assertEqual(heater.values[HEAT], 0)
        wait_for(lambda: self.events().count("Connected.") == 2)

    def test_off_works_beside_an_owner_that_only_reads_the_unit(self):
        heater = self.add_register_map("heater", file="logger.csv")
        self.record(self.rig("log.rig"), ["heater"])
        self.devices[0]["file"] = "heater.csv"
        heater.values[HEAT] = 1
        self.rigdeck("set", self.rig(), "heater.heat=off")
        self.assertEqual(self.get(self.rig(), "heater.heat"), ["off"])

    def test_a_port_is_known_by_its_symbolic_link(self):
        heater = self.add_register_map("heater", SerialLine)
        run = self.run_until_go(self.rig("a.rig"))
        (self.folder / "by-id").symlink_to(self.links[0]["port"])
        self.links[0]["port"] = str(self.folder / "by-id")
        self.assertEqual(self.status(self.rig())[0]["owner"], "run")
        self.rigdeck("stop", self.rig())
        self.assertEqual(heater.values[HEAT], 0)
        self.wait_for_exit(run, 1)

    def test_a_further_dbc_message_does_not_hide_the_owner(self):
        box = self.add_on_can(Contactor())
        rig = self.rig()
        self.serve(rig)
        self.execute('SET "box.Command.Close",1;SET "box.Command.cyclic",on')
        (self.folder / "contactor.dbc").write_text(CONTACTOR_DBC + ANOTHER_MESSAGE)
        self.rigdeck("stop", rig)
        self.assertEqual(self.ask('GET? "box.Command.cyclic"'), "off")
        refusal = self.rigdeck("set", rig, "box.Command.Close=1", "box.Command.send=1", status=1)
        self.assertIn("describes it differently", refusal.stderr)
        self.assertFalse(box.is_closed)

    def test_an_interlock_with_the_same_text_is_not_taken_for_the_same(self):
        heater = self.add_register_map("heater")
        heater.values[TEMPERATURE] = 150
        above_threshold = HOT | {"when": "heater.temperature > most"}

        def threshold_channel(degrees):
            return [{"name": "most", "expression": f"heater.go + {degrees}"}]

        self.record(self.rig("a.rig", alarms=[HOT | {"for_s": 3600}, above_threshold | {"name": "Most"}],
                             computed=threshold_channel(200)), ["heater"])
        for stricter in ({"alarms": [HOT]}, {"alarms": [above_threshold], "computed": threshold_channel(100)}):
            refusal = self.rigdeck("set", self.rig(**stricter), "heater.heat=on", status=1)
            self.assertIn("the interlock “Hot”", refusal.stderr)
        self.assertEqual(heater.written(HEAT), [])


class AtTheSameMoment(BenchTest):
    def test_a_switch_on_that_set_gave_up_is_not_left_on_when_the_owner_wakes(self):
        heater = self.add_register_map("heater", limits={"level": [0, 10]}, period_ms=10_000)
        rig = self.rig()
        owner = self.record(rig, ["heater"], rows=1)

        def suspend_during_limit_check(address):
            if address == LEVEL:
                heater.on_read = lambda address: None
                self.suspend(owner)

        heater.on_read = suspend_during_limit_check
        self.rigdeck("set", rig, "heater.heat=on", status=1)
        owner.send_signal(signal.SIGCONT)
        self.await_event("Stop confirmed.")
        self.assertEqual(heater.values[HEAT], 0)

    def test_a_switch_on_whose_confirmation_nobody_read_is_not_left_on(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        self.record(rig, ["heater"], rows=1)
        heater.on_write = lambda address, value: address == HEAT and value and self.suspend(command)
        command = self.launch("set", rig, "heater.heat=on")
        self.await_event("confirmed")
        self.assertEqual(heater.values[HEAT], 1)
        command.kill()
        self.await_event("Stop confirmed.")
        self.assertEqual(heater.values[HEAT], 0)

    def test_a_raw_frame_that_was_waiting_is_not_sent_after_a_stop(self):
        box = self.add_on_can(Contactor(), SlcanAdapter)
        rig = self.rig()
        send = self.launch("send", rig, "box_link", "200#01", "--unlock")
        wait_for(lambda: box.transport.is_open)
        self.rigdeck("stop", rig)
        send.communicate()
        self.assertFalse(box.is_closed)

    def test_a_set_that_waits_for_its_turn_is_discarded_by_a_stop(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        heater.on_write = lambda address, value: address == LEVEL and self.suspend(first)
        first = self.launch("set", rig, "heater.level=1")
        wait_for(lambda: heater.written(LEVEL))
        second = self.launch("set", rig, "heater.heat=on")
        wait_for(lambda: is_listening(second))
        self.rigdeck("stop", rig)
        first.kill()
        self.assertIn("Discarded by Stop All", self.wait_for_exit(second, 1))
        self.assertEqual(heater.values[HEAT], 0)

    def test_a_raw_write_is_in_the_runs_record(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        run = self.run_until_go(rig)
        self.rigdeck("register", rig, "heater_link", "--address", LEVEL, "--write", 99, "--unlock")
        self.go(heater)
        self.assertIn("Writes from elsewhere: 1.", self.wait_for_exit(run))

    def test_a_check_after_a_wait_reads_again(self):
        heater = self.add_register_map("heater", period_ms=10_000)
        check = {"check": "heater.leak < 5"}
        heater.on_read = lambda address: "Passed" in self.events() and heater.values.update({LEAK: 900})
        run = self.launch_run(self.rig(), HEAT_ON, check, {"wait": 2}, check)
        self.assertIn("1 passed, 1 failed", self.wait_for_exit(run, 1))

    def test_a_cyclic_contactor_that_drops_out_fails_the_run(self):
        self.add_register_map("heater")
        box = self.add_on_can(Contactor())
        closing = [{"set": {"box.Command.Close": 1, "box.Command.cyclic": "on"}},
                   {"wait_until": "box.State.Closed == 1"}]
        run = self.run_until_go(self.rig(), closing)
        box.on_frame = lambda *frame: None
        box.is_closed = False
        self.assertIn("box.Command.cyclic dropped out", self.wait_for_exit(run, 1))
