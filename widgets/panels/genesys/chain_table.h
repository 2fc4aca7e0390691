#pragma once

#include "devices/session/device_model.h"

#include <QTableWidget>

namespace rigdeck::genesys {

// The table on the GENESYS+ panel's "Chain" tab, with a row for each supply that shares this supply's link.
class ChainTable : public QTableWidget
{
    Q_OBJECT

public:
    explicit ChainTable(DeviceModel &device);

private:
    void refresh();
    void put(int row, int column, const QString &text);

    DeviceModel &m_device;
};

} // namespace rigdeck::genesys
