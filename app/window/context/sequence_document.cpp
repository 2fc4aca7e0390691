#include "app/window/context/sequence_document.h"

#include "app/config/json_file.h"
#include "app/sequences/reading/step_json.h"
#include "app/window/context/log_folder.h"
#include "devices/model/tr.h"
#include "widgets/controls/file_dialog.h"

#include <QDir>

namespace rigdeck {

// One undoable change, kept as the steps before and after it. The document's undo stack owns it.
class SequenceDocument::Edit : public QUndoCommand
{
public:
    Edit(SequenceDocument &document, StepList after, bool isTyping)
        : m_document(document), m_before(document.m_steps), m_after(std::move(after)), m_isTyping(isTyping)
    {
    }

    int id() const override { return m_isTyping ? 1 : -1; }
    void undo() override { show(m_before, false); }
    void redo() override { show(m_after, std::exchange(m_isNew, false) && m_isTyping); }

    bool mergeWith(const QUndoCommand *other) override
    {
        const StepList &later = static_cast<const Edit *>(other)->m_after;
        if (later.chosen != m_after.chosen)
            return false;
        m_after = later;
        return true;
    }

private:
    void show(const StepList &steps, bool isTyping)
    {
        m_document.m_steps = steps;
        emit m_document.changed(isTyping);
    }

    SequenceDocument &m_document;
    StepList m_before;
    StepList m_after;
    bool m_isTyping;
    bool m_isNew = true;
};

QString SequenceDocument::name() const
{
    return m_steps.json["name"].toString(m_path.isEmpty() ? Tr::tr("New sequence")
                                                          : QFileInfo(m_path).completeBaseName());
}

SideFiles SequenceDocument::files() const
{
    return SideFiles(m_folder.isEmpty() ? QDir::homePath() : m_folder);
}

void SequenceDocument::choose(const StepPath &path)
{
    m_steps.chosen = path;
}

void SequenceDocument::edit(const std::function<void(StepList &)> &change, bool isTyping)
{
    StepList after = m_steps;
    change(after);
    if (after.json != m_steps.json)
        m_undo.push(new Edit(*this, after, isTyping));
}

void SequenceDocument::askIfModified(const Then &then)
{
    if (!isModified())
        return then();
    m_messages.ask(Tr::tr("“%1” has unsaved changes.").arg(name()),
                   {{Tr::tr("Save"), [this, then] { save(then); }}, {Tr::tr("Discard changes"), then}});
}

void SequenceDocument::clear()
{
    askIfModified([this] { replaceWith(StepList().json, {}); });
}

void SequenceDocument::create(const QJsonObject &json)
{
    askIfModified([this, json] {
        replaceWith(json, {});
        m_saved = StepList().json;
        emit changed(false);
    });
}

void SequenceDocument::open(const QString &path)
{
    askIfModified([this, path] {
        const auto file = JsonFile::read(path);
        if (!file || !file->root().value("steps").isArray())
            return m_messages.announce(
                {"sequence file", Severity::Warning,
                 file ? Tr::tr("%1 has no “steps”. Is it a sequence?").arg(path) : file.error()});
        m_messages.withdraw("sequence file");
        replaceWith(withOrderKept(*file), QFileInfo(path).absoluteFilePath());
    });
}

void SequenceDocument::save(const Then &then)
{
    const auto onDisk = JsonFile::read(m_path);
    if (m_path.isEmpty() || !onDisk)
        return saveAs(then);
    if (withOrderKept(*onDisk) == m_written)
        return write(m_path, then);
    m_messages.ask(Tr::tr("%1 was changed by another program since it was opened.").arg(m_path),
                   {{Tr::tr("Replace it"), [this, then] { write(m_path, then); }},
                    {Tr::tr("Save as…"), [this, then] { saveAs(then); }}});
}

void SequenceDocument::saveAs(const Then &then)
{
    chooseFileToWrite(m_window, *this, Tr::tr("Save the sequence"), m_path.isEmpty() ? "test.seq" : m_path,
                      [this, then](const QString &path) { write(path, then); });
}

void SequenceDocument::rescue()
{
    if (isModified() && QDir().mkpath(logRoot()))
        write(newLogFolder(name()) + ".seq", [] {});
}

void SequenceDocument::replaceWith(const QJsonObject &json, const QString &path)
{
    m_steps = {json};
    m_saved = m_written = json;
    m_path = path.startsWith(':') ? QString() : path; // an example is built in, and cannot be saved in place
    m_folder = path.isEmpty() ? path : QFileInfo(path).absolutePath();
    m_undo.clear();
    emit replaced();
    emit changed(false);
}

void SequenceDocument::write(const QString &path, const Then &then)
{
    const SideFiles there(QFileInfo(path).absolutePath());
    StepList copy = m_steps;
    copy.forEachStep([&](QJsonObject &step) {
        for (const char *key : {"profile", "call"}) {
            if (const QString name = step.value(key).toString();
                !name.isEmpty() && there.pathOf(name) != files().pathOf(name))
                step[key] = there.nameFor(files().pathOf(name));
        }
    });
    if (const auto written = saveJson(path, copy.json); !written)
        return m_messages.post({"sequence file", Severity::Fault,
                                written.error() + ' ' + Tr::tr("Save it elsewhere; nothing is lost yet.")});
    m_path = path;
    m_saved = m_steps.json;
    m_written = copy.json;
    m_undo.setClean();
    m_messages.announce({"sequence file", Severity::Normal, Tr::tr("Saved as %1.").arg(path)});
    emit changed(true);
    then();
}

} // namespace rigdeck
