#pragma once

#include "devices/model/device_model.h"

#include <QWidget>

namespace rigdeck {

// One reading on a dark display: label, digits, unit and an optional line beneath.
class Readout : public QWidget
{
    Q_OBJECT

public:
    enum class Size { Small, Large };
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

        bool operator==(const Shown &) const = default;
    };

    void refresh();
    int lineHeight() const;
    int digitsHeight() const;

    BoundItem m_bound;
    QString m_label;
    Caption m_caption;
    QFont m_digitFont;
    QFont m_unitFont;
    QFont m_smallFont;
    Shown m_shown;
};

// "min 47.7 · max 48.3", over everything received since the rig was opened.
Readout::Caption extremesOf(const BoundItem &bound);

} // namespace rigdeck
