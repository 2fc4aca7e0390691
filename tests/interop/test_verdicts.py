"""Tests that a sequence passes only if fresh readings show that it should."""

import subprocess
from xml.etree import ElementTree

from bench_modbus import HEAT, LEAK, LEVEL, TEMPERATURE
from bench_support import AWAIT_GO, HEAT_ON, BenchTest
from support import wait_for

SUPPLY_ON = {"set": {"supply.output": "on"}}


class FreshReadings(BenchTest):
    """The heater is polled so seldom that a run is over before the second poll."""

    def setUp(self):
        super().setUp()
        self.heater = self.add_register_map("heater", period_ms=10000)
        self.heater.on_write = lambda address, value: self.heater.values.update({LEAK: 900})

    def test_a_check_is_not_passed_by_a_reading_from_before_the_write(self):
        self.wait_for_exit(self.launch_run(self.rig(), HEAT_ON, {"check": "heater.leak < 5"}), 1)
        self.assertIn("heater.leak=900", self.junit().find("testcase/failure").get("message"))
        self.assertEqual(self.heater.values[HEAT], 0)

    def test_a_check_is_not_failed_by_a_reading_from_before_the_write(self):
        self.wait_for_exit(self.launch_run(self.rig(), HEAT_ON, {"check": "heater.leak == 900"}))

    def test_a_wait_is_not_ended_by_a_reading_from_before_the_write(self):
        wait = {"wait_until": "heater.leak < 5", "timeout_s": 1}
        self.wait_for_exit(self.launch_run(self.rig(), HEAT_ON, wait, {"set": {"heater.level": 1}}), 1)
        self.assertEqual(self.heater.written(LEVEL), [])

    def test_a_write_to_one_instrument_outdates_the_readings_of_another(self):
        logger = self.add_register_map("logger", period_ms=10000)
        self.heater.on_write = lambda address, value: logger.values.update({TEMPERATURE: 900})
        check = {"check": "logger.temperature < 5"}
        self.wait_for_exit(self.launch_run(self.rig(), check, HEAT_ON, check), 1)
        before, after, _ = self.junit().iter("testcase")
        self.assertEqual((len(before.findall("failure")), len(after.findall("failure"))), (0, 1))


class Loggers(BenchTest):
    def setUp(self):
        super().setUp()
        self.heater = self.add_register_map("heater")

    def run_and_lose_the_logger(self, **keys):
        logger = self.add_register_map("logger", **keys)
        run = self.run_until_go(self.rig())
        wait_for(lambda: logger.reads[TEMPERATURE] > 1)
        logger.transport.is_plugged = False
        wait_for(lambda: len(logger.transport.connections) > 1 or run.poll() is not None)
        self.go(self.heater)
        return run

    def test_a_lost_logger_fails_the_run(self):
        self.assertIn("“logger” was lost", self.wait_for_exit(self.run_and_lose_the_logger(), 1))
        self.assertEqual((self.junit().get("errors"), self.heater.values[HEAT]), ("1", 0))

    def test_a_lost_optional_logger_does_not_fail_the_run(self):
        printed = self.wait_for_exit(self.run_and_lose_the_logger(optional=True))
        self.assertNotIn("warning", printed)

    def test_a_logger_that_never_answers_keeps_the_run_from_starting(self):
        self.add_register_map("logger").transport.is_plugged = False
        self.assertIn("mark it as optional", self.wait_for_exit(self.launch_run(self.rig(), HEAT_ON), 1))
        self.assertEqual(self.heater.writes, [])

    def test_an_optional_logger_that_never_answers_lets_the_run_start(self):
        self.add_register_map("logger", optional=True).transport.is_plugged = False
        self.wait_for_exit(self.launch_run(self.rig(), HEAT_ON))
        self.assertEqual(self.heater.values[HEAT], 1)

    def test_an_optional_logger_is_required_if_the_sequence_reads_it(self):
        logger = self.add_register_map("logger", optional=True)
        run = self.run_until_go(self.rig(), after=[{"check": "logger.temperature < 5"}])
        logger.transport.is_plugged = False
        self.go(self.heater)
        self.wait_for_exit(run, 1)


class Outputs(BenchTest):
    def setUp(self):
        super().setUp()
        self.heater = self.add_register_map("heater")

    def drop_at_level(self, drop):
        """Returns a step that calls `drop` as a side effect, so that an output seems to drop out by itself."""
        self.heater.on_write = lambda address, value: address == LEVEL and drop()
        return {"set": {"heater.level": 99}}

    def drop_heater(self):
        return self.drop_at_level(lambda: self.heater.values.update({HEAT: 0}))

    def test_an_output_that_drops_out_fails_the_run(self):
        run = self.launch_run(self.rig(), HEAT_ON, self.drop_heater(), {"wait": 0.5})
        self.assertIn("heater.heat dropped out", self.wait_for_exit(run, 1))

    def test_an_output_that_drops_out_in_the_last_step_fails_the_run(self):
        self.assertIn("dropped out",
                      self.wait_for_exit(self.launch_run(self.rig(), HEAT_ON, self.drop_heater()), 1))

    def test_an_output_that_the_run_switches_off_does_not_fail_it(self):
        self.wait_for_exit(self.launch_run(self.rig(), HEAT_ON, {"set": {"heater.heat": "off"}}, {"wait": 0.2}))

    def test_a_supply_that_faults_during_finally_fails_the_run(self):
        supply = self.add_supply()
        run = self.launch_run(self.rig(), SUPPLY_ON, finally_steps=[self.drop_at_level(supply.trip), AWAIT_GO])
        wait_for(lambda: self.heater.written(LEVEL))
        self.await_event("over-voltage")
        self.go(self.heater)
        self.assertIn("verdict=failed", self.wait_for_exit(run, 1))

    def test_a_step_can_expect_a_protection_to_act(self):
        supply = self.add_supply()
        provoke = self.drop_at_level(supply.trip) | {"expect_drop": ["supply"]}
        self.wait_for_exit(self.launch_run(self.rig(), SUPPLY_ON, provoke, {"wait_until": "supply.fault_ovp == 1"},
                                           {"check": "supply.output == 0"}))

    def test_an_expected_drop_excuses_no_other_instrument(self):
        self.add_supply()
        run = self.launch_run(self.rig(), HEAT_ON, self.drop_heater() | {"expect_drop": ["supply"]})
        self.assertIn("heater.heat dropped out", self.wait_for_exit(run, 1))

    def test_an_expected_drop_is_over_once_the_output_is_switched_on_again(self):
        drop = self.drop_heater()
        run = self.launch_run(self.rig(), HEAT_ON, drop | {"expect_drop": ["heater"]},
                              {"wait_until": "heater.heat == 0"}, HEAT_ON, drop)
        self.assertIn("heater.heat dropped out", self.wait_for_exit(run, 1))
        self.assertEqual(self.heater.written(LEVEL), [99, 99])

    def test_an_expected_drop_must_name_an_instrument(self):
        sequence = self.sequence({"wait": 1, "expect_drop": ["haeter"]})
        self.assertIn("haeter", self.rigdeck("run", self.rig(), sequence, "--check", status=2).stderr)


class Records(BenchTest):
    def test_a_write_from_elsewhere_works_and_is_listed(self):
        heater = self.add_register_map("heater")
        rig = self.rig()
        run = self.run_until_go(rig)
        self.assertEqual(self.rigdeck("set", rig, "heater.level=7").stdout, "heater.level=7\n")
        self.get(rig, "heater.level")
        self.go(heater)
        self.assertIn("Writes from elsewhere: 1.", self.wait_for_exit(run))
        self.assertIn("Written from elsewhere during the run: heater.level = 7", self.events())
        self.assertIn("heater.level = 7 from the command line", ElementTree.tostring(self.junit(), "unicode"))

    def test_a_profile_row_with_a_spreadsheets_error_is_refused(self):
        heater = self.add_register_map("heater")
        profile = self.folder / "profile.csv"
        rows = "time [s],heater.heat,heater.level\n0,on,1\n{},off,\n0.2,,2\n"
        for error in ("#DIV/0!", "#REF!", "#N/A", "#VALUE!"):
            profile.write_text(rows.format(error))
            printed = self.wait_for_exit(self.launch_run(self.rig(), {"profile": profile.name}), 2)
            self.assertIn(error, printed)
        self.assertEqual(heater.writes, [])
        profile.write_text(rows.format("# A remark"))
        self.wait_for_exit(self.launch_run(self.rig(), {"profile": profile.name}))

    def test_the_commissioning_report_fails_a_unit_with_an_open_thermocouple(self):
        rig = self.simulate("--running")
        path = self.folder / "report.pdf"
        self.rigdeck("report", rig, "--output", path, "--duration", 2)
        lines = subprocess.check_output(["pdftotext", "-layout", path, "-"], text=True).splitlines()
        self.assertIn("failed", next(line for line in lines if line.strip().startswith("Temperatures")))
