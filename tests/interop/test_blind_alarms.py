"""An alarm sees, or says that it is blind. Stand-ins tell what really happened."""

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
        self.heater = self.add_mapped("heater")

    def test_a_chain_of_comparisons_trips_between_its_bounds(self):
        self.heater.values.update({HEAT: 1, TEMPERATURE: 600})
        self.record(self.rig(alarms=interlock("500 > heater.temperature > 60")), ["heater"])
        self.assertEqual(self.heater.writes, [])
        self.heater.values[TEMPERATURE] = 100
        self.let_pass(lambda: self.heater.reads[TEMPERATURE], 10)
        self.assertEqual(self.heater.values[HEAT], 0)

    def test_a_chain_of_comparisons_passes_a_check_only_between_its_bounds(self):
        for value, status in ((48, 0), (10, 1), (90, 1)):
            self.heater.values[TEMPERATURE] = value
            self.log = self.folder / str(value)
            self.outcome(self.launch_run(self.rig(), {"check": "47 < heater.temperature < 49"}), status)

    def test_what_only_looks_like_an_average_over_time_draws_a_warning(self):
        for function in ("avg", "sum"):
            when = f"{function}(heater.temperature, 2) > 60"
            for rig in (self.rig("alarm.rig", alarms=interlock(when)),
                        self.rig("computed.rig", computed=[{"name": "mean", "expression": when}])):
                self.assertIn("does not work over time", self.rigdeck("list", rig).stderr)
            self.assertIn("does not work over time",
                          self.rigdeck("run", self.rig(), self.sequence({"check": when}), "--check").stderr)
        sound = self.rig(alarms=interlock("avg(heater.temperature, heater.leak) > 60"))
        self.assertEqual(self.rigdeck("list", sound).stderr, "")


class SeldomReadItems(BenchTest):
    """A GENESYS+'s temperature is read seldom unless something depends on it. Its voltage counts the polls."""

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

    def test_so_has_one_that_reads_it_through_a_computed_channel(self):
        computed = [{"name": "rise", "expression": "supply.temperature - 25"}]
        self.record(self.rig(computed=computed, alarms=interlock("rise > 35")), ["supply"])
        self.assert_off_within_a_few_polls(self.warm_up_just_after_a_reading())

    def test_so_has_a_step_that_waits_for_it(self):
        run = self.launch_run(self.rig(), {"note": "Standing by"}, {"wait_until": "supply.temperature > 60"},
                              {"set": {"supply.output": "off"}})
        self.await_event("Standing by")
        self.assert_off_within_a_few_polls(self.warm_up_just_after_a_reading())
        self.outcome(run)

    def test_an_interlock_trips_when_only_its_input_is_no_longer_given(self):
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

    def test_a_warning_is_raised_by_the_input_that_it_still_has(self):
        self.assertRegex(self.events_with(200, 20, 20, None), "Guard: Raised.*temps.ch1=200")

    def test_a_warning_that_cannot_tell_says_so(self):
        self.assertIn("Guard: Raised: temps.ch4 is invalid", self.events_with(20, 20, 20, None))

    def test_a_warning_that_sees_no_cause_is_silent(self):
        self.assertNotIn("Guard", self.events_with(20, 20, 20, 20))


class DuringATrip(BenchTest):
    def test_a_contactor_that_recloses_is_stopped_again(self):
        heater = self.add_mapped("heater")
        box = self.add_on_can(Contactor())
        self.record(self.rig(alarms=interlock("heater.temperature > 100")), ["heater", "box"])
        heater.values[TEMPERATURE] = 150
        wait_for(lambda: self.events().count("Stop confirmed.") == 2)
        for _ in range(2):
            self.let_pass(lambda: box.rounds, 5)
            box.is_closed = True
            wait_for(lambda: not box.is_closed)
