"""Uses pymodbus to serve the registers of a GENESYS+ as unit 1 and of an SMLC-110L as unit 2."""

import struct
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server import StartTcpServer


def block(contents):
    values = [0] * 1100
    for address, words in contents.items():
        values[address:address + len(words)] = words
    return ModbusSequentialDataBlock(0, values)


IDENTITY = struct.unpack(">50H", b"TDK-LAMBDA,G10-500-MODBUS,12345-123456,G:02.000".ljust(100, b"0"))
SUPPLY = ModbusSlaveContext(zero_mode=True, hr=block(
    {3: IDENTITY, 78: [0x29E4, 0xA790, 0x68BA, 1], 85: [2], 904: [0x29E4, 0xD174, 0xD174], 997: [100, 0]}))
RELAY = ModbusSlaveContext(zero_mode=True, hr=block({0: [60], 200: [0x0100], 500: [0x12, 0, 1, 2]}),
                           ir=block({3: [7333, 7340, 7350], 31: [5002], 74: [200]}))

StartTcpServer(context=ModbusServerContext({1: SUPPLY, 2: RELAY}, single=False),
               address=("127.0.0.1", int(sys.argv[1])), allow_reuse_address=True)
