#include "app/window/context/rig_document.h"

#include "app/config/json_file.h"
#include "app/window/context/log_folder.h"
#include "app/window/context/preferences.h"
#include "devices/model/tr.h"
#include "devices/model/words.h"
#include "widgets/controls/file_dialog.h"

#include <QDir>

namespace rigdeck {

RigDocument::RigDocument(const Rig &rig, const QString &path, Messages &messages, QWidget &window)
    : m_rig(rig), m_path(path.isEmpty() ? path : QFileInfo(path).absoluteFilePath()),
      m_saved(rig.config().json), m_written(m_saved), m_messages(messages), m_window(window)
{
    if (!m_path.isEmpty())
        preferences::addRecentRig(m_path);
}

void RigDocument::save(const Then &then)
{
    emit aboutToSave();
    if (m_path.isEmpty())
        saveAs(then);
    else
        saveTo(m_path, then);
}

void RigDocument::saveAs(const Then &then)
{
    const QString proposal =
        m_path.isEmpty() ? QDir::home().filePath(safeName(m_rig.config().name) + ".rig") : m_path;
    chooseFile(m_window, *this, FileWanted::RigToSave, Tr::tr("Save the rig"), proposal,
               [this, then](const QString &path) { saveTo(path, then); });
}

void RigDocument::rescue()
{
    if (isModified() && QDir().mkpath(logRoot()))
        write(newLogFolder(m_rig.config().name) + ".rig", [] {});
}

void RigDocument::saveTo(const QString &path, const Then &then)
{
    const auto onDisk = JsonFile::read(path);
    if (!QFileInfo::exists(path) || (path == m_path && onDisk && onDisk->root() == m_written)) {
        write(path, then);
        return;
    }
    const QString question = path == m_path ? Tr::tr("%1 was changed by another program since it was opened.")
                                            : Tr::tr("%1 already exists.");
    m_messages.ask(question.arg(path), {{Tr::tr("Replace it"), [this, path, then] { write(path, then); }},
                                        {Tr::tr("Save as…"), [this, then] { saveAs(then); }}});
}

void RigDocument::write(const QString &path, const Then &then)
{
    const QJsonObject json = m_rig.config().jsonFor(QFileInfo(path).absolutePath());
    if (const auto written = saveJson(path, json); !written) {
        m_messages.post({"save", Severity::Fault,
                         written.error() + ' ' + Tr::tr("Save it elsewhere; nothing is lost yet.")});
        return;
    }
    m_path = path;
    m_written = json;
    m_saved = m_rig.config().json;
    preferences::addRecentRig(path);
    m_messages.mention("save", Tr::tr("Saved as %1.").arg(path));
    emit saved();
    then();
}

} // namespace rigdeck
