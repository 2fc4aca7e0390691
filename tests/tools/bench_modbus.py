"""Compares Rigdeck's Modbus polling rate with a bare libmodbus loop that sends the same requests.

Both use the same server.
"""

import ctypes
import time
from pathlib import Path
from typing import Any

import pandas

from bench_common import BIN, report, run, scratch, simulated

BLOCKS = 10  # Each poll has this many requests, so that the link and not the polling period sets the pace.
SECONDS = 10
LINKS: dict[str, dict[str, Any]] = {
    "TCP": {"type": "modbus-tcp", "host": "127.0.0.1"},
    "RTU at 9600 bit/s": {"type": "modbus-rtu", "port": "none", "baud": 9600, "parity": "none"},
    "RTU at 38400 bit/s": {"type": "modbus-rtu", "port": "none", "baud": 38400, "parity": "none"},
}


def our_rate(folder: Path) -> float:
    run(BIN / "rigdeck", "record", folder / "reached.rig", "--output", folder / "log", "--duration", SECONDS)
    times = pandas.read_csv(folder / "log/unit.csv").dropna(subset="r0_0")["elapsed [s]"]
    return float(BLOCKS * (len(times) - 1) / (times.iloc[-1] - times.iloc[0]))


def bare_rate(link: dict[str, Any], registers: int) -> float:
    modbus = ctypes.CDLL("libmodbus.so.5")
    modbus.modbus_new_tcp.restype = modbus.modbus_new_rtu.restype = ctypes.c_void_p
    context = ctypes.c_void_p(
        modbus.modbus_new_tcp(b"127.0.0.1", link["port"]) if link["type"] == "modbus-tcp"
        else modbus.modbus_new_rtu(link["port"].encode(), link["baud"], ord("N"), 8, 1))
    assert modbus.modbus_set_slave(context, 1) == 0 and modbus.modbus_connect(context) == 0
    time.sleep(0.5)  # The reply to the recording's last request may still be on its way, and must be flushed.
    modbus.modbus_flush(context)
    values = (ctypes.c_uint16 * registers)()
    start, count = time.perf_counter(), 0
    while time.perf_counter() - start < SECONDS:
        assert modbus.modbus_read_input_registers(context, 200 * (count % BLOCKS), registers, values) == registers
        count += 1
    rate = count / (time.perf_counter() - start)
    modbus.modbus_close(context)
    modbus.modbus_free(context)
    return rate


def compare(name: str, registers: int) -> None:
    with scratch() as folder:
        rows = [f"r{block}_{index},input,{200 * block + index},uint16\n"
                for block in range(BLOCKS) for index in range(registers)]
        (folder / "map.csv").write_text("name,table,wire address,type\n" + "".join(rows))
        rig = {"links": [LINKS[name] | {"name": "line"}],
               "devices": [{"name": "unit", "model": "register-map", "link": "line", "address": 1,
                            "file": "map.csv", "period_ms": 20}]}
        with simulated(rig, folder) as reached:
            ours, bare = our_rate(folder), bare_rate(reached["links"][0], registers)
    report(f"Modbus {name}, {registers} registers a request", f"{ours:.1f} requests/s", f"libmodbus {bare:.1f}",
           f"{100 * ours / bare:.0f} %", "90 %", ours >= 0.9 * bare)


def modbus() -> None:
    for name in LINKS:
        for registers in (2, 40):
            compare(name, registers)
