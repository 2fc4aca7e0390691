#pragma once

#include "devices/session/device_model.h"
#include "widgets/controls/text_label.h"

namespace rigdeck {

// The status line under a panel's control. In order of precedence it says: that a write is pending, why the
// last one failed, why none is possible, or the text that `otherwise` returns.
class WriteHint : public TextLabel
{
    Q_OBJECT

public:
    explicit WriteHint(const BoundItem &bound, std::function<QString()> otherwise = {});

    // An empty text clears it.
    void setProblem(const QString &text);
    void refresh();

private:
    BoundItem m_bound;
    std::function<QString()> m_otherwise;
    QString m_problem;
    Time m_problemSince;
    Time m_doneAt;
};

// Gives each hint in a box with narrow columns a second line.
QWidget *withTallHints(QWidget *box);

} // namespace rigdeck
