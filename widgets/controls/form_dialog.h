#pragma once

#include "devices/session/engine_message.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace rigdeck {

// The button that confirms a question is disabled for this long, so that a double click on whatever raised
// the question cannot also answer it.
inline constexpr std::chrono::milliseconds timeToNoticeAQuestion = 600ms;

// The base class of dialogs that have some fields, a message line, and Apply and Cancel buttons. It is not
// modal, so that Stop All stays within reach, and it deletes itself on closing. Creating one closes any
// dialog with the same name and parent.
class FormDialog : public QDialog
{
protected:
    FormDialog(QWidget &parent, const char *name, const QString &title, const QString &applyText);

    virtual void apply() = 0;

    void keyPressEvent(QKeyEvent *event) override;
    void setBody(QLayout *body);
    void say(Severity severity, const QString &text);
    void complain(const QString &text) { say(Severity::Warning, text); }
    // Disables the apply button for `timeToNoticeAQuestion`. Call it when that button has just become the
    // answer to a question.
    void pauseApplyButton();
    QPushButton &applyButton() const { return *m_apply; }
    QPushButton &cancelButton() const { return *m_cancel; }

private:
    QLabel *m_message;
    QPushButton *m_apply;
    QPushButton *m_cancel;
};

} // namespace rigdeck
