#include "app/platform/stay_awake.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusPendingCallWatcher>

namespace rigdeck {

// The login manager answers with a file descriptor, which the watcher holds. Closing it ends the request, so
// even a killed program leaves none behind.
std::unique_ptr<QObject> stayAwake(const QString &reason, const std::function<void(const QString &)> &refused)
{
    QDBusMessage request = QDBusMessage::createMethodCall("org.freedesktop.login1", "/org/freedesktop/login1",
                                                          "org.freedesktop.login1.Manager", "Inhibit");
    request.setArguments({"sleep:idle", "Rigdeck", reason, "block"});
    auto watcher = std::make_unique<QDBusPendingCallWatcher>(QDBusConnection::systemBus().asyncCall(request));
    QObject::connect(watcher.get(), &QDBusPendingCallWatcher::finished, watcher.get(),
                     [refused](const QDBusPendingCallWatcher *answer) {
                         const QDBusError error = answer->error();
                         if (error.isValid() && error.type() != QDBusError::ServiceUnknown &&
                             error.type() != QDBusError::Disconnected)
                             refused(error.message());
                     });
    return watcher;
}

} // namespace rigdeck
