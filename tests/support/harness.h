#pragma once

#include "devices/links/modbus/modbus_queue.h"
#include "devices/model/manual_scheduler.h"
#include "devices/session/device_session.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::test {

// Traffic is written as text. CAN: "117#4240000041A00000", with eight digits for a 29-bit identifier.
// Modbus: the unit and the PDU, "01 03 004E 0001". Spaces do not count.
QString wire(const QString &text);
QStringList wire(const QStringList &texts);
QString textOf(const CanFrame &frame);
CanFrame frameOf(const QString &text);

// A device as a rig file would configure it, from the options alone: `"base_id": 256`.
DeviceConfig configOf(const QString &model, const QString &options);

// One device's session and driver on a make-believe link, in make-believe time. The far end is either a
// table of literal replies or the instrument's simulator.
class Harness : private EngineSink
{
public:
    using Pending = std::shared_ptr<std::optional<Verdict>>;

    Harness(const QString &model, const QString &options, bool mayArmWatchdog = true);
    // For an instrument that is not in the catalogue.
    explicit Harness(const DeviceConfig &config, bool mayArmWatchdog = true);

    void connect();
    void run(Duration duration) { clock.advance(duration); }
    void reply(const QString &request, const QStringList &replies) { m_replies[wire(request)] = replies; }
    // A frame for the driver, now.
    void receive(const QString &frame);
    // `options` differ from the driver's where the rig file is meant to be wrong.
    void simulate(bool running = false, const QString &options = {});
    // Speaks to the simulator directly, and returns what it says within 20 ms.
    QStringList ask(const QString &request);

    Pending begin(const QString &item, double value);
    Verdict await(const Pending &pending);
    Verdict write(const QString &item, double value) { return await(begin(item, value)); }
    Verdict writeList(const QString &item, const std::vector<double> &values);
    Verdict read(const QString &item);
    Pending beginStop();
    Verdict stop() { return await(beginStop()); }
    Verdict release();

    const Reading &reading(const QString &item) { return m_readings[id(item)]; }
    double value(const QString &item) { return reading(item).value; }
    QString text(const QString &item) { return m_texts[id(item)]; }
    const ItemRules &rules(const QString &item) { return m_rules[id(item)]; }
    // What the driver has sent since the last take, optionally only what starts with one of the prefixes.
    QStringList takeSent(const QStringList &prefixes = {});
    QString eventTexts() const;

    ManualScheduler clock;
    Bench bench;
    bool cut = false;     // nothing gets through in either direction
    QString cutFrom;      // the cut begins with the first message that starts like this
    int framesToLose = 0; // of those that the driver sends
    DeviceStatus status;
    std::vector<Time> sendTimes;
    std::vector<Reading> readings;
    std::vector<WriteResult> results;

    // `isTaken` says whether the adapter has room for a frame whose sending is tracked.
    void limitAdapter(std::function<bool()> isTaken) { m_driverPort.isTaken = std::move(isTaken); }
    DeviceSession &session() { return *m_session; }

private:
    class Port : public CanPort
    {
    public:
        void send(const CanFrame &frame) override { onSend(frame); }
        void sendTracked(const CanFrame &frame, const std::function<void(bool)> &done) override
        {
            const bool hasLeft = !isTaken || isTaken();
            if (hasLeft)
                send(frame);
            done(hasLeft);
        }
        using CanPort::dispatch;
        std::function<bool()> isTaken;
        std::function<void(const CanFrame &)> onSend;
    };

    void deliver(const Reading &reading) override;
    void notify(const EngineMessage &message) override;
    ItemId id(const QString &item) const { return m_session->config().items.find(item).value(); }
    Pending submit(const Command &command);
    bool passes(const QString &sent);
    void onDriverFrame(const CanFrame &frame);
    void onDriverRequest(int unit, const ModbusStep &step);
    QStringList askLine(const QString &request);

    Port m_driverPort;
    Port m_simulatorPort;
    ModbusQueue m_queue;
    ModbusLine m_line;
    std::map<QString, QStringList> m_replies;
    QStringList m_sent;
    QStringList m_simulatorSaid;
    QStringList m_events;
    std::map<ItemId, Reading> m_readings;
    std::map<ItemId, QString> m_texts;
    std::map<ItemId, ItemRules> m_rules;
    std::list<std::pair<Command, Pending>> m_writes;
    std::unique_ptr<DeviceSession> m_session;
    std::unique_ptr<Simulator> m_simulator;
};

} // namespace rigdeck::test

#define VERIFY_CONFIRMED(verdict)                                                                            \
    do {                                                                                                     \
        const rigdeck::Verdict outcome = (verdict);                                                          \
        QVERIFY2(outcome.isConfirmed(), qPrintable(outcome.reason));                                         \
    } while (false)

#define VERIFY_REFUSED(verdict, words)                                                                       \
    do {                                                                                                     \
        const rigdeck::Verdict outcome = (verdict);                                                          \
        QVERIFY2(outcome.outcome == rigdeck::Outcome::Refused && outcome.reason.contains(words),             \
                 qPrintable("not refused as expected: " + outcome.reason));                                  \
    } while (false)
