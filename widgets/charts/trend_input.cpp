#include "widgets/charts/trend_input.h"

#include "devices/model/tr.h"

#include <QKeyEvent>
#include <QMouseEvent>

#include <cmath>

namespace rigdeck {
namespace {

constexpr int grabDistance = 6; // pixels
constexpr double zoomPerNotch = 0.8;

// An event filter that turns mouse and key input on a TrendPlot into changes of the ChartState. The plot owns
// it.
class TrendInput : public QObject
{
public:
    TrendInput(TrendPlot &plot, ChartState &state) : QObject(&plot), m_plot(plot), m_state(state) {}

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        switch (event->type()) {
        case QEvent::MouseButtonPress:
            press(*static_cast<QMouseEvent *>(event));
            return true;
        case QEvent::MouseMove:
            move(static_cast<QMouseEvent *>(event)->position().toPoint());
            return true;
        case QEvent::MouseButtonRelease:
            release(static_cast<QMouseEvent *>(event)->position().toPoint());
            return true;
        case QEvent::MouseButtonDblClick:
            m_state.fit();
            return true;
        case QEvent::Wheel:
            wheel(*static_cast<QWheelEvent *>(event));
            return true;
        case QEvent::KeyPress:
            return key(static_cast<QKeyEvent *>(event)->key());
        case QEvent::Leave:
            m_plot.setPointer(std::nullopt);
            return false;
        default:
            return false;
        }
    }

private:
    enum class Drag { None, Pan, Box, Cursor };

    std::optional<std::size_t> cursorNear(int x) const
    {
        if (!m_state.cursors())
            return std::nullopt;
        const auto distance = [&](std::size_t which) {
            return std::abs(m_plot.xOf(m_state.cursors()->at(which)) - x);
        };
        const std::size_t nearer = distance(1) <= distance(0) ? 1 : 0;
        return distance(nearer) <= grabDistance ? std::optional(nearer) : std::nullopt;
    }

    void press(const QMouseEvent &event)
    {
        m_start = event.position().toPoint();
        m_shownAtStart = m_state.shown();
        m_plot.setPointer(std::nullopt);
        if (!m_plot.area().contains(m_start))
            return;
        if (event.button() == Qt::RightButton || event.modifiers().testFlag(Qt::ShiftModifier)) {
            m_drag = Drag::Box;
            m_state.setFollowing(false);
        } else if (const std::optional<std::size_t> cursor = cursorNear(m_start.x())) {
            m_drag = Drag::Cursor;
            m_cursor = *cursor;
        } else {
            m_drag = Drag::Pan;
        }
    }

    void move(QPoint position)
    {
        const int moved = position.x() - m_start.x();
        if (m_drag == Drag::None) {
            m_plot.setCursor(cursorNear(position.x()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
            m_plot.setPointer(position);
        } else if (m_drag == Drag::Box) {
            m_plot.setBox(boxTo(position));
        } else if (m_drag == Drag::Cursor) {
            const int x = std::clamp(position.x(), m_plot.area().left(), m_plot.area().right() + 1);
            m_state.moveCursor(m_cursor, m_state.roundedForView(m_plot.timeAt(x)));
        } else if (std::abs(moved) > 2 || !m_state.isFollowing()) {
            panBy(m_shownAtStart, -static_cast<double>(moved) / m_plot.area().width());
        }
    }

    void release(QPoint position)
    {
        if (std::exchange(m_drag, Drag::None) != Drag::Box)
            return;
        m_plot.setBox(std::nullopt);
        const QRect box = boxTo(position);
        if (box.width() < grabDistance)
            return;
        // A flat box, or one over several lanes, chooses only a time.
        for (const TrendPlot::Scale &scale : m_plot.scales()) {
            if (box.height() > 2 * grabDistance && scale.area.contains(box))
                m_state.setRange(scale.lane, {scale.valueAt(box.bottom()), scale.valueAt(box.top())});
        }
        m_state.show({m_plot.timeAt(box.left()), m_plot.timeAt(box.right())});
    }

    void wheel(const QWheelEvent &event)
    {
        const double factor = std::pow(zoomPerNotch, event.angleDelta().y() / 120.0);
        const QPoint position = event.position().toPoint();
        std::optional<TrendPlot::Scale> under;
        for (const TrendPlot::Scale &scale : m_plot.scales())
            under = scale.labels.contains(position) ? scale : under;
        if (under) {
            const double about = under->valueAt(position.y());
            m_state.setRange(under->lane, {about + (under->range.min - about) * factor,
                                           about + (under->range.max - about) * factor});
        } else if (!m_plot.area().isEmpty()) {
            const TimeSpan shown = m_state.shown();
            const double share =
                static_cast<double>(position.x() - m_plot.area().left()) / m_plot.area().width();
            m_state.zoom(factor,
                         shown.from + fromSeconds(toSeconds(shown.length()) * std::clamp(share, 0.0, 1.0)));
        }
    }

    bool key(int key)
    {
        const TimeSpan shown = m_state.shown();
        if (key == Qt::Key_Left || key == Qt::Key_Right)
            panBy(shown, key == Qt::Key_Left ? -0.2 : 0.2);
        else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
            m_state.zoom(key == Qt::Key_Minus ? 2 : 0.5, shown.from + shown.length() / 2);
        else if (key == Qt::Key_Home)
            m_state.fit();
        else if (key == Qt::Key_End || key == Qt::Key_Space)
            m_state.setFollowing(key == Qt::Key_End || !m_state.isFollowing());
        else
            return false;
        return true;
    }

    void panBy(TimeSpan span, double share)
    {
        const Duration shift = fromSeconds(toSeconds(span.length()) * std::clamp(share, -2.0, 2.0));
        m_state.show({span.from + shift, span.to + shift});
    }

    QRect boxTo(QPoint position) const { return QRect::span(m_start, position) & m_plot.area(); }

    TrendPlot &m_plot;
    ChartState &m_state;
    Drag m_drag = Drag::None;
    QPoint m_start;
    TimeSpan m_shownAtStart;
    std::size_t m_cursor = 0;
};

} // namespace

void acceptTrendInput(TrendPlot &plot, ChartState &state)
{
    plot.setMouseTracking(true);
    plot.setFocusPolicy(Qt::StrongFocus);
    plot.setContextMenuPolicy(Qt::PreventContextMenu);
    plot.setAccessibleDescription(trendInputHelp());
    plot.installEventFilter(new TrendInput(plot, state));
}

QString trendInputHelp()
{
    return Tr::tr(
        "Drag to pan. The wheel zooms the time, or the axis that it is over. Shift-drag zooms to a box, "
        "and a double click fits all. Keys: ← → + − Home End.");
}

} // namespace rigdeck
