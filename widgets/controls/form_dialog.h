#pragma once

#include "devices/session/engine_message.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace rigdeck {

// A question takes no answer for this long, which outlasts a double click on whatever led to it.
inline constexpr std::chrono::milliseconds timeToNoticeAQuestion = 600ms;

// Some fields, a line for what is wrong with them, and two buttons. It is not modal, so that Stop All stays
// within reach, and it deletes itself on closing. It takes the place of an open one of its name.
class FormDialog : public QDialog
{
protected:
    FormDialog(QWidget &parent, const char *name, const QString &title, const QString &applyText);

    virtual void apply() = 0;

    void keyPressEvent(QKeyEvent *event) override;
    void setBody(QLayout *body);
    void say(Severity severity, const QString &text);
    void complain(const QString &text) { say(Severity::Warning, text); }
    // For when the first button has just become the answer to a question.
    void pauseApplyButton();
    QPushButton &applyButton() const { return *m_apply; }
    QPushButton &cancelButton() const { return *m_cancel; }

private:
    QLabel *m_message;
    QPushButton *m_apply;
    QPushButton *m_cancel;
};

} // namespace rigdeck
