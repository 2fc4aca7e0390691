#pragma once

#include "app/rig/rig.h"
#include "app/window/context/messages.h"

class QWidget;

namespace rigdeck {

// The file behind an open rig: whether it is up to date, and saving it.
class RigDocument : public QObject
{
    Q_OBJECT

public:
    using Then = std::function<void()>;

    // `path` is empty for a rig that has no file yet.
    RigDocument(const Rig &rig, const QString &path, Messages &messages, QWidget &window);

    const QString &path() const { return m_path; }
    bool isModified() const { return m_rig.config().json != m_saved; }

    // `then` follows only a save that succeeded.
    void save(const Then &then = [] {});
    void saveAs(const Then &then = [] {});
    // Makes what has been typed and not yet entered count as a change.
    void finishTyping() { emit aboutToSave(); }
    // For when nobody can be asked: puts unsaved changes in a new file, which heads the recent rigs.
    void rescue();

signals:
    // The last call for what has been typed and not yet entered.
    void aboutToSave();
    void saved();

private:
    void saveTo(const QString &path, const Then &then);
    void write(const QString &path, const Then &then);

    const Rig &m_rig;
    QString m_path;
    QJsonObject m_saved;
    QJsonObject m_written; // the same, with its paths as they are in the file
    Messages &m_messages;
    QWidget &m_window;
};

} // namespace rigdeck
