#pragma once

#include "app/logs/data/run_record.h"
#include "devices/threading/job.h"
#include "devices/timeseries/calculator.h"

#include <QJsonArray>

namespace rigdeck {

// Marks a cell that holds no sample. NaN, by contrast, marks a sample that is invalid.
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

// The progress of one pass over a dataset, and the problems that it has found.
struct ReadReport
{
    // Counts one channel's cells that could not be read as values.
    struct InvalidCells
    {
        qint64 count = 0;
        QString first; // the text and its place
    };

    qint64 workDone = 0; // in the unit of Table::size
    qint64 rowsSkipped = 0;
    QString firstSkipped;                   // the file and the line
    std::map<QString, InvalidCells> strays; // words where a number belongs, by channel
    QStringList remarks;
    QString error; // why reading ended early

    // Describes all the problems except `error`, in sentences.
    QStringList warnings() const;
};

// The interface for one pass over a table, in order of time. The caller of Table::open owns it, and may use
// it on any one thread at a time.
class RowSource
{
public:
    virtual ~RowSource() = default;
    // Replaces `rows` with the next ones, of which there may be none. False at the end.
    virtual bool next(Rows &rows) = 0;
    // A foreign file's states become known only as they are read.
    virtual const Channel &channel(std::size_t column) const = 0;
};

// A group of channels that share their rows. It is a value, and each call of `open` starts a new pass over
// those rows.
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
    qint64 size = 0; // the work of reading it, roughly in bytes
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
    std::shared_ptr<const std::vector<RunRecord>> runs = std::make_shared<std::vector<RunRecord>>();
    QStringList files;
    QStringList remarks; // notes on how the files were interpreted

    // Every channel that can be asked for, with or without the flags.
    std::vector<Channel> channels(bool withBits) const;
    QStringList names() const;
};

// Makes a table from a series in memory. It takes a snapshot, so it must be called on the thread that writes
// the series.
Table tableOf(const Series &series);

} // namespace rigdeck
