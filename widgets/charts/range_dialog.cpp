#include "widgets/charts/range_dialog.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QGridLayout>
#include <QLineEdit>

namespace rigdeck {
namespace {

// The dialog that "Ranges…" in a chart's View menu opens. It deletes itself on closing.
class RangeDialog : public FormDialog
{
public:
    RangeDialog(QWidget &parent, ChartState &state)
        : FormDialog(parent, "rangeDialog", Tr::tr("Ranges"), Tr::tr("Apply")), m_state(state)
    {
        m_time = addLine("time", Tr::tr("Time"), state.timeText(state.roundedForView(state.shown().from)),
                         state.timeText(state.roundedForView(state.shown().to)));
        for (const Curve &curve : state.curves()) {
            if (curve.series.channel.item.type != ValueType::Number || m_lanes.contains(curve.lane()))
                continue;
            const auto manual = state.view().ranges.find(curve.lane());
            const bool isManual = manual != state.view().ranges.end();
            m_lanes[curve.lane()] =
                addLine(curve.lane(), curve.lane().isEmpty() ? Tr::tr("No unit") : curve.laneTitle(),
                        isManual ? figureText(manual->second.min) : QString(),
                        isManual ? figureText(manual->second.max) : QString());
            m_units[curve.lane()] = curve.series.channel.item.unit;
            for (QLineEdit *edit : m_lanes[curve.lane()])
                edit->setPlaceholderText(Tr::tr("automatic"));
        }
        setBody(m_grid);
    }

protected:
    void apply() override
    {
        std::map<QString, Range> ranges = m_state.view().ranges;
        for (const auto &[lane, ends] : m_lanes) {
            ranges.erase(lane);
            if ((ends[0]->text() + ends[1]->text()).trimmed().isEmpty())
                continue;
            const auto range = rangeIn(m_units[lane], ends);
            if (!range)
                return complain(range.error());
            ranges[lane] = *range;
        }
        const auto span = spanTyped();
        if (!span)
            return complain(span.error());
        m_state.change([&](ChartView &view) { view.ranges = ranges; });
        // The times are applied only if they were edited, because show() pauses a chart that is following.
        if (m_time[0]->isModified() || m_time[1]->isModified())
            m_state.show(*span);
        accept();
    }

private:
    using Ends = std::array<QLineEdit *, 2>;

    Ends addLine(const QString &name, const QString &title, const QString &low, const QString &high)
    {
        const Ends ends = {lineEdit(name + " from", Tr::tr("%1, from").arg(title), low),
                           lineEdit(name + " to", Tr::tr("%1, to").arg(title), high)};
        const int line = m_grid->rowCount();
        m_grid->addWidget(new TextLabel(title), line, 0);
        m_grid->addWidget(ends[0], line, 1);
        m_grid->addWidget(new TextLabel("–"), line, 2);
        m_grid->addWidget(ends[1], line, 3);
        for (QLineEdit *edit : ends)
            edit->setMinimumWidth(theme::em(14.5));
        return ends;
    }

    static tl::expected<Range, QString> rangeIn(const QString &unit, const Ends &ends)
    {
        if (ends[0]->text().trimmed().isEmpty() || ends[1]->text().trimmed().isEmpty())
            return tl::unexpected(Tr::tr("Give both ends of a range, or neither."));
        const Item item = Item::number({}, {}, unit, 0);
        const auto low = parseValue(item, ends[0]->text());
        const auto high = parseValue(item, ends[1]->text());
        if (!low || !high)
            return tl::unexpected(low ? high.error() : low.error());
        if (!isUsableRange({*low, *high}))
            return tl::unexpected(Tr::tr("The range ends before it begins."));
        return Range{*low, *high};
    }

    tl::expected<TimeSpan, QString> spanTyped() const
    {
        const Timeline &timeline = m_state.source().timeline();
        const std::optional<Time> from = timeline.parse(m_time[0]->text());
        const std::optional<Time> to = timeline.parse(m_time[1]->text());
        if (!from || !to)
            return tl::unexpected(timeline.notATime(m_time[from ? 1 : 0]->text()));
        if (*from > *to)
            return tl::unexpected(Tr::tr("The range ends before it begins."));
        return TimeSpan{*from, *to};
    }

    ChartState &m_state;
    QGridLayout *m_grid = new QGridLayout;
    Ends m_time{};
    std::map<QString, Ends> m_lanes;
    std::map<QString, QString> m_units; // by lane
};

} // namespace

void showRangeDialog(QWidget &parent, ChartState &state)
{
    (new RangeDialog(parent, state))->show();
}

} // namespace rigdeck
