#include "app/config/language.h"

#include <QLibraryInfo>
#include <QTranslator>

namespace rigdeck {

void installTranslations(QObject &owner, const QLocale &locale)
{
    qDeleteAll(owner.findChildren<QTranslator *>(Qt::FindDirectChildrenOnly));
    if (locale.language() != QLocale::Japanese)
        return;
    const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    for (const QString &file : {qtFolder + "/qtbase_ja.qm", QString(":/rigdeck_ja.qm")}) {
        auto *translator = new QTranslator(&owner);
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace rigdeck
