#pragma once

#include "app/owner/owner_request_handler.h"
#include "tests/explorer/judge.h"

namespace rigdeck::explorer {

// Simulates the "rigdeck set" and "rigdeck stop" commands that other processes send to an owner. Their
// requests go to its real request handler, encoded as they would be on a socket. A Program owns it.
class OtherProcesses
{
public:
    // Tells the judge about a write that is about to be sent, and returns the judge's record of it.
    using Announce = std::function<Judge::Request *(const QString &item, double value)>;

    OtherProcesses(RigEngine &engine, Judge &judge, EventClock &clock);

    // `writes` has the form "item=value,item=value", and the command ends at the first write that is not
    // confirmed. With `giveUpAfter`, the verdict of the last write is never read, as when either process
    // hangs, and the command ends after that time.
    void set(DeviceId device, const QString &writes, std::optional<Duration> giveUpAfter,
             const Announce &announce);
    void stop();

private:
    struct SetCommand
    {
        DeviceId device = 0;
        QString key;
        QStringList writes;
        Announce announce;
        Time begun;
        std::optional<Duration> giveUpAfter;
        Judge::Request *request = nullptr;
    };

    void ask(int client, const owner::Request &request);
    void writeNext(int client, qint64 stamp);
    void giveUp(int client);
    void onReply(int client, const owner::Reply &reply);

    RigEngine &m_engine;
    Judge &m_judge;
    EventClock &m_clock;
    OwnerRequestHandler *m_requestHandler;
    std::map<int, SetCommand> m_commands; // by client
    int m_clients = 0;
    std::shared_ptr<void> m_lifetime = std::make_shared<bool>();
};

} // namespace rigdeck::explorer
