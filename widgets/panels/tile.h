#pragma once

#include "devices/session/device_model.h"

#include <QAbstractButton>

namespace rigdeck {

// A clickable summary of one instrument, with its status and main readings. The overview page creates it.
class Tile : public QAbstractButton
{
    Q_OBJECT

public:
    // A compact tile shows only the first reading.
    enum class Size { Full, Compact };

    Tile(DeviceModel &device, Size size);

    int readoutCount() const { return m_readoutCount; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    int m_readoutCount = 0;
};

} // namespace rigdeck
