#include "devices/instruments/cutc16/cutc16_switches.h"
#include "devices/links/can/slcan_device.h"
#include "devices/links/modbus_frame.h"
#include "devices/links/register_value.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Tests the encoding and decoding of registers, SLCAN lines and DIP switches against literal values.
class RawValuesTest : public QObject
{
    Q_OBJECT

private slots:
    void registersOfEveryTypeAndOrder()
    {
        using enum RegisterType;
        const std::vector<std::tuple<RegisterType, Registers, QString>> cases = {
            {UInt16, {0xFFFE}, "65534"},
            {Int16, {0xFFFE}, "-2"},
            {UInt32, {0x0001, 0x0002}, "65538"},
            {Int32, {0xFFFF, 0xFFFE}, "-2"},
            {UInt64, {0xFFFF, 0xFFFF, 0xFFFF, 0xFFFE}, "18446744073709551614"},
            {Int64, {0x8000, 0, 0, 1}, "-9223372036854775807"},
            {Float32, {0x4240, 0x6666}, "48.1"},
            {Float64, {0xC004, 0, 0, 0}, "-2.5"}};
        for (auto [type, registers, text] : cases) {
            for (const WordOrder order : {WordOrder::HighFirst, WordOrder::LowFirst}) {
                QCOMPARE((RegisterFormat{type, order}.decodeText(registers)), text);
                QCOMPARE((RegisterFormat{type, order}.encodeText(text)), std::optional(registers));
                std::ranges::reverse(registers);
            }
        }
        QCOMPARE(RegisterFormat{Text}.decodeText(Registers{0x4142, 0x4300, 0x4444}), "ABC");
        QCOMPARE(RegisterFormat{Float32}.decodeText(Registers{0x7F80, 0}), "NaN");
        for (const auto &[type, text] : {std::pair(UInt16, "65536"),
                                         {UInt16, "-1"},
                                         {Int16, "1.5"},
                                         {Float32, "1e39"},
                                         {Bit, "2"},
                                         {Text, "温度"},
                                         {UInt64, "1e20"}})
            QVERIFY2(!RegisterFormat{type}.encodeText(text), text);
    }

    void registerNumbersCountFromOne()
    {
        QCOMPARE(RegisterAddress::ofNumber("40501")->text(), "holding 500 (40501)");
        QCOMPARE(RegisterAddress::ofNumber("365536")->text(), "input 65535 (365536)");
        QCOMPARE(bytesOf(RegisterAddress::ofNumber("10003")->read(9).request).toHex(), "0200020009");
        QCOMPARE(bytesOf(RegisterAddress::ofNumber("00001")->write({1}).request).toHex(), "050000ff00");
        for (const char *text : {"40000", "500", "20001", "465537", "4000x"})
            QVERIFY2(!RegisterAddress::ofNumber(text), text);
    }

    void slcanLinesBothWays()
    {
        for (const char *line : {"t11724240", "T0000006E0", "r7FF8", "R1FFFFFFF0"})
            QCOMPARE(slcanLineOf(parseSlcanLine(line).value()), line);
        QCOMPARE(parseSlcanLine("t06E1A50012EA5F").value().payload(), "\xA5");
        QCOMPARE(slcanLineOf(parseSlcanLine("r06E3000000").value()), "r06E3");
        const QCanBusFrame stamped = parseSlcanLine("T0000006E1a5EA5F").value();
        QVERIFY(stamped.frameId() == 110 && stamped.hasExtendedFrameFormat() && stamped.payload() == "\xA5");
        for (const char *line : {"", "z", "V1013", "t117", "t117242", "t1179000000000000000000", "t8000",
                                 "T200000000", "t11714G", "t-170"})
            QVERIFY2(!parseSlcanLine(line), line);
    }

    // The patterns start with S1, as the manual prints them.
    void dipSwitchesBothWays()
    {
        using cutc16::Switches;
        const auto positions = [](std::string text) {
            return Switches::Positions(std::string(text.rbegin(), text.rend()));
        };
        for (const auto &[text, meaning] : {std::pair("0000000000010000", Switches()),
                                            {"0001101000100010", {false, 430, 500'000, false, true, false}},
                                            {"1111111110010001", {true, 16'800, 83'333, true, false, true}},
                                            {"0110110110100011", {false, 1460, 62'500, false, true, true}}}) {
            QVERIFY2(Switches::from(positions(text)) == meaning, text);
            QCOMPARE(meaning.positions(), positions(text));
        }
        QCOMPARE(Switches::from(positions("0000000011100000")).bitRate, 62'500);
        QVERIFY(Switches::usesReserved(positions("0000000000000100")));
    }
};

RIGDECK_SUITE("raw_values", RawValuesTest)

} // namespace rigdeck::test

#include "raw_values_test.moc"
