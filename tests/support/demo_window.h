#pragma once

#include "app/window/shell/main_window.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QPushButton>
#include <QTemporaryDir>

namespace rigdeck::test {

// The real window on simulators, worked by mouse and keyboard.
class DemoWindow : public QObject
{
protected:
    // Empty settings and an empty folder for logs and rigs.
    void startAfresh();
    void openWindow();
    void openDemo();
    // Idle simulators in a process that outlives the window. `rigPath()` then reaches them.
    void simulate(const QByteArray &rig = {});
    void openSimulated(const QByteArray &rig = {});
    // The examples of a DBC file and a register map, on simulators.
    void openOwnInstruments();
    // Without any goodbye to the instruments, like a crash.
    void dropWindow() { m_window.reset(); }
    void closeDemo();

    MainWindow &window() const { return *m_window; }
    QString path(const QString &name) const { return m_folder->filePath(name); }
    QString rigPath() const { return path("simulated.rig"); }
    QProcess &simulators() const { return *m_simulators; }
    // What the command line, as a second witness, prints for the simulated rig.
    QString runCommand(const QString &subcommand, const QStringList &arguments) const;
    bool isAllOnline() const;
    BoundItem item(const QString &fullName) const;
    QString banner() const;
    // Everything in the window's list of events, the oldest first.
    QString eventTexts() const;

    void showPage(const QString &label) const;
    void showTab(const QString &title) const;
    // A path through the menus, such as {"&View", "Theme", "Dark"}.
    void chooseFromMenu(const QStringList &titles) const;

    // An entry of the menu under the button of this name.
    void chooseFromButton(const char *button, const QString &entry) const;

    // Those in view, in any window; a dialog's come before its parent's.
    template <typename T>
    QList<T *> allVisible(const QString &name = {}) const
    {
        QList<T *> all;
        for (QWidget *top : windowsInOrder()) {
            for (T *each : top->findChildren<T *>(name)) {
                if (each->isVisible() && each->window() == top)
                    all << each;
            }
        }
        return all;
    }

    // Null if there is none.
    template <typename T>
    T *visible(const QString &name = {}) const
    {
        return allVisible<T>(name).value(0);
    }

    // By its object name or its text, as soon as it is enabled.
    void click(const QString &button) const;
    // Replaces the text of the line edit, or the editable combo box, of this name.
    void type(const QString &name, const QString &text) const;
    void pick(const QString &comboBox, const QString &textStart) const;
    void enter(const QString &fullName, const QString &text) const;
    void answerFileDialog(const QString &file) const;
    // The text of the label of this name, if it is in view.
    QString said(const char *label) const;

    QString logFolder() const;
    // One column of a table in the only log, without its empty cells.
    QStringList logged(const QString &table, const QString &column) const;

private:
    QList<QWidget *> windowsInOrder() const;

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<QProcess> m_simulators;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace rigdeck::test
