#pragma once

#include "app/sequences/running/sequence_run.h"

#include <QSocketNotifier>

namespace rigdeck {

// Puts a run's prompts to the person at the terminal. The "run" subcommand keeps it on its stack.
class TerminalPrompts : public QObject
{
public:
    explicit TerminalPrompts(SequenceRun &run);

private:
    void ask();
    void takeLine(const QString &line);

    SequenceRun &m_run;
    int m_asked = 0;
    int m_answered = 0;
    bool m_hasInputEnded = false;
    std::unique_ptr<QSocketNotifier> m_input;
};

// For each prompt that needs a person, says how to do without one.
QStringList promptsNeedingAPerson(const Sequence &sequence);
// Says how to give each parameter that has no value.
QStringList missingParameterTexts(const Sequence &sequence);

} // namespace rigdeck
