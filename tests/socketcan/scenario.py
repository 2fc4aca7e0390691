"""Tests Rigdeck's SocketCAN code on a real kernel's vcan, and checks it with can-utils.

run.sh provides the kernel.
"""

import json
import os
import select
import socket
import struct
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from pathlib import Path

PROGRAM = sys.argv.pop(1)
FRAME = struct.Struct("=IB3x8s")


def ip_link(*words):
    subprocess.run(["ip", "link", *words], check=True)


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError("The condition never came true.")
        time.sleep(0.1)


def bridge(can, hub):
    """Relays frames between the kernel's bus and the simulators' virtual bus until the simulators disconnect."""
    pending = b""
    while True:
        ready = select.select([can, hub], [], [])[0]
        if can in ready:
            number, length, data = FRAME.unpack(can.recv(FRAME.size))
            flags = "X" if number & socket.CAN_EFF_FLAG else ""
            hub.sendall(f"can0:{number & socket.CAN_EFF_MASK}#{flags}#{data[:length].hex()}\n".encode())
        if hub in ready:
            if not (received := hub.recv(4096)):
                return
            *lines, pending = (pending + received).split(b"\n")
            for line in lines:
                number, flags, data = line.decode().split("#")
                extended = socket.CAN_EFF_FLAG if "X" in flags else 0
                can.send(FRAME.pack(int(number) | extended, len(data) // 2, bytes.fromhex(data)))


class SocketCan(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        ip_link("add", "vcan0", "up", "type", "vcan")
        self.addCleanup(ip_link, "delete", "vcan0")

    def start(self, *command, **options):
        process = self.enterContext(
            subprocess.Popen(list(map(str, command)), **({"stderr": subprocess.DEVNULL} | options)))
        self.addCleanup(process.kill)
        return process

    def rig(self, *devices, interface="vcan0"):
        path = self.folder / "bench.rig"
        path.write_text(json.dumps({
            "links": [{"name": "can", "type": "can", "plugin": "socketcan", "interface": interface,
                       "bitrate": 500000}],
            "devices": [{"link": "can"} | device for device in devices]}))
        return path

    def rigdeck(self, *arguments, status=0):
        result = subprocess.run([PROGRAM, *map(str, arguments)],
                                capture_output=True, encoding="utf-8", check=False)
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def candump(self):
        """Returns a function that gives the (time, frame) pairs that candump has seen."""
        path = self.folder / "dump"
        self.start("candump", "-L", "vcan0", stdout=self.enterContext(path.open("w")))
        wait_for(lambda: subprocess.run(["cansend", "vcan0", "7FF#"], check=True) and path.stat().st_size)
        return lambda: [(float(line.split()[0].strip("()")), line.split()[2])
                        for line in path.read_text().splitlines()]

    def simulate(self, rig):
        written = self.folder / "simulated.rig"
        simulator = self.start(PROGRAM, "simulate", rig, "--running", "--write-rig", written)
        wait_for(written.exists)
        port = int(json.loads(written.read_text())["links"][0]["interface"].split(":")[2].split("/")[0])
        hub = self.enterContext(socket.create_connection(("127.0.0.1", port)))
        hub.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        hub.sendall(b"connect:can0\n")
        can = self.enterContext(socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW))
        can.bind(("vcan0",))
        thread = threading.Thread(target=bridge, args=(can, hub))
        thread.start()
        self.addCleanup(thread.join)
        self.addCleanup(simulator.terminate)

    def test_commands_reach_the_wire_as_the_manuals_print_them(self):
        rig = self.rig({"name": "battery", "model": "pbw", "base_id": "0x100"},
                       {"name": "temps", "model": "cu-tc16", "base_id": 1100, "extended": True,
                        "broadcast_id": 1000},
                       {"name": "drive", "model": "abh3", "protocol": "2021", "address": 1,
                        "host_address": 2, "group": 5})
        seen = self.candump()
        self.simulate(rig)
        self.rigdeck("set", rig, "battery.voltage_setpoint=52.5", "temps.ch3_type=J", "temps.stop_all=1")
        self.assertEqual(self.rigdeck("stop", rig).stdout.split(), ["battery=stopped", "drive=stopped"])

        self.assertLessEqual({"117#4252000041A00000", "10A#00", "00000450#0FFF400000000000", "000003E8#8000",
                              "00EA0102#28FF00", "00EF0102#0000000000000000"}, {frame for _, frame in seen()})
        times = [at for at, frame in seen() if frame[:4] in ("100#", "10A#", "10B#", "117#")]
        self.assertGreaterEqual(min(later - earlier for earlier, later in zip(times, times[1:])), 0.010)

    def test_recording_reads_cansend_and_outlasts_the_interface_going_down(self):
        log = self.folder / "log"
        recorder = self.start(PROGRAM, "record", self.rig({"name": "temps", "model": "cu-tc16", "base_id": 110}),
                              "--output", log, stdout=subprocess.DEVNULL)

        def is_logged(frames, text):
            for frame in frames:
                subprocess.run(["cansend", "vcan0", frame], check=True)
            return (log / "temps.csv").exists() and text in (log / "temps.csv").read_text()

        # A 29-bit frame and a remote frame with the same identifier must not be taken for the unit's readings.
        wait_for(lambda: is_logged(["0000006E#E803E803E803E803", "06E#R8", "06E#C90130F8FF7F0000"],
                                   ",22.85,-100.00,NaN,0.00,"))
        ip_link("set", "vcan0", "down")
        wait_for(lambda: "sudo ip link set vcan0 up" in (log / "events.csv").read_text())
        ip_link("set", "vcan0", "up")
        wait_for(lambda: is_logged(["06E#140028003C005000"], ",1.00,2.00,3.00,4.00,"))
        recorder.terminate()
        self.assertEqual(recorder.wait(), 0)
        self.assertNotIn("50.00", (log / "temps.csv").read_text().split(","))

    def test_a_link_that_only_listens_outlasts_the_adapter_being_plugged_in_again(self):
        def plug_in():
            ip_link("add", "vcan2", "type", "vcan")
            ip_link("set", "vcan2", "up")

        def is_traced(frame):
            subprocess.run(["cansend", "vcan2", frame], check=True)
            return trace.exists() and frame in trace.read_text()

        plug_in()
        self.addCleanup(ip_link, "delete", "vcan2")
        rig = self.rig({"name": "temps", "model": "cu-tc16", "base_id": 110}, interface="vcan2")
        trace = self.folder / "trace.log"
        monitor = self.start(PROGRAM, "monitor", rig, "--trace", trace, "--quiet")
        wait_for(lambda: is_traced("123#01"))
        # The monitor is held meanwhile, so that it cannot notice the gap, but only the new interface.
        monitor.send_signal(signal.SIGSTOP)
        ip_link("delete", "vcan2")
        plug_in()
        monitor.send_signal(signal.SIGCONT)
        wait_for(lambda: is_traced("123#02"))

    def test_error_frames_are_counted_and_can_utils_reads_our_trace(self):
        rig = self.rig({"name": "temps", "model": "cu-tc16", "base_id": 110})
        trace = self.folder / "trace.log"
        monitor = self.start(
            PROGRAM, "monitor", rig, "--trace", trace, "--quiet", stderr=subprocess.PIPE, text=True
        )
        wait_for(lambda: subprocess.run(["cansend", "vcan0", "7FF#"], check=True) and trace.exists()
                 and trace.stat().st_size)
        frames = ["20000020#0000000000000000", "20000040#0000000000000000", "06E#R8", "0000006E#C901"]
        for frame in frames:
            subprocess.run(["cansend", "vcan0", frame], check=True)
        wait_for(lambda: frames[-1] in trace.read_text())
        monitor.terminate()
        self.assertIn("Error frames 1 · Bus-off 1", monitor.stderr.read())
        seen = self.candump()
        subprocess.run(["canplayer", "-t", "-I", trace, "vcan0=can"], check=True)
        wait_for(lambda: [frame for _, frame in seen()][-2:] == frames[-2:])

    def test_the_link_dialog_is_offered_interfaces_up_and_down(self):
        ip_link("add", "vcan1", "type", "vcan")
        self.addCleanup(ip_link, "delete", "vcan1")
        result = subprocess.run([PROGRAM + "_tests", "can_link", "kernelsInterfacesAreOffered"],
                                env=os.environ | {"RIGDECK_CAN_INTERFACES": "vcan0,vcan1"},
                                capture_output=True, encoding="utf-8", check=False)
        self.assertIn("3 passed, 0 failed, 0 skipped", result.stdout, result.stderr)

    def test_a_missing_interface_is_named(self):
        rig = self.rig({"name": "temps", "model": "cu-tc16", "base_id": 110}, interface="can9")
        self.assertIn("There is no interface can9", self.rigdeck("get", rig, "temps.ch1", status=1).stderr)


if __name__ == "__main__":
    ip_link("set", "lo", "up")
    unittest.main(verbosity=2)
