#pragma once

#include "app/commissioning/interpreter.h"
#include "devices/timeseries/series.h"

#include <QAbstractTableModel>

#include <deque>

namespace rigdeck {

// One piece of traffic. A CAN frame is put into words only if somebody looks at it.
struct TrafficRow
{
    Traffic traffic;
    mutable std::optional<Interpreter::Meaning> meaning{};
};
using RowPointer = std::shared_ptr<const TrafficRow>;

// What the two views of a link's traffic share. Nothing changes on the screen between refreshes.
class TrafficModel : public QAbstractTableModel
{
public:
    enum Column { When, Direction, Address, Bytes, Words, ColumnCount };
    // A mask of the bytes that have just changed.
    static constexpr int changedRole = Qt::UserRole;

    TrafficModel(Interpreter &interpreter, Bus bus) : m_interpreter(interpreter), m_bus(bus) {}

    virtual void add(const RowPointer &row) = 0;
    virtual void refresh(Time now) = 0;
    virtual void clear() = 0;
    virtual void setPaused(bool paused) = 0;
    void setFilter(const TrafficFilter &filter);

    int columnCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    virtual const TrafficRow &rowAt(int row) const = 0;
    virtual QString whenText(int row) const = 0;
    virtual QString whenTitle() const = 0;
    virtual void filterAgain() = 0;
    bool accepts(const TrafficRow &row) const;

private:
    const Interpreter::Meaning &meaningOf(const TrafficRow &row) const;

    Interpreter &m_interpreter;
    Bus m_bus;
    TrafficFilter m_filter;
};

// The latest traffic, in order.
class ScrollingTraffic : public TrafficModel
{
public:
    static constexpr std::size_t maxRows = 20'000;

    ScrollingTraffic(Interpreter &interpreter, Bus bus, Timeline timeline);

    void add(const RowPointer &row) override;
    void refresh(Time now) override;
    void clear() override;
    void setPaused(bool paused) override;
    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
    }

private:
    struct Rows
    {
        std::deque<RowPointer> kept;
        std::size_t dropped = 0;
    };

    const TrafficRow &rowAt(int row) const override { return *m_shown[row]; }
    QString whenText(int row) const override;
    QString whenTitle() const override;
    void filterAgain() override;

    Timeline m_timeline;
    Rows m_live;
    std::optional<Rows> m_frozen;
    std::size_t m_next = 0; // the number of the first row that has not been filtered
    std::deque<RowPointer> m_shown;
};

// The last of each identifier, or of each Modbus request and reply, with its rate.
class TrafficByIdentifier : public TrafficModel
{
public:
    static constexpr std::size_t maxRows = 4096;

    using TrafficModel::TrafficModel;

    void add(const RowPointer &row) override;
    void refresh(Time now) override;
    void clear() override;
    void setPaused(bool paused) override;
    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
    }
    QVariant data(const QModelIndex &index, int role) const override;

private:
    using Key = std::tuple<bool, quint32, QByteArray, Traffic::Kind, bool>;
    struct Entry
    {
        RowPointer last;
        qint64 count = 0;
        Duration step{};     // a running mean
        quint64 changed = 0; // in this second and the one before
        quint64 changedBefore = 0;
        Time changedSince{};
    };

    const TrafficRow &rowAt(int row) const override { return *m_shown[row].second.last; }
    QString whenText(int row) const override;
    QString whenTitle() const override;
    void filterAgain() override { refresh(m_now); }

    std::map<Key, Entry> m_live;
    std::optional<std::map<Key, Entry>> m_frozen;
    std::vector<std::pair<Key, Entry>> m_shown;
    Time m_now;
};

} // namespace rigdeck
