#include "app/logs/reading/log_list.h"

#include "app/config/json_file.h"
#include "app/logs/recording/log_writer.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

constexpr qint64 tailBytes = 8192;

// Returns the elapsed time of the last row that begins the way Rigdeck writes its rows.
Duration lastElapsedIn(const QString &path)
{
    static const QRegularExpression times(R"(\n\d{4}-[-+:.T\d]+[,;\t](\d{1,9}(?:[.,]\d+)?)[,;\t])");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || !file.seek(std::max<qint64>(0, file.size() - tailBytes)))
        return {};
    double seconds = 0;
    for (const QRegularExpressionMatch &match : times.globalMatch(QString::fromLatin1(file.read(tailBytes))))
        seconds = match.captured(1).replace(',', '.').toDouble();
    return fromSeconds(seconds);
}

LogEntry entryFor(const QDir &folder)
{
    // A log whose rig copy cannot be read is still listed, so that opening it says what is wrong.
    const auto copy = JsonFile::read(folder.filePath(rigCopyName(1)));
    const QJsonObject rig = copy ? copy->root() : QJsonObject();
    const QJsonValue about = rig["log"];
    LogEntry entry{folder.path(), about["test"].toString(rig["name"].toString(folder.dirName())),
                   about["notes"].toString(), rig["simulated"].toBool(),
                   QDateTime::fromString(about["started"].toString(), Qt::ISODateWithMs)};
    for (const QFileInfo &file : folder.entryInfoList(QDir::Files)) {
        entry.bytes += file.size();
        if (file.suffix() == "csv")
            entry.length = std::max(entry.length, lastElapsedIn(file.filePath()));
    }
    return entry;
}

} // namespace

std::vector<LogEntry> listLogs(const QString &root, const Progress &progress)
{
    std::vector<LogEntry> entries;
    for (const QFileInfo &each : QDir(root).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (const QDir folder(each.filePath()); !progress.isCancelled() && folder.exists(rigCopyName(1)))
            entries.push_back(entryFor(folder));
    }
    std::ranges::stable_sort(entries, std::greater(), &LogEntry::started);
    return entries;
}

} // namespace rigdeck
