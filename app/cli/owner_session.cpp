#include "app/cli/owner_session.h"
#include "app/cli/console.h"

namespace rigdeck {

OwnerSession::OwnerSession(const RigConfig &config, const QString &command)
    : m_rig(config, {.historyBytes = 0, .command = command})
{
    if (!config.recording.withTrace)
        return;
    QObject::connect(&m_tracer.emplace(m_rig), &Commissioning::traceFinished,
                     [this](const TraceRecorder::Result &result) {
                         m_areTracesWhole = m_areTracesWhole && result.problem.isEmpty();
                     });
}

bool OwnerSession::claim()
{
    return !printIfNotEmpty(m_rig.claim());
}

} // namespace rigdeck
