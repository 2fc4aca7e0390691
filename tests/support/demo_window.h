#pragma once

#include "app/window/main_window.h"
#include "tests/support/suite.h"

#include <QPushButton>
#include <QTemporaryDir>

namespace rigdeck::test {

// The real window on the demo's simulators, worked by mouse and keyboard.
class DemoWindow : public QObject
{
protected:
    void openDemo();
    void closeDemo() { m_window.reset(); }

    MainWindow &window() const { return *m_window; }
    BoundItem item(const QString &fullName) const;
    QString banner() const;
    void showPage(const QString &label) const;

    void showTab(const QString &title) const;

    // The one on the page in view; null if there is none.
    template <typename T>
    T *visible(const QString &name = {}) const
    {
        const QList<T *> all = m_window->findChildren<T *>(name);
        const auto found = std::ranges::find_if(all, &QWidget::isVisible);
        return found == all.end() ? nullptr : *found;
    }

    // By its object name or its text, as soon as it is enabled.
    void click(const QString &button) const;
    void enter(const QString &fullName, const QString &text) const;
    // One column of a table in the only log, without its empty cells.
    QStringList logged(const QString &table, const QString &column) const;

private:
    std::unique_ptr<QTemporaryDir> m_logs;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace rigdeck::test
