#include "devices/links/traffic.h"
#include "devices/model/logging.h"
#include "tests/benchmarks/benchmarks.h"

namespace rigdeck::bench {

QJsonObject disabledLogging(int statements)
{
    const Traffic traffic = Traffic::of({0x6e, false, QByteArray(8, 0)}, Clock::now(), false);
    const Time start = Clock::now();
    for (int count = 0; count < statements; ++count)
        qCDebug(logCan).noquote() << trafficText(traffic);
    return {{"seconds", toSeconds(Clock::now() - start)}};
}

} // namespace rigdeck::bench
