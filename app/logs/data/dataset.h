#pragma once

#include "devices/threading/job.h"
#include "devices/timeseries/calculator.h"

#include <QJsonArray>

namespace rigdeck {

// A cell that holds no sample, where NaN is an invalid one.
inline constexpr double noSample = std::numeric_limits<double>::infinity();

// Some consecutive rows of a table. Their times never decrease.
struct Rows
{
    std::size_t width = 0;
    std::vector<Time> times;
    std::vector<double> cells; // row after row

    std::span<const double> row(std::size_t index) const
    {
        return std::span(cells).subspan(index * width, width);
    }
    void restart(std::size_t newWidth);
};

// What one pass over a dataset met with on the way.
struct ReadReport
{
    struct Stray
    {
        qint64 count = 0;
        QString first; // the text and its place
    };

    qint64 workDone = 0; // in the unit of Table::size
    qint64 rowsSkipped = 0;
    QString firstSkipped;            // the file and the line
    std::map<QString, Stray> strays; // words where a number belongs, by channel
    QStringList remarks;
    QString error; // why reading ended early

    // All but the error, in sentences.
    QStringList warnings() const;
};

// One pass over a table, in order of time.
class RowSource
{
public:
    virtual ~RowSource() = default;
    // Replaces `rows` with the next ones, of which there may be none. False at the end.
    virtual bool next(Rows &rows) = 0;
    // A foreign file's states become known only as they are read.
    virtual const Channel &channel(std::size_t column) const = 0;
};

// Channels that share their rows.
struct Table
{
    // One flag of a column that holds a flag word.
    struct Bit
    {
        Channel channel;
        std::size_t column = 0;

        double valueIn(double word) const;
    };

    std::vector<Channel> channels;
    std::vector<Bit> bits;
    qint64 size = 0; // of the work of reading it, about in bytes
    std::function<std::unique_ptr<RowSource>(ReadReport &)> open;
    Duration offset{}; // added to its times
};

// Tables on one timeline, which can be read any number of times, on any thread, in bounded memory.
struct Dataset
{
    using EventSink = std::function<bool(const Event &)>; // false ends the reading

    QString name;
    QString notes;
    bool simulated = false;
    Timeline timeline;
    std::vector<Table> tables;
    std::function<void(ReadReport &, const EventSink &)> readEvents; // empty if there are none
    QStringList files;
    QStringList remarks; // on how it was understood

    // Every channel that can be asked for, with or without the flags.
    std::vector<Channel> channels(bool withBits) const;
    QStringList names() const;
};

// For series in memory. It takes snapshots, so it must be called where they are written.
Table tableOf(const Series &series);

} // namespace rigdeck
