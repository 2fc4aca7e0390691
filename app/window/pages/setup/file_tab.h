#pragma once

#include "app/config/rig_config.h"

#include <QWidget>

namespace rigdeck {

class Workspace;

// The base of the tabs for a DBC file or register map that describes an instrument. InstrumentDialog creates
// and owns the one that the model needs.
class FileTab : public QWidget
{
    Q_OBJECT

public:
    // Sets this tab's keys in `entry`, and gives `files` the contents that are not yet saved.
    virtual void amend(QJsonObject &entry, SideFiles &files) const = 0;
    // Updates the tab from the entry as the rest of the dialog has edited it.
    virtual void follow(const QJsonObject &entry, SideFiles files) = 0;
    // Saves the file if the tab has changed it. Returns the error, or an empty string.
    virtual QString save(const QJsonObject & /*entry*/, const SideFiles & /*files*/) { return {}; }

signals:
    void edited();
};

FileTab *createMessagePicker(const QJsonObject &entry);
FileTab *createMapEditor(Workspace &workspace);

} // namespace rigdeck
