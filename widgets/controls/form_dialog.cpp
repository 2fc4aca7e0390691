#include "widgets/controls/form_dialog.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QKeyEvent>
#include <QTimer>

namespace rigdeck {

FormDialog::FormDialog(QWidget &parent, const char *name, const QString &title, const QString &applyText)
    : QDialog(&parent), m_message(paragraph()), m_apply(pushButton(applyText, [this] { apply(); })),
      m_cancel(pushButton(Tr::tr("Cancel"), [this] { reject(); }))
{
    for (QDialog *earlier : parent.findChildren<QDialog *>(name, Qt::FindDirectChildrenOnly))
        earlier->reject();
    setObjectName(name);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    m_message->setObjectName("verdict");
    m_message->setMinimumHeight(theme::em(3));
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_apply->setObjectName("apply");
    m_apply->setDefault(true);
    theme::setLook(*m_apply, "primary");
}

// In a search field or an item view, Enter acts on that widget and must not apply the whole dialog.
void FormDialog::keyPressEvent(QKeyEvent *event)
{
    const QWidget *focus = focusWidget();
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!isEnter || !focus ||
        !(focus->inherits("QAbstractItemView") || focus->objectName().endsWith("Search")))
        QDialog::keyPressEvent(event);
}

void FormDialog::setBody(QLayout *body)
{
    setLayout(column({{body, 1}, m_message, row({Stretch(), m_apply, m_cancel})}, theme::em(0.4)));
    layout()->setContentsMargins(theme::em(1), theme::em(1), theme::em(1), theme::em(0.7));
    orderTabs(*this);
}

void FormDialog::pauseApplyButton()
{
    m_apply->setEnabled(false);
    QTimer::singleShot(timeToNoticeAQuestion, this, [this] { m_apply->setEnabled(true); });
}

void FormDialog::say(Severity severity, const QString &text)
{
    m_message->setText(theme::marked(text.isEmpty() ? Severity::Normal : severity, text));
    theme::setLook(*m_message, severity == Severity::Normal ? "" : "problem");
}

} // namespace rigdeck
