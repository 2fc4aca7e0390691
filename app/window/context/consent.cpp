#include "app/window/context/consent.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QPointer>

namespace rigdeck {
namespace {

QString runWarningFor(const QString &what)
{
    return Tr::tr("A sequence is running, and this may spoil its result: %1.").arg(what);
}

QString questionBefore(const DeviceModel &device, const Item &item, double value)
{
    QString what = device.config().label + " · " + item.label;
    if (!item.isBareAction())
        what += " → " + withUnit(displayText(item, value, item.decimals), item.unit);
    const QString caution = item.needsConsent(value) ? item.caution : QString();
    return device.isInRun() ? (runWarningFor(what) + ' ' + caution).trimmed() : what + ": " + caution;
}

} // namespace

void askForConsents(DeviceModel &device, Messages &messages)
{
    QObject::connect(&device, &DeviceModel::consentNeeded, &messages, [&](ItemId id, double value) {
        messages.ask(
            questionBefore(device, device.config().items[id], value),
            {{Tr::tr("Go ahead"), [&device, id, value] { device.write(id, value, Origin::Window); }}});
    });
    QObject::connect(&device, &DeviceModel::runConsentNeeded, &messages,
                     [&](const QString &what, QObject *control, const std::function<void()> &proceed) {
                         askDuringRun(messages, device.config().label + " · " + what, *control, proceed);
                     });
}

void askDuringRun(Messages &messages, const QString &what, QObject &context,
                  const std::function<void()> &proceed)
{
    messages.ask(runWarningFor(what), {{Tr::tr("Go ahead"), [alive = QPointer(&context), proceed] {
                                            if (alive)
                                                proceed();
                                        }}});
}

} // namespace rigdeck
