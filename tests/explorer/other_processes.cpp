#include "tests/explorer/other_processes.h"

#include "app/rig/rig_engine.h"

namespace rigdeck::explorer {

OtherProcesses::OtherProcesses(RigEngine &engine, Judge &judge, EventClock &clock)
    : m_engine(engine), m_judge(judge), m_clock(clock)
{
    const auto send = [this, life = std::weak_ptr(m_lifetime)](int client, const owner::Reply &reply) {
        if (!life.expired())
            onReply(client, owner::decodeReply(owner::encode(reply)).value());
    };
    auto desk = std::make_unique<OwnerDesk>(engine, Holding::Owner, "explorer", send);
    m_desk = desk.get();
    engine.welcome(std::move(desk));
}

void OtherProcesses::set(DeviceId device, const QString &writes, Judge::Request &request)
{
    m_commands[++m_clients] = {device, writes.split(','), &request};
    ask(m_clients, {1, owner::LookRequest{}});
}

void OtherProcesses::stop()
{
    ask(++m_clients, {1, owner::StopRequest{}});
}

void OtherProcesses::ask(int client, const owner::Request &request)
{
    m_desk->take(client, owner::decodeRequest(owner::encode(request)).value());
}

void OtherProcesses::onReply(int client, const owner::Reply &reply)
{
    const auto found = m_commands.find(client);
    if (found == m_commands.end())
        return;
    SetCommand &command = found->second;
    const Verdict verdict =
        reply.verdicts.empty() ? Verdict{Outcome::Confirmed, 0, {}} : reply.verdicts.begin()->second;
    if (command.writes.isEmpty() || !verdict.isConfirmed())
        return m_judge.onVerdict(*m_commands.extract(found).mapped().request, verdict);

    const QString write = command.writes.takeFirst();
    const DeviceSession &session = m_engine.session(command.device);
    const Item &item = session.config().items[session.config().items.find(write.section('=', 0, 0)).value()];
    const owner::WriteRequest request{session.key(),
                                      item.name,
                                      owner::meaningOf(item),
                                      {.value = write.section('=', 1).toDouble()},
                                      reply.stamp};
    // The real command looks at its verdict about 30 times a second, and a busy computer makes that longer.
    m_clock.later(command.writes.isEmpty() ? 300ms : 30ms, [=, this, life = std::weak_ptr(m_lifetime)] {
        if (!life.expired())
            ask(client, {1, request});
    });
}

} // namespace rigdeck::explorer
