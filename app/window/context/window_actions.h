#pragma once

#include "app/logs/reading/csv/csv_format.h"
#include "app/window/context/workspace.h"
#include <QWidget>

namespace rigdeck {

// The interface through which menus and buttons open dialogs and further windows. MainWindowActions
// implements it, so that a page can open what belongs to another page without including it. It is used on the
// GUI thread.
class WindowActions : public QObject
{
    Q_OBJECT

public:
    virtual Workspace &workspace() const = 0;

    virtual void tryDemo(Demo demo) = 0;
    virtual void chooseRig() = 0;
    // Shows the list of logs in a window of its own, which needs no open rig.
    virtual void showLogList() = 0;
    virtual void chooseLog() = 0;
    virtual void chooseCsv() = 0;
    virtual void openLog(const QString &path, const CsvOptions &options = {}) = 0;
    virtual void chooseTrace() = 0;
    // Opens a CAN trace, and decodes it with the open rig's instruments as they are now.
    virtual void openTrace(const QString &path) = 0;
    virtual void chooseLogRoot() = 0;
    virtual void exportDbc() = 0;
    virtual void addNote() = 0;
    virtual void saveSupportBundle() = 0;
    virtual void showAbout() = 0;

    // Opens the dialog for an instrument. An empty name adds a new one.
    virtual void editInstrument(const QString &name) = 0;
    virtual void addInstrument(const QJsonObject &proposal) = 0;
    virtual void editLink(const QString &name) = 0;
    virtual void removeInstrument(const QString &name) = 0;
    virtual void removeLink(const QString &name) = 0;
    virtual void closeSetUpDialogs() = 0;
};

} // namespace rigdeck
