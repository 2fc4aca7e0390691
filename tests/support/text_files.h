#pragma once

#include "app/logs/reading/log_reader.h"
#include "app/logs/reading/log_source.h"

#include <QTemporaryDir>

namespace rigdeck::test {

// Files in a folder of their own, and what the reader makes of them.
class TextFiles
{
public:
    QString path(const QString &name = {}) const { return m_folder.filePath(name); }
    QString write(const QString &name, const QByteArray &bytes) const;
    QByteArray read(const QString &name) const;
    QStringList names() const;
    // A log of one GENESYS+, "aux", with the columns voltage, mode and output, and one note. A row that
    // starts with "t," gets a time there. `more` are further members of its rig.
    void writeLog(const QByteArray &rows, const QByteArray &more = {}) const;

private:
    QTemporaryDir m_folder;
};

struct LoadedLog
{
    LogSource source;
    RecordedLog log;

    const Series &series(const QString &name) const;
    // "0.1:1.5 0.2:nan", in elapsed seconds.
    QString samplesOf(const QString &name) const;
    // "V [V] 0:1 1:2 | state 0:run", each channel with its samples.
    QString everything() const;
    QString warnings() const { return (source.recorded.remarks + log.report.warnings()).join('\n'); }
};

tl::expected<LoadedLog, CsvProblem> loadLog(const QString &path, const CsvOptions &options = {});

} // namespace rigdeck::test
