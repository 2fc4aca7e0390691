#pragma once

#include "devices/model/ticket.h"
#include "devices/session/engine_message.h"

namespace rigdeck {

class DeviceSession;

// The transaction around every write that can make power flow or a shaft turn. It is the only place where
// that policy is written down; drivers only declare facts. A DeviceSession owns it, on the bus thread.
//
// It reads afresh what bears on the output, on every instrument that the write reaches, and judges that.
// It then has the watchdog armed, and judges again, since time has passed. Only now does the gate write. If
// the write is not confirmed, every instrument that may have come on is switched off.
class SwitchOn
{
public:
    explicit SwitchOn(DeviceSession &session) : m_session(session) {}

    // Runs the checks, and confirms `proof` if the command may be written now. The gate has only one command
    // checked at a time.
    void prove(const Command &command, const Ticket &proof);
    // Handles the outcome of the command that prove() last approved, after the driver has been given it.
    void conclude(const Command &command, const Verdict &verdict);

private:
    // What was known of one instrument just before the write.
    struct Reached
    {
        DeviceSession *session = nullptr;
        bool wasEnergised = false;
    };

    void readAfresh(std::size_t index, const Command &command, const Ticket &proof);
    void readTables(DeviceSession &session, const Command &command, const Ticket &ticket) const;
    void armAndJudge(const Command &command, const Ticket &proof);
    QString objection(const Command &command) const;
    QString stateObjection(const DeviceSession &session, const Command &command) const;
    QString limitObjection(const DeviceSession &session, const Command &command) const;
    std::vector<ItemId> settingsToJudge(const DeviceSession &session, const Command &command) const;
    void forgetRemovedPeers();
    bool isOn(ItemId item) const;

    DeviceSession &m_session;
    std::vector<Reached> m_reached; // m_session comes first
    bool m_wasItemOn = false;
};

} // namespace rigdeck
