"""A Modbus TCP gateway, and a plain module to put behind it."""

import struct

from loopback import Loopback


class Gateway(Loopback):
    """Each of `units` has `answer(request)`, which gives a reply or None. Any other address is silent."""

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


def words(values):
    """Gives the reply to function 3."""
    return struct.pack(f">BB{len(values)}H", 3, 2 * len(values), *values)


class Module:
    """Has only holding registers, from address 0."""

    def __init__(self, *registers):
        self.registers = list(registers)

    def answer(self, request):
        function, address, value = struct.unpack(">BHH", request[:5])
        if function == 3:
            return words(self.registers[address:address + value])
        if function == 6:
            self.registers[address] = value
            return request
        return bytes([function | 0x80, 1])
