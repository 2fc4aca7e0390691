"""Tests that an alarm either gets its inputs or reports that it is blind, which means that it lacks them."""

from bench_can import Contactor, Thermocouples
from bench_modbus import HEAT, TEMPERATURE
from bench_support import BenchTest
from support import wait_for


def interlock(when):
    return [{"name": "Guard", "when": when, "action": "stop_all"}]


def warning(when):
    return [{"name": "Guard", "when": when, "action": "warn"}]


class Expressions(BenchTest):
    def setUp(self):
        super().setUp()
        self.heater = self.add_register_map("heater")

    def test_a_chain_of_comparisons_trips_between_its_bounds(self):
        self.heater.values.update({HEAT: 1, TEMPERATURE: 600})
        self.record(self.rig(alarms=interlock("500 > heater.temperature > 60")), ["heater"])
        self.assertEqual(self.heater.writes, [])
        self.heater.values[TEMPERATURE] = 100
        self.wait_for_more(lambda: self.heater.reads[TEMPERATURE], 10)
        self.assertEqual(self.heater.values[HEAT], 0)

    def test_a_chain_of_comparisons_passes_a_check_only_between_its_bounds(self):
        for value, status in ((48, 0), (10, 1), (90, 1)):
            self.heater.values[TEMPERATURE] = value
            self.log = self.folder / str(value)
            self.wait_for_exit(self.launch_run(self.rig(), {"check": "47 < heater.temperature < 49"}), status)

    def test_avg_and_sum_warn_that_they_do_not_work_over_time(self):
        for function in ("avg", "sum"):
            when = f"{function}(heater.temperature, 2) > 60"
            for rig in (self.rig("alarm.rig", alarms=interlock(when)),
                        self.rig("computed.rig", computed=[{"name": "mean", "expression": when}])):
                self.assertIn("does not work over time", self.rigdeck("list", rig).stderr)
            self.assertIn("does not work over time",
                          self.rigdeck("run", self.rig(), self.sequence({"check": when}), "--check").stderr)
        valid = self.rig(alarms=interlock("avg(heater.temperature, heater.leak) > 60"))
        self.assertEqual(self.rigdeck("list", valid).stderr, "")


class SeldomReadItems(BenchTest):
    """Rigdeck seldom reads a GENESYS+'s temperature unless something depends on it.

    The voltage is read at every poll, so the tests count polls by its reads.
    """

    def setUp(self):
        super().setUp()
        self.supply = self.add_supply()
        self.supply.values[self.supply.OUTPUT] = 1

    def warm_up_just_after_a_reading(self):
        wait_for(lambda: self.supply.reads[self.supply.AMBIENT])
        self.supply.values[self.supply.AMBIENT] = 90
        return self.supply.reads[self.supply.VOLTAGE]

    def assert_off_within_a_few_polls(self, polls):
        supply = self.supply
        wait_for(lambda: supply.written(supply.OUTPUT) or supply.reads[supply.VOLTAGE] > polls + 20)
        self.assertEqual(supply.values[supply.OUTPUT], 0)

    def test_an_interlock_has_its_input_read_at_every_poll(self):
        self.record(self.rig(alarms=interlock("supply.temperature > 60")), ["supply"])
        self.assert_off_within_a_few_polls(self.warm_up_just_after_a_reading())

    def test_an_input_behind_a_computed_channel_is_read_at_every_poll(self):
        computed = [{"name": "rise", "expression": "supply.temperature - 25"}]
        self.record(self.rig(computed=computed, alarms=interlock("rise > 35")), ["supply"])
        self.assert_off_within_a_few_polls(self.warm_up_just_after_a_reading())

    def test_a_wait_step_has_its_input_read_at_every_poll(self):
        run = self.launch_run(self.rig(), {"note": "Standing by"}, {"wait_until": "supply.temperature > 60"},
                              {"set": {"supply.output": "off"}})
        self.await_event("Standing by")
        self.assert_off_within_a_few_polls(self.warm_up_just_after_a_reading())
        self.wait_for_exit(run)

    def test_an_interlock_trips_when_only_its_input_cannot_be_read(self):
        supply = self.supply
        self.record(self.rig(alarms=interlock("supply.temperature > 60")), ["supply"])
        wait_for(lambda: supply.reads[supply.AMBIENT])
        answer = supply.answer
        supply.answer = lambda request: (
            b"\x83\x04" if int.from_bytes(request[1:3]) == supply.AMBIENT else answer(request))
        polls = supply.reads[supply.VOLTAGE]
        wait_for(lambda: supply.written(supply.OUTPUT) or supply.reads[supply.VOLTAGE] > polls + 100)
        self.assertEqual(supply.values[supply.OUTPUT], 0)
        self.await_event("Guard: Tripped: supply.temperature")


class OpenThermocouple(BenchTest):
    def events_with(self, *degrees):
        self.add_on_can(Thermocouples(*degrees))
        self.finish(self.record(self.rig(alarms=warning("temps.ch1 > 60 || temps.ch4 > 60")), ["temps"], rows=10))
        return self.events()

    def test_a_warning_is_raised_by_its_remaining_valid_input(self):
        self.assertRegex(self.events_with(200, 20, 20, None), "Guard: Raised.*temps.ch1=200")

    def test_a_warning_reports_its_invalid_input(self):
        self.assertIn("Guard: Raised: temps.ch4 is invalid", self.events_with(20, 20, 20, None))

    def test_a_warning_with_valid_normal_inputs_is_not_raised(self):
        self.assertNotIn("Guard", self.events_with(20, 20, 20, 20))


class DuringATrip(BenchTest):
    def test_a_contactor_that_recloses_is_stopped_again(self):
        heater = self.add_register_map("heater")
        box = self.add_on_can(Contactor())
        self.record(self.rig(alarms=interlock("heater.temperature > 100")), ["heater", "box"])
        heater.values[TEMPERATURE] = 150
        wait_for(lambda: self.events().count("Stop confirmed.") == 2)
        for _ in range(2):
            self.wait_for_more(lambda: box.cycles, 5)
            box.is_closed = True
            wait_for(lambda: not box.is_closed)
