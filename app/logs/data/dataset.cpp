#include "app/logs/data/dataset.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr int maxStraysNamed = 8;

// The RowSource of a table from tableOf(), which reads a snapshot of one series.
class SnapshotSource : public RowSource
{
public:
    SnapshotSource(Channel channel, Samples samples, ReadReport &report)
        : m_channel(std::move(channel)), m_samples(std::move(samples)), m_report(report)
    {
    }

    bool next(Rows &rows) override
    {
        rows.restart(1);
        if (m_next == m_samples.size())
            return false;
        const std::span<const Time> times = m_samples.timesFrom(m_next);
        const std::span<const double> values = m_samples.valuesFrom(m_next);
        // Times are rounded to milliseconds as in a log, which brings most readings of a cycle into one row.
        for (const Time time : times)
            rows.times.emplace_back(std::chrono::round<std::chrono::milliseconds>(time.time_since_epoch()));
        rows.cells.assign(values.begin(), values.end());
        m_next += times.size();
        m_report.workDone += std::ssize(times);
        return true;
    }

    const Channel &channel(std::size_t /*column*/) const override { return m_channel; }

private:
    Channel m_channel;
    Samples m_samples;
    ReadReport &m_report;
    std::size_t m_next = 0;
};

} // namespace

void Rows::restart(std::size_t newWidth)
{
    width = newWidth;
    times.clear();
    cells.clear();
}

QStringList ReadReport::warnings() const
{
    QStringList all = remarks;
    if (rowsSkipped > 0) {
        all << Tr::tr("Rows skipped as damaged, incomplete or out of order: %1. The first is at %2.")
                   .arg(QString::number(rowsSkipped), firstSkipped);
    }
    int named = 0;
    for (const auto &[channel, stray] : strays) {
        if (++named > maxStraysNamed) {
            all << Tr::tr("Further channels with such cells: %1.").arg(strays.size() - maxStraysNamed);
            break;
        }
        all << Tr::tr("Cells of “%1” taken as invalid: %2. The first is %3.")
                   .arg(channel, QString::number(stray.count), stray.first);
    }
    return all;
}

double Table::Bit::valueIn(double word) const
{
    if (!std::isfinite(word))
        return word;
    const bool isWord = Range{0, std::numeric_limits<quint32>::max()}.contains(word);
    return isWord ? hasBit(static_cast<quint32>(word), channel.item.bitOf->index) : notANumber;
}

std::vector<Channel> Dataset::channels(bool withBits) const
{
    std::vector<Channel> all;
    for (const Table &table : tables) {
        all.insert(all.end(), table.channels.begin(), table.channels.end());
        for (std::size_t index = 0; withBits && index < table.bits.size(); ++index)
            all.push_back(table.bits[index].channel);
    }
    return all;
}

QStringList Dataset::names() const
{
    QStringList all;
    for (const Channel &channel : channels(true))
        all << channel.name;
    return all;
}

Table tableOf(const Series &series)
{
    const Samples &samples = series.history->samples();
    return {{series.channel},
            {},
            static_cast<qint64>(samples.size()),
            [channel = series.channel, held = std::make_shared<const Samples>(samples)](ReadReport &report) {
                return std::make_unique<SnapshotSource>(channel, *held, report);
            },
            series.offset};
}

} // namespace rigdeck
