#include "app/rig/sleep_guard.h"

#include "app/platform/stay_awake.h"
#include "devices/model/tr.h"

namespace rigdeck {

SleepGuard::SleepGuard(std::function<void(const QString &)> refused)
    : m_refused(std::move(refused)), m_thread("sleep guard")
{
}

SleepGuard::~SleepGuard()
{
    setWanted(false);
    m_thread.finish();
}

void SleepGuard::setWanted(bool isWanted)
{
    if (std::exchange(m_isWanted, isWanted) == isWanted)
        return;
    const auto refused = [this](const QString &reason) {
        if (m_refused)
            std::exchange(m_refused, {})(reason);
    };
    m_thread.post([this, isWanted, refused] {
        m_request =
            isWanted ? stayAwake(Tr::tr("An output is on, or an interlock is armed."), refused) : nullptr;
    });
}

} // namespace rigdeck
