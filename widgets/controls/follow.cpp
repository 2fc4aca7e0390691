#include "widgets/controls/follow.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QEvent>
#include <QTimer>

namespace rigdeck {
namespace {

// Implements follow(): it calls the refresh function while the widget is visible. The widget owns it.
class Follower : public QObject
{
public:
    Follower(QWidget &widget, const DeviceModel &device, std::function<void()> refresh)
        : QObject(&widget), m_refresh(std::move(refresh))
    {
        widget.installEventFilter(this);
        m_timer.callOnTimeout(this, [this] { m_refresh(); });
        connect(&device, &DeviceModel::updated, this, [this] {
            if (m_timer.isActive())
                m_refresh();
        });
    }

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::Show) {
            m_timer.start(1s);
            m_refresh();
        } else if (event->type() == QEvent::Hide) {
            m_timer.stop();
        }
        return false;
    }

private:
    std::function<void()> m_refresh;
    QTimer m_timer;
};

} // namespace

void follow(QWidget &widget, const DeviceModel &device, const std::function<void()> &refresh)
{
    new Follower(widget, device, refresh);
}

QString statusSummary(const DeviceStatus &status)
{
    switch (status.connection) {
    case Connection::Disconnected:
        return Tr::tr("disconnected");
    case Connection::Connecting:
        return Tr::tr("connecting");
    case Connection::Silent:
        return Tr::tr("no answer");
    case Connection::NoLink:
        return Tr::tr("no link");
    case Connection::Online:
        break;
    }
    if (status.alarm.severity == Severity::Normal)
        return status.condition.summary;
    // The summary stays beside the alarm, because the user must still see whether the output is on.
    return status.condition.summary + " · " + Tr::tr("alarm");
}

Severity statusSeverity(const DeviceStatus &status)
{
    return std::max(status.severity(), status.alarm.severity);
}

QString productName(const DeviceModel &device)
{
    const std::optional<ItemId> model = device.config().items.find("model");
    const QString reported = model ? device.state(*model).text : QString();
    return reported.isEmpty() ? device.config().type->product : reported;
}

QString shownValue(const BoundItem &bound)
{
    const ItemState &state = bound.state();
    if (state.quality == Quality::Unknown || state.quality == Quality::Stale)
        return "----";
    return bound.item().type == ValueType::Text
               ? state.text
               : displayText(bound.item(), state.value, state.rules.decimals);
}

QString shownWithUnit(const BoundItem &bound)
{
    return withUnit(shownValue(bound), bound.state().quality == Quality::Valid &&
                                               !bound.item().valueWords.contains(bound.state().value)
                                           ? bound.item().unit
                                           : QString());
}

QString ageText(const BoundItem &bound)
{
    const ItemState &state = bound.state();
    if (state.quality != Quality::Stale)
        return {};
    const auto seconds =
        std::chrono::floor<std::chrono::seconds>(bound.device().now() - state.received).count();
    return seconds < 120 ? Tr::tr("no data for %1 s").arg(seconds)
                         : Tr::tr("no data for %1 min").arg(seconds / 60);
}

} // namespace rigdeck
