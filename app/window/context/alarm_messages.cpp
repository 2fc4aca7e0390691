#include "app/window/context/alarm_messages.h"
#include "app/rig/rig.h"
#include "app/window/context/messages.h"
#include "app/window/context/preferences.h"
#include "devices/model/tr.h"

#include <QApplication>

namespace rigdeck {
namespace {

// An acknowledged trip is shown again, because it still keeps the outputs off.
QString bannerTextOf(const AlarmState &alarm)
{
    if (!alarm.isRaised || alarm.isOwnFault || (alarm.isAcknowledged && !alarm.stops))
        return {};
    if (!alarm.stops)
        return (alarm.isActive ? Tr::tr("Alarm “%1”: %2.") : Tr::tr("Alarm “%1”, now over: %2."))
            .arg(alarm.name, alarm.cause);
    const QString next =
        alarm.isActive
            ? (alarm.isAcknowledged ? Tr::tr("The outputs stay off for as long as the cause is there.")
                                    : QString())
            : Tr::tr("The cause has gone. Acknowledge, to allow switching on again.");
    return (Tr::tr("TRIPPED by “%1”: %2.").arg(alarm.name, alarm.cause) + ' ' + next).trimmed();
}

} // namespace

void announceAlarms(Rig &rig, Messages &messages, QWidget &window)
{
    QObject::connect(&rig, &Rig::alarmsChanged, &messages,
                     [&, shown = std::map<QString, QString>()]() mutable {
                         std::map<QString, QString> before = std::exchange(shown, {});
                         for (const AlarmState &alarm : rig.alarms()) {
                             const QString text = bannerTextOf(alarm);
                             if (text.isEmpty())
                                 continue;
                             if (before[alarm.name] != text)
                                 messages.post({"alarm " + alarm.name, alarm.severity, text,
                                                [&rig, name = alarm.name] { rig.acknowledge(name); }});
                             shown[alarm.name] = text;
                             before.erase(alarm.name);
                         }
                         for (const auto &[name, text] : before)
                             messages.withdraw("alarm " + name);
                     });
    auto *timer = new QTimer(&rig);
    timer->callOnTimeout(&window, [&rig, &window] {
        const auto wantsAttention = [](const AlarmState &alarm) {
            return alarm.isRaised && !alarm.isAcknowledged;
        };
        if (std::ranges::any_of(rig.alarms(), wantsAttention) && preferences::soundsAlarms()) {
            QApplication::beep();
            QApplication::alert(&window);
        }
    });
    timer->start(1500ms);
}

} // namespace rigdeck
