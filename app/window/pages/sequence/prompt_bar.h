#pragma once

#include <QFrame>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace rigdeck {

class SequenceRun;
class VariableEdit;

// Shows the prompt that a run is waiting on, and takes its answer. It is hidden otherwise. The Sequence page
// creates it.
class PromptBar : public QFrame
{
public:
    PromptBar();

    // The run must live until the next call.
    void present(SequenceRun *run);

private:
    void answer();

    SequenceRun *m_run = nullptr;
    int m_question = 0;
    QLabel *m_text;
    QLabel *m_problem;
    QPushButton *m_continue;
    QBoxLayout *m_line;
    VariableEdit *m_edit = nullptr;
};

} // namespace rigdeck
