"""Tests that input beyond each stated limit is refused with a message, in bounded memory and CPU time."""

import json
import os
import resource
import subprocess

from support import FIXTURES, HEADLESS, PROGRAM, ProgramTest

MEGABYTE = 1_000_000
CAN = {"name": "can", "type": "can", "interface": "can0"}
RIG = FIXTURES.parents[1] / "resources" / "demo.rig"


def limit_resources():
    # A sanitizer reserves terabytes of address space, and is many times slower.
    if not os.environ.get("RIGDECK_SANITIZERS"):
        resource.setrlimit(resource.RLIMIT_DATA, (500 * MEGABYTE,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (10, 10))


def nested(depth):
    return {"repeat": 2, "steps": [nested(depth - 1)]} if depth else {"wait": 1}


class Limits(ProgramTest):
    def file(self, contents, name="input"):
        path = self.folder / name
        path.write_text(contents if isinstance(contents, str) else json.dumps(contents))
        return path

    def assert_refused(self, words, *command):
        with self.subTest(words):
            result = subprocess.run([PROGRAM, *command], capture_output=True, text=True, env=HEADLESS,
                                    preexec_fn=limit_resources, check=False)
            self.assertEqual(result.returncode, 2, result.stderr[:500])
            self.assertIn(words, result.stderr)
            self.assertLess(len(result.stderr), 100_000)

    def rig_using(self, model, text, count=1):
        self.file(text, "description")
        link = CAN if model == "dbc" else {"name": "can", "type": "modbus-tcp", "host": "127.0.0.1"}
        options = {"model": model, "link": "can", "file": "description"} | (
            {} if model == "dbc" else {"address": 1}
        )
        return self.file({"links": [link], "devices": [options | {"name": f"d{n}"} for n in range(count)]})

    def test_rig_files(self):
        self.assert_refused("larger than 4 MB", "list", "/dev/zero")
        self.assert_refused("nested", "list", self.file('{"a": ' + "[" * MEGABYTE))
        self.assert_refused("too many entries", "list", self.file({"k" * MEGABYTE: [0] * 500_000}))
        self.assert_refused("too many entries", "list", self.file('{"a":[' + "0," * MEGABYTE + "0]}"))
        self.assert_refused("1000", "list", self.file({"links": [CAN], "devices": [{}] * 1001}))
        self.assert_refused(
            "Further", "list", self.file({"links": 5, "devices": []} | {f"k{n}": 0 for n in range(50_000)})
        )
        computed = [{"name": "c", "expression": "(" * 50_000 + "1" + ")" * 50_000}]
        self.assert_refused(
            "At character 2001: The expression is too long",
            "list",
            self.file({"links": [], "devices": [], "computed": computed}),
        )

    def test_sequences(self):
        self.assert_refused("8 deep", "run", RIG, self.file({"steps": [nested(9)]}), "--check")
        self.assert_refused("10000", "run", RIG, self.file({"steps": [{"wait": 1}] * 10_001}), "--check")
        rows = "time [s],aux.voltage_setpoint\n" + "".join(f"{n},1\n" for n in range(200_001))
        self.file(rows, "long.csv")
        self.assert_refused("200000", "run", RIG, self.file({"steps": [{"profile": "long.csv"}]}), "--check")
        self.file(rows[:rows.index("\n150000")], "long.csv")
        self.assert_refused("profiles", "run", RIG, self.file({"steps": [{"profile": "long.csv"}] * 5000}),
                            "--check")

    def test_descriptions_of_instruments(self):
        self.assert_refused("larger than 16 MB", "list", self.rig_using("dbc", " " * 17 * MEGABYTE))
        messages = [f'BO_ {n} M{n}: 8 X\n SG_ a : 0|8@1+ (1,0) [0|0] "" X\n SG_ b : 8|8@1+ (1,0) [0|0] "" X\n'
                    for n in range(2001)]
        self.assert_refused("4000", "list", self.rig_using("dbc", "".join(messages)))
        self.assert_refused("100000", "list", self.rig_using("dbc", "".join(messages[:1900]), count=1000))
        rows = "".join(f"r{n},input,{n},uint16\n" for n in range(4001))
        self.assert_refused(
            "description:4002: The map is too long",
            "list",
            self.rig_using("register-map", "name,table,wire address,type\n" + rows),
        )

    def test_tables_and_traces(self):
        self.assert_refused("4096", "info", self.file(("1," * 5000 + "1\n") * 3, "wide.csv"))
        with (self.folder / "endless.csv").open("wb") as endless:
            endless.write(b'time,a\n0,"')
            endless.truncate(2000 * MEGABYTE)
        self.assert_refused("The rows are far too long", "info", self.folder / "endless.csv")
        self.assert_refused("no CAN frames", "decode", RIG, self.folder / "endless.csv", "--output", self.log)
