#pragma once

#include <QFile>
#include <tl/expected.hpp>

#include <deque>
#include <map>

namespace rigdeck {

// Writes one CSV table to disk: NAME.csv, then NAME.002.csv and so on. A LogWriter owns it, on the thread
// that writes. A file only ever holds whole rows. Rows that cannot be written wait in memory, up to a limit,
// for the disk to come back. If a file is deleted, moved or replaced, writing goes on in the next part.
class LogFile
{
public:
    struct Limits
    {
        qint64 rowsPerPart = 1'000'000;
        qsizetype waitingBytes = 16 << 20;
    };

    // The numbers of rows that are not on disk, by cause.
    struct Losses
    {
        qint64 waiting = 0;
        qint64 dropped = 0;  // because the memory for waiting rows was full
        qint64 vanished = 0; // written to files that are no longer there

        qint64 all() const { return waiting + dropped + vanished; }
    };

    // `stem` is the path without ".csv".
    LogFile(QString stem, const QByteArray &header, Limits limits);

    void append(const QByteArray &row);
    tl::expected<void, QString> flush();

    qint64 bytesWritten() const { return m_bytesWritten; }
    // In rows.
    Losses losses() const { return {std::ssize(m_waiting), m_rowsDropped, m_rowsVanished}; }

private:
    bool isInPlace() const;
    void restartAfterLostFile();
    void beginNextPart();
    tl::expected<void, QString> open();
    tl::expected<void, QString> writeSome();
    tl::unexpected<QString> failure() const;

    QString m_stem;
    QByteArray m_header;
    Limits m_limits;
    QFile m_file;
    int m_part = 1;
    std::map<int, qint64> m_rowsInEarlierParts;
    qint64 m_rowsInPart = 0;
    qint64 m_bytesInPart = 0;
    qint64 m_bytesWritten = 0;
    std::deque<QByteArray> m_waiting;
    qsizetype m_waitingBytes = 0;
    qint64 m_rowsDropped = 0;
    qint64 m_rowsVanished = 0;
};

} // namespace rigdeck
