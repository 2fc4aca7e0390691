#pragma once

#include "app/window/context/messages.h"
#include "app/window/context/step_list.h"
#include "devices/model/side_files.h"

#include <QUndoStack>

class QWidget;

namespace rigdeck {

// Holds the sequence that is being edited, which may have errors, with its undo stack and its file.
// Automation owns it, on the GUI thread.
class SequenceDocument : public QObject
{
    Q_OBJECT

public:
    using Then = std::function<void()>;

    SequenceDocument(Messages &messages, QWidget &window) : m_messages(messages), m_window(window) {}

    const StepList &steps() const { return m_steps; }
    QString name() const;
    SideFiles files() const;
    bool isModified() const { return m_steps.json != m_saved; }
    QUndoStack &undoStack() { return m_undo; }

    void choose(const StepPath &path);
    // Applies `change` as an undoable edit. Consecutive typing into one step is undone in one go.
    void edit(const std::function<void(StepList &)> &change, bool isTyping = false);

    // These three ask first about unsaved changes.
    void clear();
    // Starts on a sequence that has no file yet.
    void create(const QJsonObject &json);
    void open(const QString &path);
    void save(const Then &then = [] {});
    void saveAs(const Then &then = [] {});
    // Writes unsaved changes to a new file. It is used when the program must close without asking.
    void rescue();

signals:
    // `isTyping` is true if the step's form already shows the change, and so need not be rebuilt.
    void changed(bool isTyping);
    // Emitted when another sequence, or an empty one, has replaced the one that was being edited.
    void replaced();

private:
    class Edit;

    void askIfModified(const Then &then);
    void replaceWith(const QJsonObject &json, const QString &path);
    void write(const QString &path, const Then &then);

    Messages &m_messages;
    QWidget &m_window;
    StepList m_steps;
    QJsonObject m_saved = m_steps.json;
    QJsonObject m_written; // m_saved, with its paths as they are in the file
    QString m_path;
    QString m_folder; // the paths of profiles and of calls are relative to this folder
    QUndoStack m_undo;
};

} // namespace rigdeck
