#include "app/logs/reading/log_reader.h"
#include "app/logs/reading/log_source.h"
#include "app/platform/memory.h"
#include "tests/benchmarks/benchmarks.h"

#include <QFile>

#include <cmath>
#include <unistd.h>

namespace rigdeck::bench {
namespace {

constexpr int liveChannels = 60;
constexpr int samplesPerSecond = 10;

} // namespace

qint64 residentBytes()
{
    QFile file("/proc/self/statm");
    return file.open(QIODevice::ReadOnly)
               ? file.readAll().split(' ').at(1).toLongLong() * sysconf(_SC_PAGESIZE)
               : 0;
}

QJsonObject openWholeLog(const QString &path)
{
    const Time start = Clock::now();
    Progress progress;
    const RecordedLog log =
        readLog(openLog(path, {}, progress).value().withComputed(), logBudgetBytes(), progress).value();
    const Duration taken = Clock::now() - start;
    qint64 samples = 0;
    for (const Series &series : log.series)
        samples += series.channel.item.bitOf ? 0 : static_cast<qint64>(series.history->samples().size());
    return {
        {"seconds", toSeconds(taken)}, {"samples", samples}, {"warnings", log.report.warnings().join(' ')}};
}

QJsonObject feedHistory(int days, std::size_t budgetBytes)
{
    const qint64 before = residentBytes();
    std::vector<History> histories(liveChannels);
    std::vector<History *> all;
    all.reserve(histories.size());
    for (History &history : histories)
        all.push_back(&history);
    QJsonArray resident;
    for (Time second; second < Time(24h * days); second += 1s) {
        for (int tick = 0; tick < samplesPerSecond; ++tick) {
            for (History &history : histories)
                history.append({second + tick * 100ms, static_cast<double>(tick)});
        }
        fitToBudget(all, budgetBytes); // as often as the rig does
        if ((second + 1s).time_since_epoch() % 24h == Duration())
            resident << residentBytes() - before;
    }
    return {{"resident_bytes", resident},
            {"detail_hours",
             toSeconds(histories[0].samples().back().time - histories[0].samples().front().time) / 3600}};
}

} // namespace rigdeck::bench
