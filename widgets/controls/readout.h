#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck {

// Shows one reading on the dark display of a panel or tile: label, digits, unit and an optional caption.
class Readout : public QWidget
{
    Q_OBJECT

public:
    // Inline has the label beside the digits.
    enum class Size { Inline, Small, Large };
    using Caption = std::function<QString()>;

    // An empty `label` means the item's own.
    Readout(const BoundItem &bound, Size size, const QString &label = {});

    // Adds a caption line under the digits. A stale value's age replaces the caption, or is appended to the
    // label if there is no caption line.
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
    // What is on screen, kept so that an unchanged reading is not repainted.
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

// Returns a caption such as "min 47.7 · max 48.3", with the extremes since the rig was opened or they were
// last reset.
Readout::Caption extremesOf(const BoundItem &bound);

} // namespace rigdeck
