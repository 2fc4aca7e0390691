#pragma once

#include "devices/dbc/dbc_database.h"
#include "devices/model/side_files.h"

#include <memory>

namespace rigdeck::dbc {

// The messages that were read from one DBC file.
struct Database
{
    std::vector<Message> messages;
    // The first defect of each faulty message, by message name. A defect is an error only if a rig uses that
    // message.
    std::map<QString, LineProblem> flaws{};
    // Defects that spoil no message, such as a broken comment, or that spoil one without a usable name.
    std::vector<LineProblem> remarks{};

    // Returns null if no message has this name or long name.
    const Message *find(const QString &name) const;
    QStringList names() const;
};

// Parses a DBC file in UTF-8, Windows-1252 or Shift-JIS. The last few results are cached, because a dialog
// calls this at every keystroke.
std::shared_ptr<const Database> readDatabase(const QByteArray &bytes);

// Returns the text of a DBC file. It is pure ASCII, so that every tool can read it.
QByteArray writeDatabase(const std::vector<Message> &messages);

} // namespace rigdeck::dbc
