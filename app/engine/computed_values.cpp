#include "app/engine/computed_values.h"

#include "app/engine/rig_engine.h"

namespace rigdeck {

void ComputedValues::followTopology()
{
    const RigTopology &topology = m_engine.topology();
    const std::map<QString, Expression> before = std::exchange(m_channels, {});
    m_names.clear();
    m_timedInputs.clear();
    if (topology.config.computed.empty())
        return;
    const SymbolTable symbols(topology.config);
    for (const Computed &channel : topology.config.computed) {
        auto compiled = symbols.compile(channel.name);
        if (!compiled)
            continue;
        m_names << channel.name;
        Expression &expression = m_channels.emplace(channel.name, std::move(*compiled)).first->second;
        if (const auto old = before.find(channel.name); old != before.end())
            expression.inheritFrom(old->second);
        for (std::size_t index = 0; expression.usesTime() && index < expression.inputs().size(); ++index) {
            const Reading &latest = latestOf(expression.inputs()[index]);
            m_timedInputs.emplace(std::pair(latest.device, latest.item), std::pair(&expression, index));
            expression.take(index, latest);
        }
    }
}

void ComputedValues::take(const Reading &reading)
{
    const auto [first, last] = m_timedInputs.equal_range({reading.device, reading.item});
    for (auto user = first; user != last; ++user)
        user->second.first->take(user->second.second, reading);
}

const Expression *ComputedValues::find(const QString &name) const
{
    const auto found = m_channels.find(name);
    return found == m_channels.end() ? nullptr : &found->second;
}

double ComputedValues::valueOf(const QString &name)
{
    Expression &expression = m_channels.at(name);
    for (std::size_t index = 0; !expression.usesTime() && index < expression.inputs().size(); ++index)
        expression.take(index, latestOf(expression.inputs()[index]));
    return expression.evaluate(m_engine.scheduler().now());
}

const Reading &ComputedValues::latestOf(const NamedItem &input) const
{
    return m_engine.session(m_engine.topology().deviceIds[input.address.device]).latest(input.address.item);
}

} // namespace rigdeck
