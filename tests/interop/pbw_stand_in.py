"""A stand-in for a PBW supply with base ID 0x000, written from its CAN manual and not from Rigdeck's driver."""

import struct
import time

TIME_OUT, VOLTAGE_LIMITS, VOLTAGE_AND_CURRENT = 0x005, 0x00D, 0x02D
# These are the replies to each bit of the request 0x00b, from the lowest bit of its first byte.
REPLIES_BY_BIT = [(0x016, 0x022, 0x023, 0x024), (0x013, 0x015), (0x00D, 0x00F, 0x011), (0x01F,),
                  (0x02D, 0x02E, 0x03F), (0x035, 0x037, 0x039, 0x03B), (0x03D,), (), (0x02F,), (0x031, 0x032),
                  (0x019, 0x01A), (0x01B, 0x01C), (0x02B,), (0x005, 0x021), (0x003,)]
ACKNOWLEDGEMENTS = {0x00C: 0x00D, 0x00E: 0x00F, 0x010: 0x011, 0x017: 0x02D, 0x018: 0x02E, 0x020: 0x021}
ONLY_WHILE_STOPPED = {0x004: 0x005, 0x012: 0x013, 0x014: 0x015, 0x01E: 0x01F}


def floats(*values):
    return struct.pack(f">{len(values)}f", *values)


class Pbw:
    """Models the supply's settings and run state. `stored` holds the data of each reply, by identifier.

    A test can set `should_drop(identifier, data)` to lose a frame in either direction. The supply acts on a frame
    after `delay_s`. Its time-out never expires, so that a busy computer cannot trip it.
    """

    def __init__(self, volts=12, is_running=False):
        self.stored = {
            0x003: b"\0", 0x005: b"\x00\x03\xe8", 0x00D: floats(500, 0), 0x00F: floats(20, -20),
            0x011: floats(5000, -5000), 0x013: floats(550, 0), 0x015: floats(30, -30), 0x016: b"\0\0\x01\x02",
            0x01A: floats(0), 0x01B: b"\x01\x01" + bytes(6), 0x01F: b"\0", 0x021: b"\x00\x03\xe8",
            0x022: b"\0\0\0\x07", 0x023: b"\0\x01\0\x01", 0x024: b"\0\x01\0\x01", 0x02B: b"\0\x01\x01",
            0x02D: floats(volts, 1), 0x02E: floats(0), 0x02F: b"\0\x02", 0x031: bytes(8), 0x032: bytes(4),
            0x035: b"\0", 0x037: floats(1), 0x039: floats(1), 0x03B: floats(1), 0x03D: floats(0), 0x03F: floats(0)}
        self.is_running = self.has_run = self.is_selected = is_running
        self.received = []
        self.should_drop = lambda identifier, data: False
        self.inbox, self.outbox = [], []
        self.delay_s = self.next_report = 0

    def data_of(self, identifier):
        if identifier == 0x019:
            return (self.stored[VOLTAGE_AND_CURRENT][:4] if self.is_running else floats(0)) + floats(0)
        if identifier == 0x01C:
            return bytes([0, self.is_running, 0, 0, 2, 0, 0, 0])
        return self.stored[identifier]

    def queue(self, *identifiers):
        self.outbox += [(each, self.data_of(each)) for each in identifiers]

    def report_every(self, milliseconds):
        self.is_selected = True
        self.stored[0x021] = struct.pack(">BH", 1, milliseconds)

    def press_knob(self):
        """Takes control back at the front panel, which stops the output and deselects CAN."""
        self.is_selected = self.is_running = False

    def on_frame(self, identifier, data):
        self.received.append((identifier, data))
        if not self.should_drop(identifier, data):
            self.inbox.append((time.monotonic() + self.delay_s, identifier, data))

    def handle(self, identifier, data):
        settings = ACKNOWLEDGEMENTS | ({} if self.is_running else ONLY_WHILE_STOPPED)
        if identifier == 0x000:
            self.is_selected = data == b"\x02"
            self.is_running &= self.is_selected
        elif not self.is_selected:
            return
        elif identifier == 0x00A:
            self.is_running = data == b"\x01"
            self.has_run |= self.is_running
        elif identifier == 0x00B:
            for bit, replies in enumerate(REPLIES_BY_BIT):
                if data[bit // 8] >> bit % 8 & 1:
                    self.queue(*replies)
        elif identifier == 0x040:
            self.outbox.append((0x041, data))
        elif identifier in settings:
            self.stored[settings[identifier]] = data
            self.queue(settings[identifier])

    def tick(self):
        while self.inbox and self.inbox[0][0] <= time.monotonic():
            self.handle(*self.inbox.pop(0)[1:])
        is_reporting, period = struct.unpack(">BH", self.stored[0x021])
        if is_reporting and self.is_selected and time.monotonic() >= self.next_report:
            self.next_report = time.monotonic() + period / 1000
            self.queue(0x019, 0x01A, 0x01C)
        while self.outbox:
            if not self.should_drop(*(frame := self.outbox.pop(0))):
                self.send(*frame)
