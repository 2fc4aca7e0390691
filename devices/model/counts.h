#pragma once

#include "devices/model/tr.h"

// Counts in messages. English needs a singular and a plural, and Japanese gives both the same translation.
// Qt's "%n" is not used, because it shows "frame(s)" wherever no English translator is installed, and its
// count is only an int.
namespace rigdeck {

// Chooses the form for a count. The caller fills in the placeholders.
inline QString plural(qint64 count, const QString &one, const QString &many)
{
    return count == 1 ? one : many;
}

// Chooses the form for a count, and puts the count in place of its first placeholder.
inline QString counted(qint64 count, const QString &one, const QString &many)
{
    return plural(count, one, many).arg(count);
}

inline QString framesText(qint64 count)
{
    return counted(count, Tr::tr("%1 frame"), Tr::tr("%1 frames"));
}

} // namespace rigdeck
