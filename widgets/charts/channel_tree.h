#pragma once

#include "devices/timeseries/series.h"

#include <QWidget>

class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace rigdeck {

// A tree of channels under their instruments, with a check box each and a search over labels, names and
// units. The chart page, a chart's "Channels" pop-up and the export dialog each create one.
class ChannelTree : public QWidget
{
    Q_OBJECT

public:
    // Ticking an instrument's check box ticks those of its channels that match the search.
    ChannelTree();

    void setChannels(const std::vector<Channel> &channels);
    void setChosen(const QStringList &names);
    // In the order in which they were chosen.
    const QStringList &chosen() const { return m_chosen; }

signals:
    void chosenChanged(const QStringList &names);

private:
    void filter();
    void onTicked(QTreeWidgetItem *entry);
    void showTicks(QTreeWidgetItem &group);

    QLineEdit *m_search;
    QTreeWidget *m_tree;
    QStringList m_chosen;
};

class ChartState;
// A tree that shows and changes a chart's channels.
ChannelTree *createChannelTree(ChartState &state);

} // namespace rigdeck
