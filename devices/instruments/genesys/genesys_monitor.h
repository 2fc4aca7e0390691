#pragma once

#include "devices/instruments/genesys/genesys_items.h"
#include "devices/links/modbus_driver.h"
#include "devices/model/energy_meter.h"

namespace rigdeck::genesys {

// The base class of GenesysDriver, which identifies, polls and reads the supply. It writes nothing but a
// chain's selection, because any write puts the supply in remote mode (4.1). As part of the driver, it
// belongs to a DeviceSession on the bus thread.
class GenesysMonitor : public ModbusDriver
{
public:
    GenesysMonitor(const DriverContext &context, const Options &options, const Items &items);

    void read(ItemId item, const Ticket &ticket) override;
    void refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket) override;

protected:
    using ErrorsHandler = std::function<void(const QStringList &errors)>;
    using ListHandler = std::function<void(const Registers &registers)>;

    static std::vector<ModbusStep> selectSteps(int address);
    static ModbusStep readStep(const Binding &binding);
    void publish(const Binding &binding, const ModbusAnswer &answer);
    void readList(const Binding &binding, const Ticket &ticket, const ListHandler &handler);
    void drainErrors(const Ticket &ticket, const ErrorsHandler &handler, const QStringList &found = {});
    // Schedules every setting to be read again soon, after a command that may have changed many.
    void rereadAllSettings();
    void resetEnergy();

    const DeviceConfig &config() const { return m_config; }
    const Items &items() const { return m_items; }
    const Ratings &ratings() const { return m_ratings; }
    double valueAt(Register address) const { return host().value(m_items.at(address).item); }

private:
    std::vector<ModbusStep> selectionSteps() const override;
    std::vector<ModbusStep> closingSteps(const std::vector<ModbusStep> &steps) const override;
    std::vector<ModbusStep> identitySteps() const override;
    QString acceptIdentity(const ModbusAnswers &answers) override;
    std::vector<ModbusStep> pollSteps() override;
    void acceptPoll(const ModbusAnswers &answers) override;
    QString silenceAdvice() const override;

    std::vector<const Binding *> bindingsToRefresh(const std::vector<ItemId> &items, Refresh kind) const;
    void refreshInTurn(std::vector<const Binding *> bindings, const Ticket &ticket);
    void publishRatings(Time time);
    void publishEnergy(Time time);
    void readNextRare();

    Options m_options;
    const Items &m_items;
    const DeviceConfig &m_config;
    Ratings m_ratings;
    EnergyMeter m_charge;
    EnergyMeter m_energy;
    std::vector<Register> m_polled; // what the poll under way reads
    int m_pollCount = 0;
    std::vector<const Binding *> m_rare;
    std::size_t m_nextRare = 0;
    std::size_t m_sweepLeft = 0; // rare registers still to be read back to back
    bool m_readingRare = false;
};

// Lists are too long for one request, so they go in parts of this many registers.
inline constexpr int listPartLength = 100;

} // namespace rigdeck::genesys
