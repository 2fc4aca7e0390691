#pragma once

#include "devices/session/device_model.h"

#include <QAbstractButton>

namespace rigdeck {

// An instrument's small display on the overview.
class Tile : public QAbstractButton
{
    Q_OBJECT

public:
    // A compact one has only its first reading.
    enum class Size { Full, Compact };

    Tile(DeviceModel &device, Size size);

    int readoutCount() const { return m_readoutCount; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    int m_readoutCount = 0;
};

} // namespace rigdeck
