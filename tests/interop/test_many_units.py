"""Tests fully populated buses and rarely used items from the command line."""

import json

from support import ProgramTest

CAN = {"name": "bus", "type": "can", "interface": "none", "bitrate": 500000}
TCP = {"name": "bus", "type": "modbus-tcp", "host": "127.0.0.1", "timeout_ms": 2000}
RTU = {"name": "bus", "type": "modbus-rtu", "port": "none", "baud": 38400, "timeout_ms": 1000}


class ManyUnits(ProgramTest):
    def simulate_units(self, link, devices):
        return self.simulate(self.write_rig(
            {"links": [link], "devices": [{"link": "bus"} | device for device in devices]}))

    def test_sixteen_supplies_share_one_can_bus(self):
        rig = self.simulate_units(CAN, [{"name": f"s{n}", "model": "pbw", "base_id": n * 0x80} for n in range(16)])
        self.rigdeck("set", rig, *(f"s{n}.voltage_setpoint={n + 1}" for n in range(16)))
        self.assertEqual(self.get(rig, *(f"s{n}.voltage_setpoint" for n in range(16))),
                         [f"{n + 1}.0" for n in range(16)])

    def test_drives_of_both_protocols_share_one_can_bus(self):
        rig = self.simulate_units(CAN, [
            {"name": "old", "model": "abh3", "protocol": "2021", "address": 1, "host_address": 9},
            {"name": "new", "model": "abh3", "protocol": "2023", "address": 2, "host_address": 9},
            {"name": "talker", "model": "abh3", "protocol": "2021", "address": 3, "host_address": 9,
             "broadcasts": "cyclic"}])
        self.assertEqual(self.get(rig, "old.data_set_ay", "new.data_set_ay", "talker.main_supply"),
                         ["7", "0", "48.0"])
        self.assertEqual(len(self.rigdeck("stop", rig).stdout.split()), 3)

    def test_a_chain_of_31_on_one_socket(self):
        rig = self.simulate_units(TCP, [{"name": f"s{n}", "model": "genesys", "address": n,
                                         "rated_voltage": 10 + n}
                                        for n in range(1, 32)])
        self.assertIn("--yes", self.rigdeck("set", rig, "s1.global_output=on", status=1).stderr)
        self.rigdeck("set", rig, "--yes", "s1.global_output=on", "s31.output=off")
        self.assertEqual(self.get(rig, "s2.model", "s2.output", "s31.model", "s31.output"),
                         ["G12-50", "on", "G41-50", "off"])
        self.assertEqual(len(self.rigdeck("stop", rig).stdout.split()), 31)
        self.assertEqual(self.get(rig, *(f"s{n}.output" for n in range(1, 32))), ["off"] * 31)

    def test_global_commands_are_checked_on_every_supply(self):
        chain = [{"name": "a", "model": "genesys", "address": 1}, {"name": "b", "model": "genesys", "address": 2}]
        rig = self.simulate_units(TCP, chain)
        self.rigdeck("set", rig, "a.global_voltage=10", "b.ovp=30")
        self.assertIn("address 2 did not follow", self.rigdeck("set", rig, "a.global_voltage=50", status=1).stderr)
        rig.unlink()

        chain[1].update(rated_voltage=600, watchdog_s=3)
        rig = self.simulate_units(TCP, chain)
        self.assertIn("different ratings", self.rigdeck("set", rig, "a.global_voltage=9", status=1).stderr)
        self.assertIn("no watchdog", self.rigdeck("set", rig, "--yes", "a.global_output=on", status=1).stderr)
        self.assertEqual(self.get(rig, "b.voltage_setpoint", "b.output"), ["144.0", "off"])

    def test_31_relays_on_one_line_and_behind_a_gateway(self):
        for link in (RTU, TCP):
            with self.subTest(link["type"]):
                rig = self.simulate_units(link, [{"name": f"r{n}", "model": "smlc-110l", "address": n}
                                                 for n in range(1, 32)])
                self.assertEqual(self.get(rig, *(f"r{n}.rated_voltage" for n in range(1, 32))), ["6600"] * 31)
                self.rigdeck("set", rig, "--yes", "r31.loopback=1", "r1.reset_all_units=1")
                rig.unlink()


class EveryItem(ProgramTest):
    def test_everything_that_can_be_read_is_read(self):
        rig = self.simulate()
        self.rigdeck("set", rig, "battery.reporting_period=100", "battery.reporting=on")
        names = [item["name"] for item in json.loads(self.rigdeck("list", rig, "--json").stdout)["items"]
                 if item["role"] != "action" and "unreported" not in item]
        invalid = {name for name, value in zip(names, self.get(rig, *names)) if value == "NaN"}
        self.assertEqual(invalid, {"temps.ch12", "mains.v0_high"})

    def test_lists_hold_and_stored_settings(self):
        rig = self.simulate()
        result = self.rigdeck("set", rig, "aux.list_voltage=2,4.5,8", "aux.list_dwell=0,5; 1; 250 ms",
                              "aux.voltage_slew_up=0.25", "temps.ch1_type=j", "temps.output_period=200ms",
                              "battery.bleeder_threshold=9.8", "battery.output=on", "battery.hold=on",
                              "battery.voltage_limit_high=55", "battery.voltage_limit_low=5", "battery.hold=off")
        self.assertEqual(result.stdout.split()[:2], ["aux.list_voltage=2,4.5,8", "aux.list_dwell=0.5,1,0.25"])
        self.assertEqual(
            self.get(rig, "aux.list_voltage", "aux.voltage_slew_up", "temps.ch1_type", "temps.output_period",
                     "battery.voltage_limit_high", "battery.voltage_limit_low"),
            ["2,4.5,8", "0.2500", "J", "200ms", "55.0", "5.0"])
        self.assertIn("Point 2", self.rigdeck("set", rig, "aux.list_voltage=2,x", status=2).stderr)
