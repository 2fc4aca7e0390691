#pragma once

#include "devices/dbc/dbc_database.h"
#include "devices/model/side_files.h"

#include <memory>

namespace rigdeck::dbc {

struct Database
{
    std::vector<Message> messages;
    // By the message's name. They matter only if that message is used.
    std::map<QString, LineProblem> flaws{};

    // Null if there is none.
    const Message *find(const QString &name) const;
    QStringList names() const;
};

// In UTF-8, Windows-1252 or Shift-JIS. The last few are remembered, since a dialog asks at every keystroke.
tl::expected<std::shared_ptr<const Database>, LineProblem> readDatabase(const QByteArray &bytes);

// In ASCII, which every tool reads.
QByteArray writeDatabase(const std::vector<Message> &messages);

} // namespace rigdeck::dbc
