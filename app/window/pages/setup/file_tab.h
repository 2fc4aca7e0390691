#pragma once

#include "app/config/rig_config.h"

#include <QWidget>

namespace rigdeck {

class Workspace;

// A tab of the instrument dialog for the file that describes an instrument.
class FileTab : public QWidget
{
    Q_OBJECT

public:
    // Sets its own keys, and tells `files` of what is not yet saved.
    virtual void amend(QJsonObject &entry, SideFiles &files) const = 0;
    // The entry as the rest of the dialog has it.
    virtual void follow(const QJsonObject &entry, SideFiles files) = 0;
    // Why not, or nothing.
    virtual QString save(const QJsonObject & /*entry*/, const SideFiles & /*files*/) { return {}; }

signals:
    void edited();
};

FileTab *createMessagePicker(const QJsonObject &entry);
FileTab *createMapEditor(Workspace &workspace);

} // namespace rigdeck
