#pragma once

#include "app/window/context/messages.h"
#include "app/window/context/step_list.h"
#include "devices/model/side_files.h"

#include <QUndoStack>

class QWidget;

namespace rigdeck {

// The sequence in the editor: its steps, their undoing, and its file. It may have faults.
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
    // Typing into one step is undone in one go.
    void edit(const std::function<void(StepList &)> &change, bool isTyping = false);

    // These two ask first about unsaved changes.
    void clear();
    void open(const QString &path);
    void save(const Then &then = [] {});
    void saveAs(const Then &then = [] {});
    // For when nobody can be asked.
    void rescue();

signals:
    // `isTyping` if the step's form already shows it.
    void changed(bool isTyping);
    // Another sequence, or an empty one, has taken its place.
    void replaced();

private:
    class Edit;

    void guard(const Then &then);
    void adopt(const QJsonObject &json, const QString &path);
    void write(const QString &path, const Then &then);

    Messages &m_messages;
    QWidget &m_window;
    StepList m_steps;
    QJsonObject m_saved = m_steps.json;
    QJsonObject m_written; // the same, with its paths as they are in the file
    QString m_path;
    QString m_folder; // from which its profiles' paths start
    QUndoStack m_undo;
};

} // namespace rigdeck
