#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck {

// An indicator on the dark display of a panel or tile. It shows a word, outlined when off and filled when
// lit.
class Lamp : public QWidget
{
    Q_OBJECT

public:
    enum class Tone { Plain, Live, Warning, Fault };

    // Lit while the device is online and `isLit` holds.
    Lamp(const DeviceModel &device, const QString &text, Tone tone, const std::function<bool()> &isLit);
    // Creates a lamp that shows the device's present status as its text and colour.
    explicit Lamp(const DeviceModel &device);

    const QString &text() const { return m_text; }
    void setText(const QString &text) { change(text, m_tone, m_lit); }
    bool isLit() const { return m_lit; }
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void change(const QString &text, Tone tone, bool lit);

    QString m_text;
    Tone m_tone = Tone::Plain;
    bool m_lit = false;
};

} // namespace rigdeck
