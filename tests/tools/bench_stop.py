"""Measures how long "rigdeck stop" takes to switch off the last live unit of a link, as the units see it."""

import json
import socket
import socketserver
import statistics
import struct
import subprocess
import threading
import time
from pathlib import Path
from typing import Any

from bench_common import BIN, REPEATS, report, scratch

# A GENESYS+ needs about this long for a request, by its manual.
REQUEST_S = 0.012
SELECT, GLOBAL_OUTPUT, OUTPUT, IDENTITY, NEXT_ERROR = 71, 76, 81, 3, 935
TEXTS = {IDENTITY: b"TDK-LAMBDA,G100-50-MODBUS,12345-123456,G:02.000", NEXT_ERROR: b'0,"No error"'}
SETTLING_S = 15


class Units(socketserver.ThreadingTCPServer):
    """A Modbus TCP server that records when each unit is switched off.

    It plays either a chain of supplies behind one Modbus unit, or separate units behind a gateway.
    """

    daemon_threads = True

    def __init__(self, live: list[int], is_chain: bool) -> None:
        super().__init__(("127.0.0.1", 0), Connection)
        self.live, self.is_chain, self.selected = live, is_chain, live[0]
        self.off_since: dict[int, float] = {}
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def answer(self, unit: int, request: bytes) -> bytes | None:
        function, address, operand = struct.unpack(">BHH", request[:5])
        is_selection = self.is_chain and function == 6 and address == SELECT
        target = operand if is_selection else self.selected if self.is_chain else unit
        if target not in self.live:
            return None
        time.sleep(REQUEST_S)
        if function == 3:
            value = {SELECT: target, OUTPUT: target not in self.off_since}.get(address, 0)
            data = TEXTS.get(address, struct.pack(">H", value))
            return bytes([3, 2 * operand]) + data.ljust(2 * operand, b"\0")
        self.selected = target
        for each in {OUTPUT: [target], GLOBAL_OUTPUT: self.live}.get(address, []):
            self.off_since.setdefault(each, time.perf_counter())
        return request[:5]


class Connection(socketserver.StreamRequestHandler):
    """Passes one client's Modbus TCP requests to the server's units."""

    server: Units
    disable_nagle_algorithm = True

    def handle(self) -> None:
        while len(header := self.rfile.read(7)) == 7:
            reply = self.server.answer(header[6], self.rfile.read(header[5] - 1))
            if reply:
                self.wfile.write(header[:4] + struct.pack(">HB", len(reply) + 1, header[6]) + reply)


def time_bare_offs(units: Units) -> float:
    """Times the baseline, which knows which units are live and sends each only its off command."""
    units.off_since.clear()
    start = time.perf_counter()
    with socket.create_connection(("127.0.0.1", units.server_address[1])) as link:
        for unit in units.live:
            for address, value in [(SELECT, unit)] * units.is_chain + [(OUTPUT, 0)]:
                link.sendall(struct.pack(">HHHBBHH", 1, 0, 6, 1 if units.is_chain else unit, 6, address, value))
                link.recv(256)
    return max(units.off_since.values()) - start


def time_stop(units: Units, rig: Path) -> float:
    units.off_since.clear()
    start = time.perf_counter()
    subprocess.run([BIN / "rigdeck", "stop", rig], capture_output=True, check=False)
    return max(units.off_since.get(unit, float("inf")) for unit in units.live) - start


def measure(name: str, units: Units, devices: list[dict[str, Any]]) -> None:
    with scratch() as folder:
        (folder / "heater.csv").write_text(
            f"name,table,wire address,type,access,stop value\nheat,holding,{OUTPUT},uint16,rw,0\n")
        link = {"name": "lan", "type": "modbus-tcp", "host": "127.0.0.1", "port": units.server_address[1]}
        rig = folder / "stop.rig"
        rig.write_text(json.dumps({"links": [link], "devices": [each | {"link": "lan"} for each in devices]}))
        bare = time_bare_offs(units)
        results = {"no owner": statistics.median(time_stop(units, rig) for _ in range(REPEATS))}
        with subprocess.Popen([BIN / "rigdeck", "record", rig, "--output", folder / "log"],
                              stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as owner:
            time.sleep(SETTLING_S)
            results["through its owner"] = statistics.median(time_stop(units, rig) for _ in range(REPEATS))
            owner.terminate()
    for way, seconds in results.items():
        report(f"Stop All, {name}, {way}", f"{seconds:.2f} s", f"bare offs {bare:.2f} s", f"{seconds / bare:.1f}×",
               "under 1 s", seconds < 1)
    units.shutdown()


def stop() -> None:
    def supplies(count: int) -> list[dict[str, Any]]:
        return [{"name": f"s{address}", "model": "genesys", "address": address} for address in range(count)]

    heaters = [{"name": f"h{unit}", "model": "register-map", "file": "heater.csv", "address": unit}
               for unit in range(1, 9)]
    measure("4 live units listed behind 4 dead ones", Units([5, 6, 7, 8], False), heaters)
    measure("a chain of 10 with its first 5 unpowered", Units([5, 6, 7, 8, 9], True), supplies(10))
    measure("a chain of 31", Units(list(range(31)), True), supplies(31))
