"""Modbus units whose true state a test can see, behind a TCP port or a serial line."""

import collections
import fcntl
import socket
import socketserver
import struct
import termios
import threading

from support import PATIENCE_S
from terminals import Terminal

HEAT, LEVEL, LEAK, TEMPERATURE, GO = 0, 10, 20, 21, 22
HEATER_MAP = f"""name,wire address,table,type,access,stop value
heat,{HEAT},coil,bit,rw,off
level,{LEVEL},holding,uint16,rw,
leak,{LEAK},input,uint16,r,
temperature,{TEMPERATURE},input,uint16,r,
go,{GO},input,uint16,r,
"""
LOGGER_MAP = f"name,wire address,table,type\ntemperature,{TEMPERATURE},input,uint16\n"


class Unit:
    """All four tables share one set of addresses. A test may replace `on_write` and `on_read`."""

    def __init__(self, values=()):
        self.values = collections.defaultdict(int, values)
        self.reads = collections.Counter()
        self.writes = []
        self.on_write = lambda address, value: None
        self.on_read = lambda address: None

    def written(self, address):
        return [value for where, value in self.writes if where == address]

    def hold_up(self, test, address):
        """Keeps back the reply to each write of this address until the returned event is set."""
        release = threading.Event()
        self.on_write = lambda where, value: where == address and release.wait(PATIENCE_S)
        test.addCleanup(release.set)
        return release

    def answer(self, request):
        function, address, number = struct.unpack(">BHH", request[:5])
        if function <= 4:
            self.on_read(address)
            addresses = range(address, address + number)
            values = [self.values[each] for each in addresses]
            self.reads.update(addresses)
            if function <= 2:
                data = sum(value << bit for bit, value in enumerate(values)).to_bytes((number + 7) // 8, "little")
            else:
                data = struct.pack(f">{number}H", *values)
            return bytes([function, len(data)]) + data
        values = struct.unpack(f">{number}H", request[6:]) if function == 16 else [number]
        for where, value in enumerate([int(number != 0)] if function == 5 else values, address):
            self.values[where] = value
            self.writes.append((where, value))
            self.on_write(where, value)
        return request[:5]


class Genesys(Unit):
    """A GENESYS+ of 100 V and 50 A that accepts every write."""

    VOLTAGE, OUTPUT, MODE, FAULTS, AMBIENT = 78, 81, 85, 929, 1009
    OVER_VOLTAGE = 1 << 4

    def __init__(self):
        super().__init__({self.MODE: 1, 906: 60000, self.AMBIENT: 25})
        self.put_text(3, 50, b"TDK-LAMBDA,G100-50-MODBUS,12345-123456,G:02.000")
        self.put_text(935, 30, b'0,"No error"')

    def put_text(self, address, length, text):
        self.values.update(enumerate(struct.unpack(f">{length}H", text.ljust(2 * length, b"\0")), address))

    def answer(self, request):
        self.values[self.MODE] = 2 if self.values[self.OUTPUT] else 1
        return super().answer(request)

    def trip(self):
        self.values.update({self.OUTPUT: 0, self.FAULTS: self.OVER_VOLTAGE})


class Gateway(socketserver.ThreadingTCPServer):
    """Modbus TCP. `callers` has every connection that was ever made."""

    daemon_threads = True

    def __init__(self, test, unit):
        super().__init__(("127.0.0.1", 0), None)
        self.unit = unit
        self.callers = []
        self.is_plugged = True
        self.link = {"type": "modbus-tcp", "host": "127.0.0.1", "port": self.server_address[1], "timeout_ms": 5000}
        threading.Thread(target=self.serve_forever, args=[0.02]).start()
        test.addCleanup(self.server_close)
        test.addCleanup(self.shutdown)

    def finish_request(self, caller, _):
        self.callers.append(caller)
        try:
            while self.is_plugged and len(header := caller.recv(7, socket.MSG_WAITALL)) == 7:
                reply = self.unit.answer(caller.recv(int.from_bytes(header[4:6]) - 1, socket.MSG_WAITALL))
                caller.sendall(header[:4] + struct.pack(">HB", len(reply) + 1, header[6]) + reply)
        except ConnectionError:
            pass


class SerialPort(Terminal):
    """A real port forgets its exclusive mode when its user dies. This one stays open here, so it must be told."""

    def __init__(self, test, receive):
        super().__init__(test, lambda data: (fcntl.ioctl(self.port, termios.TIOCNXCL), receive(data)))


def with_crc(data):
    crc = 0xFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0xA001 if crc & 1 else 0)
    return data + crc.to_bytes(2, "little")


class SerialLine:
    """Modbus RTU, for the requests that are eight bytes long."""

    def __init__(self, test, unit):
        self.unit = unit
        self.heard = b""
        self.port = SerialPort(test, self.receive)
        self.link = {"type": "modbus-rtu", "port": self.port.name, "baud": 115200, "parity": "none",
                     "timeout_ms": 5000}

    def receive(self, data):
        self.heard += data
        while len(self.heard) >= 8:
            request = self.heard[:8]
            is_whole = with_crc(request[:6]) == request
            self.heard = self.heard[8 if is_whole else 1:]
            if is_whole:
                self.port.write(with_crc(request[:1] + self.unit.answer(request[1:6])))
