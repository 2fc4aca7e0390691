#pragma once

#include "app/sequences/sequence.h"
#include "app/window/context/sequence_document.h"

#include <QWidget>

class QBoxLayout;
class QTreeWidget;
class QTreeWidgetItem;

namespace rigdeck {

class FieldForm;
class Rig;

// Shows a sequence's steps as a tree with editing buttons, above a form for the selected step. The Sequence
// page creates it.
class StepEditor : public QWidget
{
    Q_OBJECT

public:
    // `beside` goes to the right of the tree.
    StepEditor(SequenceDocument &document, const Rig &rig, QWidget *beside);

    void showFindings(const std::vector<Finding> &findings);
    // Marks the running step and prevents editing, until it is called without a path. An empty path prevents
    // editing but marks no step.
    void showRunning(const std::optional<QString> &path);

private:
    QWidget *createButtons();
    void listSteps();
    void addLines(QTreeWidgetItem &parent, const StepPath &path);
    void markLines();
    void showForm();
    void takeForm();

    SequenceDocument &m_document;
    const Rig &m_rig;
    QTreeWidget *m_tree;
    QWidget *m_buttons = nullptr;
    QList<QWidget *> m_stepButtons;
    QWidget *m_hint;
    QBoxLayout *m_formPlace;
    QWidget *m_formCard;
    FieldForm *m_form = nullptr;
    std::vector<Finding> m_findings;
    std::optional<QString> m_running;
};

} // namespace rigdeck
