#include "devices/links/modbus_frame.h"
#include "devices/links/modbus_rtu/modbus_rtu_link.h"
#include "devices/links/modbus_tcp/modbus_tcp_link.h"
#include "devices/model/bytes.h"
#include "tests/fuzz/fake_stream.h"
#include "tests/fuzz/targets.h"

namespace rigdeck::fuzz {

// The first byte chooses RTU or TCP. Each turn after it is a choice of job, a pause, a length, and so many
// bytes for the link. On RTU they may be given a valid CRC, which the fuzzer would hardly find.
void modbusBytes(const QByteArray &bytes)
{
    ManualScheduler clock;
    const bool isTcp = hasBit(byteAt(bytes, 0), 0);
    auto owned = std::make_unique<test::FakeStream>(clock, isTcp);
    test::FakeStream &stream = *owned;
    std::unique_ptr<Link> link;
    if (isTcp)
        link = std::make_unique<ModbusTcpLink>(std::move(owned), ModbusTiming(), clock);
    else
        link = std::make_unique<ModbusRtuLink>(std::move(owned), ModbusTiming(), 1ms, clock);
    link->open();
    const std::array steps = {ModbusStep::readHolding(0), ModbusStep::readInput(0, 4),
                              ModbusStep::write(1, 2), ModbusStep::writeMany(1, {2, 3})};
    for (qsizetype at = 1; at < std::min<qsizetype>(bytes.size(), 2000);
         at += 3 + byteAt(bytes, at + 2) % 32) {
        const quint8 choice = byteAt(bytes, at);
        const auto check = [](const ModbusResult &result) {
            require(!result || result->size() == 2, "each step has one answer");
        };
        link->modbus()->submit({.unit = choice % 3,
                                .priority = hasBit(choice, 6) ? Priority::Stop : Priority::Poll,
                                .steps = {steps.at(choice / 4 % 4), steps.at(choice / 16 % 4)},
                                .done = check});
        clock.advance(4ms * byteAt(bytes, at + 1));
        const QByteArray piece = bytes.mid(at + 3, byteAt(bytes, at + 2) % 32);
        stream.receive(hasBit(choice, 7) && !isTcp ? withCrc(piece) : piece);
        if (hasBit(byteAt(bytes, at + 2), 7))
            stream.hangUp();
    }
    clock.advance(3s);
    link->close();
}

} // namespace rigdeck::fuzz
