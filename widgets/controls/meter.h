#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck {

// A straight scale on a dark display: a needle for the reading, marks for its minimum and maximum, and the
// thresholds with their values. Whatever is not a number is left out.
class Meter : public QWidget
{
    Q_OBJECT

public:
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
