#include "app/mqtt/mqtt_publisher.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QJsonDocument>

#include <cmath>

namespace rigdeck {

MqttPublisher::MqttPublisher(RigEngine &engine)
    : m_engine(engine), m_readings(engine.scheduler(), [this] { publishReadings(); }),
      m_watch(engine.scheduler(), [this] { watchConnection(); })
{
    configure();
}

void MqttPublisher::configure()
{
    const RigConfig &rig = m_engine.topology().config;
    if (std::exchange(m_config, rig.mqtt) != rig.mqtt) {
        m_client.reset();
        m_readings.stop();
        m_watch.stop();
        m_engine.notify(BrokerStatus{});
        m_state = {};
    }
    if (!m_config)
        return;
    if (!m_client) {
        m_client.emplace(*m_config);
        m_readings.startEvery(m_config->period);
        m_watch.startEvery(250ms);
    }
    publishStates();
}

void MqttPublisher::onMessage(const EngineMessage &message)
{
    if (m_client &&
        (std::holds_alternative<AlarmList>(message) || std::holds_alternative<DeviceStatus>(message)))
        publishStates();
}

// The JSON is flat and has switches as numbers, because Telegraf's JSON parser drops everything else. Values
// that are not valid are left out.
void MqttPublisher::publishReadings()
{
    const RigTopology &topology = m_engine.topology();
    const auto send = [this](const QString &topic, QJsonObject values) {
        if (values.isEmpty())
            return;
        values["timestamp"] = QDateTime::currentMSecsSinceEpoch();
        publish(topic, values, false);
    };
    for (const DeviceId device : topology.deviceIds) {
        const DeviceSession &session = m_engine.session(device);
        QJsonObject values;
        for (ItemId id = 0; id < session.config().items.size(); ++id) {
            const Item &item = session.config().items[id];
            if (const double value = session.latest(id).value; item.isLogged() && !std::isnan(value))
                values[item.name] =
                    item.type == ValueType::Choice ? QJsonValue(plainText(item, value, 0)) : value;
        }
        send("readings/" + session.config().name, values);
    }
    QJsonObject results;
    for (const QString &name : m_engine.computed().names()) {
        if (const double result = m_engine.computed().valueOf(name); !std::isnan(result))
            results[name] = result;
    }
    send("computed", results);
}

void MqttPublisher::publishStates()
{
    publish("status", {{"online", 1}, {"simulated", m_engine.topology().config.simulated ? 1 : 0}}, true);
    QStringList gone = std::exchange(m_devices, {});
    for (const DeviceId device : m_engine.topology().deviceIds) {
        const DeviceSession &session = m_engine.session(device);
        m_devices << session.config().name;
        gone.removeAll(session.config().name);
        publish("online/" + session.config().name, {{"online", session.isOnline() ? 1 : 0}}, true);
    }
    for (const QString &name : gone)
        m_client->publish("online/" + name, {}, true); // an empty payload deletes the retained message
    QJsonArray raised;
    int trips = 0;
    for (const AlarmState &alarm : m_engine.alarms().list().alarms) {
        trips += alarm.isRaised && alarm.stops ? 1 : 0;
        if (alarm.isRaised)
            raised << QJsonObject{{"name", alarm.name},
                                  {"cause", alarm.cause},
                                  {"active", alarm.isActive},
                                  {"acknowledged", alarm.isAcknowledged},
                                  {"stops", alarm.stops}};
    }
    publish("alarms", {{"raised", raised.size()}, {"tripped", trips}, {"alarms", raised}}, true);
}

// Reports an event only when the connection is made or lost, and not at each attempt.
void MqttPublisher::watchConnection()
{
    const MqttClient::State state = m_client->state();
    const MqttClient::State before = std::exchange(m_state, state);
    if (state == before)
        return;
    const QString broker = m_config->host + ':' + QString::number(m_config->port);
    const QString text = state.isConnected
                             ? Tr::tr("Publishing to %1 under %2.").arg(broker, m_config->topic)
                             : Tr::tr("The MQTT broker %1 is not reached, and the rig carries on: %2")
                                   .arg(broker, state.problem);
    m_engine.notify(BrokerStatus{state.isConnected, text});
    if (state.isConnected || before.problem.isEmpty())
        m_engine.report(state.isConnected ? EventKind::Connection : EventKind::Warning,
                        state.isConnected ? Severity::Normal : Severity::Warning, text);
}

void MqttPublisher::publish(const QString &topic, const QJsonObject &payload, bool isRetained)
{
    m_client->publish(topic, QJsonDocument(payload).toJson(QJsonDocument::Compact), isRetained);
}

} // namespace rigdeck
