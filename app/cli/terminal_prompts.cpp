#include "app/cli/terminal_prompts.h"

#include "app/cli/console.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

QString wantedText(const Variable &variable)
{
    const QString range = variable.rangeText();
    return variable.title() + (range.isEmpty() ? QString() : " (" + range + ')');
}

} // namespace

TerminalPrompts::TerminalPrompts(SequenceRun &run) : m_run(run)
{
    if (promptsNeedingAPerson(run.sequence()).isEmpty())
        return;
    connect(&run, &SequenceRun::changed, this, &TerminalPrompts::ask);
    m_input =
        onInput([this](const QString &line) { takeLine(line); }, [this] { m_hasInputEnded = true; }, false);
}

void TerminalPrompts::ask()
{
    const std::optional<SequenceStatus::Question> &question = m_run.status().question;
    if (!question || question->number == m_answered)
        return;
    if (m_hasInputEnded) {
        m_answered = question->number;
        printMessage(Tr::tr("The input has ended, so nobody can answer."));
        m_run.abort(Origin::CommandLine);
    } else if (std::exchange(m_asked, question->number) != question->number) {
        printMessage("? " + question->text + '\n' +
                     (question->answer ? Tr::tr("Type %1 and press Enter. Ctrl+C aborts the run.")
                                             .arg(wantedText(m_run.sequence().variables[*question->answer]))
                                       : Tr::tr("Press Enter to go on. Ctrl+C aborts the run.")));
    }
}

// A line that was typed before the question was shown does not answer it.
void TerminalPrompts::takeLine(const QString &line)
{
    const std::optional<SequenceStatus::Question> &question = m_run.status().question;
    if (!question || question->number != m_asked || m_asked == m_answered)
        return;
    const auto value = question->answer ? m_run.sequence().variables[*question->answer].parse(line) : Value();
    if (!value)
        return printMessage(value.error());
    if (!question->answer && !QStringList{"", "y", "yes", "ok"}.contains(line.trimmed().toLower()))
        return printMessage(Tr::tr("Press Enter to go on. Ctrl+C aborts the run."));
    m_run.answer(m_answered = m_asked, line);
}

QStringList promptsNeedingAPerson(const Sequence &sequence)
{
    QStringList texts;
    sequence.forEachStep([&](const Step &step) {
        const auto *prompt = step.as<action::Prompt>();
        if (prompt && sequence.needsAPerson(*prompt))
            texts << step.placeOf("prompt") + ": " +
                         Tr::tr("“%1” needs a person, and there is no terminal. Give %2.")
                             .arg(prompt->text,
                                  prompt->answer
                                      ? "--param " + sequence.variables[*prompt->answer].name + "=VALUE"
                                      : "--yes");
    });
    return texts;
}

QStringList missingParameterTexts(const Sequence &sequence)
{
    QStringList texts;
    for (const VariableId id : sequence.missingParameters()) {
        const Variable &parameter = sequence.variables[id];
        texts << Tr::tr("The parameter %1 has no default. Give --param %2=VALUE.")
                     .arg(wantedText(parameter), parameter.name);
    }
    return texts;
}

} // namespace rigdeck
