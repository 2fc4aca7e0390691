#pragma once

#include <QPointer>
#include <QWidget>

#include <functional>

class QMouseEvent;

namespace rigdeck {

inline constexpr const char *stopAllButtonName = "stopAll";

// Lets F12, and a click on any window's STOP ALL, through every menu, pop-up and dialog of the application.
//
// Qt discards the input of a window behind a modal dialog before any filter sees it. So such a dialog, which
// Qt's file dialog opens by itself, is shown as an ordinary one, and the other input is held back here.
class StopAllGuard : public QObject
{
public:
    explicit StopAllGuard(std::function<void()> stopAll);

    // Each runs an event loop of its own, which must end before its parent goes.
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
