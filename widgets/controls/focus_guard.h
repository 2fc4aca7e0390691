#pragma once

#include <QObject>

namespace rigdeck {

// When the widget that has the keyboard is disabled or hidden, Qt hands the keyboard to the next one. If that
// is a button, such as "Run" beside "Abort", the next Space would press it unasked. This takes the keyboard
// away from such a button again. The main window owns it, and it watches the whole application.
class FocusGuard : public QObject
{
public:
    explicit FocusGuard(QObject &parent);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool m_wasPassedOn = false;
};

} // namespace rigdeck
