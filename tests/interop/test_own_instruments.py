"""Tests DBC files against canmatrix, and a register map against pymodbus."""

import json
import logging
import math
import os
import random
import shutil
import socket
import sys
import time
import unittest
from pathlib import Path

from modbus_stand_in import Gateway, Module
from support import FIXTURES, ProgramTest, free_port, wait_for

logging.disable(logging.WARNING)
import canmatrix.formats  # noqa: E402

EXAMPLES = FIXTURES.parents[1] / "resources" / "examples"
SAMPLES = Path(os.environ.get("RIGDECK_SAMPLES", "none")) / "dbc"
CAN = {"name": "can", "type": "can", "interface": "can0"}


def load(path):
    return canmatrix.formats.loadp_flat(str(path), dbcImportEncoding="iso-8859-1")


def raw_signals(frame, data):
    """Returns the raw values of the signals that this frame carries, as canmatrix decodes them.

    canmatrix leaves an extended multiplexor's ranges to its caller, so they are applied here.
    """
    raw = frame.unpack(data)

    def is_present(signal):
        selector = signal.muxer_for_signal or next((each.name for each in frame if each.is_multiplexer), None)
        ranges = signal.mux_val_grp or ([] if signal.mux_val is None else [(signal.mux_val, signal.mux_val)])
        return not ranges or (is_present(frame.signal_by_name(selector))
                              and any(low <= raw[selector].raw_value <= high for low, high in ranges))

    return {signal.name: raw[signal.name].raw_value for signal in frame if is_present(signal)}


def scaled(signal, raw):
    return raw * float(signal.factor) + float(signal.offset)


class Dbc(ProgramTest):
    def decode(self, rig, lines):
        trace = self.folder / "trace.log"
        trace.write_text(
            "".join(f"({1772461620 + index / 100:.6f}) can0 {line}\n" for index, line in enumerate(lines))
        )
        shutil.rmtree(self.log, ignore_errors=True)
        self.rigdeck("decode", rig, trace, "--output", self.log)

    def assert_agrees(self, signal, raw, cell, choices):
        wanted = scaled(signal, raw)
        if choices:
            self.assertEqual(cell, choices.get(raw, str(raw)))
        elif cell == "NaN":
            self.assertTrue(not math.isfinite(wanted) or not signal.min <= wanted <= signal.max, signal.name)
        else:
            # A 32-bit float is taken as its shortest decimal, which is within half its last place.
            tolerance = 2 ** -24 if signal.is_float and signal.size == 32 else 0
            self.assertTrue(math.isclose(float(cell), wanted, rel_tol=1e-12,
                                         abs_tol=tolerance * abs(raw * float(signal.factor)) + 1e-12),
                            (signal.name, cell, wanted))

    def compare(self, path):
        rng = random.Random(7)
        frames = [frame for frame in load(path).frames if frame.signals]
        sent = [
            (
                frame,
                bytes(rng.choice([0, 1, 2, 3, 255] + [rng.getrandbits(8)] * 5) for _ in range(frame.size)),
            )
            for frame in frames
            for _ in range(200)
        ]
        rng.shuffle(sent)
        rig = self.write_rig(
            {"links": [CAN], "devices": [{"name": "unit", "model": "dbc", "link": "can", "file": str(path)}]}
        )
        items = {item["name"]: item for item in json.loads(self.rigdeck("list", rig, "--json").stdout)["items"]}
        self.decode(rig, [f"{frame.arbitration_id.id:0{8 if frame.arbitration_id.extended else 3}X}"
                          f"{'##0' if frame.size > 8 else '#'}{data.hex()}" for frame, data in sent])
        table = self.table("unit", dtype=str, keep_default_na=False).iloc[:, 2:]
        rows = [{heading.split(" [")[0]: cell for heading, cell in row.items() if cell}
                for row in table.to_dict("records")]
        self.assertEqual(len(rows), len(sent))
        for (frame, data), row in zip(sent, rows):
            theirs = raw_signals(frame, data)
            self.assertEqual(set(row), {f"{frame.name}.{name}" for name in theirs})
            for name, raw in theirs.items():
                signal = frame.signal_by_name(name)
                choices = dict(zip(sorted(signal.values), items[f"unit.{frame.name}.{name}"].get("choices", [])))
                self.assert_agrees(signal, raw, row[f"{frame.name}.{name}"], choices)

    def test_our_own_files(self):
        for path in (FIXTURES / "mixed.dbc", EXAMPLES / "bms.dbc"):
            with self.subTest(path.name):
                self.compare(path)

    @unittest.skipUnless(SAMPLES.is_dir(), "no samples")
    def test_other_peoples_files(self):
        for path in sorted(SAMPLES.glob("*.dbc")):
            with self.subTest(path.name):
                if any(frame.signals for frame in load(path).frames):
                    self.compare(path)

    def test_canmatrix_reads_the_demo_through_our_dbc_as_our_drivers_do(self):
        self.rigdeck("record", "--demo", "--trace", "--output", self.log, "--duration", 3)
        exported = self.folder / "demo.dbc"
        exported.write_text(self.rigdeck("list", self.log / "recorded.rig", "--dbc").stdout)
        frames = {
            (frame.arbitration_id.id & 0x3FFFFFF, frame.arbitration_id.extended): frame
            for frame in load(exported).frames
        }
        theirs = {}
        for line in (self.log / "trace.log").read_text().splitlines():
            identifier, data = line.split()[2].split("#")
            if frame := frames.get((int(identifier, 16) & 0x3FFFFFF, len(identifier) == 8)):
                for name, raw in raw_signals(frame, bytes.fromhex(data)).items():
                    theirs.setdefault((frame.transmitters[0], name), []).append(
                        scaled(frame.signal_by_name(name), raw)
                    )
        wanted = {
            "battery": ["voltage", "current", "power", "voltage_setpoint"],
            "temps": ["ch1", "ch6", "ch11", "ch13"],
            "drive": ["speed_ay", "speed_bx", "current_ay", "load_a", "pulses_b", "main_supply"],
        }
        for device, names in wanted.items():
            table = self.table(device).rename(columns=lambda heading: heading.split(" [")[0])
            for name in names:
                ours = list(table[name].dropna())
                self.assertTrue(ours, name)
                for value in ours:
                    self.assertTrue(
                        any(math.isclose(value, each, rel_tol=1e-6) for each in theirs[device, name]), name
                    )

    def test_a_log_opens_without_the_files_that_described_it(self):
        shutil.copytree(EXAMPLES, self.folder / "rig")
        rig = self.simulate(self.folder / "rig" / "own-instruments.rig")
        self.finish(self.record(rig, ["bms", "chiller"], rows=4))
        self.assertEqual(self.get(rig, "bms.Pack.State", "chiller.serial"), ["Open", "SIMULATED"])
        self.assertIn("bms: Voltage", self.rigdeck("monitor", rig, "--duration", 1).stdout.replace("BMS", "bms"))
        self.assertIn("send=1", self.rigdeck("set", rig, "bms.Command.cyclic=on", status=1).stderr)
        self.rigdeck("set", rig, "bms.Command.Contactor=Close", "bms.Command.send=1", "chiller.pump=on")
        self.assertEqual(self.rigdeck("stop", rig).stdout, "bms=stopped\nchiller=stopped\n")
        shutil.rmtree(self.folder / "rig")
        counts = {
            each["name"]: each["count"]
            for each in json.loads(self.rigdeck("info", self.log, "--json").stdout)["channels"]
        }
        self.assertTrue(counts["bms.Pack.State"] and counts["bms.Pack.Voltage"] and counts["chiller.flow"], counts)

    def test_long_frames_cross_the_virtual_bus(self):
        rig = self.simulate(self.write_rig({"links": [CAN], "devices": [
            {"name": "unit", "model": "dbc", "link": "can", "file": str(FIXTURES / "mixed.dbc")}]}))
        self.assertTrue(math.isfinite(float(self.get(rig, "unit.Long.Last")[0])))


class SlowModule(Module):
    def answer(self, request):
        time.sleep(1.2)
        return super().answer(request)


class RegisterMap(ProgramTest):
    def test_get_waits_for_a_slow_unit_as_long_as_the_link_allows(self):
        gateway = Gateway(self, {1: SlowModule(*range(1000))})
        rows = "".join(f"r{address},{address},holding,uint16\n" for address in range(0, 1000, 200))
        (self.folder / "map.csv").write_text("name,wire address,table,type\n" + rows)
        rig = self.write_rig({"links": [gateway.link | {"timeout_ms": 3000}],
                              "devices": [{"name": "m", "model": "register-map", "link": "lan",
                                           "file": "map.csv"}]})
        self.assertEqual(self.get(rig, "m.r600"), ["600"])

    def test_against_pymodbus(self):
        port = free_port()
        self.start(sys.executable, Path(__file__).with_name("pymodbus_server.py"), port)

        def is_listening():
            with socket.socket() as probe:
                return probe.connect_ex(("127.0.0.1", port)) == 0

        wait_for(is_listening)
        (self.folder / "map.csv").write_text(
            "name,register number,type,word order,scale,access,stop value\n"
            "first,30004,uint16,,0.9\nsecond,30005,int32,low-first\nlast,31100,uint16\nbeyond,31101,uint16\n"
            "level,40011,float32,,,rw,0\nhigh_word,40011,uint16\nrelay,00003,bit,,,rw,off\n")
        rig = self.write_rig(
            {
                "links": [{"name": "lan", "type": "modbus-tcp", "host": "127.0.0.1", "port": port}],
                "devices": [
                    {"name": "m", "model": "register-map", "link": "lan", "address": 2, "file": "map.csv"}
                ],
            }
        )
        self.assertEqual(
            self.get(rig, "m.first", "m.second", "m.last", "m.beyond"),
            ["6599.7", str(7350 << 16 | 7340), "0", "NaN"],
        )
        self.rigdeck("set", rig, "m.level=48", "m.relay=on")
        self.assertEqual(self.get(rig, "m.high_word", "m.relay"), [str(0x4240), "on"])
        self.rigdeck("stop", rig)
        self.assertEqual(self.get(rig, "m.high_word", "m.relay"), ["0", "off"])
