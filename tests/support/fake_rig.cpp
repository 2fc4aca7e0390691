#include "tests/support/fake_rig.h"

#include "devices/links/modbus/modbus_queue.h"
#include "tests/support/frame_text.h"

namespace rigdeck::test {

// A link that carries CAN frames and Modbus requests between drivers and simulators in memory. The engine
// owns it.
class FakeLink : public Link
{
public:
    // Each simulator gets a port of its own, so that it can be unplugged.
    using Port = ForwardingCanPort;

    explicit FakeLink(ManualScheduler &clock)
        : Link(clock), m_clock(clock), m_driverPort([this](const CanFrame &frame) {
              m_clock.later(1ms, [this, frame] { toSimulators(frame); });
          }),
          m_queue(clock, [this](int unit, const ModbusStep &step) { ask(unit, step); })
    {
    }

    CanPort *can() override { return &m_driverPort; }
    ModbusPort *modbus() override { return &m_queue; }
    QString takeTraffic() override { return {}; }
    void receive(const CanFrame &frame) { m_driverPort.dispatch(frame, m_clock.now()); }

    std::map<QString, Port> simulatorPorts;
    ModbusLine line;

private:
    void attempt() override
    {
        m_clock.later(1ms, [this] { established(); });
    }
    void tearDown() override {}
    QString noAnswerText() const override { return {}; }

    void toSimulators(const CanFrame &frame)
    {
        for (auto &[name, port] : simulatorPorts)
            port.dispatch(frame, m_clock.now());
    }

    void ask(int unit, const ModbusStep &step)
    {
        if (const std::optional<ModbusLine::Reply> reply = line.ask(unit, step.request))
            m_clock.later(reply->delay + 1ms, [this, pdu = reply->pdu] { m_queue.finishStep(pdu); });
        else
            m_clock.later(300ms, [this] {
                m_queue.finishStep(
                    tl::unexpected(ModbusFailure{ModbusFailure::Kind::NoAnswer, "No answer."}));
            });
    }

    ManualScheduler &m_clock;
    Port m_driverPort;
    ModbusQueue m_queue;
};

FakeRig::FakeRig(const RigConfig &config, bool running, bool isOneShot) : m_topology(config)
{
    const auto createFakeLink = [this](const LinkConfig &, Scheduler &) {
        auto link = std::make_unique<FakeLink>(clock);
        m_links.push_back(link.get());
        return link;
    };
    m_engine = std::make_unique<RigEngine>(m_topology, static_cast<EngineSink &>(*this),
                                           RigEngine::Context{isOneShot, clock, createFakeLink});
    for (const DeviceConfig &device : config.devices)
        plugIn(device.name, running);
}

void FakeRig::connect()
{
    m_engine->connect(m_topology.deviceIds);
    run(2s);
}

bool FakeRig::runUntil(const std::function<bool()> &condition)
{
    for (const Time end = clock.now() + 1min; !condition() && clock.now() < end;)
        run(5ms);
    return condition();
}

void FakeRig::edit(const RigConfig &config)
{
    m_topology = m_topology.after(config);
    m_engine->applyConfig(m_topology);
    m_engine->connect(m_topology.deviceIds);
}

void FakeRig::plugIn(const QString &device, bool running)
{
    const DeviceConfig &config = session(device).config();
    FakeLink &link = *m_links[config.link];
    link.simulatorPorts.erase(device);
    FakeLink::Port &port = link.simulatorPorts
                               .try_emplace(device,
                                            [this, &link](const CanFrame &frame) {
                                                clock.later(1ms, [&link, frame] { link.receive(frame); });
                                            })
                               .first->second;
    m_simulators[device] = config.instrument->createSimulator({clock, m_bench, &port, &link.line, running});
}

void FakeRig::unplug(const QString &device)
{
    m_links[session(device).config().link]->simulatorPorts.erase(device);
    m_simulators.erase(device);
}

void FakeRig::receive(const QString &frame)
{
    m_links.front()->receive(frameOf(wire(frame)));
}

DeviceSession &FakeRig::session(const QString &device)
{
    const std::vector<DeviceConfig> &devices = m_topology.config.devices;
    return m_engine->session(
        m_topology.deviceIds.at(std::ranges::find(devices, device, &DeviceConfig::name) - devices.begin()));
}

double FakeRig::value(const QString &item)
{
    return session(item.section('.', 0, 0)).latest(m_topology.config.find(item).value().item).value;
}

Verdict FakeRig::write(const QString &item, double value)
{
    const ItemAddress address = m_topology.config.find(item).value();
    std::optional<Verdict> verdict;
    m_engine->write({m_topology.deviceIds[address.device], address.item, value},
                    [&verdict](const Verdict &given) { verdict = given; });
    runUntil([&verdict] { return verdict.has_value(); });
    return verdict.value_or(Verdict());
}

AlarmState FakeRig::alarm(const QString &name)
{
    const std::vector<AlarmState> &alarms = m_engine->alarms().list().alarms;
    const auto found = std::ranges::find(alarms, name, &AlarmState::name);
    return found == alarms.end() ? AlarmState() : *found;
}

QString FakeRig::eventTexts() const
{
    QStringList texts;
    for (const Event &event : events)
        texts << event.text;
    return texts.join('\n');
}

void FakeRig::notify(const EngineMessage &message)
{
    isReleased = isReleased || std::holds_alternative<Released>(message);
    if (const auto *event = std::get_if<Event>(&message))
        events.push_back(*event);
    if (const auto *result = std::get_if<WriteResult>(&message)) {
        const DeviceConfig &config = m_engine->session(result->command.device).config();
        writes.push_back({clock.now(), config.name + '.' + config.items[result->command.item].name,
                          result->command.value, result->command.origin});
    }
}

} // namespace rigdeck::test
