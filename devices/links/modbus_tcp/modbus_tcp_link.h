#pragma once

#include "devices/links/modbus/modbus_link.h"
#include "devices/links/modbus_tcp/gateway_backlog.h"

#include <set>

namespace rigdeck {

// A Modbus TCP link to an instrument or a gateway. It runs on the bus thread, and is normally owned by
// RigEngine.
class ModbusTcpLink : public ModbusLink
{
public:
    ModbusTcpLink(std::unique_ptr<ByteStream> stream, const ModbusTiming &timing, Scheduler &scheduler);

private:
    void begin(const Request &request) override;
    void receive(const QByteArray &bytes) override;
    void reset() override;
    void onOpened() override;
    void onLost(const QString &problem) override;

    void reconnectFor(const Request &request);
    void endReconnecting();
    void start(const Request &request);
    void onFrame(quint16 transaction, int unit, const QModbusResponse &reply);
    void onLateFrame(quint16 transaction, int unit, const QModbusResponse &reply);
    bool acceptsMark(int asked, int marked);
    void onTimeOut();
    bool keepsWaiting(const Request &request) const;
    void closeQuietly();
    GatewayBacklog::Entry entryOf(const Request &request) const;

    GatewayBacklog m_backlog;
    std::optional<Request> m_inFlight;
    quint16 m_transaction = 0;
    QByteArray m_buffer;
    Timer m_timer;
    std::set<int> m_units;       // all that the rig has asked
    std::set<int> m_silentUnits; // those whose last request timed out
    bool m_marksReplies = false; // the server has marked a reply with a unit other than 0 and 255
    // Some servers hang up after each reply. Each request then gets a connection of its own.
    bool m_hangsUp = false;
    bool m_isConnected = false;
    int m_repliesOnConnection = 0;
    std::optional<Request> m_awaitingConnection;
    Timer m_connectTimer;
};

} // namespace rigdeck
