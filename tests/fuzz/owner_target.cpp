#include "app/engine/rig_engine.h"
#include "app/owner/owner_request_handler.h"
#include "devices/links/can_port.h"
#include "devices/links/modbus/modbus_queue.h"
#include "devices/model/manual_scheduler.h"
#include "tests/fuzz/targets.h"

namespace rigdeck::fuzz {
namespace {

// A link that never comes up, so that nothing leaves the process. The engine owns it.
class DeadLink : public Link, private CanPort
{
public:
    explicit DeadLink(Scheduler &scheduler)
        : Link(scheduler), m_queue(scheduler, [](int, const ModbusStep &) {})
    {
    }

    CanPort *can() override { return this; }
    ModbusPort *modbus() override { return &m_queue; }
    QString takeTraffic() override { return {}; }

private:
    void send(const CanFrame & /*frame*/) override {}
    void attempt() override {}
    void tearDown() override {}
    QString noAnswerText() const override { return "dead"; }

    ModbusQueue m_queue;
};

// Discards everything that the engine reports.
class NullSink : public EngineSink
{
    void deliver(const Reading & /*reading*/) override {}
    void notify(const EngineMessage & /*message*/) override {}
};

} // namespace

// "@0" to "@9" stand for the instruments' keys and "#0" to "#9" for their descriptions, which a fuzzer would
// take long to find.
void ownerLines(const QByteArray &bytes)
{
    ManualScheduler clock;
    NullSink sink;
    const auto createDeadLink = [](const LinkConfig &, Scheduler &scheduler) {
        return std::make_unique<DeadLink>(scheduler);
    };
    RigEngine engine(RigTopology(everyModel()), sink, {false, clock, createDeadLink});
    int unanswered = 0;
    auto handler = std::make_unique<OwnerRequestHandler>(
        engine, ProcessRole::Owner, "fuzz", [&](int, const owner::Reply &reply) {
            const QByteArray line = owner::encode(reply);
            require(line.count('\n') == 1 && owner::decodeReply(line),
                    "a reply is one line that can be read");
            require(std::ranges::none_of(reply.verdicts,
                                         [](const auto &each) { return each.second.isConfirmed(); }),
                    "nothing is confirmed without an instrument");
            --unanswered;
        });
    OwnerRequestHandler &requestHandler = *handler;
    engine.addExtension(std::move(handler));
    for (QByteArray line : bytes.split('\n')) {
        for (std::size_t device = 0; device < everyModel().devices.size(); ++device)
            line.replace('@' + QByteArray::number(device),
                         everyModel().keyOf(everyModel().devices[device]).toUtf8().replace('\n', "\\n"));
        for (std::size_t device = 0; device < everyModel().devices.size(); ++device)
            line.replace('#' + QByteArray::number(device), descriptionOf(everyModel(), device).toUtf8());
        if (const std::optional<owner::Reply> reply = owner::decodeReply(line))
            require(owner::decodeReply(owner::encode(*reply)).has_value(), "a reply can be passed on");
        if (const std::optional<owner::Request> request = owner::decodeRequest(line)) {
            ++unanswered;
            requestHandler.take(1, *request);
        }
    }
    for (int seconds = 0; seconds < 60 && unanswered > 0; ++seconds)
        clock.advance(1s);
    require(unanswered == 0, "every request is answered once");
}

} // namespace rigdeck::fuzz
