#pragma once

#include "devices/instruments/genesys/genesys_monitor.h"

namespace rigdeck::genesys {

// The driver for a GENESYS+ supply, which adds writing to GenesysMonitor. Its DeviceSession owns it, and in a
// live rig it runs on the bus thread.
//
// The supply acknowledges even a bad value and only queues an error, so each write is confirmed by its
// read-back or by the error queue. Switching off is the only write that is ever repeated.
class GenesysDriver : public GenesysMonitor
{
public:
    GenesysDriver(const DriverContext &context, const Options &options, const Items &items);

    Condition condition() const override;
    QString obstacle(ItemId item, double value) const override;
    bool acts(ItemId setting) const override;
    bool mayEnergise(ItemId item, double value) const override;
    void write(ItemId item, double value, const Ticket &ticket) override;
    void writeList(ItemId item, const std::vector<double> &values, const Ticket &ticket) override;
    void stop(const Ticket &ticket) override;
    void stopAll(const Ticket &ticket, bool isByPerson) override;
    std::optional<WatchdogFacts> watchdog() const override;
    void setWatchdog(const WatchdogSetting &setting, const Ticket &ticket) override;
    // Ten old errors take most of a second to read, and other units of a chain get their turns between.
    Duration patience() const override { return 3s + chain().size() * 400ms; }

private:
    void switchOff(const Ticket &ticket, const std::function<void()> &next);
    void writeGlobal(const Binding &binding, double value, const Ticket &ticket);
    // Reads one command from each supply of the chain that the rig lists.
    void readFromAll(const ModbusStep &step, const Ticket &ticket,
                     const std::function<void(const ModbusAnswers &)> &next);
    void writePlain(const Binding &binding, double value, const Ticket &ticket);
    ModbusStep writeStep(const Binding &binding, double value) const;
    void writeAndReadBack(const Binding &binding, double value, const Ticket &ticket);
    void writeAndCheckQueue(const Binding &binding, double value, const Ticket &ticket);
    // Empties the error queue and then runs the steps, so that any new error must come from them. Such an
    // error refuses the ticket.
    void runWithoutErrors(const std::vector<ModbusStep> &steps, const Ticket &ticket,
                          const std::function<void()> &next);
    bool liftsAFault(ItemId item) const;
    void writeNow(ItemId item, double value, const Ticket &ticket);
    void disarmThenWrite(const Binding &binding, double value, const Ticket &ticket);
    void clearProtection(const Ticket &ticket);
    QString refusalText(const Binding &binding, const QStringList &errors) const;
    void reportOldErrors(const QStringList &errors) const;

    // Returns the chain addresses that the rig lists at present, or none for a single supply.
    QList<int> chain() const;

    int m_unit;
    bool m_ownsWholeChain;
    std::optional<int> m_watchdogSeconds;
    std::vector<std::function<void()>> m_stopRetries; // switch-offs that failed
    Timer m_stopRetryTimer;
};

} // namespace rigdeck::genesys
