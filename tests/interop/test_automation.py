"""Tests sequences and alarms from the command line, the remote interface with PyVISA, and MQTT with Mosquitto."""

import getpass
import json
import re
import shutil
import signal
import socket
import subprocess
import sys
import urllib.error
import urllib.request
from xml.etree import ElementTree

import pyvisa

from support import FIXTURES, HEADLESS, PROGRAM, TIMEOUT_S, ProgramTest, free_port, wait_for

ON = {"set": {"aux.current_setpoint": 10, "aux.voltage_setpoint": 12, "aux.output": "on"}}
HIGH = {"name": "High", "when": "aux.voltage > 15", "action": "stop_all"}


class AutomationTest(ProgramTest):
    """The base of tests that run the simulated demo rig with extra keys in its rig file."""

    def rig_with(self, *options, **keys):
        self.plain = self.simulate(*options)
        return self.write_rig(json.loads(self.plain.read_text()) | keys)

    def sequence(self, *steps, **keys):
        return self.write_rig({"format": 1, "steps": steps} | keys, "test.seq")

    def events(self):
        return "\n".join(self.table("events")["text"]) if (self.log / "recorded.rig").exists() else ""


class Run(AutomationTest):
    def junit(self):
        return ElementTree.parse(self.log / "junit.xml").find("testsuite")

    def test_an_example_passes_and_logs_its_values(self):
        example = FIXTURES.parents[1] / "resources" / "examples" / "regulation-sweep.seq"
        result = self.rigdeck("run", self.simulate(), example, "--output", self.log)
        self.assertEqual(result.stdout, f"verdict=passed\nlog={self.log}\n")
        self.assertEqual(
            [case.get("name") for case in self.junit().iter("testcase")], ["6 V", "12 V", "24 V", "sequence"]
        )
        self.assertRegex(
            self.table("events").query("kind == 'check'")["text"].iloc[1], r"12 V: Passed.*aux.voltage=1[12]\.?"
        )
        self.assertAlmostEqual(self.table("aux")["voltage [V]"].max(), 24, delta=0.1)

    def test_a_failed_check_exits_with_1_and_stops(self):
        rig = self.simulate()
        self.rigdeck(
            "run",
            rig,
            self.sequence(ON, {"check": "aux.voltage > 99", "name": "<&\x01>"}),
            "-o",
            self.log,
            status=1,
        )
        self.assertEqual((self.junit().get("failures"), self.junit().find("testcase").get("name")), ("1", "<& >"))
        self.assertEqual(self.get(rig, "aux.output"), ["off"])
        self.rigdeck("run", rig, self.sequence(ON), "-o", self.log, status=2)
        self.rigdeck("run", rig, self.sequence(ON, {"wiat": 1}), "-o", self.folder / "other", status=2)
        self.assertEqual(self.get(rig, "aux.output"), ["off"])

    def test_a_signal_runs_finally_and_stops(self):
        rig = self.simulate()
        sequence = self.sequence(ON, {"note": "waiting"}, {"wait": 600}, **{"finally": [{"note": "tidied"}]})
        process = self.start(PROGRAM, "run", rig, sequence, "--output", self.log)
        wait_for(lambda: "waiting" in self.events())
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(TIMEOUT_S), 1)
        self.assertIn("tidied", self.events())
        self.assertEqual((self.junit().get("errors"), self.get(rig, "aux.output")), ("1", ["off"]))

    def test_record_trips_while_get_and_set_stop_nothing(self):
        rig = self.rig_with("--running", alarms=[HIGH])
        self.assertIn("has tripped", self.rigdeck("set", rig, "battery.output=on", status=1).stderr)
        self.assertEqual(self.get(rig, "aux.output", "aux.voltage")[0], "on")
        process = self.record(rig, ["aux"])
        wait_for(lambda: self.events().count("Stop confirmed.") == 3)
        self.finish(process)
        self.assertIn("High: Tripped", self.table("events").query("kind == 'alarm'")["text"].iloc[0])
        self.assertIn("keep watch", self.rigdeck("set", rig, "battery.output=on").stderr)
        self.rigdeck("info", self.log)


class Remote(AutomationTest):
    def serve(self, *options, **keys):
        self.rig = self.rig_with(**keys)
        command = [PROGRAM, "serve", self.rig, "--port", "0", "--logs", self.folder / "logs", *options]
        self.server = self.enterContext(
            subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=HEADLESS, text=True)
        )
        self.addCleanup(self.server.kill)
        host, port = self.server.stdout.readline().split(":")
        self.assertEqual(host, "127.0.0.1")
        self.port = int(port)
        return self.connect()

    def connect(self):
        return self.enterContext(pyvisa.ResourceManager("@py").open_resource(
            f"TCPIP::127.0.0.1::{self.port}::SOCKET", read_termination="\n", write_termination="\n",
            timeout=1000 * TIMEOUT_S))

    def plain_socket(self):
        return self.enterContext(socket.create_connection(("127.0.0.1", self.port), TIMEOUT_S))

    def assert_disconnected(self, client):
        try:
            self.assertEqual(client.recv(100), b"")
        except ConnectionResetError:
            pass

    def test_every_command(self):
        rig = self.serve(computed=[{"name": "twice", "expression": "2 * battery.voltage_setpoint"}])
        self.assertRegex(rig.query("*IDN?"), r"^Rigdeck,Rigdeck,SIMULATED,\d")
        rig.write('LOG:STARt "../run 1"')
        rig.write('SET "battery.voltage_setpoint",48')
        rig.write('set "battery.output",ON;note "say ""hi""; twice"')
        self.assertEqual(rig.query("*OPC?;SYST:ERR?"), '1;0,"No error"')
        self.assertEqual(rig.query('GET? "battery.voltage_setpoint","battery.output",twice'), "48.0,on,96")
        self.assertEqual(rig.query('GET? "temps.ch12"'), "NaN")
        self.assertIn('"drive.speed_ay"', rig.query("LIST?").split(","))
        self.log = self.folder / "logs" / rig.query("LOG?").strip('"').split("/logs/")[1]
        self.assertEqual(rig.query('STOP;GET? "battery.output"'), "off")
        self.assertEqual(rig.query("LOG:STOP;LOG?;SYSTem:ERRor?"), '"";0,"No error"')
        self.assertIn('say "hi"; twice', self.events())
        self.assertIn("voltage_setpoint = 48.0 V from a remote client: confirmed", self.events())
        self.finish(self.server)

    def test_the_common_commands_of_ieee_488_2(self):
        rig = self.serve()
        self.assertEqual(rig.query("SYST:VERS?;*TST?;*ESR?;*STB?"), "1999.0;0;0;0")
        self.assertEqual(rig.query("*OPC;*ESR?;*ESR?"), "1;0")
        rig.write("*ESE 48;*SRE 32;NONSENSE")
        self.assertEqual(rig.query("*ESE?;*SRE?;*STB?;*ESR?;*STB?"), "48;32;100;32;4")
        rig.write('SET "battery.nothing",1')
        self.assertEqual(rig.query("*ESR?;*CLS;*STB?"), "16;0")
        self.assertEqual(rig.query('SET "battery.output",ON;GET? "battery.output"'), "on")
        self.assertEqual(rig.query('*RST;GET? "battery.output";SYST:ERR?'), 'off;0,"No error"')

    def test_write_checks_and_alarms_apply_to_clients(self):
        rig = self.serve(alarms=[HIGH])
        for command, error in [
            ('SET "battery.voltage_setpoint",61', "-200,.*limit of 0 to 60 V"),
            ("FOO", "-113,"),
            ('SET "battery.nothing",1', "-224,"),
            ('SET "aux.factory_reset",lan', "-203,.*CONFIRM"),
            ('SET "battery.output"', "-109,"),
            ('NOTE "open', "-102,"),
        ]:
            rig.write(command)
            self.assertRegex(rig.query("SYST:ERR?"), error)
        rig.write('SET "aux.current_setpoint",10;SET "aux.voltage_setpoint",20;SET "aux.output",on')
        wait_for(lambda: "High" in rig.query("ALAR?") and float(rig.query('GET? "aux.voltage"')) < 1)
        self.assertIn("has tripped", rig.query('*CLS;SET "battery.output",on;SYST:ERR?'))
        wait_for(lambda: rig.query('*CLS;ALARM:ACK;SET "battery.output",on;SYST:ERR?').startswith("0,"))

    def test_a_drive_stops_when_its_client_disconnects(self):
        watcher = self.serve()
        driver = self.plain_socket()
        driver.sendall(b'SET "battery.voltage_setpoint",48;SET "battery.output",on;*OPC?\n')
        wait_for(lambda: float(watcher.query('GET? "drive.main_supply"')) > 45)
        driver.sendall(
            b'SET "drive.control",on;SET "drive.servo_ay",on;SET "drive.start_ay",on;SET "drive.command_ay",900\n'
        )
        wait_for(lambda: float(watcher.query('GET? "drive.speed_ay"')) > 800)
        driver.close()
        wait_for(lambda: watcher.query('GET? "drive.servo_ay","battery.output"') == "off,on")

    def test_commands_run_although_the_client_disconnects_at_once(self):
        rig = self.serve()
        rig.write('SET "drive.control",on')
        self.assertEqual(rig.query('GET? "drive.control"'), "on")
        script = self.plain_socket()
        script.sendall(b'*OPC?\nSET "aux.output",off\nSET "drive.control",off\n')
        script.shutdown(socket.SHUT_WR)
        self.assertEqual(script.recv(100), b"1\n")
        wait_for(lambda: rig.query('GET? "drive.control"') == "off")
        self.assertEqual(rig.query('STOP;SET "aux.voltage_setpoint",3;SYST:ERR?'), '0,"No error"')

    def test_a_web_page_executes_nothing(self):
        rig = self.serve()
        body = b'\nSET "aux.voltage_setpoint",7\n'
        for path in ("", "x;STOP;", "x" * 9000):
            opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with self.assertRaises((urllib.error.URLError, ConnectionError)):
                opener.open(f"http://127.0.0.1:{self.port}/{path}", body, TIMEOUT_S)
        self.assertEqual(float(rig.query('GET? "aux.voltage_setpoint"')), 24)
        script = self.plain_socket()
        script.sendall(body)
        script.close()
        wait_for(lambda: float(rig.query('GET? "aux.voltage_setpoint"')) < 7.1)

    def test_line_length_and_client_count_are_limited(self):
        rig = self.serve()
        endless, slow = self.plain_socket(), self.plain_socket()
        endless.sendall(b"x" * 5000)
        self.assert_disconnected(endless)
        slow.sendall(b"LIST?\n" * 3000)
        self.assertEqual(rig.query("*OPC?"), "1")
        clients = [self.plain_socket() for _ in range(9)]
        self.assert_disconnected(clients[-1])
        self.assertEqual(rig.query("*OPC?"), "1")

    def test_token_and_read_only(self):
        token = self.folder / "token"
        token.write_text("correct horse battery\n")
        rig = self.serve("--token-file", token, "--read-only")
        self.assertRegex(rig.query('GET? "aux.voltage";SYST:ERR?'), "^NaN;-203")
        self.assertEqual(rig.query('AUTH "correct horse battery";GET? "aux.output"'), "off")
        self.assertIn("read-only", rig.query('SET "aux.output",on;SYST:ERR?'))
        guesser = self.plain_socket()
        guesser.sendall(b'AUTH "guess"\n*OPC?\n')
        self.assert_disconnected(guesser)
        self.assertIn("token", self.rigdeck("serve", self.rig, "--listen", "0.0.0.0", status=2).stderr)
        other = self.write_rig({"links": [], "devices": []}, "other.rig")
        self.assertIn("Cannot listen", self.rigdeck("serve", other, "--port", self.port, status=1).stderr)

    def test_the_example_in_the_documents(self):
        self.serve()
        page = (FIXTURES.parents[1] / "docs" / "remote.md").read_text()
        example = re.search(r"```python\n(.*?)```", page, re.DOTALL)[1].replace("5025", str(self.port))
        printed = subprocess.run(
            [sys.executable, "-c", example], capture_output=True, text=True, check=True
        ).stdout
        self.assertAlmostEqual(float(printed.splitlines()[-1]), 12, delta=0.2)


class Mqtt(AutomationTest):
    def setUp(self):
        super().setUp()
        self.port = free_port()

    def start_broker(self, *lines):
        config = self.folder / "broker.conf"
        config.write_text("\n".join([f"user {getpass.getuser()}", f"listener {self.port} 127.0.0.1", *lines, ""]))
        return self.start(shutil.which("mosquitto") or "/usr/sbin/mosquitto", "-c", config)

    def next_message(self, topic, *options):
        command = [
            "mosquitto_sub",
            "-h",
            "127.0.0.1",
            "-p",
            str(self.port),
            "-t",
            topic,
            "-C",
            "1",
            "-W",
            "2",
            *options,
        ]
        return json.loads(wait_for(lambda: subprocess.run(command, capture_output=True, check=False).stdout))

    def test_publishing_survives_a_broker_that_starts_late_and_restarts(self):
        mqtt = {"host": "127.0.0.1", "port": self.port, "topic": "lab", "period_ms": 100}
        process = self.record(
            self.rig_with("--running", mqtt=mqtt, alarms=[HIGH | {"action": "warn"}]), ["battery", "aux"]
        )
        wait_for(lambda: "is not reached" in self.events())
        for is_first in (True, False):
            broker = self.start_broker("allow_anonymous true")
            battery, temps = self.next_message("lab/readings/battery"), self.next_message("lab/readings/temps")
            self.assertEqual((round(battery["voltage"]), battery["output"], battery["state"]), (48, 1, "running"))
            self.assertTrue("ch11" in temps and "ch12" not in temps)
            self.assertEqual(self.next_message("lab/online/drive"), {"online": 1})
            self.assertEqual(self.next_message("lab/alarms")["alarms"][0]["name"], "High")
            if is_first:
                broker.kill()
                broker.wait()
        self.finish(process)
        wait_for(lambda: self.next_message("lab/status") == {"online": 0})

    def test_every_connection_has_the_same_client_identifier(self):
        def accept_connect():
            with server.accept()[0] as connection:
                packet = connection.recv(4096)
            start = packet.index(b"MQTT") + 10
            return packet[start:start + packet[start - 1]]

        server = self.enterContext(socket.create_server(("127.0.0.1", self.port)))
        server.settimeout(TIMEOUT_S)
        self.record(self.rig_with(mqtt={"host": "127.0.0.1", "port": self.port}), [])
        first = accept_connect()
        self.assertRegex(first, b"^rigdeck[0-9a-f]{16}$")
        self.assertEqual(accept_connect(), first)

    def test_tls_and_a_password(self):
        key, certificate, passwords = self.folder / "key.pem", self.folder / "cert.pem", self.folder / "passwords"
        subprocess.run(
            [
                "openssl",
                "req",
                "-x509",
                "-newkey",
                "rsa:2048",
                "-nodes",
                "-subj",
                "/CN=broker",
                "-addext",
                "subjectAltName=IP:127.0.0.1",
                "-keyout",
                key,
                "-out",
                certificate,
            ],
            check=True,
            capture_output=True,
        )
        subprocess.run(
            ["mosquitto_passwd", "-c", "-b", passwords, "rig", "sesame"], check=True, capture_output=True
        )
        self.start_broker(f"certfile {certificate}", f"keyfile {key}", f"password_file {passwords}")
        (self.folder / "secret").write_text("sesame\n")
        mqtt = {"host": "127.0.0.1", "port": self.port, "tls": True, "username": "rig", "password_file": "secret"}
        rig = self.rig_with(mqtt=mqtt | {"ca_file": "cert.pem"})
        process = self.record(rig, ["battery"])
        status = self.next_message(
            "rigdeck/Motor_endurance_rig/status", "--cafile", certificate, "-u", "rig", "-P", "sesame"
        )
        self.assertEqual(status, {"online": 1, "simulated": 1})
        self.finish(process)
        self.assertNotIn("sesame", (self.log / "recorded.rig").read_text())

        self.log = self.folder / "untrusted"
        process = self.record(self.write_rig(json.loads(rig.read_text()) | {"mqtt": mqtt}), ["battery"])
        wait_for(lambda: "certificate verify failed" in self.events())
        self.finish(process)
