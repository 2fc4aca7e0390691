#pragma once

#include <QCoreApplication>
#include <QLocale>

namespace rigdeck {

// Ours and Qt's own, if there are any for this locale. They go when `owner` does.
void installTranslations(QObject &owner, const QLocale &locale);

} // namespace rigdeck
