#pragma once

#include "app/logs/reading/log_reader.h"
#include "app/logs/reading/log_source.h"

#include <QTemporaryDir>

namespace rigdeck::test {

// A temporary folder in which a test writes and reads files. The folder is removed with this object.
class TextFiles
{
public:
    QString path(const QString &name = {}) const { return m_folder.filePath(name); }
    QString write(const QString &name, const QByteArray &bytes) const;
    QByteArray read(const QString &name) const;
    QStringList names() const;
    // Writes a log of one GENESYS+, "aux", with the columns voltage, mode and output, and one note. In a row
    // that starts with "t,", a timestamp replaces the "t". `more` holds further members of its rig.
    void writeLog(const QByteArray &rows, const QByteArray &more = {}) const;

private:
    QTemporaryDir m_folder;
};

// A log that loadLog() has read, with functions that give its contents as text for comparisons.
struct LoadedLog
{
    LogSource source;
    RecordedLog log;

    const Series &series(const QString &name) const;
    // Returns a channel's samples as elapsed seconds and values, such as "0.1:1.5 0.2:nan".
    QString samplesOf(const QString &name) const;
    // Returns every channel's heading and samples, such as "V [V] 0:1 1:2 | state 0:run".
    QString everything() const;
    QString warnings() const { return (source.recorded.remarks + log.report.warnings()).join('\n'); }
};

tl::expected<LoadedLog, CsvProblem> loadLog(const QString &path, const CsvOptions &options = {});

} // namespace rigdeck::test
