#include "widgets/charts/trend_marks.h"

#include "devices/model/tr.h"
#include "widgets/controls/theme.h"

#include <QPainter>

namespace rigdeck {
namespace {

constexpr int eventReach = 5; // pixels
constexpr std::ptrdiff_t maxEventsRead = 4;
// When many events share one mark, only this many are searched for the most important one.
constexpr std::ptrdiff_t maxEventsWeighed = 200;

auto firstEventFrom(const ChartState &state, Time time)
{
    return std::ranges::lower_bound(state.source().events(), time, {}, &Event::time);
}

// Ranks an event: 2 for a note, 1 for trouble, otherwise 0. The kind is tested as well as the severity,
// because a log does not keep the severity.
int weightOf(const Event &event)
{
    if (event.kind == EventKind::Note)
        return 2;
    return event.severity != Severity::Normal || event.kind == EventKind::Fault ||
           event.kind == EventKind::Warning || event.kind == EventKind::Stop ||
           event.kind == EventKind::Alarm;
}

void paintEventMark(QPainter &painter, const Event &event, double x, const QRect &area, double room)
{
    const int weight = weightOf(event);
    const QColor colour =
        std::array{theme::frame().quietText, theme::amber, theme::frame().accentText}.at(weight);
    const double size = theme::em(0.3);
    const double top = area.top() - size;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({{x - size, top}, {x + size, top}, {x, top + 2 * size}}));
    if (weight == 0)
        return;
    painter.setPen(QPen(colour, 1, Qt::DotLine));
    painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    if (event.kind == EventKind::Note && room > theme::em(3))
        painter.drawText(
            QPointF(x + 2 * size, top + theme::em(0.8)),
            painter.fontMetrics().elidedText(event.text.simplified(), Qt::ElideRight,
                                             std::min(static_cast<int>(room - 3 * size), theme::em(14))));
}

} // namespace

std::vector<ReadoutLine> readoutAt(const TrendPlot &plot, const ChartState &state, int x)
{
    const Timeline &timeline = state.source().timeline();
    const Time time = plot.timeAt(x);
    const bool isInside = time <= state.source().extent().to;
    std::vector<ReadoutLine> lines = {
        {{},
         timeline.text(time),
         timeline.hasClock()
             ? durationText(std::chrono::round<std::chrono::milliseconds>(time - timeline.zero))
             : QString()}};
    for (const Curve &curve : state.curves())
        lines.push_back({curve.colour, curve.label,
                         curve.series.channel.text(isInside ? curve.series.valueAt(time) : notANumber)});
    if (!state.view().showsEvents)
        return lines;
    const auto first = firstEventFrom(state, plot.timeAt(x - eventReach));
    const std::ptrdiff_t count = firstEventFrom(state, plot.timeAt(x + eventReach)) - first;
    for (std::ptrdiff_t index = 0; index < std::min(count, maxEventsRead); ++index)
        lines.push_back({{}, "▼ " + first[index].source + ": " + first[index].text.simplified(), {}});
    if (count > maxEventsRead)
        lines.push_back({{}, Tr::tr("%1 more").arg(count - maxEventsRead), {}});
    return lines;
}

void paintReadout(QPainter &painter, const TrendPlot &plot, QPoint pointer,
                  const std::vector<ReadoutLine> &lines)
{
    const QRect area = plot.area();
    painter.setPen(theme::frame().quietText);
    painter.drawLine(pointer.x(), area.top(), pointer.x(), area.bottom());

    painter.setFont(theme::font(0.88));
    const QFontMetrics metrics = painter.fontMetrics();
    const int margin = theme::em(0.5);
    const int key = theme::em(1.1);
    int width = 0;
    for (const ReadoutLine &line : lines)
        width = std::max(width, key + metrics.horizontalAdvance(line.label + line.value) + theme::em(1.2));
    width = std::min({width, theme::em(34), area.width() / 2});
    const int count =
        std::min(static_cast<int>(lines.size()), (plot.height() - 2 * margin) / metrics.height());
    QRect box(pointer.x() + theme::em(1), 0, width + 2 * margin, count * metrics.height() + 2 * margin);
    if (box.right() > plot.width())
        box.moveRight(pointer.x() - theme::em(1));
    box.moveTop(std::max(0, std::min(pointer.y() - box.height() / 2, plot.height() - box.height() - 1)));
    painter.setPen(theme::frame().border);
    painter.setBrush(theme::frame().card);
    painter.drawRect(box);

    painter.setPen(theme::frame().text);
    QRect row(box.left() + margin, box.top() + margin, width, metrics.height());
    for (const ReadoutLine &line : std::span(lines).first(count)) {
        const QRect words = row.adjusted(line.colour.isValid() ? key : 0, 0, 0, 0);
        if (line.colour.isValid())
            painter.fillRect(row.left(), row.center().y(), theme::em(0.7), 3, line.colour);
        painter.drawText(words, Qt::AlignVCenter | Qt::TextSingleLine,
                         metrics.elidedText(line.label, Qt::ElideRight,
                                            words.width() - metrics.horizontalAdvance(line.value) - margin));
        painter.drawText(words, Qt::AlignVCenter | Qt::AlignRight | Qt::TextSingleLine, line.value);
        row.translate(0, metrics.height());
    }
}

// One mark for every few pixels at most, so that the cost does not follow the number of events.
void paintEventMarks(QPainter &painter, const TrendPlot &plot, const ChartState &state)
{
    const QRect area = plot.area();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(theme::font(0.85));
    const auto end = firstEventFrom(state, plot.timeAt(area.right() + 1) + Duration(1));
    double nextNote = area.right();
    std::vector<const Event *> marks;
    for (auto first = firstEventFrom(state, plot.timeAt(area.left())); first < end;) {
        const auto next = std::clamp(firstEventFrom(state, plot.timeAt(plot.xOf(first->time) + eventReach)),
                                     first + 1, end);
        marks.push_back(&*std::ranges::max_element(first, first + std::min(next - first, maxEventsWeighed),
                                                   {}, weightOf));
        first = next;
    }
    for (auto mark = marks.rbegin(); mark != marks.rend(); ++mark) {
        const double x = plot.xOf((*mark)->time);
        paintEventMark(painter, **mark, x, area, nextNote - x);
        nextNote = (*mark)->kind == EventKind::Note ? x : nextNote;
    }
    painter.restore();
}

// A threshold outside the axis range gets only a label at the edge, since widening the range to include it
// could flatten the curve.
void paintLevels(QPainter &painter, const TrendPlot::Scale &scale, const Curve &curve,
                 const ChartSource &source)
{
    painter.setFont(theme::font(0.8));
    const int height = painter.fontMetrics().height();
    int left = scale.area.left() + theme::em(0.4);
    for (const ChartSource::Level &level : source.levels()) {
        if (level.channel != curve.name())
            continue;
        const double share =
            std::clamp((level.value - scale.range.min) / (scale.range.max - scale.range.min), 0.0, 1.0);
        const int y = scale.area.bottom() - qRound(share * scale.area.height());
        painter.setPen(QPen(level.severity == Severity::Fault
                                ? theme::red.lighter(theme::isDark() ? 140 : 100)
                                : theme::frame().amberText,
                            1, Qt::DashLine));
        QString text = level.name.simplified() + ' ' + curve.series.channel.text(level.value);
        if (scale.range.contains(level.value))
            painter.drawLine(scale.area.left(), y, scale.area.right(), y);
        else
            text.prepend(share > 0 ? "↑ " : "↓ ");
        const QRect tag(left, y - height >= scale.area.top() ? y - height : y + 1,
                        painter.fontMetrics().horizontalAdvance(text) + 4, height);
        painter.fillRect(tag, theme::frame().card);
        painter.drawText(tag, Qt::AlignCenter, text);
        left += tag.width() + theme::em(1);
    }
}

void paintCursors(QPainter &painter, const TrendPlot &plot, const ChartState &state)
{
    const QRect area = plot.area();
    painter.setFont(theme::font(0.85, QFont::DemiBold));
    for (std::size_t which = 0; state.cursors() && which < 2; ++which) {
        const double x = plot.xOf(state.cursors()->at(which));
        if (x < area.left() - 1 || x > area.right() + 2)
            continue;
        const QRectF tag(x - theme::em(0.6), area.bottom() - theme::em(1.2), theme::em(1.2), theme::em(1.2));
        painter.setPen(theme::frame().text);
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        painter.fillRect(tag, theme::frame().text);
        painter.setPen(theme::frame().card);
        painter.drawText(tag, Qt::AlignCenter, which == 0 ? "A" : "B");
    }
}

} // namespace rigdeck
