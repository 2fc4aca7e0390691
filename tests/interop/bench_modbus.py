"""Stand-ins for Modbus units, and the TCP gateway and serial line through which Rigdeck reaches them."""

import collections
import fcntl
import socket
import socketserver
import struct
import termios
import threading

from support import TIMEOUT_S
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
    """A Modbus unit that records its reads and writes. All four tables share one set of addresses.

    A test may replace the hooks `on_write` and `on_read`.
    """

    def __init__(self, values=()):
        self.values = collections.defaultdict(int, values)
        self.reads = collections.Counter()
        self.writes = []
        self.on_write = lambda address, value: None
        self.on_read = lambda address: None

    def written(self, address):
        return [value for where, value in self.writes if where == address]

    def delay_write_reply(self, test, address):
        """Delays the reply to each write of this address until the returned event is set."""
        release = threading.Event()
        self.on_write = lambda where, value: where == address and release.wait(TIMEOUT_S)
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
    """A Modbus TCP server for one unit.

    `connections` lists every connection that was ever made. While `is_plugged` is false, the server hangs up.
    """

    daemon_threads = True

    def __init__(self, test, unit):
        super().__init__(("127.0.0.1", 0), None)
        self.unit = unit
        self.connections = []
        self.is_plugged = True
        self.link = {"type": "modbus-tcp", "host": "127.0.0.1", "port": self.server_address[1], "timeout_ms": 5000}
        threading.Thread(target=self.serve_forever, args=[0.02]).start()
        test.addCleanup(self.server_close)
        test.addCleanup(self.shutdown)

    def finish_request(self, connection, _):
        self.connections.append(connection)
        try:
            while self.is_plugged and len(header := connection.recv(7, socket.MSG_WAITALL)) == 7:
                reply = self.unit.answer(connection.recv(int.from_bytes(header[4:6]) - 1, socket.MSG_WAITALL))
                connection.sendall(header[:4] + struct.pack(">HB", len(reply) + 1, header[6]) + reply)
        except ConnectionError:
            pass


class SerialPort(Terminal):
    """A pseudo-terminal that can be opened again after the process that used it has died.

    A real port leaves exclusive mode when its user dies. The test keeps this one open, so it clears that mode
    itself whenever data arrives.
    """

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
    """A Modbus RTU line with one unit on it. It understands only requests that are eight bytes long."""

    def __init__(self, test, unit):
        self.unit = unit
        self.buffer = b""
        self.port = SerialPort(test, self.receive)
        self.link = {"type": "modbus-rtu", "port": self.port.name, "baud": 115200, "parity": "none",
                     "timeout_ms": 5000}

    def receive(self, data):
        self.buffer += data
        while len(self.buffer) >= 8:
            request = self.buffer[:8]
            is_valid = with_crc(request[:6]) == request
            self.buffer = self.buffer[8 if is_valid else 1:]
            if is_valid:
                self.port.write(with_crc(request[:1] + self.unit.answer(request[1:6])))
