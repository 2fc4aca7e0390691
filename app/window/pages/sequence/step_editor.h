#pragma once

#include "app/sequences/reading/step_json.h"
#include "app/window/context/sequence_document.h"
#include "app/window/pages/sequence/step_tree.h"

class QScrollArea;

namespace rigdeck {

class SequenceRun;
class StepForm;

// Shows a sequence's steps with the buttons that edit them, above a form for the chosen one. During a run it
// shows where the run is instead. The Sequence page creates it.
class StepEditor : public QWidget
{
    Q_OBJECT

public:
    StepEditor(SequenceDocument &document, const Rig &rig);
    ~StepEditor() override;
    Q_DISABLE_COPY_MOVE(StepEditor)

    void showFindings(const std::vector<Finding> &findings);
    // Marks the steps with what has become of them, and prevents editing until the run is over. Null marks
    // none. The run must live until the next call.
    void showRun(const SequenceRun *run);

private:
    QWidget *createButtons();
    QPushButton *createEditMenu();
    bool isEditable() const;
    void edit(const std::function<void(StepList &)> &change);
    void addStep(StepKind kind);
    void copy() const;
    void paste();
    void present(bool isTyping);
    void showForm();
    void takeForm(bool needsNewForm);
    const Finding *findingAt(const QString &path) const;
    StepTree::Note noteAt(const QString &path) const;
    StepTree::Note runningNoteAt(const QString &path) const;

    SequenceDocument &m_document;
    NameCatalogue m_names;
    std::vector<Finding> m_findings;
    const SequenceRun *m_run = nullptr;
    QString m_followedPath; // the step that was last scrolled to
    QList<QAction *> m_stepActions;
    StepTree *m_tree;
    QWidget *m_buttons;
    QScrollArea *m_formArea;
    StepForm *m_form = nullptr;
};

} // namespace rigdeck
