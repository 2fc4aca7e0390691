#include "tests/benchmarks/benchmarks.h"
#include "widgets/charts/trend_plot.h"
#include "widgets/controls/theme.h"

#include <qcustomplot.h>

#include <random>

namespace rigdeck::bench {
namespace {

constexpr int channelCount = 16;
constexpr int rounds = 41;
constexpr Duration samplePeriod = 100ms;
constexpr QSize plotSize(1500, 600);

// Times a TrendPlot and a plain QCustomPlot as they draw the same noisy curves, with the same ranges and
// pens.
class PlotComparison
{
public:
    explicit PlotComparison(int points) : m_length(samplePeriod * points)
    {
        std::mt19937 random(5);
        std::normal_distribution<double> noise(0, 0.5);
        std::vector<Series> series;
        QStringList names;
        for (int channel = 0; channel < channelCount; ++channel) {
            const auto history = std::make_shared<History>();
            QVector<QCPGraphData> data(points);
            for (int index = 0; index < points; ++index) {
                const double value =
                    25 + 6 * channel + 4 * std::sin(20.0 * index / points + channel) + noise(random);
                history->append({Time(samplePeriod * index), value});
                data[index] = {toSeconds(samplePeriod * index), value};
            }
            names << QString("ch%1").arg(channel + 1);
            series.push_back(
                {{names.last(), {}, Item::number(names.last(), names.last(), "°C", 2)}, history});
            m_plain.addGraph()->data()->set(data, true);
            m_plain.graph()->setPen(QPen(theme::traceColour(channel), 1));
        }
        m_source.setExtent({Time(), Time(m_length)});
        m_source.setSeries(series);
        m_state.setView({names});
        for (QWidget *plot : std::initializer_list<QWidget *>{&m_ours, &m_plain}) {
            plot->resize(plotSize);
            plot->show();
        }
        QCoreApplication::processEvents();
    }

    // Each round shows a different span, so that neither plot can reuse anything from the round before.
    void runRound(int round)
    {
        const TimeSpan span{Time(m_length * round / 1000), Time(m_length)};
        const Time start = Clock::now();
        m_state.show(span);
        m_ours.draw();
        m_ours.repaint();
        const Time between = Clock::now();
        const Range values = m_ours.scales().front().range;
        m_plain.xAxis->setRange(toSeconds(span.from - Time()), toSeconds(span.to - Time()));
        m_plain.yAxis->setRange(values.min, values.max);
        m_plain.replot(QCustomPlot::rpImmediateRefresh);
        m_plainSeconds.push_back(toSeconds(Clock::now() - between));
        m_ourSeconds.push_back(toSeconds(between - start));
    }

    QJsonObject medians()
    {
        std::ranges::sort(m_ourSeconds);
        std::ranges::sort(m_plainSeconds);
        return {{"ours_ms", 1000 * m_ourSeconds[rounds / 2]},
                {"plain_ms", 1000 * m_plainSeconds[rounds / 2]}};
    }

private:
    Duration m_length;
    ChartSource m_source{Timeline{{}, QDateTime::currentDateTimeUtc()}};
    ChartState m_state{m_source, {}};
    TrendPlot m_ours{m_state};
    QCustomPlot m_plain;
    std::vector<double> m_ourSeconds;
    std::vector<double> m_plainSeconds;
};

} // namespace

QJsonObject redraw(const QList<int> &pointCounts)
{
    theme::apply(theme::Mode::Light);
    std::deque<PlotComparison> comparisons;
    for (const int points : pointCounts)
        comparisons.emplace_back(points);
    // The comparisons take turns, so that a slow moment of the machine affects them all alike.
    for (int round = 0; round < rounds; ++round) {
        for (PlotComparison &comparison : comparisons)
            comparison.runRound(round);
    }
    QJsonObject result;
    for (qsizetype index = 0; index < pointCounts.size(); ++index)
        result[QString::number(pointCounts[index])] = comparisons[index].medians();
    return result;
}

} // namespace rigdeck::bench
