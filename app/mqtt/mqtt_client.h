#pragma once

#include "app/config/mqtt_config.h"

#include <memory>

namespace rigdeck {

// Connects to an MQTT broker on a thread of its own, and reconnects after a failure. The MqttPublisher owns
// it and calls it on the bus thread, and no call waits for the network.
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
    // Does not wait: the thread sends what is left and closes the connection by itself. When the program
    // exits, it waits a moment for that.
    ~MqttClient();
    Q_DISABLE_COPY_MOVE(MqttClient)

    // `topic` is relative to the configured topic. Only the latest payload of each topic is queued, so
    // nothing piles up. A retained payload is sent when it changes and at each new connection.
    void publish(const QString &topic, const QByteArray &payload, bool isRetained);
    State state() const;

private:
    struct Shared;
    class Worker;

    std::shared_ptr<Shared> m_shared;
};

} // namespace rigdeck
