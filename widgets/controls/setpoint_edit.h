#pragma once

#include "widgets/controls/write_hint.h"

#include <QLineEdit>

namespace rigdeck {

// A panel's field for a numeric setpoint, which shows the instrument's value until somebody types. Only Enter
// sends, and Esc reverts. A read-back never overwrites unsent text (the draft), and a value out of range is
// refused, never clamped.
class SetpointEdit : public QLineEdit
{
    Q_OBJECT

public:
    // The caller must add hint() to a layout, which gives the hint its parent.
    explicit SetpointEdit(const BoundItem &bound);

    WriteHint *hint() const { return m_hint; }

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;

private:
    void refresh();
    void send();
    void revert();
    QString hintText() const;
    QString allowedText() const;

    BoundItem m_bound;
    WriteHint *m_hint;
    bool m_isDraft = false;
};

// A caption, the edit and its hint.
QLayout *setpointControl(const BoundItem &bound, const QString &caption = {});

} // namespace rigdeck
