#pragma once

#include "devices/links/modbus/modbus_queue.h"
#include "devices/model/manual_scheduler.h"
#include "devices/session/device_session.h"
#include "devices/simulation/simulator.h"
#include "tests/support/frame_text.h"

namespace rigdeck::test {

// Returns a device's configuration, given its options as a rig file has them, such as `"base_id": 256`.
DeviceConfig configOf(const QString &model, const QString &options);

// Runs one device's real session and driver on a fake link, in simulated time. The far end is either a table
// of literal replies or the instrument's simulator. A test owns it, and everything runs on the test's thread.
class Harness : private EngineSink
{
public:
    using Pending = std::shared_ptr<std::optional<Verdict>>;

    Harness(const QString &model, const QString &options, bool mayArmWatchdog = true);
    // Use this for an instrument that is not in the catalogue.
    explicit Harness(const DeviceConfig &config, bool mayArmWatchdog = true);

    void connect();
    void run(Duration duration) { clock.advance(duration); }
    void reply(const QString &request, const QStringList &replies) { m_replies[wire(request)] = replies; }
    // Delivers a frame to the driver at once.
    void receive(const QString &frame);
    // Starts the instrument's simulator. Pass `options` to configure it differently from the driver, as if
    // the rig file were wrong.
    void simulate(bool running = false, const QString &options = {});
    // Sends a request straight to the simulator, and returns what it sends within 20 ms.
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
    // Returns what the driver has sent since the last call. With prefixes, it returns only the messages that
    // start with one of them.
    QStringList takeSent(const QStringList &prefixes = {});
    QString eventTexts() const;

    ManualScheduler clock;
    Bench bench;
    bool cut = false;     // nothing gets through in either direction
    QString cutFrom;      // the cut begins with the first message that starts like this
    int framesToLose = 0; // how many of the driver's next messages are lost
    DeviceStatus status;
    std::vector<Time> sendTimes;
    std::vector<Reading> readings;
    std::vector<WriteResult> results;

    // `isTaken` says whether the adapter has room for a frame whose sending is tracked.
    void limitAdapter(std::function<bool()> isTaken) { m_driverPort.isTaken = std::move(isTaken); }
    DeviceSession &session() { return *m_session; }

private:
    // A CAN port that hands every frame sent through it to a callback.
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
    bool recordAndFilter(const QString &sent);
    void onDriverFrame(const CanFrame &frame);
    void onDriverRequest(int unit, const ModbusStep &step);
    QStringList askModbusSimulator(const QString &request);

    Port m_driverPort;
    Port m_simulatorPort;
    ModbusQueue m_queue;
    ModbusLine m_line;
    std::map<QString, QStringList> m_replies;
    QStringList m_sent;
    QStringList m_simulatorOutput;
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
