#include "devices/instruments/dbc/dbc_simulator.h"

#include <deque>

namespace rigdeck::dbc {
namespace {

constexpr Duration fastestSimulatedCycle = 10ms;

// Sends each message that the rig reads, at its cycle time. A SimulatedLink owns it, on the main thread of
// "rigdeck simulate".
class DbcSimulator : public Simulator
{
public:
    DbcSimulator(const SimulatorContext &context, Plan plan)
        : m_plan(std::move(plan)), m_scheduler(context.scheduler), m_port(*context.can),
          m_start(m_scheduler.now())
    {
        for (const Plan::Used &used : m_plan.received())
            m_timers
                .emplace_back(m_scheduler,
                              [this, &used, turn = std::size_t{0}]() mutable { send(used, turn++); })
                .startEvery(std::max(used.period, fastestSimulatedCycle));
    }

private:
    double valueOf(const Signal &signal, ItemId item) const
    {
        const Item &described = m_plan.items()[item];
        if (m_plan.stoppedWhen().contains(item))
            return m_plan.stoppedWhen().at(item);
        if (const auto named = std::ranges::find(described.choices, false, &Choice::isUnnamed);
            named != described.choices.end())
            return static_cast<double>(named - described.choices.begin());
        return signal.length == 1 ? 0
                                  : wandering(described.range.value_or(Range{0, 100}),
                                              toSeconds(m_scheduler.now() - m_start), item);
    }

    // On each successive `turn`, the multiplexors select the next variant of the message.
    void send(const Plan::Used &used, std::size_t turn)
    {
        const Message &message = *used.message;
        std::vector<double> values;
        std::map<std::pair<std::size_t, quint64>, std::size_t> variants;
        for (const Signal &signal : message.fields) {
            values.push_back(valueOf(signal, used.itemOf(values.size())));
            if (signal.selector)
                variants[{*signal.selector, signal.selectedBy.front().first}] = values.size() - 1;
        }
        if (!variants.empty())
            message.select(
                std::next(variants.begin(), static_cast<std::ptrdiff_t>(turn % variants.size()))->second,
                values);
        const quint32 id = message.isJ1939 && m_plan.sourceAddress()
                               ? (message.id & ~0xFFU) | *m_plan.sourceAddress()
                               : message.id;
        m_port.send({id, message.extended, message.encode(values)});
    }

    Plan m_plan;
    Scheduler &m_scheduler;
    CanPort &m_port;
    Time m_start;
    std::deque<Timer> m_timers;
};

} // namespace

std::unique_ptr<Simulator> createDbcSimulator(const SimulatorContext &context, const Plan &plan)
{
    return std::make_unique<DbcSimulator>(context, plan);
}

} // namespace rigdeck::dbc
