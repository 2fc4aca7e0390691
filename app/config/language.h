#pragma once

#include <QCoreApplication>
#include <QLocale>

namespace rigdeck {

// Installs Rigdeck's and Qt's translations, if there are any for this locale. The translators become children
// of `owner`, and replace those that it had.
void installTranslations(QObject &owner, const QLocale &locale);

} // namespace rigdeck
