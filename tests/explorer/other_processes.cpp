#include "tests/explorer/other_processes.h"

#include "app/engine/rig_engine.h"

namespace rigdeck::explorer {
namespace {

// All other requests have the identifier 1, since a command has only one open at a time.
constexpr int receiptId = 2;

} // namespace

OtherProcesses::OtherProcesses(RigEngine &engine, Judge &judge, EventClock &clock)
    : m_engine(engine), m_judge(judge), m_clock(clock)
{
    const auto send = [this, life = std::weak_ptr(m_lifetime)](int client, const owner::Reply &reply) {
        if (!life.expired())
            onReply(client, owner::decodeReply(owner::encode(reply)).value());
    };
    auto handler = std::make_unique<OwnerRequestHandler>(engine, ProcessRole::Owner, "explorer", send);
    m_requestHandler = handler.get();
    engine.addExtension(std::move(handler));
}

void OtherProcesses::set(DeviceId device, const QString &writes, std::optional<Duration> giveUpAfter,
                         const Announce &announce)
{
    m_commands[++m_clients] = {
        device, m_engine.session(device).key(), writes.split(','), announce, m_clock.now(), giveUpAfter};
    ask(m_clients, {1, owner::DeviceStateRequest{}});
}

void OtherProcesses::stop()
{
    ask(++m_clients, {1, owner::StopRequest{.keys = {"any"}}});
}

void OtherProcesses::ask(int client, const owner::Request &request)
{
    m_requestHandler->take(client, owner::decodeRequest(owner::encode(request)).value());
}

void OtherProcesses::writeNext(int client, qint64 stamp)
{
    SetCommand &command = m_commands.at(client);
    const QString write = command.writes.takeFirst();
    const double value = write.section('=', 1).toDouble();
    const QString item = write.section('=', 0, 0);
    command.request = command.announce(item, value);
    command.request->intended = command.begun;
    if (command.giveUpAfter && command.writes.isEmpty()) {
        m_clock.later(*command.giveUpAfter, [this, client, life = std::weak_ptr(m_lifetime)] {
            if (!life.expired())
                giveUp(client);
        });
    }
    ask(client,
        {1, owner::WriteRequest{command.key,
                                item,
                                descriptionOf(m_engine.topology().config,
                                              m_engine.topology().indexOf(command.device).value_or(0)),
                                {.value = value},
                                stamp}});
}

void OtherProcesses::giveUp(int client)
{
    if (Judge::Request *request = m_commands.extract(client).mapped().request)
        m_judge.onVerdict(*request, {Outcome::TimedOut});
    m_requestHandler->forget(client);
}

void OtherProcesses::onReply(int client, const owner::Reply &reply)
{
    const auto found = m_commands.find(client);
    if (found == m_commands.end() || reply.id == receiptId)
        return;
    SetCommand &command = found->second;
    if (command.request) {
        const Verdict &verdict = reply.verdicts.begin()->second;
        if (command.giveUpAfter && command.writes.isEmpty()) {
            // A write that has failed is over, whether or not its command hears of that.
            if (!verdict.isConfirmed())
                m_judge.onVerdict(*std::exchange(command.request, nullptr), verdict);
            return;
        }
        m_judge.onVerdict(*command.request, verdict);
        if (verdict.isConfirmed())
            ask(client, {receiptId, owner::Receipt{reply.id}});
        if (command.writes.isEmpty() || !verdict.isConfirmed())
            return;
    }
    // The real command looks at its verdict about 30 times a second, and a busy computer makes that longer.
    m_clock.later(command.writes.size() == 1 ? 300ms : 30ms,
                  [this, client, stamp = reply.stamp, life = std::weak_ptr(m_lifetime)] {
                      if (!life.expired())
                          writeNext(client, stamp);
                  });
}

} // namespace rigdeck::explorer
