"""A virtual CAN bus for the stand-ins."""

from loopback import Loopback


class VirtualCan(Loopback):
    """A bus that programs join through Qt's virtualcan plugin. The stand-ins in `units` get their frames."""

    def __init__(self, test, *units):
        self.units = units
        for unit in units:
            unit.send = self.send
        super().__init__(test)
        self.link = {"name": "can", "type": "can", "plugin": "virtualcan", "bitrate": 500000,
                     "interface": f"tcp://127.0.0.1:{self.port}/can0"}

    def send(self, identifier, data):
        line = f"{identifier}#{'X' if identifier > 0x7FF else ''}#{data.hex()}\n"
        for client in self.clients:
            self.write(client, line.encode())

    def receive(self, client, data):
        *lines, rest = data.split(b"\n")
        for line in lines:
            if line.startswith(b"can0:"):
                identifier, _, payload = line[5:].decode().split("#")
                for unit in self.units:
                    unit.on_frame(int(identifier), bytes.fromhex(payload))
        return rest

    def tick(self):
        for unit in self.units:
            unit.tick()
