#pragma once

#include "app/window/shell/main_window.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QPushButton>
#include <QTemporaryDir>

namespace rigdeck::test {

// A base class for suites that drive the real main window with mouse and keyboard, against simulated
// instruments. It owns the window, the simulators' process and a temporary folder.
class DemoWindow : public QObject
{
protected:
    // Clears the settings, and creates an empty folder for logs and rigs.
    void startAfresh();
    void openWindow();
    void openDemo();
    // Starts idle simulators in a process that outlives the window, and writes a rig file for them to
    // `rigPath()`.
    void simulate(const QByteArray &rig = {});
    void openSimulated(const QByteArray &rig = {});
    // Opens the example rig that has a DBC file and a register map, on simulators.
    void openOwnInstruments();
    // Destroys the window without releasing the instruments, as a crash would.
    void dropWindow() { m_window.reset(); }
    void closeDemo();

    MainWindow &window() const { return *m_window; }
    QString path(const QString &name) const { return m_folder->filePath(name); }
    QString rigPath() const { return path("simulated.rig"); }
    QProcess &simulators() const { return *m_simulators; }
    // Runs a subcommand on the simulated rig and returns its output, as a check that is independent of the
    // window.
    QString runCommand(const QString &subcommand, const QStringList &arguments) const;
    bool isAllOnline() const;
    BoundItem item(const QString &fullName) const;
    QString banner() const;
    // Returns the window's events, one per line, the oldest first.
    QString eventTexts() const;

    void showPage(const QString &label) const;
    void showTab(const QString &title) const;
    // Triggers the entry at this path through the menus, such as {"&View", "Theme", "Dark"}.
    void chooseFromMenu(const QStringList &titles) const;

    // Triggers an entry in the menu of the button with this object name.
    void chooseFromButton(const char *button, const QString &entry) const;

    // Returns the visible widgets of this type in all windows. A dialog's widgets come before its parent's.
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

    // Returns the first such widget, or null if there is none.
    template <typename T>
    T *visible(const QString &name = {}) const
    {
        return allVisible<T>(name).value(0);
    }

    // Clicks the button with this object name or text, as soon as it is enabled.
    void click(const QString &button) const;
    // Replaces the text of the line edit, or the editable combo box, of this name.
    void type(const QString &name, const QString &text) const;
    // Selects the first entry of the combo box that starts with this text.
    void pick(const QString &comboBox, const QString &textStart) const;
    void clickLine(const char *view, int row) const;
    // Opens the NamePicker of this name, searches, and clicks the match that it proposes.
    void pickName(const char *picker, const QString &search) const;
    // Types the text into an item's setpoint field, and presses Return.
    void enter(const QString &fullName, const QString &text) const;
    void answerFileDialog(const QString &file) const;
    // Returns the text of the label with this object name, or an empty string if it is not visible.
    QString said(const char *label) const;

    QString logFolder() const;
    // Returns one column of a table in the only log, without its empty cells.
    QStringList logged(const QString &table, const QString &column) const;

private:
    QList<QWidget *> windowsInOrder() const;

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<QProcess> m_simulators;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace rigdeck::test
