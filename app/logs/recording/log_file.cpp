#include "app/logs/recording/log_file.h"

#include "app/logs/csv_text.h"
#include "devices/model/tr.h"

#include <QFileInfo>

namespace rigdeck {
namespace {

constexpr qsizetype largestWrite = 256 << 10;

} // namespace

// The byte-order mark makes Excel read the file as UTF-8.
LogFile::LogFile(QString stem, const QByteArray &header, Limits limits)
    : m_stem(std::move(stem)), m_header("\xEF\xBB\xBF" + header), m_limits(limits)
{
}

void LogFile::append(const QByteArray &row)
{
    if (m_waitingBytes + row.size() > m_limits.waitingBytes) {
        ++m_rowsDropped;
        return;
    }
    m_waiting.push_back(row);
    m_waitingBytes += row.size();
}

tl::expected<void, QString> LogFile::flush()
{
    // The operating system would go on accepting rows for a deleted file without any error.
    if (m_bytesInPart > 0 && !isInPlace()) {
        m_file.close();
        if (const QFileInfo file(m_file); !file.dir().exists())
            return tl::unexpected(Tr::tr("The folder %1 has gone").arg(file.path()));
        restartAfterLostFile();
    }
    while (m_bytesInPart == 0 || !m_waiting.empty()) {
        if (tl::expected<void, QString> written = writeSome(); !written)
            return written;
    }
    return {};
}

bool LogFile::isInPlace() const
{
    return QFileInfo(m_file.fileName()).size() == m_bytesInPart;
}

void LogFile::restartAfterLostFile()
{
    m_rowsVanished += std::exchange(m_rowsInPart, 0);
    for (auto &[part, rows] : m_rowsInEarlierParts)
        m_rowsVanished += QFile::exists(partName(m_stem, part)) ? 0 : std::exchange(rows, 0);
    beginNextPart();
}

void LogFile::beginNextPart()
{
    m_file.close();
    m_rowsInEarlierParts[m_part++] = std::exchange(m_rowsInPart, 0);
    m_bytesInPart = 0;
    while (QFile::exists(partName(m_stem, m_part)))
        ++m_part;
}

tl::expected<void, QString> LogFile::open()
{
    m_file.setFileName(partName(m_stem, m_part));
    // Unbuffered, so that what has been flushed survives the death of the process.
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered |
                     (m_bytesInPart == 0 ? QIODevice::NewOnly : QIODevice::Append)))
        return failure();
    return {};
}

tl::expected<void, QString> LogFile::writeSome()
{
    if (m_rowsInPart >= m_limits.rowsPerPart)
        beginNextPart();
    if (tl::expected<void, QString> opened = m_file.isOpen() ? tl::expected<void, QString>() : open();
        !opened)
        return opened;

    QByteArray bytes = m_bytesInPart == 0 ? m_header : QByteArray();
    const qsizetype headerSize = bytes.size();
    qint64 rows = 0;
    while (rows < std::ssize(m_waiting) && m_rowsInPart + rows < m_limits.rowsPerPart &&
           bytes.size() < largestWrite)
        bytes += m_waiting[rows++];
    if (m_file.write(bytes) != bytes.size()) {
        m_file.write("\n"); // a short write sets no error text; the next attempt does
        const tl::unexpected<QString> error = failure();
        m_file.resize(m_bytesInPart);
        m_file.seek(m_bytesInPart);
        return error;
    }
    m_waiting.erase(m_waiting.begin(), m_waiting.begin() + rows);
    m_waitingBytes -= bytes.size() - headerSize;
    m_rowsInPart += rows;
    m_bytesInPart += bytes.size();
    m_bytesWritten += bytes.size();
    return {};
}

tl::unexpected<QString> LogFile::failure() const
{
    return tl::unexpected(Tr::tr("Cannot write %1: %2").arg(m_file.fileName(), m_file.errorString()));
}

} // namespace rigdeck
