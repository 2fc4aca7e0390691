#include "widgets/controls/focus_guard.h"

#include <QAbstractButton>
#include <QCoreApplication>
#include <QFocusEvent>

namespace rigdeck {

FocusGuard::FocusGuard(QObject &parent) : QObject(&parent)
{
    QCoreApplication::instance()->installEventFilter(this);
}

bool FocusGuard::eventFilter(QObject *watched, QEvent *event)
{
    if ((event->type() != QEvent::FocusOut && event->type() != QEvent::FocusIn) || !watched->isWidgetType())
        return false;
    auto *widget = static_cast<QWidget *>(watched);
    const bool isByTabOrder = static_cast<QFocusEvent *>(event)->reason() == Qt::TabFocusReason;
    if (event->type() == QEvent::FocusOut)
        m_wasPassedOn = isByTabOrder && (!widget->isEnabled() || !widget->isVisible());
    else if (std::exchange(m_wasPassedOn, false) && isByTabOrder && qobject_cast<QAbstractButton *>(widget))
        QMetaObject::invokeMethod(widget, &QWidget::clearFocus, Qt::QueuedConnection);
    return false;
}

} // namespace rigdeck
