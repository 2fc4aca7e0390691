#pragma once

#include "app/config/mqtt_config.h"
#include "app/engine/engine_extension.h"
#include "app/mqtt/mqtt_client.h"

namespace rigdeck {

class RigEngine;

// Publishes a rig's readings, alarms and online state for as long as the rig names a broker. The engine owns
// it, on the bus thread.
class MqttPublisher : public EngineExtension
{
public:
    explicit MqttPublisher(RigEngine &engine);

    void onTopologyChanged() override { configure(); }
    void onMessage(const EngineMessage &message) override;

private:
    void configure();
    void publishReadings();
    void publishStates();
    void watchConnection();
    void publish(const QString &topic, const QJsonObject &payload, bool isRetained);

    RigEngine &m_engine;
    std::optional<MqttConfig> m_config;
    std::optional<MqttClient> m_client;
    MqttClient::State m_state;
    QStringList m_devices; // whose state has been published
    Timer m_readings;
    Timer m_watch;
};

} // namespace rigdeck
