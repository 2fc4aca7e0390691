#include "app/engine/sequence_status.h"

#include "devices/model/tr.h"

namespace rigdeck {

QString SequenceStatus::verdict() const
{
    if (!hasStarted)
        return Tr::tr("Not started");
    return hasFailed() ? Tr::tr("FAILED") : Tr::tr("Passed");
}

QString SequenceStatus::summary() const
{
    const QString counts =
        hasStarted ? Tr::tr("Checks: %1 passed, %2 failed.").arg(checksPassed).arg(checksFailed) : QString();
    const QString foreign =
        foreignWriteCount > 0 ? Tr::tr("Writes from elsewhere: %1.").arg(foreignWriteCount) : QString();
    return (verdict() + ". " + counts + ' ' + foreign + ' ' + problems.join(' ')).simplified();
}

} // namespace rigdeck
