"""A stand-in for an ABH3 motor drive with the 2021 protocol.

It is written from the CAN manual and not from Rigdeck's driver. It has address 1, host address 2 and group 0, and
no communication time-out.
"""

import struct

SERVO, START = (1 << 0, 1 << 12), (1 << 1, 1 << 13)
DATA_SELECT, TRAVEL_MODEL = 0x00070070, 1 << 27
DEVICE = {"name": "drive", "model": "abh3", "link": "can", "protocol": "2021", "address": 1}


def pack_speeds(*values):
    return struct.pack("<4h", *(round(value * 5) for value in values))


class Abh3:
    """Models the drive's flags and speeds. In each pair of values, index 0 is axis A/Y and index 1 is axis B/X.

    Each time the host switches a servo off, the faster motor's speed is added to `speeds_at_servo_off`.
    """

    def __init__(self, is_travel_model=False):
        self.is_travel_model = is_travel_model
        self.commands = (0, 0)
        self.flags = 0
        self.open_inputs = 0
        self.internal_speed = None
        self.speed = [0, 0]
        self.speeds_at_servo_off = []

    def control_flags(self):
        return (self.flags & ~self.open_inputs) ^ DATA_SELECT | TRAVEL_MODEL * self.is_travel_model

    def is_ready(self, axis):
        return bool(self.control_flags() & SERVO[axis])

    def demand(self, axis):
        if not (self.is_ready(axis) and self.control_flags() & START[axis]):
            return 0
        return self.internal_speed or self.commands[axis] / 5

    def motors(self):
        first, second = self.speed
        return (first + second, first - second) if self.is_travel_model else (first, second)

    def broadcast(self, number):
        outputs = sum((self.is_ready(axis) | bool(self.demand(axis)) << 1) << 2 + 2 * axis for axis in (0, 1))
        return {1: struct.pack("<II", self.control_flags(), outputs),
                2: pack_speeds(self.demand(0), self.demand(1), *self.speed),
                5: struct.pack("<4h", 0, 0, 480, 240)}.get(number, bytes(8))

    def answer(self):
        a, b = self.motors()
        self.send(0x00EF0201, pack_speeds(a, b, (a + b) / 2, (a - b) / 2))

    def on_frame(self, identifier, data):
        identifier &= 0x03FFFFFF
        if identifier == 0x00EF0102:
            *self.commands, flags = struct.unpack("<hhI", data)
            if self.flags & ~flags & (SERVO[0] | SERVO[1]):
                self.speeds_at_servo_off.append(max(map(abs, self.motors())))
            self.flags = flags
            self.answer()
        elif identifier == 0x00EA0102 and data[1] == 0xEF:
            self.answer()
        elif identifier == 0x00EA0102 and data[1] == 0xFF and data[0] <= 6:
            self.send(0x00FF0001 | data[0] << 8, self.broadcast(data[0]))
            if data[0] == 2:
                self.advance()

    def advance(self):
        """Ramps the speeds by one step.

        This happens with each speed report, not by the clock, so that a busy computer sees the same ramp.
        """
        for axis in (0, 1):
            self.speed[axis] += max(-250, min(250, self.demand(axis) - self.speed[axis]))

    def tick(self):
        """Does nothing, because this drive sends only when it is asked."""
