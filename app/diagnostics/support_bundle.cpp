#include "app/diagnostics/support_bundle.h"
#include "app/config/json_file.h"
#include "app/diagnostics/diagnostic_log.h"
#include "devices/links/can/can_adapters.h"
#include "devices/model/tr.h"
#include "devices/model/words.h"
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <zip.h>

namespace rigdeck {
namespace {

using ArchiveEntries = std::map<QString, QByteArray>;

// Rigdeck keeps its own secrets in separate files, which are never read here. Unknown keys may hold anything.
QJsonValue withoutSecrets(const QJsonValue &value)
{
    static const QRegularExpression secret(
        "passw|passphrase|secret|token|credential|username|private|authori[sz]|(api|access).?key|パスワード|"
        "(^|[^a-z])(pass|pwd|psk|pin|key|auth)($|[^a-z])",
        QRegularExpression::CaseInsensitiveOption);
    // The keys inside these are the names of items and messages, and the rig does not open without them.
    static const QStringList keyedByName = {"limits", "labels", "send", "stopped_when"};
    if (value.isArray()) {
        QJsonArray entries;
        for (const QJsonValueConstRef entry : value.toArray())
            entries << withoutSecrets(entry);
        return entries;
    }
    if (!value.isObject())
        return value;
    QJsonObject members = value.toObject();
    for (auto member = members.begin(); member != members.end(); ++member) {
        if (!keyedByName.contains(member.key()))
            *member = member.key().contains(secret) ? "(removed)" : withoutSecrets(*member);
    }
    return members;
}

// The rig's copy names its describing files as they lie in the archive, so it opens once it is unpacked.
void addRig(ArchiveEntries &entries, const RigConfig &rig)
{
    QJsonObject json = withoutSecrets(rig.json).toObject();
    QJsonArray devices = json["devices"].toArray();
    for (qsizetype index = 0; index < std::ssize(rig.devices); ++index) {
        const DeviceConfig &device = rig.devices[index];
        if (!device.file)
            continue;
        const QString name = "files/" + device.name + '.' + safeName(QFileInfo(device.file->path).suffix());
        entries[name] = device.file->bytes;
        QJsonObject entry = devices[index].toObject();
        entry["file"] = name;
        devices[index] = entry;
    }
    json["devices"] = devices;
    entries["bundled.rig"] = QJsonDocument(json).toJson();
}

void addDiagnosticLog(ArchiveEntries &entries)
{
    DiagnosticLog::flush();
    for (const QString &path : DiagnosticLog::filesIn(DiagnosticLog::defaultFolder())) {
        if (QFile file(path); file.open(QIODevice::ReadOnly))
            entries[QFileInfo(path).fileName()] = file.read(2 * DiagnosticLog::maxFileBytes);
    }
}

bool addToArchive(zip_t &archive, const QString &name, const QByteArray &bytes)
{
    zip_source_t *source = zip_source_buffer(&archive, bytes.constData(), bytes.size(), 0);
    if (source && zip_file_add(&archive, name.toUtf8().constData(), source, ZIP_FL_ENC_UTF_8) >= 0)
        return true;
    zip_source_free(source);
    return false;
}

// The archive is made in memory, so that it reaches the disk as every other file does: whole or not at all.
std::optional<QByteArray> zipped(const ArchiveEntries &entries)
{
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_t *archive = memory ? zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr) : nullptr;
    if (!archive)
        return std::nullopt;
    zip_source_keep(memory.get());
    const auto add = [archive](const auto &entry) {
        return addToArchive(*archive, entry.first, entry.second);
    };
    if (!std::ranges::all_of(entries, add) || zip_close(archive) != 0) {
        zip_discard(archive);
        return std::nullopt;
    }
    zip_stat_t facts;
    if (zip_source_stat(memory.get(), &facts) != 0 || zip_source_open(memory.get()) != 0)
        return std::nullopt;
    QByteArray bytes(static_cast<qsizetype>(facts.size), '\0');
    const bool isWhole = zip_source_read(memory.get(), bytes.data(), facts.size) == bytes.size();
    zip_source_close(memory.get());
    return isWhole ? std::optional(bytes) : std::nullopt;
}

} // namespace

QString versionsText()
{
    return QString("Rigdeck %1, Qt %2, %3, %4 %5, %6")
        .arg(QCoreApplication::applicationVersion(), qVersion(), QSysInfo::prettyProductName(),
             QSysInfo::kernelType(), QSysInfo::kernelVersion(), QSysInfo::currentCpuArchitecture());
}

tl::expected<void, QString> saveSupportBundle(const QString &path, const std::optional<RigConfig> &rig,
                                              const std::map<QString, QString> &rigState)
{
    ArchiveEntries entries;
    // Another process may have named these, and no name may lead out of the folder that they are unpacked
    // into.
    for (const auto &[name, text] : rigState)
        entries[QString(name).replace("..", "_").replace('\\', '_').remove(QRegularExpression("^/+"))] =
            text.toUtf8();
    entries["versions.txt"] = (versionsText() + "\nLocale: " + QLocale().name() +
                               "\nCAN plugins: " + canPlugins().join(", ") + '\n')
                                  .toUtf8();
    if (rig)
        addRig(entries, *rig);
    addDiagnosticLog(entries);
    const std::optional<QByteArray> bytes = zipped(entries);
    if (!bytes)
        return tl::unexpected(Tr::tr("The archive could not be made. Free some memory, and try again."));
    return saveBytes(path, *bytes);
}

} // namespace rigdeck
