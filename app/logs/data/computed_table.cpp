#include "app/logs/data/computed_table.h"

#include "app/logs/data/merged_rows.h"

namespace rigdeck {
namespace {

constexpr std::size_t computedRowsAtOnce = 1024;

// The RowSource of a table from computedTable(), which evaluates the channels over their merged inputs.
class ComputedSource : public RowSource
{
public:
    // `names` are the inputs, all of which the channels use.
    ComputedSource(const std::vector<Table> &tables, const QStringList &names,
                   const std::vector<Computed> &channels, std::vector<Channel> results, ReadReport &report)
        : m_report(report), m_inputs(tables, names, m_inputReport),
          m_calculator(Calculator::create(channels, names).value()), m_paces(names.size()),
          m_channels(std::move(results))
    {
        m_calculator.markHeldInputs(
            [this](std::size_t input) { return m_inputs.channel(input).joining() == Joining::Steps; });
    }

    bool next(Rows &rows) override
    {
        rows.restart(m_channels.size());
        while (rows.times.size() < computedRowsAtOnce && m_inputs.next()) {
            takeInputs();
            rows.times.push_back(m_inputs.time());
            for (std::size_t channel = 0; channel < m_channels.size(); ++channel) {
                const bool isDue =
                    std::ranges::any_of(m_calculator.inputsOf(channel), [this](std::size_t input) {
                        return m_inputs.cells()[input] != noSample;
                    });
                rows.cells.push_back(isDue ? m_calculator.evaluate(channel, now()) : noSample);
            }
        }
        // Skipped rows are not passed on, because they are counted when the input tables themselves are read.
        m_report.workDone += std::exchange(m_inputReport.workDone, 0);
        m_report.error = m_report.error.isEmpty() ? m_inputReport.error : m_report.error;
        return !rows.times.empty();
    }

    const Channel &channel(std::size_t column) const override { return m_channels[column]; }

private:
    // A file's times can be negative, but a Calculator's begin after Time().
    Time now() const { return m_inputs.time() + m_shift; }

    void takeInputs()
    {
        m_shift = m_shift == Duration() ? Time(1s) - std::min(m_inputs.time(), Time()) : m_shift;
        markSilences();
        for (std::size_t input = 0; input < m_paces.size(); ++input) {
            if (const double value = m_inputs.cells()[input]; value != noSample) {
                m_calculator.set(input, value, now());
            } else if (m_inputs.isSilent(input) || (m_inputs.channel(input).item.isMeasured() &&
                                                    m_paces[input].isStaleAt(m_inputs.time()))) {
                m_calculator.set(input, notANumber, now());
            }
        }
    }

    // A silence leaves no row in a log, so the functions of time are told of it when it ends.
    void markSilences()
    {
        const Time justBefore = now() - Duration(1);
        bool hasSilence = false;
        for (std::size_t input = 0; input < m_paces.size(); ++input) {
            if (m_inputs.cells()[input] != noSample && m_paces[input].advance(m_inputs.time()) &&
                m_inputs.channel(input).joining() == Joining::Lines) {
                m_calculator.set(input, notANumber, justBefore);
                hasSilence = true;
            }
        }
        for (std::size_t channel = 0; hasSilence && channel < m_channels.size(); ++channel)
            m_calculator.evaluate(channel, justBefore);
    }

    ReadReport &m_report;
    ReadReport m_inputReport;
    MergedRows m_inputs;
    Calculator m_calculator;
    std::vector<GapDetector> m_paces;
    std::vector<Channel> m_channels;
    Duration m_shift{};
};

} // namespace

tl::expected<Table, Calculator::Problem> computedTable(const Dataset &inputs,
                                                       const std::vector<Computed> &channels)
{
    const QStringList names = inputs.names();
    const auto calculator = Calculator::create(channels, names);
    if (!calculator)
        return tl::unexpected(calculator.error());
    const std::vector<Channel> all = inputs.channels(true);
    Table table;
    QStringList used;
    for (std::size_t index = 0; index < channels.size(); ++index) {
        const std::vector<std::size_t> &own = calculator->inputsOf(index);
        const bool holds = !calculator->usesTime(index) && std::ranges::all_of(own, [&](std::size_t input) {
            return all[input].joining() == Joining::Steps;
        });
        table.channels.push_back(channels[index].channel(holds ? Joining::Steps : Joining::Lines));
        for (const std::size_t input : own)
            used << names[static_cast<qsizetype>(input)];
    }
    used.removeDuplicates();
    ReadReport unused;
    table.size = MergedRows(inputs.tables, used, unused).size();
    table.open = [tables = inputs.tables, used, channels, results = table.channels](ReadReport &report) {
        return std::make_unique<ComputedSource>(tables, used, channels, results, report);
    };
    return table;
}

} // namespace rigdeck
