#pragma once

#include "devices/instruments/smlc/smlc_items.h"
#include "devices/links/modbus_driver.h"

#include <set>

namespace rigdeck::smlc {

// The driver of an SMLC-110L relay. It polls the measurements and alarms, and resets the stored minima and
// maxima. A DeviceSession owns it, on the bus thread.
class SmlcDriver : public ModbusDriver
{
public:
    SmlcDriver(const DriverContext &context, const Options &options, const Items &items);

    Condition condition() const override;
    void write(ItemId item, double value, const Ticket &ticket) override;
    void refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket) override;

private:
    std::vector<ModbusStep> identitySteps() const override;
    QString acceptIdentity(const ModbusAnswers &answers) override;
    std::vector<ModbusStep> pollSteps() override;
    void acceptPoll(const ModbusAnswers &answers) override;
    QString silenceAdvice() const override;

    void publishMeasurement(const Items::Measurement &measurement, const ModbusAnswer &answer);

    void publishSettings(const ModbusAnswer &answer);

    int m_pollCount = 0;
    int m_address;
    const Items &m_items;
    FrequencyRange m_frequencyRange;
    std::set<ItemId> m_outOfRange;
    quint16 m_zeroPhaseCode = 0;
    quint16 m_vtCode = 0;
};

} // namespace rigdeck::smlc
