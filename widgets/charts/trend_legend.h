#pragma once

#include "widgets/charts/trend_plot.h"

namespace rigdeck {

// Each trace's colour, name and present value.
class TrendLegend : public QWidget
{
public:
    explicit TrendLegend(const std::vector<Trace> &traces);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    const std::vector<Trace> &m_traces;
};

} // namespace rigdeck
