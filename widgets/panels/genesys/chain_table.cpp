#include "widgets/panels/genesys/chain_table.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

#include <QHeaderView>

namespace rigdeck::genesys {
namespace {

constexpr int wordColumns = 4;
constexpr std::array chainItems = {"mode",  "voltage",          "current",
                                   "power", "voltage_setpoint", "current_setpoint"};

} // namespace

ChainTable::ChainTable(DeviceModel &device) : m_device(device)
{
    QStringList headings = {Tr::tr("Instrument"), Tr::tr("Address"), Tr::tr("Model"), Tr::tr("State")};
    for (const char *name : chainItems) {
        const ItemTable &items = device.config().instrument->items(); // without the user's labels
        headings << items[BoundItem(device, name).id()].label;
    }
    setColumnCount(static_cast<int>(headings.size()));
    setHorizontalHeaderLabels(headings);
    setAccessibleName(Tr::tr("Every supply of the chain"));
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setMinimumHeight(theme::em(12));
    verticalHeader()->hide();
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    follow(*this, device, [this] { refresh(); });
}

void ChainTable::refresh()
{
    std::vector<DeviceModel *> supplies = m_device.neighbours();
    std::erase_if(supplies, [this](const DeviceModel *other) {
        return other->config().type != m_device.config().type;
    });
    setRowCount(static_cast<int>(supplies.size()));
    for (int row = 0; row < rowCount(); ++row) {
        DeviceModel &supply = *supplies[row];
        const Claim claim = supply.config().instrument->claims().back();
        put(row, 0, supply.config().label);
        put(row, 1, claim.space == Claim::Space::ChainAddress ? QString::number(claim.first) : "—");
        put(row, 2, productName(supply));
        put(row, 3, theme::marked(statusSeverity(supply.status()), statusSummary(supply.status())));
        for (int column = wordColumns; column < columnCount(); ++column)
            put(row, column, shownWithUnit({supply, chainItems.at(column - wordColumns)}));
    }
}

void ChainTable::put(int row, int column, const QString &text)
{
    if (!item(row, column)) {
        setItem(row, column, new QTableWidgetItem);
        item(row, column)
            ->setTextAlignment(column > wordColumns ? Qt::AlignRight | Qt::AlignVCenter : Qt::AlignCenter);
        if (column > wordColumns)
            item(row, column)->setFont(theme::digitFont(1));
    }
    item(row, column)->setText(text);
}

} // namespace rigdeck::genesys
