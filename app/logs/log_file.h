#pragma once

#include <QFile>
#include <tl/expected.hpp>

#include <deque>

namespace rigdeck {

// One CSV table on disk: NAME.csv, then NAME.002.csv and so on. A file only ever holds whole rows.
// Rows that cannot be written wait, within a bound, for the disk to come back.
class LogFile
{
public:
    struct Limits
    {
        qint64 rowsPerPart = 1'000'000;
        qsizetype waitingBytes = 16 << 20;
    };

    // `stem` is the path without ".csv".
    LogFile(QString stem, const QByteArray &header, Limits limits);

    void append(const QByteArray &row);
    tl::expected<void, QString> flush();

    qint64 bytesWritten() const { return m_bytesWritten; }
    // Dropped for good, or still unwritten.
    qint64 rowsMissing() const { return m_rowsDropped + std::ssize(m_waiting); }

private:
    tl::expected<void, QString> writeSome();
    tl::unexpected<QString> failure() const;

    QString m_stem;
    QByteArray m_header;
    Limits m_limits;
    QFile m_file;
    int m_part = 1;
    qint64 m_rowsInPart = 0;
    qint64 m_bytesInPart = 0;
    qint64 m_bytesWritten = 0;
    std::deque<QByteArray> m_waiting;
    qsizetype m_waitingBytes = 0;
    qint64 m_rowsDropped = 0;
};

} // namespace rigdeck
