#include "app/logs/log_reader.h"

#include "app/logs/csv_text.h"
#include "app/logs/log_writer.h"
#include "app/rig/rig_file.h"
#include "devices/model/tr.h"

#include <charconv>
#include <cmath>

namespace rigdeck {
namespace {

constexpr std::size_t historyBytes = std::size_t{256} << 20;
constexpr int rowsPerReport = 4096;
constexpr double longestSeconds = 1e9;

std::optional<double> numberIn(const QByteArray &cell)
{
    double value = 0;
    const auto [end, error] = std::from_chars(cell.begin(), cell.end(), value);
    return error == std::errc() && end == cell.end() && !std::isinf(value) ? std::optional(value)
                                                                           : std::nullopt;
}

std::optional<double> valueIn(const QByteArray &cell, const Item &item)
{
    if (cell == "NaN")
        return notANumber;
    if (item.type == ValueType::Switch)
        return cell == "on" || cell == "off" ? std::optional<double>(cell == "on") : std::nullopt;
    if (item.type != ValueType::Choice)
        return numberIn(cell);
    const auto found = std::ranges::find(item.choices, QString::fromUtf8(cell), &Choice::name);
    return found == item.choices.end() ? std::nullopt : std::optional<double>(found - item.choices.begin());
}

// A log has no row while an instrument is silent, so a step much longer than the one before is a gap.
void appendWithGaps(History &history, const Item &item, Sample sample)
{
    const std::deque<Sample> &held = history.samples();
    if (item.isMeasured() && held.size() >= 2 && std::isfinite(held[held.size() - 2].value)) {
        const Time last = held.back().time;
        const Duration usual = last - held[held.size() - 2].time;
        if (sample.time - last > std::max<Duration>(3 * usual, 1s))
            history.append({last + usual, notANumber});
    }
    history.append(sample);
}

class LogReader
{
public:
    LogReader(const QString &folder, const ReadProgress &progress) : m_folder(folder), m_progress(progress)
    {
        for (const QFileInfo &file : m_folder.entryInfoList({"*.csv"}, QDir::Files))
            m_bytes += file.size();
    }

    tl::expected<RecordedLog, QString> read()
    {
        for (int number = 1; m_error.isEmpty() && (number == 1 || m_folder.exists(rigCopyName(number)));
             ++number)
            readRigCopy(number);
        for (RecordedLog::Table &table : m_log.tables)
            readParts(table.stem, [&](const QByteArrayList &header) { return tableRows(table, header); });
        readParts("events", [this](const QByteArrayList &header) { return eventRows(header); });
        if (!m_error.isEmpty())
            return tl::unexpected(m_error);
        return std::move(m_log);
    }

private:
    using RowHandler = std::function<bool(Time, const QByteArrayList &cells)>;
    using HeaderHandler = std::function<RowHandler(const QByteArrayList &header)>;

    void readRigCopy(int number)
    {
        if (!m_folder.exists(rigCopyName(number))) {
            m_error = Tr::tr("%1 is not a Rigdeck log. Choose the folder that holds “recorded.rig”.")
                          .arg(m_folder.path());
            return;
        }
        const LoadedRig loaded = loadRig(m_folder.filePath(rigCopyName(number)));
        const QJsonObject about = loaded.rig ? loaded.rig->json.value("log").toObject() : QJsonObject();
        if (!loaded.rig || about.value("format").toInt() > logFormat) {
            m_error = loaded.errors.value(
                0, Tr::tr("This file is from a newer Rigdeck. Update Rigdeck to open it."));
            return;
        }
        m_log.name = loaded.rig->name;
        m_log.simulated = m_log.simulated || loaded.rig->simulated;
        m_log.started = QDateTime::fromString(about.value("started").toString(), Qt::ISODateWithMs);
        for (const DeviceConfig &device : loaded.rig->devices) {
            const QString stem = QFileInfo(about["tables"][device.name].toString(device.name)).fileName();
            const auto known = std::ranges::find(m_log.tables, stem, &RecordedLog::Table::stem);
            if (known == m_log.tables.end())
                m_log.tables.push_back({stem, device, std::vector<History>(device.items.size())});
            else if (known->device.items.size() == device.items.size())
                known->device = device;
        }
    }

    void readParts(const QString &stem, const HeaderHandler &onHeader)
    {
        for (int part = 1; m_error.isEmpty() && (part == 1 || m_folder.exists(partName(stem, part)));
             ++part) {
            QFile file(m_folder.filePath(partName(stem, part)));
            if (file.open(QIODevice::ReadOnly))
                readPart(file, onHeader);
            else
                m_error = Tr::tr("%1: Cannot read the file: %2").arg(file.fileName(), file.errorString());
        }
    }

    void readPart(QFile &file, const HeaderHandler &onHeader)
    {
        const QByteArrayList header = readCsvRow(file).value_or(QByteArrayList());
        const RowHandler onRow = header.value(1) == "elapsed [s]" ? onHeader(header) : nullptr;
        if (!onRow) {
            m_error =
                Tr::tr("%1:1: This is not the header that Rigdeck wrote. Open a copy of the log that no "
                       "other program has saved.")
                    .arg(file.fileName());
            return;
        }
        for (qint64 row = 2; !file.atEnd() && m_error.isEmpty(); ++row) {
            const QByteArrayList cells = readCsvRow(file).value_or(QByteArrayList());
            const double seconds = numberIn(cells.value(1)).value_or(-1);
            // A spreadsheet's row of totals has numbers too, but no time of day.
            if (cells.size() == header.size() && cells[0].count(':') >= 2 &&
                Range{0, longestSeconds}.contains(seconds) && onRow(Time(fromSeconds(seconds)), cells))
                m_log.length = std::max(m_log.length, fromSeconds(seconds));
            else if (cells != QByteArrayList{""} && m_log.rowsSkipped++ == 0)
                m_log.firstSkipped = QFileInfo(file).fileName() + ':' + QString::number(row);
            if (row % rowsPerReport == 0)
                pause(file.pos());
        }
        pause(file.pos());
        m_bytesRead += file.pos();
    }

    RowHandler tableRows(RecordedLog::Table &table, const QByteArrayList &header)
    {
        std::vector<std::pair<qsizetype, ItemId>> columns;
        for (qsizetype column = 2; column < header.size(); ++column) {
            if (const auto item =
                    table.device.items.find(QString::fromUtf8(header[column]).section(' ', 0, 0)))
                columns.emplace_back(column, *item);
            else
                m_log.unknownColumns << table.stem + ": " + QString::fromUtf8(header[column]);
        }
        return [&table, columns](Time time, const QByteArrayList &cells) {
            std::vector<std::pair<ItemId, double>> values;
            for (const auto &[column, item] : columns) {
                if (cells[column].isEmpty())
                    continue;
                const std::optional<double> value = valueIn(cells[column], table.device.items[item]);
                const std::optional<Summary> &total = table.histories[item].total();
                if (!value || (total && time < total->last.time))
                    return false;
                values.emplace_back(item, *value);
            }
            for (const auto &[item, value] : values)
                appendWithGaps(table.histories[item], table.device.items[item], {time, value});
            return true;
        };
    }

    RowHandler eventRows(const QByteArrayList &header)
    {
        if (header.mid(2, 3) != QByteArrayList{"source", "kind", "text"})
            return nullptr;
        return [this](Time time, const QByteArrayList &cells) {
            m_log.events.push_back({time, textOfCsvField(cells[2]), kindNamed(cells[3]), Severity::Normal,
                                    textOfCsvField(cells[4])});
            return true;
        };
    }

    void pause(qint64 position)
    {
        std::vector<History *> histories;
        for (RecordedLog::Table &table : m_log.tables) {
            for (History &history : table.histories)
                histories.push_back(&history);
        }
        fitToBudget(histories, historyBytes);
        if (!m_progress(
                std::min(1.0, static_cast<double>(m_bytesRead + position) / static_cast<double>(m_bytes))))
            m_error = Tr::tr("Cancelled.");
    }

    QDir m_folder;
    const ReadProgress &m_progress;
    qint64 m_bytes = 1;
    qint64 m_bytesRead = 0;
    RecordedLog m_log;
    QString m_error;
};

} // namespace

bool isLogPath(const QString &path)
{
    const QFileInfo file(path);
    return file.isDir() || file.suffix().compare("csv", Qt::CaseInsensitive) == 0;
}

tl::expected<RecordedLog, QString> readLog(const QString &path, const ReadProgress &progress)
{
    const QFileInfo file(path);
    return LogReader(file.isFile() ? file.absolutePath() : path, progress).read();
}

} // namespace rigdeck
