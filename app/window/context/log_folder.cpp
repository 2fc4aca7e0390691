#include "app/window/context/log_folder.h"

#include "app/logs/recording/log_name.h"
#include "app/logs/recording/recorder.h"
#include "devices/model/tr.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace rigdeck {
namespace {

constexpr const char *logRootKey = "logs/folder";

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

QString newLogFolder(const QString &rigName)
{
    return newLogFolderIn(logRoot(), rigName);
}

QString sizeText(qint64 bytes)
{
    return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
}

QString spaceText(const Recorder *recorder)
{
    if (!recorder || recorder->progress().bytesFree < 0)
        return {};
    const Recorder::Progress &progress = recorder->progress();
    const QString sizes =
        Tr::tr("Log %1 · %2 free").arg(sizeText(progress.bytesWritten), sizeText(progress.bytesFree));
    return progress.timeLeft ? sizes + " · " + Tr::tr("enough for %1").arg(timeLeftText(*progress.timeLeft))
                             : sizes;
}

} // namespace rigdeck
