#include "devices/links/link_fields.h"

#include "devices/links/can/can_adapters.h"
#include "devices/links/can/can_link.h"
#include "devices/links/serial_ports.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

QStringList serialPorts(const QString & /*plugin*/)
{
    return serialPortNames();
}

auto fixedValues(const QStringList &values)
{
    return [values](const QString &) { return values; };
}

std::vector<OptionField> canFields()
{
    return {OptionField::text("plugin", Tr::tr("Adapter driver"))
                .orElse("socketcan")
                .offering([](const QString &) { return canPlugins(); }),
            OptionField::text("interface", Tr::tr("Interface")).offering(canInterfaces),
            OptionField::number("bitrate", Tr::tr("Bit rate [bit/s]"))
                .proposing("500000")
                .offering(fixedValues({"125000", "250000", "500000", "1000000"}))
                .hinting(Tr::tr("Rigdeck checks a SocketCAN interface's rate, and never changes it.")),
            OptionField::number("data_bitrate", Tr::tr("CAN FD data rate [bit/s]"))
                .hinting(Tr::tr("Only for a bus with CAN FD."))};
}

std::vector<OptionField> tcpFields()
{
    return {OptionField::text("host", Tr::tr("IP address or host name")),
            OptionField::number("port", Tr::tr("TCP port")).orElse("502"),
            OptionField::number("timeout_ms", Tr::tr("Time-out [ms]")).orElse("500")};
}

std::vector<OptionField> rtuFields()
{
    return {OptionField::text("port", Tr::tr("Serial port")).offering(serialPorts),
            OptionField::number("baud", Tr::tr("Bit rate [bit/s]"))
                .orElse("9600")
                .offering(fixedValues({"4800", "9600", "19200", "38400", "115200"})),
            OptionField::choice("parity", Tr::tr("Parity"),
                                {{"none", Tr::tr("None")}, {"even", Tr::tr("Even")}, {"odd", Tr::tr("Odd")}})
                .orElse("even"),
            OptionField::number("stop_bits", Tr::tr("Stop bits")).orElse("1"),
            OptionField::number("timeout_ms", Tr::tr("Time-out [ms]")).orElse("300"),
            OptionField::number("gap_ms", Tr::tr("Pause before a request [ms]")).orElse("0")};
}

} // namespace

std::vector<Choice> linkTypeChoices()
{
    return {{"can", "CAN"}, {"modbus-tcp", "Modbus TCP (LAN)"}, {"modbus-rtu", "Modbus RTU (RS-485)"}};
}

std::vector<OptionField> linkFields(const QString &type)
{
    if (type == "can")
        return canFields();
    return type == "modbus-tcp" ? tcpFields() : rtuFields();
}

} // namespace rigdeck
