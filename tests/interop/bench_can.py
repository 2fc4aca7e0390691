"""Stand-ins for CAN instruments, and the virtual bus and SLCAN adapter through which Rigdeck reaches them."""

import contextlib
import socket
import socketserver
import struct
import threading
import time

from bench_modbus import SerialPort

CONTACTOR_DBC = """VERSION ""
BU_: Host Box
BO_ 512 Command: 1 Host
 SG_ Close : 0|1@1+ (1,0) [0|1] "" Box
BO_ 513 State: 1 Box
 SG_ Closed : 0|1@1+ (1,0) [0|1] "" Host
"""


class VirtualBus(socketserver.ThreadingTCPServer):
    """A server for Qt's virtualcan plugin. It relays frames between its clients and one instrument."""

    daemon_threads = True

    def __init__(self, test, instrument):
        super().__init__(("127.0.0.1", 0), None)
        self.instrument = instrument
        self.nodes = []
        self.lock = threading.RLock()
        self.link = {"type": "can", "plugin": "virtualcan",
                     "interface": f"tcp://127.0.0.1:{self.server_address[1]}/can0"}
        instrument.send = self.send
        threading.Thread(target=self.serve_forever, args=[0.02]).start()
        test.addCleanup(self.server_close)
        test.addCleanup(self.shutdown)

    def finish_request(self, node, _):
        node.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.nodes.append(node)
        with contextlib.suppress(ConnectionError), node.makefile() as lines:
            for line in lines:
                if line.startswith("disconnect:"):
                    break
                if line.startswith("can0:") and line.endswith("\n"):
                    identifier, _, data = line[5:].split("#")
                    with self.lock:
                        self.send(int(identifier), bytes.fromhex(data), node)
                        self.instrument.on_frame(int(identifier), bytes.fromhex(data), node)

    def send(self, identifier, data, sender=None):
        with self.lock:
            for node in self.nodes:
                if node is not sender:
                    with contextlib.suppress(OSError):
                        node.send(f"{identifier}##{data.hex()}\n".encode(), socket.MSG_DONTWAIT)


class SlcanAdapter:
    """An SLCAN adapter on a pseudo-terminal, with one instrument on its bus."""

    def __init__(self, test, instrument):
        self.instrument = instrument
        self.buffer = b""
        self.is_open = False
        self.port = SerialPort(test, self.receive)
        self.link = {"type": "can", "plugin": "slcan", "interface": self.port.name, "bitrate": 500000}
        instrument.send = self.send

    def receive(self, data):
        *lines, self.buffer = (self.buffer + data).split(b"\r")
        for line in lines:
            if line in (b"O", b"C"):
                self.is_open = line == b"O"
            elif line.startswith(b"t") and self.is_open:
                self.instrument.on_frame(int(line[1:4], 16), bytes.fromhex(line[5:].decode()), self)

    def send(self, identifier, data):
        if self.is_open:
            self.port.write(f"t{identifier:03X}{len(data)}{data.hex().upper()}\r".encode())


class Broadcaster:
    """The base of instruments that send their `frames()` every 50 ms once started, and count those `cycles`."""

    cycles = 0

    def start(self, test):
        def repeat():
            while not ended.wait(0.05):
                for frame in self.frames():
                    self.send(*frame)
                self.cycles += 1

        ended = threading.Event()
        thread = threading.Thread(target=repeat)
        thread.start()
        test.addCleanup(thread.join)
        test.addCleanup(ended.set)

    def on_frame(self, identifier, data, sender):
        pass


class Contactor(Broadcaster):
    """A contactor that CONTACTOR_DBC describes. `commands` records each command: 1 to close, 0 to open."""

    ENTRY = {"name": "box", "model": "dbc", "file": "contactor.dbc", "stopped_when": {"State.Closed": 0},
             "send": {"Command": {"period_ms": 100, "stop": {"Close": 0}}}}

    def __init__(self):
        self.is_closed = False
        self.commands = []

    def frames(self):
        return [(513, bytes([self.is_closed]))]

    def on_frame(self, identifier, data, sender):
        if identifier == 512:
            self.is_closed = bool(data[0] & 1)
            self.commands.append(data[0] & 1)
            self.send(*self.frames()[0])


class Thermocouples(Broadcaster):
    """A CU-TC16 that sends only its first four inputs. None stands for an open thermocouple."""

    ENTRY = {"name": "temps", "model": "cu-tc16", "base_id": 110}

    def __init__(self, *degrees):
        self.degrees = list(degrees)

    def frames(self):
        return [(110, struct.pack("<4h", *(32767 if each is None else 20 * each for each in self.degrees)))]


class Pbw:
    """A minimal PBW with base ID 0x000, which can be queried, started and stopped.

    It drops a frame that arrives within 10 ms of another host's frame. It does not check the spacing of one host's
    own frames, because a busy computer delivers them in bursts.
    """

    ENTRY = {"name": "battery", "model": "pbw", "base_id": "0x000"}
    # These are the replies to each bit of the request 0x00b, from the lowest bit of its first byte.
    REPLIES_BY_BIT = [(0x16, 0x22, 0x23, 0x24), (0x13, 0x15), (0x0d, 0x0f, 0x11), (0x1f,), (0x2d, 0x2e, 0x3f),
                      (0x35, 0x37, 0x39, 0x3b), (0x3d,), (), (0x2f,), (0x31, 0x32), (0x19, 0x1a), (0x1b, 0x1c),
                      (0x2b,), (0x05, 0x21), (0x03,)]

    def __init__(self):
        self.is_running = False
        self.can_start = True
        self.commands = []
        self.dropped = 0
        self.last = (None, 0)

    def report(self, identifier):
        floats = {0x13: (500, 0), 0x15: (30, -30), 0x0d: (60, 0), 0x0f: (10, -10), 0x11: (500, -500),
                  0x2d: (48, 1), 0x19: (48 * self.is_running, 0)}
        others = {0x1c: bytes([0, self.is_running, 0, 0, 2, 0, 0, 0]), 0x1b: b"\1\1" + bytes(6), 0x2b: b"\0\1\1",
                  0x05: b"\0\x03\xe8", 0x21: b"\0\x03\xe8", 0x03: b"\0", 0x1f: b"\0", 0x35: b"\0", 0x2f: b"\0\2",
                  0x31: bytes(8)}
        self.send(identifier, struct.pack(">2f", *floats[identifier]) if identifier in floats
                  else others.get(identifier, bytes(4)))

    def on_frame(self, identifier, data, sender):
        (last_sender, last_time), self.last = self.last, (sender, time.monotonic())
        if last_sender is not sender and time.monotonic() - last_time < 0.01:
            self.dropped += 1
        elif identifier == 0x0a:
            self.is_running = bool(data[0]) and self.can_start
            self.commands.append(data[0])
        elif identifier == 0x40:
            self.send(0x41, data)
        elif identifier == 0x0b:
            for bit, replies in enumerate(self.REPLIES_BY_BIT):
                for reply in replies if int.from_bytes(data[:2], "little") >> bit & 1 else ():
                    self.report(reply)
