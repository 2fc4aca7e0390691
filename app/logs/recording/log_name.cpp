#include "app/logs/recording/log_name.h"

#include "devices/model/words.h"

#include <QDir>

namespace rigdeck {

QString logName(const QString &rigName, const QDateTime &time)
{
    return (safeName(rigName) + time.toString(" yyyy-MM-dd HHmmss")).trimmed();
}

QString newLogFolderIn(const QString &root, const QString &rigName)
{
    const QString first = QDir(root).absoluteFilePath(logName(rigName, QDateTime::currentDateTime()));
    QString folder = first;
    for (int number = 2; QFileInfo::exists(folder); ++number)
        folder = first + '-' + QString::number(number);
    return folder;
}

} // namespace rigdeck
