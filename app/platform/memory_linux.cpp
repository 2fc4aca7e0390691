#include "app/platform/memory.h"

#include <QFile>
#include <QRegularExpression>

namespace rigdeck {

std::size_t logBudgetBytes()
{
    constexpr std::size_t minimum = 128'000'000;
    constexpr std::size_t whereUnknown = 2'000'000'000;
    QFile file("/proc/meminfo");
    const QString text = file.open(QIODevice::ReadOnly) ? QString::fromLatin1(file.readAll()) : QString();
    const QRegularExpressionMatch match = QRegularExpression(R"(MemAvailable:\s*(\d+) kB)").match(text);
    return match.hasMatch() ? std::max<std::size_t>(minimum, match.captured(1).toULongLong() * 1024 / 2)
                            : whereUnknown;
}

} // namespace rigdeck
