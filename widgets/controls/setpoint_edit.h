#pragma once

#include "widgets/controls/write_hint.h"

#include <QLineEdit>

namespace rigdeck {

// Shows the instrument's value until somebody types. Only Enter sends; Esc reverts; a read-back never
// overwrites a draft; a value out of range is refused, never clamped.
class SetpointEdit : public QLineEdit
{
    Q_OBJECT

public:
    // The hint is the caller's to place.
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
