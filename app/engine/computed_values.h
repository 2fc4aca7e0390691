#pragma once

#include "app/config/expression.h"

namespace rigdeck {

class RigEngine;

// Gives the present values of a rig's computed channels on the bus thread, for the remote interface and MQTT.
// The RigEngine owns it, and passes it every reading, so that functions of time run from connecting onwards.
class ComputedValues
{
public:
    explicit ComputedValues(RigEngine &engine) : m_engine(engine) {}

    // A channel that an edit has not changed keeps its past.
    void followTopology();
    void take(const Reading &reading);

    // Those that can be worked out, in the rig's order.
    const QStringList &names() const { return m_names; }
    // Null if there is no such channel.
    const Expression *find(const QString &name) const;
    double valueOf(const QString &name);

private:
    const Reading &latestOf(const NamedItem &input) const;

    RigEngine &m_engine;
    QStringList m_names;
    std::map<QString, Expression> m_channels;
    std::multimap<std::pair<DeviceId, ItemId>, std::pair<Expression *, std::size_t>> m_timedInputs;
};

} // namespace rigdeck
