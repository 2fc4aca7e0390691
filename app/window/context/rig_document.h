#pragma once

#include "app/rig/rig.h"
#include "app/window/context/messages.h"

class QWidget;

namespace rigdeck {

// Tracks whether the open rig has unsaved changes, and saves it to its file. The Workspace owns it, on the
// GUI thread.
class RigDocument : public QObject
{
    Q_OBJECT

public:
    using Then = std::function<void()>;

    // `path` is empty for a rig that has no file yet.
    RigDocument(const Rig &rig, const QString &path, Messages &messages, QWidget &window);

    const QString &path() const { return m_path; }
    bool isModified() const { return m_rig.config().json != m_saved; }

    // `then` is called only after a successful save.
    void save(const Then &then = [] {});
    void saveAs(const Then &then = [] {});
    // Commits text that has been typed but not yet entered, so that it counts as a change.
    void finishTyping() { emit aboutToSave(); }
    // Writes unsaved changes to a new file, which then heads the recent rigs. It is used when the program
    // must close without asking.
    void rescue();

signals:
    // Tells editors to commit any text that has been typed but not yet entered.
    void aboutToSave();
    void saved();

private:
    void saveTo(const QString &path, const Then &then);
    void write(const QString &path, const Then &then);

    const Rig &m_rig;
    QString m_path;
    QJsonObject m_saved;
    QJsonObject m_written; // m_saved, with its paths as they are in the file
    Messages &m_messages;
    QWidget &m_window;
};

} // namespace rigdeck
