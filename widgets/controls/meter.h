#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck {

// A linear scale with a needle for the reading, marks for its minimum and maximum, and the thresholds with
// their values. The SMLC panel creates one under a readout.
class Meter : public QWidget
{
    Q_OBJECT

public:
    // The recorded extremes (`min`, `max`) and the thresholds (`low`, `high`). A NaN is not drawn.
    struct Marks
    {
        Range usual{notANumber, notANumber}; // the scale shows at least this
        double min = notANumber;
        double max = notANumber;
        double low = notANumber;
        double high = notANumber;
    };

    Meter(const BoundItem &bound, std::function<Marks()> marks);

    Marks marks() const { return m_marks(); }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    BoundItem m_bound;
    std::function<Marks()> m_marks;
};

} // namespace rigdeck
