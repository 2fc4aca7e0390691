#pragma once

#include "devices/session/engine_message.h"

#include <QLabel>

namespace rigdeck {

// The label with which a Banner shows one message. A text that is too long gets a smaller font, since the
// banner cannot grow.
class BannerText : public QLabel
{
public:
    BannerText();

    void present(Severity severity, const QString &text);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    bool fitsIn(const QFont &type) const;
    void fit();
};

} // namespace rigdeck
