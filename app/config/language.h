#pragma once

#include <QCoreApplication>
#include <QLocale>

namespace rigdeck {

// Ours and Qt's own, if there are any for this locale. They replace `owner`'s earlier ones, and go when it
// does.
void installTranslations(QObject &owner, const QLocale &locale);

} // namespace rigdeck
