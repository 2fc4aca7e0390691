#include "devices/links/traffic.h"
#include <array>

namespace rigdeck {

QString trafficText(const Traffic &traffic)
{
    // In the order of Traffic::Kind.
    constexpr std::array kinds = {"frame",        "remote-frame", "error-frame", "bus-off",
                                  "unsent-frame", "request",      "reply",       "no-reply",
                                  "bad-crc",      "garbled",      "late-reply",  "stray"};
    const QString address = traffic.isCan()
                                ? QString("%1").arg(traffic.id, traffic.extended ? 8 : 3, 16, QChar('0'))
                                : "unit " + QString::number(traffic.id);
    return QString("%1 %2 %3 %4")
        .arg(traffic.sent ? "sent" : "got", kinds.at(static_cast<std::size_t>(traffic.kind)), address,
             traffic.data.toHex())
        .trimmed();
}

} // namespace rigdeck
