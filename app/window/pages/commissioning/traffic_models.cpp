#include "app/window/pages/commissioning/traffic_models.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

namespace rigdeck {
namespace {

// A filter that needs decoded text is slow over a full list, so each refresh filters for at most this long.
constexpr Duration maxFiltering = 15ms;
constexpr Duration changeShownFor = 1s;

quint64 differingBytes(const QByteArray &before, const QByteArray &after)
{
    quint64 mask = 0;
    for (qsizetype i = 0; i < std::min(after.size(), longestFdFrame); ++i)
        mask |= static_cast<quint64>(i >= before.size() || before[i] != after[i]) << i;
    return mask;
}

} // namespace

void TrafficModel::setFilter(const TrafficFilter &filter)
{
    m_filter = filter;
    filterAgain();
}

QVariant TrafficModel::data(const QModelIndex &index, int role) const
{
    const TrafficRow &row = rowAt(index.row());
    if (role == Qt::FontRole && index.column() != Words)
        return theme::digitFont(0.9);
    if (role == Qt::ForegroundRole && row.traffic.isTrouble())
        return theme::frame().amberText;
    if (role == Qt::ToolTipRole && index.column() >= Bytes)
        return plainToolTip(index.data().toString());
    if (role != Qt::DisplayRole)
        return {};
    switch (index.column()) {
    case When:
        return whenText(index.row());
    case Direction:
        return directionText(row.traffic);
    case Address:
        return addressText(row.traffic);
    case Bytes:
        return bytesText(row.traffic);
    default:
        return theme::marked(row.traffic.isTrouble() ? Severity::Warning : Severity::Normal,
                             meaningOf(row).line());
    }
}

QVariant TrafficModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{whenTitle(), "⇄", m_bus == Bus::Can ? Tr::tr("Identifier") : Tr::tr("Address"),
                       Tr::tr("Bytes"), Tr::tr("Meaning")}
        .value(section);
}

bool TrafficModel::accepts(const TrafficRow &row) const
{
    return m_filter.isEmpty() ||
           m_filter.accepts(row.traffic, [&]() -> const Interpreter::Meaning & { return meaningOf(row); });
}

const Interpreter::Meaning &TrafficModel::meaningOf(const TrafficRow &row) const
{
    return row.meaning ? *row.meaning : row.meaning.emplace(m_interpreter.explain(row.traffic));
}

ScrollingTraffic::ScrollingTraffic(Interpreter &interpreter, Bus bus, Timeline timeline)
    : TrafficModel(interpreter, bus), m_timeline(std::move(timeline))
{
}

void ScrollingTraffic::add(const RowPointer &row)
{
    m_live.kept.push_back(row);
    if (m_live.kept.size() > maxRows) {
        m_live.kept.pop_front();
        ++m_live.dropped;
    }
}

void ScrollingTraffic::refresh(Time /*now*/)
{
    const Rows &rows = m_frozen ? *m_frozen : m_live;
    const Time deadline = Clock::now() + maxFiltering;
    std::vector<RowPointer> fresh;
    for (m_next = std::max(m_next, rows.dropped);
         m_next < rows.dropped + rows.kept.size() && Clock::now() < deadline; ++m_next) {
        if (const RowPointer &row = rows.kept[m_next - rows.dropped]; accepts(*row))
            fresh.push_back(row);
    }
    if (const auto excess = static_cast<int>(m_shown.size() + fresh.size() - maxRows); excess > 0) {
        beginRemoveRows({}, 0, excess - 1);
        m_shown.erase(m_shown.begin(), m_shown.begin() + excess);
        endRemoveRows();
    }
    if (fresh.empty())
        return;
    beginInsertRows({}, rowCount({}), rowCount({}) + static_cast<int>(fresh.size()) - 1);
    m_shown.insert(m_shown.end(), fresh.begin(), fresh.end());
    endInsertRows();
}

void ScrollingTraffic::clear()
{
    m_live = {};
    if (m_frozen)
        m_frozen = Rows();
    filterAgain();
}

void ScrollingTraffic::setPaused(bool paused)
{
    m_frozen = paused ? std::optional(m_live) : std::nullopt;
}

QString ScrollingTraffic::whenText(int row) const
{
    const Time time = rowAt(row).traffic.time;
    return m_timeline.hasClock() ? m_timeline.wallAt(time).toString("HH:mm:ss.zzz")
                                 : roundedText(m_timeline.secondsAt(time), 4);
}

QString ScrollingTraffic::whenTitle() const
{
    return Tr::tr("Time");
}

void ScrollingTraffic::filterAgain()
{
    beginResetModel();
    m_shown.clear();
    m_next = 0;
    endResetModel();
}

void TrafficByIdentifier::add(const RowPointer &row)
{
    constexpr qsizetype functionAndAddress = 3;
    constexpr qint64 stepsAveraged = 16;
    const Traffic &traffic = row->traffic;
    const QByteArray &request = traffic.kind == Traffic::Kind::Request ? traffic.data : traffic.request;
    const Key key{traffic.extended, traffic.id, request.left(functionAndAddress), traffic.kind, traffic.sent};
    if (m_live.size() >= maxRows && !m_live.contains(key))
        return;
    Entry &entry = m_live[key];
    if (const RowPointer before = std::exchange(entry.last, row)) {
        entry.step +=
            (traffic.time - before->traffic.time - entry.step) / std::min(entry.count, stepsAveraged);
        if (const Duration age = traffic.time - entry.changedSince; age > changeShownFor) {
            entry.changedBefore = age < 2 * changeShownFor ? entry.changed : 0;
            entry.changed = 0;
            entry.changedSince = traffic.time;
        }
        entry.changed |= differingBytes(before->traffic.data, traffic.data);
    }
    ++entry.count;
}

void TrafficByIdentifier::refresh(Time now)
{
    if (!m_frozen)
        m_now = now;
    std::vector<std::pair<Key, Entry>> shown;
    std::ranges::copy_if(m_frozen ? *m_frozen : m_live, std::back_inserter(shown),
                         [this](const auto &each) { return accepts(*each.second.last); });
    const auto keyOf = [](const auto &each) { return each.first; };
    if (!std::ranges::equal(shown, m_shown, {}, keyOf, keyOf)) {
        beginResetModel();
        m_shown = shown;
        endResetModel();
    } else if (!shown.empty()) {
        m_shown = shown;
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, ColumnCount - 1));
    }
}

void TrafficByIdentifier::clear()
{
    m_live.clear();
    if (m_frozen)
        m_frozen->clear();
    filterAgain();
}

void TrafficByIdentifier::setPaused(bool paused)
{
    m_frozen = paused ? std::optional(m_live) : std::nullopt;
}

QVariant TrafficByIdentifier::data(const QModelIndex &index, int role) const
{
    if (role != changedRole)
        return TrafficModel::data(index, role);
    const Entry &entry = m_shown[index.row()].second;
    return QVariant::fromValue(
        m_now - entry.last->traffic.time < 2 * changeShownFor ? entry.changed | entry.changedBefore : 0);
}

// An identifier that has stopped arriving is shown without a rate.
QString TrafficByIdentifier::whenText(int row) const
{
    const Entry &entry = m_shown[row].second;
    const bool isComing = entry.step > Duration() && m_now - entry.last->traffic.time < 3 * entry.step + 1s;
    const QString rate =
        isComing ? roundedText(1 / toSeconds(entry.step), entry.step < 10ms ? 0 : 1) + "/s" : "—";
    return rate.rightJustified(7) + QString::number(entry.count).rightJustified(9);
}

QString TrafficByIdentifier::whenTitle() const
{
    return Tr::tr("Rate and count");
}

} // namespace rigdeck
