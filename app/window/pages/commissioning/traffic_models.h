#pragma once

#include "app/commissioning/interpreter.h"
#include "devices/timeseries/series.h"

#include <QAbstractTableModel>

#include <deque>

namespace rigdeck {

// One CAN frame or Modbus message. A CAN frame is decoded only when it is first shown or filtered.
struct TrafficRow
{
    Traffic traffic;
    mutable std::optional<Interpreter::Meaning> meaning{};
};
using RowPointer = std::shared_ptr<const TrafficRow>;

// The base of the two table models of a link's traffic. Added rows reach the screen only in refresh(). A
// TrafficView owns one model of each kind, on the GUI thread.
class TrafficModel : public QAbstractTableModel
{
public:
    enum Column { When, Direction, Address, Bytes, Words, ColumnCount };
    // This role gives a mask of the bytes that have just changed.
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

// The model that lists the latest traffic in order of arrival.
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

// The model with one row for each CAN identifier, or each kind of Modbus request and reply. A row shows the
// latest message and the rate.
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
        Duration step{};     // the running mean of the time between messages
        quint64 changed = 0; // masks of the bytes that changed in this second and in the one before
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
