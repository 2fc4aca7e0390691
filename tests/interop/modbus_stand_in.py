"""Stand-ins for a Modbus TCP gateway and for a simple I/O module behind it."""

import struct

from loopback import Loopback


class Gateway(Loopback):
    """A Modbus TCP gateway that records its requests and passes them to `units`, a dictionary by address.

    Each unit has `answer(request)`, which returns a reply or None. No other address answers.
    """

    def __init__(self, test, units):
        self.units = units
        self.requests = []
        super().__init__(test)
        self.link = {"name": "lan", "type": "modbus-tcp", "host": "127.0.0.1", "port": self.port}

    def receive(self, client, data):
        while len(data) >= 6 and len(data) >= (end := 6 + int.from_bytes(data[4:6])):
            head, unit, request, data = data[:4], data[6], data[7:end], data[end:]
            self.requests.append((unit, *struct.unpack(">BHH", request[:5])))
            if unit in self.units and (reply := self.units[unit].answer(request)):
                self.write(client, head + struct.pack(">HB", len(reply) + 1, unit) + reply)
        return data


def read_reply(values):
    """Returns the reply to function 3, which reads holding registers."""
    return struct.pack(f">BB{len(values)}H", 3, 2 * len(values), *values)


class Module:
    """An I/O module that has only holding registers, starting at address 0."""

    def __init__(self, *registers):
        self.registers = list(registers)

    def answer(self, request):
        function, address, value = struct.unpack(">BHH", request[:5])
        if function == 3:
            return read_reply(self.registers[address:address + value])
        if function == 6:
            self.registers[address] = value
            return request
        return bytes([function | 0x80, 1])
