#pragma once

#include <QPointer>
#include <QWidget>

#include <functional>

class QMouseEvent;

namespace rigdeck {

inline constexpr const char *stopAllButtonName = "stopAll";

// An application-wide event filter that lets F12, and a click on any window's STOP ALL, through every menu,
// pop-up and dialog. The MainWindow owns it, on the GUI thread.
//
// Qt discards the input of a window behind a modal dialog before any filter sees it. So such a dialog, which
// Qt's file dialog opens by itself, is shown as an ordinary one, and the other input is held back here.
class StopAllGuard : public QObject
{
public:
    explicit StopAllGuard(std::function<void()> stopAll);

    // Each modal dialog runs its own event loop, which must end before the dialog's parent is destroyed.
    void closeModalDialogs();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void takeOverModality(QWidget &widget);
    QWidget *modalDialog() const;
    bool isBlocked(const QWidget *widget) const;
    bool filterWindowInput(const QWindow &window, QEvent &event);
    void stop() const;

    std::function<void()> m_stopAll;
    std::vector<QPointer<QWidget>> m_modalDialogs; // the newest last
};

} // namespace rigdeck
