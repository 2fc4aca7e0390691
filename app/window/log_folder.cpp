#include "app/window/log_folder.h"

#include <QDir>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace rigdeck {
namespace {

constexpr const char *logRootKey = "logs/folder";
constexpr int longestName = 60;

} // namespace

QString logRoot()
{
    const QString chosen = QSettings().value(logRootKey).toString();
    return chosen.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Rigdeck"
                            : chosen;
}

void setLogRoot(const QString &folder)
{
    QSettings().setValue(logRootKey, folder);
}

QString safeName(const QString &rigName)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{M}\p{N}_]+)");
    return rigName.left(longestName).replace(unsafe, " ").simplified();
}

QString logName(const QString &rigName, const QDateTime &time)
{
    return (safeName(rigName) + time.toString(" yyyy-MM-dd HHmmss")).trimmed();
}

QString newLogFolder(const QString &rigName)
{
    const QString first = QDir(logRoot()).filePath(logName(rigName, QDateTime::currentDateTime()));
    QString folder = first;
    for (int number = 2; QFileInfo::exists(folder); ++number)
        folder = first + '-' + QString::number(number);
    return folder;
}

} // namespace rigdeck
