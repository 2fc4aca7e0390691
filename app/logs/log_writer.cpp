#include "app/logs/log_writer.h"

#include "app/rig/json_file.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

// Scripts filter on these, so they are never translated.
const char *kindName(EventKind kind)
{
    switch (kind) {
    case EventKind::Write:
        return "write";
    case EventKind::Connection:
        return "connection";
    case EventKind::Fault:
        return "fault";
    case EventKind::Warning:
        return "warning";
    case EventKind::Stop:
        return "stop";
    case EventKind::Log:
        return "log";
    case EventKind::Info:
        break;
    }
    return "info";
}

} // namespace

tl::expected<std::unique_ptr<LogWriter>, QString>
LogWriter::create(const QString &folder, const RigConfig &rig, const LogClock &clock)
{
    const QFileInfo target(folder);
    if (target.exists() &&
        (!target.isDir() || !QDir(folder).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)))
        return tl::unexpected(
            Tr::tr("%1 already exists, and a log is never overwritten. Give a new or empty folder.")
                .arg(folder));
    if (!QDir().mkpath(folder))
        return tl::unexpected(
            Tr::tr("Cannot create the folder %1. Check the path and your permission to write there.")
                .arg(folder));

    auto writer = std::make_unique<LogWriter>(folder, rig, clock);
    writer->add({clock.start(), "rig", EventKind::Log, Severity::Normal, Tr::tr("Recording started.")});
    if (rig.simulated)
        writer->add({clock.start(), "rig", EventKind::Info, Severity::Normal,
                     Tr::tr("SIMULATED: these instruments are not real.")});
    if (const auto flushed = writer->flush(); !flushed)
        return tl::unexpected(flushed.error());
    return writer;
}

LogWriter::LogWriter(const QString &folder, RigConfig rig, LogClock clock)
    : m_folder(folder), m_rig(std::move(rig)), m_clock(std::move(clock)), m_identities(m_rig.devices.size())
{
    for (const DeviceConfig &device : m_rig.devices) {
        m_rows.emplace_back(device.items, m_clock, [this, index = m_files.size()](const QByteArray &row) {
            m_files[index].append(row);
        });
        m_files.emplace_back(m_folder.filePath(device.name), m_rows.back().header(), LogFile::Limits());
    }
    m_files.emplace_back(m_folder.filePath("events"),
                         QByteArray("time,elapsed [s],source,kind,text") + csvLineEnd, LogFile::Limits());
}

void LogWriter::add(const Inbox::Batch &batch)
{
    for (const Notice &notice : batch.notices) {
        if (const auto *event = std::get_if<Event>(&notice))
            add(*event);
        else if (const auto *rules = std::get_if<ItemRules>(&notice))
            m_rows[rules->device].setDecimals(rules->item, rules->decimals);
        else if (const auto *text = std::get_if<TextReading>(&notice))
            noteIdentity(text->device, text->item, text->text);
    }
    for (const Reading &reading : batch.readings) {
        const Item &item = m_rig.item({reading.device, reading.item});
        if (item.bitOf)
            continue;
        if (item.isLogged())
            m_rows[reading.device].add(reading);
        else if (reading.quality == Quality::Valid && item.type == ValueType::Number)
            noteIdentity(reading.device, reading.item, reading.value);
        else if (reading.quality == Quality::Valid)
            noteIdentity(reading.device, reading.item, plainText(item, reading.value, 0));
    }
}

void LogWriter::add(const Event &event)
{
    QByteArray row;
    m_clock.appendTimes(row, event.time);
    m_files.back().append(row + ',' + csvField(event.source) + ',' + kindName(event.kind) + ',' +
                          csvField(event.text) + csvLineEnd);
}

tl::expected<void, QString> LogWriter::flush()
{
    for (RowBuilder &rows : m_rows)
        rows.age();
    // Every file is tried, and the first failure is the one reported.
    tl::expected<void, QString> outcome;
    for (LogFile &file : m_files) {
        if (const auto flushed = file.flush(); outcome)
            outcome = flushed;
    }
    return outcome ? saveRigCopy() : outcome;
}

tl::expected<void, QString> LogWriter::finish()
{
    for (RowBuilder &rows : m_rows)
        rows.finish();
    return flush();
}

qint64 LogWriter::bytesWritten() const
{
    qint64 total = 0;
    for (const LogFile &file : m_files)
        total += file.bytesWritten();
    return total;
}

qint64 LogWriter::rowsMissing() const
{
    qint64 total = 0;
    for (const LogFile &file : m_files)
        total += file.rowsMissing();
    return total;
}

void LogWriter::noteIdentity(DeviceId device, ItemId item, const QJsonValue &value)
{
    const QString &name = m_rig.item({device, item}).name;
    QJsonObject &identity = m_identities[device];
    if (identity.value(name) == value)
        return;
    // The rig's copy holds only the latest, so a swapped unit or a changed ratio is also an event.
    if (identity.contains(name)) {
        add({Clock::now(), m_rig.devices[device].name, EventKind::Info, Severity::Normal,
             Tr::tr("%1 changed from %2 to %3.")
                 .arg(name, identity.value(name).toVariant().toString(), value.toVariant().toString())});
    }
    identity[name] = value;
    m_rigCopyIsCurrent = false;
}

tl::expected<void, QString> LogWriter::saveRigCopy()
{
    if (m_rigCopyIsCurrent)
        return {};
    QJsonObject identities;
    for (std::size_t device = 0; device < m_identities.size(); ++device)
        identities[m_rig.devices[device].name] = m_identities[device];
    QJsonObject copy = m_rig.json;
    copy["name"] = m_rig.name;
    copy["log"] = QJsonObject{{"format", logFormat},
                              {"started", m_clock.startText()},
                              {"program", "Rigdeck " + QCoreApplication::applicationVersion()},
                              {"identities", identities}};
    auto saved = saveJson(m_folder.filePath("recorded.rig"), copy);
    m_rigCopyIsCurrent = saved.has_value();
    return saved;
}

} // namespace rigdeck
