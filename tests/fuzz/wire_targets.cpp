#include "app/commissioning/interpreter.h"
#include "app/remote/scpi.h"
#include "devices/inspection/finder.h"
#include "devices/links/can/slcan_device.h"
#include "devices/links/modbus/modbus_queue.h"
#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"
#include "devices/model/manual_scheduler.h"
#include "devices/model/value_text.h"
#include "devices/session/device_session.h"
#include "devices/simulation/simulator.h"
#include "tests/fuzz/targets.h"

#include "devices/catalogue.h"
#include <cmath>

namespace rigdeck::fuzz {
namespace {

constexpr int maxTurns = 60;

// Hands out the fuzzer's input piece by piece, and zeros after its end.
class Input
{
public:
    explicit Input(QByteArray bytes) : m_bytes(std::move(bytes)) {}

    bool atEnd() const { return m_at >= m_bytes.size(); }
    QByteArray take(qsizetype count)
    {
        return m_bytes.mid(std::exchange(m_at, m_at + count), count).leftJustified(count, '\0');
    }
    quint8 byte() { return byteAt(take(1), 0); }

private:
    QByteArray m_bytes;
    qsizetype m_at = 0;
};

std::vector<CanFrame> identifiersOf(const DeviceConfig &device)
{
    std::vector<CanFrame> frames;
    for (const Claim &claim : device.instrument->claims()) {
        const bool extended = claim.space == Claim::Space::ExtendedId;
        for (int id = claim.first; id <= claim.last && (extended || claim.space == Claim::Space::StandardId);
             ++id)
            frames.push_back({static_cast<quint32>(id), extended, {}});
    }
    return frames;
}

// Runs a driver against its simulator for one input, with the fuzzer on the wire between them. The simulator
// keeps the conversation going, so that the bad bytes arrive in every state of the driver.
class Conversation : private EngineSink
{
public:
    Conversation(const DeviceConfig &device, const QByteArray &bytes)
        : m_input(bytes), m_model(0, device, false), m_interpreter({&m_model}),
          m_frames(identifiersOf(device)),
          m_queue(m_clock, [this](int unit, const ModbusStep &step) { answer(unit, step); }),
          m_session(0, device, {m_clock, *this, &m_driverPort, &m_queue}),
          m_simulator(device.instrument->createSimulator({m_clock, m_bench, &m_simulatorPort, &m_line}))
    {
    }

    void run()
    {
        m_session.connect();
        m_session.linkUp();
        for (int turn = 0; turn < maxTurns && !m_input.atEnd(); ++turn) {
            const quint8 choice = m_input.byte();
            if (choice < 32)
                write();
            else if (choice == 32)
                m_session.stop();
            else if (m_model.config().type->bus == Bus::Can)
                inject();
            m_clock.advance(choice % 8 * 15ms);
        }
        recogniseAll(instrumentCatalogue(), m_census);
    }

private:
    void deliver(const Reading &reading) override
    {
        require(std::isfinite(reading.value) == (reading.quality == Quality::Valid),
                "only the valid is a number");
        const Item &item = m_model.config().items[reading.item];
        if (!item.isText() && reading.isSample())
            plainText(item, reading.value, item.decimals);
    }
    void notify(const EngineMessage & /*message*/) override {}

    void write()
    {
        const ItemTable &items = m_model.config().items;
        if (items.size() == 0)
            return;
        const auto item = static_cast<ItemId>(bigEndianAt<quint16>(m_input.take(2), 0) % items.size());
        m_session.write({0, item, static_cast<double>(static_cast<qint8>(m_input.byte()))});
    }

    void inject()
    {
        const quint8 pick = m_input.byte();
        CanFrame frame =
            pick == 255 || m_frames.empty()
                ? CanFrame{bigEndianAt<quint32>(m_input.take(4), 0) & highestExtendedId, true, {}}
                : m_frames[pick % m_frames.size()];
        const quint8 length = m_input.byte();
        frame.data = m_input.take(length <= longestFdFrame ? length : longestClassicFrame);
        const Traffic traffic = Traffic::of(frame, m_clock.now(), false);
        m_interpreter.explain(traffic);
        m_census.add(traffic);
        (length % 2 == 0 ? m_driverPort : m_simulatorPort).dispatch(frame, m_clock.now());
    }

    void answer(int unit, const ModbusStep &step)
    {
        const std::optional<ModbusLine::Reply> reply = m_line.ask(unit, step.request);
        QByteArray bytes = reply ? bytesOf(reply->pdu) : QByteArray(1, '\0');
        const quint8 choice = m_input.byte();
        if (choice >= 240) {
            bytes = m_input.take(1 + m_input.byte() % 32);
            m_line.ask(unit, requestFrom(bytes));
        } else if (choice >= 160 && bytes.size() > 2) {
            const qsizetype at = 2 + m_input.byte() % (bytes.size() - 2);
            const qsizetype count = std::min<qsizetype>(1 + choice % 8, bytes.size() - at);
            bytes.replace(at, count, m_input.take(count));
        }
        const auto id = static_cast<quint32>(unit);
        m_interpreter.explain({.time = {},
                               .kind = Traffic::Kind::Request,
                               .sent = true,
                               .id = id,
                               .data = bytesOf(step.request)});
        m_interpreter.explain({.time = {},
                               .kind = Traffic::Kind::Reply,
                               .id = id,
                               .data = bytes,
                               .request = bytesOf(step.request)});
        const QModbusResponse response(static_cast<QModbusPdu::FunctionCode>(byteAt(bytes, 0)), bytes.mid(1));
        m_clock.later(5ms, [this, response] { m_queue.finishStep(response); });
    }

    Input m_input;
    ManualScheduler m_clock;
    DeviceModel m_model;
    Interpreter m_interpreter;
    Census m_census;
    std::vector<CanFrame> m_frames;
    Bench m_bench;
    ForwardingCanPort m_driverPort{[this](const CanFrame &frame) {
        m_clock.later(1ms, [this, frame] { m_simulatorPort.dispatch(frame, m_clock.now()); });
    }};
    ForwardingCanPort m_simulatorPort{[this](const CanFrame &frame) {
        if (m_frames.size() < maxTurns)
            m_frames.push_back(frame);
        m_clock.later(1ms, [this, frame] { m_driverPort.dispatch(frame, m_clock.now()); });
    }};
    ModbusLine m_line;
    ModbusQueue m_queue;
    DeviceSession m_session;
    std::unique_ptr<Simulator> m_simulator;
};

// The first byte chooses among the bus's models.
void fuzzDriverOnBus(Bus bus, const QByteArray &bytes)
{
    std::vector<const DeviceConfig *> devices;
    for (const DeviceConfig &device : everyModel().devices) {
        if (device.type->bus == bus)
            devices.push_back(&device);
    }
    fuzzDriver(*devices.at(byteAt(bytes, 0) % devices.size()), bytes.mid(1));
}

} // namespace

void fuzzDriver(const DeviceConfig &device, const QByteArray &bytes)
{
    Conversation(device, bytes).run();
}

void canFrames(const QByteArray &bytes)
{
    fuzzDriverOnBus(Bus::Can, bytes);
}

void modbusReplies(const QByteArray &bytes)
{
    fuzzDriverOnBus(Bus::Modbus, bytes);
}

void slcanLine(const QByteArray &bytes)
{
    if (const std::optional<QCanBusFrame> frame = parseSlcanLine(bytes))
        require(frame->isValid() && bytes.toUpper().startsWith(slcanLineOf(*frame).toUpper()),
                "a frame is written as it was read");
}

void remoteLine(const QByteArray &bytes)
{
    scpi::isForeign(bytes);
    for (const scpi::Request &request : scpi::parse(QString::fromUtf8(bytes.left(scpi::maxLine)))) {
        require(!request.error || !request.error->text().contains('\n'), "an error is one line");
        // Every name is mapped to some item, because searching for the nearest real name would use up the
        // fuzzer's time.
        const QString name = request.arguments.value(0);
        const ItemTable &items = everyModel().devices[name.size() % everyModel().devices.size()].items;
        const auto command = commandFrom(items[static_cast<ItemId>(qChecksum(name.toUtf8()) % items.size())],
                                         {}, request.arguments.mid(1).join(','));
        require(command || !command.error().isEmpty(), "a refusal has a reason");
    }
}

} // namespace rigdeck::fuzz
