#include "app/logs/reading/log_source.h"

#include "app/config/computed_entries.h"
#include "app/config/json_file.h"
#include "app/config/rig_file.h"
#include "app/logs/csv_text.h"
#include "app/logs/data/computed_table.h"
#include "app/logs/reading/csv/column_names.h"
#include "app/logs/reading/csv/csv_survey.h"
#include "app/logs/reading/csv/csv_table.h"
#include "app/logs/reading/run_reader.h"
#include "app/logs/recording/log_writer.h"
#include "devices/model/tr.h"
#include "devices/text/csv_rows.h"

namespace rigdeck {
namespace {

using Opened = tl::expected<LogSource, CsvProblem>;

tl::unexpected<CsvProblem> refusal(const QString &text)
{
    return tl::unexpected(CsvProblem{text});
}

void readEventPart(const CsvTable::Part &part, const CsvOptions &options, ReadReport &report,
                   const Dataset::EventSink &sink)
{
    const CsvSurvey survey = surveyCsv(part.path, part.size, options);
    auto file = TextFile::open(part.path, survey.format.encoding, part.size);
    if (survey.problem || !file || !survey.format.isRigdeckLog) {
        report.remarks << Tr::tr("The events in %1 cannot be read.").arg(part.path);
        return;
    }
    const CsvFormat &format = survey.format;
    CsvRows rows(std::move(*file), format.separator);
    while (const std::optional<std::string_view> row = rows.next()) {
        if (rows.line() < format.firstDataLine || isBlankOrRemark(*row, format.separator))
            continue;
        std::vector<std::string_view> cells;
        for (CellCursor cursor(*row, format.separator); !cursor.atEnd();)
            cells.push_back(cursor.take());
        const std::optional<Time> time = format.time.timeIn(cells);
        if (!time || cells.size() < 5 || rows.isUnfinished()) {
            if (report.rowsSkipped++ == 0)
                report.firstSkipped = QFileInfo(part.path).fileName() + ':' + QString::number(rows.line());
        } else if (!sink({*time, textOfCsvField(cellText(cells[2])), kindNamed(cellText(cells[3]).toUtf8()),
                          Severity::Normal, textOfCsvField(cellText(cells[4]))})) {
            return;
        }
    }
}

// Builds a LogSource from a log's folder, using its rig copies and the headers of its tables. It is a local
// helper of openLog().
class FolderOpener
{
public:
    FolderOpener(const QString &folder, CsvOptions options) : m_folder(folder), m_options(std::move(options))
    {
    }

    Opened open()
    {
        m_source.isFolder = true;
        if (!m_folder.exists(rigCopyName(1))) {
            return refusal(Tr::tr("%1 is not a Rigdeck log. Choose the folder that holds “recorded.rig”.")
                               .arg(m_folder.path()));
        }
        for (int number = 1; m_folder.exists(rigCopyName(number)); ++number) {
            if (const auto read = readRigCopy(m_folder.filePath(rigCopyName(number))); !read)
                return refusal(read.error());
        }
        for (qsizetype index = 0; index < m_stems.size(); ++index) {
            if (const std::optional<CsvProblem> problem = addTable(m_stems[index], m_source.devices[index]))
                return tl::unexpected(*problem);
        }
        m_source.recorded.readEvents = [parts = partsOf("events"), options = m_options](
                                           ReadReport &report, const Dataset::EventSink &sink) {
            for (const CsvTable::Part &part : parts)
                readEventPart(part, options, report, sink);
        };
        dropImpossibleComputed();
        readRuns(m_folder, m_options, m_source.recorded);
        return m_source;
    }

private:
    // Each later rig copy adds its devices, and overrides earlier labels and computed channels.
    tl::expected<void, QString> readRigCopy(const QString &path)
    {
        const auto file = JsonFile::read(path);
        if (!file)
            return tl::unexpected(file.error());
        QJsonObject json = file->root();
        const QJsonObject about = json.value("log").toObject();
        if (about.value("format").toInt() > logFormat)
            return tl::unexpected(Tr::tr("This file is from a newer Rigdeck. Update Rigdeck to open it."));
        for (const Computed &computed : computedIn(json)) {
            std::erase_if(m_source.computed,
                          [&](const Computed &each) { return each.name == computed.name; });
            m_source.computed.push_back(computed);
        }
        m_source.charts = json.value("charts").toArray();
        // A fault in these must not keep the samples from being read.
        for (const char *key : {"computed", "charts", "recording", "alarms", "mqtt"})
            json.remove(key);
        const ExaminedRig examined = examineRig(json, m_folder.dirName(), SideFiles(m_folder.absolutePath()));
        if (!examined.isSound())
            return tl::unexpected(
                file->describe(*std::ranges::find(examined.findings, Severity::Fault, &Finding::severity)));
        adopt(examined.rig, about);
        return {};
    }

    void adopt(const RigConfig &rig, const QJsonObject &about)
    {
        Dataset &log = m_source.recorded;
        log.name = about.value("test").toString(rig.name);
        m_source.rigName = rig.name;
        log.notes = about.value("notes").toString();
        log.simulated = log.simulated || rig.simulated;
        log.timeline.wall = QDateTime::fromString(about.value("started").toString(), Qt::ISODateWithMs);
        for (const DeviceConfig &device : rig.devices) {
            const QString stem = QFileInfo(about["tables"][device.name].toString(device.name)).fileName();
            m_source.identities[device.name] = about["identities"][device.name];
            const qsizetype known = m_stems.indexOf(stem);
            if (known < 0) {
                m_stems << stem;
                m_source.devices.push_back(device);
            } else if (m_source.devices[known].items.size() == device.items.size()) {
                m_source.devices[known] = device;
            }
        }
    }

    std::vector<CsvTable::Part> partsOf(const QString &stem)
    {
        std::vector<CsvTable::Part> parts;
        const QStringList names = partsIn(m_folder, stem);
        for (const QString &name : names) {
            parts.push_back({m_folder.filePath(name), QFileInfo(m_folder.filePath(name)).size()});
            m_source.recorded.files << parts.back().path;
        }
        for (int part = 1; part <= std::max<qsizetype>(names.size(), 1); ++part) {
            if (!names.contains(partName(stem, part)))
                m_source.recorded.remarks << Tr::tr("%1 is missing from the log.").arg(partName(stem, part));
        }
        std::erase_if(parts, [](const CsvTable::Part &part) { return part.size == 0; });
        return parts;
    }

    std::optional<CsvProblem> addTable(const QString &stem, DeviceConfig device)
    {
        CsvTable csv{partsOf(stem), m_options, {}, true};
        if (csv.parts.empty())
            return std::nullopt;
        const CsvSurvey survey = surveyCsv(csv.parts[0].path, csv.parts[0].size, m_options);
        if (survey.problem || !survey.format.isRigdeckLog)
            return survey.problem.value_or(CsvProblem{missingTimeColumnsError(csv.parts[0].path)});
        // A device name that was used again has its own file, and so its own channels.
        device.label += stem.mid(device.name.size());
        device.name = stem;
        std::map<ItemId, std::size_t> columnOf;
        for (const CsvColumn &column : std::span(survey.format.columns).subspan(2)) {
            // A spreadsheet turns the signs that its encoding lacks into question marks.
            const std::optional<ItemId> item = device.items.find(column.name);
            if (item && (column.unit == device.items[*item].unit || column.unit.isEmpty() ||
                         !isKnownUnit(column.unit))) {
                columnOf[*item] = csv.channels.size();
                csv.channels.push_back(Channel::of(device, *item));
            } else {
                csv.channels.push_back({stem + '.' + column.name, device.label, itemOf(column), false});
                csv.addedColumns << column.name;
                m_source.recorded.remarks
                    << Tr::tr("%1 has a column “%2” that Rigdeck did not write.")
                           .arg(partName(stem, 1), Channel{column.name, {}, itemOf(column)}.heading());
            }
        }
        Table &table = m_source.recorded.tables.emplace_back(csv.table());
        for (ItemId item = 0; item < device.items.size(); ++item) {
            if (const auto &bit = device.items[item].bitOf; bit && columnOf.contains(bit->word))
                table.bits.push_back({Channel::of(device, item), columnOf[bit->word]});
        }
        return std::nullopt;
    }

    // Drops each computed channel that cannot be evaluated, such as one that uses a setting without a column.
    void dropImpossibleComputed()
    {
        const QStringList names = m_source.recorded.names();
        std::vector<Computed> &all = m_source.computed;
        all.resize(std::min(all.size(), Calculator::maxChannels));
        for (auto made = Calculator::create(all, names); !made; made = Calculator::create(all, names)) {
            const auto faulty = all.begin() + static_cast<std::ptrdiff_t>(made.error().channel);
            m_source.recorded.remarks
                << Tr::tr("“%1” cannot be computed from this log. %2").arg(faulty->name, made.error().text);
            all.erase(faulty);
        }
    }

    QDir m_folder;
    CsvOptions m_options;
    LogSource m_source;
    QStringList m_stems; // in the same order as m_source.devices
};

Opened openCsv(const QString &path, const CsvOptions &options, const Progress &progress)
{
    const QFileInfo file(path);
    const CsvSurvey survey = surveyCsv(path, file.size(), options);
    if (survey.problem)
        return tl::unexpected(*survey.problem);
    CsvTable csv{{{path, file.size()}}, options, {}, false};
    for (const CsvColumn &column : survey.format.columns) {
        if (column.kind != CsvColumn::Kind::Unused)
            csv.channels.push_back({column.name, file.completeBaseName(), itemOf(column), false});
    }
    if (csv.channels.empty())
        return tl::unexpected(CsvProblem{Tr::tr("%1: There is no column besides the time.").arg(path),
                                         CsvProblem::Option::Separator});
    LogSource source;
    Dataset &log = source.recorded;
    log.name = file.fileName();
    log.timeline = survey.format.timeline;
    log.tables = {csv.table()};
    log.files << path;
    log.remarks = survey.format.assumptions;
    // Elapsed time counts from the oldest row, which in such a file is the last.
    ReadReport report;
    if (Rows rows; survey.format.time.newestFirst && log.timeline.hasClock() && !progress.isCancelled() &&
                   log.tables[0].open(report)->next(rows) && !rows.times.empty()) {
        const Time oldest = std::chrono::floor<std::chrono::milliseconds>(rows.times.front());
        log.timeline = {oldest, log.timeline.wallAt(oldest), log.timeline.knowsZone};
    }
    return source;
}

} // namespace

Dataset LogSource::withComputed() const
{
    Dataset all = recorded;
    if (!computed.empty())
        all.tables.push_back(computedTable(recorded, computed).value());
    return all;
}

Opened openLog(const QString &path, const CsvOptions &options, const Progress &progress)
{
    return QFileInfo(path).isDir() ? FolderOpener(path, options).open() : openCsv(path, options, progress);
}

bool isLogPath(const QString &path)
{
    const QFileInfo file(path);
    return file.isDir() ||
           QStringList{"csv", "tsv", "tab", "txt", "dat", "log"}.contains(file.suffix().toLower());
}

std::optional<QString> logContaining(const QString &path)
{
    const QFileInfo file(path);
    const QDir folder = file.absoluteDir();
    QStringList stems = {"events"};
    for (int number = 1; !file.isDir() && folder.exists(rigCopyName(number)); ++number) {
        const auto copy = JsonFile::read(folder.filePath(rigCopyName(number)));
        const QJsonObject root = copy ? copy->root() : QJsonObject();
        for (const auto &device : root["devices"].toArray()) {
            const QString name = device.toObject().value("name").toString();
            stems << root["log"]["tables"][name].toString(name);
        }
        if (file.fileName() == rigCopyName(number) || std::ranges::any_of(stems, [&](const QString &stem) {
                return partNumber(file.fileName(), stem).has_value();
            }))
            return folder.path();
    }
    return std::nullopt;
}

} // namespace rigdeck
