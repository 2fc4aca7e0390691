"""Stand-ins for GENESYS+ supplies.

They are written from chapters 8 and 9 of the Modbus TCP manual and not from Rigdeck's driver.
"""

import struct
from collections import defaultdict

from modbus_stand_in import read_reply

TRIGGER, ABORT, COUPLE, SELECT, GLOBAL_OUTPUT, MEASURED_CURRENT, OUTPUT = 61, 64, 70, 71, 76, 79, 81
LIST_VOLTAGE, LAST_POINT, VOLTAGE, CURRENT, OVP, VOLTAGE_MODE = 396, 903, 904, 905, 906, 920
ERROR_QUEUE, WATCHDOG, WATCHDOG_TIME = 935, 1021, 1022
GLOBAL = {75: CURRENT, GLOBAL_OUTPUT: OUTPUT, 77: VOLTAGE}
BUSY = b"\x83\x06"


def counts(volts):
    """Converts volts to the register value of a 600 V supply."""
    return round(volts / 600 * 53620)


def text_registers(characters, length):
    return struct.unpack(f">{length}H", characters.ljust(2 * length, b"\0"))


class Supply:
    """A G600-8.5 supply without a load. `peak_level` is the highest voltage that its output has had, in counts."""

    def __init__(self, volts=12, is_on=False):
        self.registers = defaultdict(int, {
            OUTPUT: int(is_on), VOLTAGE: counts(volts), CURRENT: 6308, OVP: counts(660), WATCHDOG_TIME: 77,
            54: 2, 89: 1, 907: 1, 919: 53620, 926: 4, 932: 4, 933: 4, 1004: 1, 1009: 25})
        self.errors = []
        self.is_in_table = self.is_stuck_on = False
        self.peak_level = self.level()

    @property
    def is_on(self):
        return self.registers[OUTPUT] != 0

    @property
    def watchdog(self):
        return self.registers[WATCHDOG], self.registers[WATCHDOG_TIME]

    def level(self):
        table = [self.registers[LIST_VOLTAGE + point] for point in range(self.registers[LAST_POINT] + 1)]
        return self.is_on * (max(table) if self.is_in_table else self.registers[VOLTAGE])

    def read(self, address, length):
        if address == 3:
            return text_registers(b"TDK-LAMBDA,G600-8.5-MODBUS,12345-123456,G:02.000", length)
        if address == ERROR_QUEUE:
            return text_registers(self.errors.pop(0) if self.errors else b'0,"No error"', length)
        live = {78: self.level(), 85: 2 if self.is_on else 1}
        return [live.get(each, self.registers[each]) for each in range(address, address + length)]

    def write(self, address, value):
        if address == VOLTAGE and 1.05 * value > self.registers[OVP]:
            self.errors += [b'301,"PV Above OVP;6"'] * self.registers[934]
        elif address in (TRIGGER, 1010, ABORT):
            self.is_in_table = address != ABORT and self.registers[VOLTAGE_MODE] == 1
        elif address != OUTPUT or not self.is_stuck_on:
            self.registers[address] = value
        self.peak_level = max(self.peak_level, self.level())


class Chain:
    """A daisy chain of supplies behind one Modbus unit. While an absent address is selected, nothing answers.

    `history` records (selected address, function, register, value or length) for each request. A test can set
    `alter_reply(function, register, reply)` to replace a reply after the request has taken effect.
    """

    def __init__(self, supplies):
        self.supplies = supplies
        self.selected = next(iter(supplies))
        self.is_coupled = False
        self.history = []
        self.alter_reply = lambda function, register, reply: reply

    def answer(self, request):
        function, register, value = struct.unpack(">BHH", request[:5])
        if (function, register) == (6, SELECT):
            self.selected = value
        self.history.append((self.selected, function, register, value))
        if self.selected not in self.supplies:
            return None
        if function == 3:
            values = [self.selected] if register == SELECT else self.supplies[self.selected].read(register, value)
            return self.alter_reply(function, register, read_reply(values))
        for offset, each in enumerate([value] if function == 6 else struct.unpack(f">{value}H", request[6:])):
            self.write(register + offset, each)
        return self.alter_reply(function, register, request[:5])

    def write(self, register, value):
        if register == COUPLE:
            self.is_coupled = value != 0
        reaches_all = self.is_coupled or register in GLOBAL
        for supply in self.supplies.values() if reaches_all else [self.supplies[self.selected]]:
            supply.write(GLOBAL.get(register, register), value)

    def count(self, function, register, address=None):
        return sum(each[1:3] == (function, register) and address in (None, each[0]) for each in self.history)
