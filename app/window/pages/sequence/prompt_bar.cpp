#include "app/window/pages/sequence/prompt_bar.h"

#include "app/sequences/running/sequence_run.h"
#include "app/window/pages/sequence/variable_edit.h"
#include "devices/model/tr.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

namespace rigdeck {

PromptBar::PromptBar()
    : m_text(paragraph()), m_problem(paragraph({}, "problem")),
      m_continue(pushButton(Tr::tr("Continue"), [this] { answer(); })), m_line(row({{m_text, 1}, m_continue}))
{
    m_text->setObjectName("promptText");
    m_text->setFont(theme::font(1.2, QFont::DemiBold));
    m_problem->setObjectName("promptProblem");
    theme::setLook(*m_continue, "primary");
    theme::setLook(*this, "warning");
    setLayout(column({m_line, m_problem}, 0));
    layout()->setContentsMargins(theme::gap(), theme::gap(), theme::gap(), theme::gap());
    hide();
}

void PromptBar::present(SequenceRun *run)
{
    m_run = run;
    const std::optional<SequenceStatus::Question> question = run ? run->status().question : std::nullopt;
    const int number = question ? question->number : 0;
    if (std::exchange(m_question, number) == number)
        return;
    setVisible(question.has_value());
    delete std::exchange(m_edit, nullptr);
    if (!question)
        return;
    m_text->setText(question->text);
    m_problem->hide();
    // A second click on the last question's button must not answer this one.
    m_continue->setEnabled(false);
    QTimer::singleShot(timeToNoticeAQuestion, this, [this, number] {
        m_continue->setEnabled(m_continue->isEnabled() || m_question == number);
    });
    if (!question->answer)
        return;
    m_edit = new VariableEdit(run->sequence().variables[*question->answer], {});
    m_line->insertWidget(1, m_edit, 1);
    connect(m_edit, &VariableEdit::returnPressed, m_continue, &QPushButton::click);
    m_edit->show();
    if (isVisible())
        m_edit->setFocus();
}

void PromptBar::answer()
{
    if (const auto value = m_edit ? m_edit->value() : Value(); !value) {
        m_problem->setText(theme::marked(Severity::Warning, value.error()));
        return m_problem->show();
    }
    m_continue->setEnabled(false);
    m_run->answer(m_question, m_edit ? m_edit->text() : QString());
}

} // namespace rigdeck
