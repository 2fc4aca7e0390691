#pragma once

#include "widgets/charts/trend_plot.h"

namespace rigdeck {

// Each trace's colour, name and present value.
class TrendLegend : public QWidget
{
public:
    explicit TrendLegend(const std::vector<Trace> &traces);

    // For a log, which has no present.
    void hideValues() { m_showsValues = false; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    const std::vector<Trace> &m_traces;
    bool m_showsValues = true;
};

} // namespace rigdeck
