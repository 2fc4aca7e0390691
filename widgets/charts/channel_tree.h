#pragma once

#include "devices/timeseries/series.h"

#include <QWidget>

class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace rigdeck {

// Channels under their instruments, with a tick each, and a search over their labels, names and units.
class ChannelTree : public QWidget
{
    Q_OBJECT

public:
    // An instrument's own box ticks all that the search has left of it.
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
