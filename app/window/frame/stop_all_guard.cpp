#include "app/window/frame/stop_all_guard.h"

#include <QApplication>
#include <QMouseEvent>
#include <QWindow>

namespace rigdeck {
namespace {

QWidget *widgetOfWindow(const QWindow &window)
{
    const QWidgetList all = QApplication::topLevelWidgets();
    const auto found = std::ranges::find(all, &window, &QWidget::windowHandle);
    return found == all.end() ? nullptr : *found;
}

// A pop-up grabs the mouse, and so is sent the clicks on other windows too.
bool isOnStopAll(const QWidget &window, const QMouseEvent &click)
{
    const QPoint point = click.position().toPoint();
    const QWidget *target = window.rect().contains(point)
                                ? window.childAt(point)
                                : QApplication::widgetAt(click.globalPosition().toPoint());
    return target && target->objectName() == QLatin1String(stopAllButtonName);
}

bool isMousePress(QEvent::Type type)
{
    return type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick;
}

// Releases are left out, so that a jog that was held when a dialog opened still ends.
bool isBlockedByModality(QEvent::Type type)
{
    return isMousePress(type) || type == QEvent::KeyPress || type == QEvent::Wheel ||
           type == QEvent::ContextMenu || type == QEvent::Drop || type == QEvent::Close;
}

} // namespace

StopAllGuard::StopAllGuard(std::function<void()> stopAll) : m_stopAll(std::move(stopAll))
{
    qApp->installEventFilter(this);
}

void StopAllGuard::closeModalDialogs()
{
    while (QWidget *dialog = modalDialog())
        dialog->hide();
}

bool StopAllGuard::eventFilter(QObject *watched, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress && static_cast<QKeyEvent *>(event)->key() == Qt::Key_F12) {
        if (!static_cast<QKeyEvent *>(event)->isAutoRepeat())
            stop();
        return true;
    }
    if (type == QEvent::Show && watched->isWidgetType())
        takeOverModality(*static_cast<QWidget *>(watched));
    if (type == QEvent::Shortcut)
        return isBlocked(QApplication::activeWindow());
    return watched->isWindowType() && isBlockedByModality(type) &&
           filterWindowInput(*static_cast<QWindow *>(watched), *event);
}

// This is called on the widget's Show event, which arrives just before its native window is shown.
void StopAllGuard::takeOverModality(QWidget &widget)
{
    if (!widget.isWindow() || !widget.isModal())
        return;
    widget.setWindowModality(Qt::NonModal);
    std::erase_if(m_modalDialogs, [&widget](const QWidget *old) { return !old || old == &widget; });
    m_modalDialogs.emplace_back(&widget);
}

QWidget *StopAllGuard::modalDialog() const
{
    const auto newest = std::find_if(m_modalDialogs.rbegin(), m_modalDialogs.rend(),
                                     [](const QWidget *dialog) { return dialog && dialog->isVisible(); });
    return newest == m_modalDialogs.rend() ? nullptr : newest->data();
}

bool StopAllGuard::isBlocked(const QWidget *widget) const
{
    const QWidget *dialog = modalDialog();
    while (widget && widget != dialog)
        widget = widget->parentWidget();
    return widget != dialog;
}

bool StopAllGuard::filterWindowInput(const QWindow &window, QEvent &event)
{
    const bool hasPopup = QApplication::activePopupWidget() != nullptr;
    const QWidget *widget = hasPopup || modalDialog() ? widgetOfWindow(window) : nullptr;
    if (!widget)
        return false;
    if (isMousePress(event.type())) {
        const auto &click = static_cast<QMouseEvent &>(event);
        if (click.button() == Qt::LeftButton && isOnStopAll(*widget, click)) {
            stop();
            return true;
        }
    }
    // While a pop-up is open, Qt gives it the input of every window.
    if (hasPopup || !isBlocked(widget))
        return false;
    modalDialog()->raise();
    modalDialog()->activateWindow();
    event.ignore();
    return true;
}

void StopAllGuard::stop() const
{
    m_stopAll();
    // Pop-ups are closed because they could cover the banner, which shows the outcome of the stop.
    for (QWidget *popup = QApplication::activePopupWidget(); popup && popup->close();)
        popup = QApplication::activePopupWidget();
}

} // namespace rigdeck
