"""Tests Rigdeck against independent Modbus programs: a pymodbus server and the mbpoll client."""

import json
import re
import socket
import struct
import subprocess
import sys
from pathlib import Path

from support import ProgramTest, free_port, row_count, wait_for


def mbpoll(*arguments):
    output = subprocess.run(["mbpoll", "-1", "-0", "-o", "10", *map(str, arguments)],
                            capture_output=True, text=True, check=True).stdout
    return [int(value) for value in re.findall(r"^\[\d+\]:\s+(\d+)", output, re.MULTILINE)]


class Pymodbus(ProgramTest):
    def setUp(self):
        super().setUp()
        self.port = free_port()
        self.rig = self.write_rig({
            "format": 1,
            "links": [{"name": "lan", "type": "modbus-tcp", "host": "127.0.0.1", "port": self.port}],
            "devices": [{"name": "supply", "model": "genesys", "link": "lan"},
                        {"name": "relay", "model": "smlc-110l", "link": "lan", "address": 2, "period_ms": 100}],
        })
        self.server = self.start_server()

    def start_server(self):
        def is_listening():
            with socket.socket() as probe:
                return probe.connect_ex(("127.0.0.1", self.port)) == 0

        server = self.start(sys.executable, Path(__file__).with_name("pymodbus_server.py"), self.port)
        wait_for(is_listening)
        return server

    def test_record_reads_both_instruments(self):
        process = self.record(self.rig, ["supply", "relay"])
        wait_for(lambda: self.table("supply")["hours_on [h]"].notna().any())
        self.finish(process)
        supply = self.table("supply").bfill().iloc[0]
        self.assertEqual(list(supply[["voltage [V]", "current [A]", "power [W]", "mode", "hours_on [h]"]]),
                         [2, 400, 2500, "cv", 100])
        relay = self.table("relay").iloc[0]
        self.assertEqual(list(relay[["v_rs [V]", "v_tr [V]", "frequency [Hz]", "v0 [V]", "alarm1", "alarm2"]]),
                         [6599.7, 6615, 50.02, 3, "off", "on"])

    def test_set_lands_in_the_manuals_register(self):
        self.rigdeck("set", self.rig, "supply.voltage_setpoint=8")
        self.assertEqual(mbpoll("-p", self.port, "-r", 904, "127.0.0.1"), [0xA790])

    def test_record_survives_a_restart_of_the_server(self):
        process = self.record(self.rig, ["supply"])
        self.server.kill()
        wait_for(lambda: self.table("events")["text"].str.contains("refused the connection").any())
        self.start_server()
        wait_for(lambda: list(self.table("events")["text"]).count("Connected.") == 4)
        rows = row_count(self.log / "supply.csv")
        wait_for(lambda: row_count(self.log / "supply.csv") > rows + 2)
        self.finish(process)
        self.assertEqual(set(self.table("supply")["voltage [V]"].dropna()), {2})


class Mbpoll(ProgramTest):
    def setUp(self):
        super().setUp()
        self.links = json.loads(self.simulate("--running").read_text())["links"]

    def test_reads_the_simulated_supply(self):
        def read(address, count=1):
            return mbpoll("-p", self.links[1]["port"], "-r", address, "-c", count, "127.0.0.1")

        self.assertTrue(struct.pack(">50H", *read(3, 50)).startswith(b"TDK-LAMBDA,G100-50-MODBUS,"))
        self.assertAlmostEqual(read(78)[0] / 53620 * 100, 24, delta=0.1)
        self.assertEqual(read(81) + read(85), [1, 2])

    def test_reads_the_simulated_relay(self):
        def read(table, address, count):
            return mbpoll("-m", "rtu", "-b", 9600, "-P", "even", "-t", table, "-r", address, "-c", count,
                          self.links[2]["port"])

        self.assertEqual(read(4, 500, 4), [0x12, 0, 1, 1])
        self.assertEqual(read(4, 0, 1), [60])
        inputs = read(3, 0, 77)
        self.assertAlmostEqual(inputs[3] * 0.9, 6600, delta=100)
        self.assertAlmostEqual(inputs[31], 5000, delta=10)
