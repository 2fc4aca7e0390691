"""Tests the plain and JSON output of `rigdeck status`."""

import signal

from bench_modbus import HEAT, TEMPERATURE, SerialLine
from bench_support import AWAIT_GO, HEAT_ON, HOT, BenchTest
from support import wait_for


class Status(BenchTest):
    def setUp(self):
        super().setUp()
        self.heater = self.add_register_map("heater", SerialLine)
        self.logger = self.add_register_map("logger")

    def assert_has(self, fields, wanted):
        self.assertEqual({key: fields.get(key) for key in wanted}, wanted)

    def await_field(self, rig, key, value):
        wait_for(lambda: f"{key}={value}" in self.rigdeck("status", rig).stdout.splitlines())

    def test_without_an_owner_nothing_is_known_and_nothing_is_sent(self):
        rig = self.rig()
        plain, as_json = self.status(rig)
        self.assert_has(plain, {"owner": "none", "device.heater.connection": "disconnected",
                                "device.heater.output": "unknown", "device.logger.output": None})
        self.assertEqual(as_json["owners"], [])
        self.assertEqual([(each["name"], each.get("output")) for each in as_json["devices"]],
                         [("heater", "unknown"), ("logger", None)])
        self.assertIn("Outputs may be on", self.rigdeck("status", rig).stderr)
        self.assertEqual((self.heater.reads, self.logger.transport.connections), ({}, []))

    def test_status_names_the_owner_and_its_log_and_follows_the_output(self):
        rig = self.rig(alarms=[HOT])
        owner = self.record(rig, ["heater", "logger"])
        plain, as_json = self.status(rig)
        self.assert_has(plain, {"owner": "record", "owner.pid": str(owner.pid), "owner.rig": "Bench",
                                "log": str(self.log), "alarm.1.name": "Hot", "alarm.1.state": "clear",
                                "device.heater.connection": "online", "device.heater.output": "off",
                                "sequence.name": None})
        self.assertEqual(as_json["owners"], [{"command": "record", "pid": owner.pid, "rig": "Bench",
                                              "log": str(self.log),
                                              "alarms": [{"name": "Hot", "state": "clear", "cause": ""}]}])
        self.heater.values[HEAT] = 1
        self.await_field(rig, "device.heater.output", "on")
        self.assert_has(self.status(rig)[1]["devices"][0], {"connection": "online", "output": "on"})

    def test_status_shows_a_running_sequence(self):
        rig = self.rig()
        run = self.run_until_go(rig, [HEAT_ON, {"check": "heater.heat == 1"}, {"check": "heater.leak > 0"}])
        plain, as_json = self.status(rig)
        self.assert_has(plain, {"owner": "run", "sequence.name": "Trial", "sequence.phase": "running",
                                "sequence.checks_passed": "1", "sequence.checks_failed": "1",
                                "sequence.verdict": "failed", "device.heater.output": "on"})
        self.assertIn(AWAIT_GO["wait_until"], plain["sequence.step"])
        self.assert_has(as_json["owners"][0]["sequence"],
                        {"name": "Trial", "phase": "running", "checks_passed": 1, "checks_failed": 1})
        self.go(self.heater)
        self.wait_for_exit(run, 1)
        self.assertEqual(self.status(rig)[0]["owner"], "none")

    def test_status_shows_a_trip_until_it_is_acknowledged(self):
        rig = self.rig(alarms=[HOT])
        self.serve(rig)
        self.heater.values[TEMPERATURE] = 150
        wait_for(lambda: self.heater.written(HEAT))
        self.heater.values[TEMPERATURE] = 20
        self.wait_for_more(lambda: self.heater.reads[TEMPERATURE], 3)
        plain, as_json = self.status(rig)
        self.assert_has(plain, {"owner": "serve", "alarm.1.state": "tripped", "log": None})
        self.assertIn("heater.temperature=150", plain["alarm.1.cause"])
        self.assert_has(as_json["owners"][0]["alarms"][0], {"name": "Hot", "state": "tripped"})
        self.execute("ALARM:ACK")
        self.assert_has(self.status(rig)[0], {"alarm.1.state": "clear", "alarm.1.cause": None})

    def test_the_output_of_a_lost_instrument_is_unknown(self):
        supply = self.add_supply()
        rig = self.rig()
        self.record(rig, ["supply"])
        self.await_field(rig, "device.supply.output", "off")
        supply.transport.is_plugged = False
        self.await_field(rig, "device.supply.output", "unknown")

    def test_a_hung_owner_is_named_and_left_alive(self):
        rig = self.rig()
        owner = self.record(rig, ["heater"])
        self.suspend(owner)
        plain, as_json = self.status(rig, status=1)
        self.assert_has(plain, {"owner": "not_answering", "owner.pid": str(owner.pid),
                                "device.heater.output": "unknown"})
        self.assertEqual(as_json["owners"], [{"command": "not_answering", "pid": owner.pid}])
        owner.send_signal(signal.SIGCONT)
        self.assertEqual(self.status(rig)[0]["owner"], "record")
        owner.kill()
        owner.wait()
        self.assertEqual(self.status(rig)[0]["owner"], "none")

    def test_each_owner_of_a_part_of_the_rig_is_listed(self):
        first = self.record(self.rig("first.rig", devices=self.devices[:1]), ["heater"])
        self.add_supply()
        self.log = self.folder / "second"
        second = self.record(self.rig("second.rig", devices=self.devices[2:]), ["supply"])
        as_json = self.status(self.rig())[1]
        self.assertEqual([each["pid"] for each in as_json["owners"]], [first.pid, second.pid])
        self.assertEqual([each["connection"] for each in as_json["devices"]], ["online", "disconnected", "online"])

    def test_a_name_cannot_forge_a_line(self):
        rig = self.rig(name="Bench\ndevice.spare.output=off")
        self.record(rig, ["heater"])
        self.assertNotIn("device.spare.output", self.status(rig)[0])
