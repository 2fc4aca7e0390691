#include "widgets/controls/wheel_guard.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>

namespace rigdeck {
namespace {

bool isChangedByTheWheel(const QObject *object)
{
    return qobject_cast<const QComboBox *>(object) || qobject_cast<const QAbstractSpinBox *>(object);
}

} // namespace

WheelGuard::WheelGuard()
{
    qApp->installEventFilter(this);
}

bool WheelGuard::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::Polish && isChangedByTheWheel(watched)) {
        if (auto *box = static_cast<QWidget *>(watched); box->focusPolicy() == Qt::WheelFocus)
            box->setFocusPolicy(Qt::StrongFocus);
    }
    if (event->type() != QEvent::Wheel || !isChangedByTheWheel(watched))
        return false;
    event->ignore(); // so that Qt offers it to the parent
    return true;
}

} // namespace rigdeck
