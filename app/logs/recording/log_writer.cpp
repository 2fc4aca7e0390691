#include "app/logs/recording/log_writer.h"

#include "app/config/json_file.h"
#include "app/logs/data/result_csv.h"
#include "app/logs/data/run_record.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QJsonArray>
#include <QStorageInfo>

namespace rigdeck {

namespace {

// Formats a value for an event. For a flag word, the text also names the flags that are set.
QString inWords(const ItemTable &items, ItemId id, const QJsonValue &value)
{
    QStringList flags;
    for (const Item &item : items) {
        if (item.bitOf && item.bitOf->word == id && hasBit(value.toVariant().toUInt(), item.bitOf->index))
            flags << item.label;
    }
    return value.toVariant().toString() + (flags.isEmpty() ? QString() : " (" + flags.join(", ") + ')');
}

} // namespace

QString rigCopyName(int number)
{
    return number == 1 ? "recorded.rig" : QString::asprintf("recorded.%03d.rig", number);
}

LogWriter::Table::Table(const QDir &folder, const QString &stem, const DeviceConfig &device,
                        const LogClock &clock, LogFile::Limits limits)
    : stem(stem), name(device.name), description(device.file),
      descriptionCopy(
          stem + (description && description->path.endsWith(".dbc", Qt::CaseInsensitive) ? ".dbc" : ".map")),
      items(device.items), rows(items, clock, [this](const QByteArray &row) { file.append(row); }),
      file(folder.filePath(stem), rows.header(), limits), noted(items.size(), notANumber)
{
}

tl::expected<std::unique_ptr<LogWriter>, QString> LogWriter::create(const QString &folder,
                                                                    const RigTopology &topology,
                                                                    const LogClock &clock,
                                                                    const TestDescription &test)
{
    const auto taken = [&folder] {
        return tl::unexpected(
            Tr::tr("%1 already exists, and a log is never overwritten. Give a new or empty folder.")
                .arg(folder));
    };
    const QFileInfo target(folder);
    if (target.exists() &&
        (!target.isDir() || !QDir(folder).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)))
        return taken();
    if (!QDir().mkpath(folder))
        return tl::unexpected(
            Tr::tr("Cannot create the folder %1. Check the path and your permission to write there.")
                .arg(folder));

    auto writer = std::make_unique<LogWriter>(folder, topology, clock, test);
    // Of two programs that have both found the folder empty, only one can create this file.
    if (const auto claimed = writer->m_events.flush(); !claimed)
        return QFileInfo(writer->m_folder.filePath("events.csv")).size() > 0
                   ? taken()
                   : tl::unexpected(claimed.error());
    writer->add(Event{clock.start(), "rig", EventKind::Log, Severity::Normal, Tr::tr("Recording started.")});
    if (topology.config.simulated)
        writer->add(Event{clock.start(), "rig", EventKind::Info, Severity::Normal,
                          Tr::tr("SIMULATED: these instruments are not real.")});
    for (const QString &text : {test.name, test.notes}) {
        if (!text.isEmpty())
            writer->add(Event{clock.start(), "rig", EventKind::Note, Severity::Normal, text});
    }
    if (const auto flushed = writer->flush(); !flushed)
        return tl::unexpected(flushed.error());
    return writer;
}

LogWriter::LogWriter(const QString &folder, RigTopology topology, LogClock clock, TestDescription test)
    : m_folder(folder), m_volume(QStorageInfo(folder).device()), m_topology(std::move(topology)),
      m_clock(std::move(clock)), m_test(std::move(test)), m_limits{m_topology.config.recording.rowsPerPart},
      m_events(m_folder.filePath("events"), QByteArray("time,elapsed [s],source,kind,text") + csvLineEnd,
               m_limits)
{
    for (std::size_t index = 0; index < m_topology.deviceIds.size(); ++index)
        m_tableOf[m_topology.deviceIds[index]] = &tableFor(m_topology.config.devices[index]);
}

void LogWriter::adopt(const RigTopology &topology)
{
    if (topology.config.json == m_topology.config.json && topology.deviceIds == m_topology.deviceIds)
        return;
    takeRigCopy();
    std::map<DeviceId, Table *> tables;
    for (std::size_t index = 0; index < topology.deviceIds.size(); ++index)
        tables[topology.deviceIds[index]] = &tableFor(topology.config.devices[index]);
    tables.merge(m_tableOf); // a device that is leaving may still have rows on the way
    m_tableOf = tables;
    m_topology = topology;
    ++m_rigCopyNumber;
    m_rigCopyIsTaken = false;
    add(Event{Clock::now(), "rig", EventKind::Log, Severity::Normal,
              Tr::tr("The rig was edited. From here on it is as in %1.").arg(rigCopyName(m_rigCopyNumber))});
}

// A table goes on for as long as the rig has a device of its name with its columns. It is never taken up
// again, because the name may since have passed to another instrument.
LogWriter::Table &LogWriter::tableFor(const DeviceConfig &device)
{
    for (const DeviceId id : m_topology.deviceIds) {
        const auto known = m_tableOf.find(id);
        if (known != m_tableOf.end() && known->second->name == device.name &&
            known->second->items.names() == device.items.names() && known->second->description == device.file)
            return *known->second;
    }
    const auto earlier = std::ranges::count_if(m_tables, [&](const Table &table) {
        return table.name.compare(device.name, Qt::CaseInsensitive) == 0;
    });
    const QString stem = earlier == 0 ? device.name : device.name + QString(" (%1)").arg(earlier + 1);
    return m_tables.emplace_back(m_folder, stem, device, m_clock, m_limits);
}

void LogWriter::add(const Inbox::Batch &batch)
{
    for (const RigTopology &topology : batch.topologies)
        adopt(topology);
    if (!batch.readings.empty())
        m_latest = batch.readings.front().time;
    for (const EngineMessage &message : batch.messages)
        add(message);
    for (const Reading &reading : batch.readings)
        add(reading);
    for (const ResultRecord &result : batch.results)
        add(result);
}

void LogWriter::add(const EngineMessage &message)
{
    if (const auto *event = std::get_if<Event>(&message))
        add(*event);
    else if (const auto *rules = std::get_if<ItemRules>(&message); rules && m_tableOf.contains(rules->device))
        m_tableOf[rules->device]->rows.setDecimals(rules->item, rules->decimals);
    else if (const auto *text = std::get_if<TextReading>(&message); text && m_tableOf.contains(text->device))
        noteIdentity(*m_tableOf[text->device], text->item, text->text);
}

void LogWriter::add(const Reading &reading)
{
    const auto known = m_tableOf.find(reading.device);
    if (known == m_tableOf.end())
        return; // it had left the rig before the recording began
    Table &table = *known->second;
    const Item &item = table.items[reading.item];
    m_latest = reading.time;
    if (item.isLogged())
        return table.rows.add(reading);
    if (item.bitOf || reading.quality != Quality::Valid ||
        std::exchange(table.noted[reading.item], reading.value) == reading.value)
        return;
    noteIdentity(table, reading.item,
                 item.type == ValueType::Number ? QJsonValue(reading.value)
                                                : plainText(item, reading.value, 0));
}

void LogWriter::add(const Event &event)
{
    QByteArray row;
    m_clock.appendTimes(row, event.time);
    m_events.append(row + ',' + csvField(event.source) + ',' + kindName(event.kind) + ',' +
                    csvField(event.text) + csvLineEnd);
}

void LogWriter::add(const ResultRecord &result)
{
    const QString stem = runFileName("results", result.run) + '/' + result.table->name;
    const QByteArray header = "time,elapsed [s]," + resultHeader(*result.table) + csvLineEnd;
    QByteArray row;
    m_clock.appendTimes(row, result.row.time);
    m_results.try_emplace(stem, m_folder.filePath(stem), header, m_limits)
        .first->second.append(row + ',' + resultCells(*result.table, result.row) + csvLineEnd);
}

tl::expected<void, QString> LogWriter::flush()
{
    restoreFolder();
    // Every file is tried, and the first failure is the one reported.
    tl::expected<void, QString> outcome;
    for (Table &table : m_tables) {
        table.rows.age();
        if (const auto flushed = table.file.flush(); outcome)
            outcome = flushed;
    }
    for (auto &[stem, file] : m_results) {
        m_folder.mkdir(stem.section('/', 0, 0));
        if (const auto flushed = file.flush(); outcome)
            outcome = flushed;
    }
    if (const auto flushed = m_events.flush(); outcome)
        outcome = flushed;
    outcome =
        outcome.and_then([this] { return saveDescriptions(); }).and_then([this] { return saveRigCopies(); });
    // The folder may have been removed in the middle of any of these writes.
    if (!outcome && !m_folder.exists())
        return tl::unexpected(Tr::tr("The folder %1 has gone").arg(m_folder.path()));
    return outcome;
}

tl::expected<void, QString> LogWriter::finish()
{
    for (Table &table : m_tables)
        table.rows.finish();
    return flush();
}

std::vector<const LogFile *> LogWriter::files() const
{
    std::vector<const LogFile *> all = {&m_events};
    for (const Table &table : m_tables)
        all.push_back(&table.file);
    for (const auto &[stem, file] : m_results)
        all.push_back(&file);
    return all;
}

qint64 LogWriter::bytesWritten() const
{
    qint64 total = 0;
    for (const LogFile *file : files())
        total += file->bytesWritten();
    return total;
}

LogFile::Losses LogWriter::losses() const
{
    LogFile::Losses total;
    for (const LogFile *file : files()) {
        const LogFile::Losses losses = file->losses();
        total = {total.waiting + losses.waiting, total.dropped + losses.dropped,
                 total.vanished + losses.vanished};
    }
    return total;
}

// Makes the folder again if it has gone, but not on another volume. That would be the empty mount point of a
// disk that has been pulled, and the rows would be hidden when the disk comes back.
void LogWriter::restoreFolder()
{
    if (m_folder.exists(rigCopyName(1)))
        return;
    QFileInfo nearest(m_folder.absolutePath());
    while (!nearest.exists() && !nearest.isRoot())
        nearest.setFile(nearest.path());
    if (!m_folder.exists() && QStorageInfo(nearest.filePath()).device() == m_volume)
        QDir().mkpath(m_folder.absolutePath());
    for (const auto &[number, copy] : m_rigCopies)
        m_unsavedRigCopies.insert(number);
    for (Table &table : m_tables)
        table.isDescriptionSaved = false;
}

void LogWriter::noteIdentity(Table &table, ItemId item, const QJsonValue &value)
{
    const QString &name = table.items[item].name;
    if (table.identity.value(name) == value)
        return;
    // The rig's copy holds only the latest, so a swapped unit or a changed ratio is also an event.
    if (table.identity.contains(name)) {
        add(Event{m_latest, table.name, EventKind::Info, Severity::Normal,
                  Tr::tr("%1 changed from %2 to %3.")
                      .arg(name, inWords(table.items, item, table.identity.value(name)),
                           inWords(table.items, item, value))});
    }
    table.identity[name] = value;
    m_rigCopyIsTaken = false;
}

QJsonObject LogWriter::rigCopy() const
{
    QJsonObject identities;
    QJsonObject tables;
    QJsonArray devices = m_topology.config.json["devices"].toArray();
    for (qsizetype index = 0; index < devices.size(); ++index) {
        const Table &table = *m_tableOf.at(m_topology.deviceIds[index]);
        if (QJsonObject entry = devices[index].toObject(); table.description) {
            entry["file"] = table.descriptionCopy;
            devices[index] = entry;
        }
        identities[table.name] = table.identity;
        tables[table.name] = table.stem;
    }
    QJsonObject copy = m_topology.config.json;
    copy["name"] = m_topology.config.name;
    copy["devices"] = devices;
    QJsonObject about{{"format", logFormat},
                      {"started", m_clock.startText()},
                      {"program", "Rigdeck " + QCoreApplication::applicationVersion()},
                      {"identities", identities},
                      {"tables", tables}};
    if (!m_test.name.isEmpty())
        about["test"] = m_test.name;
    if (!m_test.notes.isEmpty())
        about["notes"] = m_test.notes;
    copy["log"] = about;
    return copy;
}

// The copy is not taken at each change of an identity, because a large rig brings thousands of those as a
// recording starts.
void LogWriter::takeRigCopy()
{
    if (std::exchange(m_rigCopyIsTaken, true))
        return;
    m_rigCopies[m_rigCopyNumber] = rigCopy();
    m_unsavedRigCopies.insert(m_rigCopyNumber);
}

// Saves copies of the instruments' DBC files and register maps, so that the log opens anywhere, whatever
// becomes of the originals.
tl::expected<void, QString> LogWriter::saveDescriptions()
{
    for (Table &table : m_tables) {
        if (!table.description || table.isDescriptionSaved)
            continue;
        if (auto saved = saveBytes(m_folder.filePath(table.descriptionCopy), table.description->bytes);
            !saved)
            return saved;
        table.isDescriptionSaved = true;
    }
    return {};
}

tl::expected<void, QString> LogWriter::saveRigCopies()
{
    takeRigCopy();
    while (!m_unsavedRigCopies.empty()) {
        const int number = *m_unsavedRigCopies.begin();
        if (auto saved = saveJson(m_folder.filePath(rigCopyName(number)), m_rigCopies.at(number)); !saved)
            return saved;
        m_unsavedRigCopies.erase(m_unsavedRigCopies.begin());
    }
    return {};
}

} // namespace rigdeck
