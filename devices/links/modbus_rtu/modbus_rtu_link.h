#pragma once

#include "devices/links/modbus/modbus_link.h"
#include "devices/links/modbus_rtu/rtu_settings.h"

namespace rigdeck {

// A Modbus RTU link on a serial port, which guards against late, duplicated and echoed replies. It runs on
// the bus thread, and is normally owned by RigEngine.
class ModbusRtuLink : public ModbusLink
{
public:
    ModbusRtuLink(RtuSettings settings, Scheduler &scheduler);

private:
    std::unique_ptr<QModbusClient> createClient() override;
    Duration replyTimeout(const ModbusStep &step) const override;
    QString explainFailure(const QModbusClient &client) const override;
    QString noAnswerText() const override;
    void afterExchange(bool answered, const ModbusStep &step) override;
    bool hasHeardBytes() const override { return m_hasHeardBytes; }

    Duration duplicateWaitTime(const Traffic &exchange) override;
    Duration timeOnTheWire(qsizetype pduBytes) const;

    RtuSettings m_settings;
    Traffic m_lastReply;
    bool m_mayBeRepeated = false; // the reply in hand is the same as the one before
    Time m_expectDuplicatesUntil;
    bool m_hasHeardBytes = false;
    std::optional<Time> m_drainingSince; // set while the line is left to fall quiet
};

} // namespace rigdeck
