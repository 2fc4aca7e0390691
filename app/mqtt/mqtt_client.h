#pragma once

#include "app/config/mqtt_config.h"

#include <memory>

namespace rigdeck {

// A connection to a broker on a thread of its own, which keeps trying. No call waits for the network.
class MqttClient
{
public:
    struct State
    {
        bool isConnected = false;
        QString problem{};

        bool operator==(const State &) const = default;
    };

    explicit MqttClient(const MqttConfig &config);
    // The thread says goodbye by itself. The program waits a moment for it when it exits.
    ~MqttClient();
    Q_DISABLE_COPY_MOVE(MqttClient)

    // Below the configured topic. Only the latest of each waits, so nothing piles up. What is retained goes
    // out when it changes and at each connection.
    void publish(const QString &topic, const QByteArray &payload, bool isRetained);
    State state() const;

private:
    struct Shared;
    class Worker;

    std::shared_ptr<Shared> m_shared;
};

} // namespace rigdeck
