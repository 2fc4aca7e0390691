#include "app/logs/recording/clock_watch.h"

#include "app/logs/csv_text.h"
#include "devices/model/tr.h"

namespace rigdeck {

QString ClockWatch::look(Time now, const QDateTime &wallTime)
{
    constexpr double minJumpSeconds = 2;
    const QDateTime before =
        std::exchange(m_lastWallTime, wallTime.toOffsetFromUtc(wallTime.offsetFromUtc()));
    const double jump =
        static_cast<double>(before.msecsTo(wallTime)) / 1000 - toSeconds(now - std::exchange(m_last, now));
    if (std::abs(jump) >= minJumpSeconds)
        return Tr::
            tr("The computer's clock jumped by %1 s, or the computer slept. The log's times go on without "
               "the jump.")
                .arg(QString::asprintf("%+.0f", jump));
    if (before.offsetFromUtc() != wallTime.offsetFromUtc())
        return Tr::tr("Local time is now UTC%1. The log keeps the offset that it started with.")
            .arg(utcOffsetText(wallTime));
    return {};
}

} // namespace rigdeck
