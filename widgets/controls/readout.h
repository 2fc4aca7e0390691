#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck {

// One reading on a dark display: label, digits, unit and an optional line beneath.
class Readout : public QWidget
{
    Q_OBJECT

public:
    // Inline has the label beside the digits.
    enum class Size { Inline, Small, Large };
    using Caption = std::function<QString()>;

    // An empty `label` means the item's own.
    Readout(const BoundItem &bound, Size size, const QString &label = {});

    // A stale value's age takes this line's place, or the label's if there is no such line.
    Readout *withCaption(Caption caption);
    Readout *withoutLabel();
    // For a readout whose subject changes, such as the hottest channel.
    void rebind(const BoundItem &bound, const QString &label);

    const QString &text() const { return m_shown.value; }
    const QString &caption() const { return m_shown.caption; }
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    struct Shown
    {
        QString label;
        QString value;
        QString caption;
        Quality quality = Quality::Unknown;
        Severity alarm = Severity::Normal;

        bool operator==(const Shown &) const = default;
    };

    void refresh();
    int lineHeight() const;
    int digitsHeight() const;

    BoundItem m_bound;
    bool m_isInline;
    QString m_label;
    Caption m_caption;
    QFont m_digitFont;
    QFont m_unitFont;
    QFont m_smallFont;
    Shown m_shown;
};

// "min 47.7 · max 48.3", since the rig was opened or they were reset.
Readout::Caption extremesOf(const BoundItem &bound);

} // namespace rigdeck
