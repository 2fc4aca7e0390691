#include "widgets/charts/channel_tree.h"

#include "devices/model/tr.h"
#include "widgets/charts/chart_state.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QTreeWidget>

namespace rigdeck {
namespace {

enum TreeRole { NameRole = Qt::UserRole, WordsRole };

std::vector<QTreeWidgetItem *> childrenOf(const QTreeWidgetItem &parent)
{
    std::vector<QTreeWidgetItem *> children(parent.childCount());
    for (int index = 0; index < parent.childCount(); ++index)
        children[index] = parent.child(index);
    return children;
}

// True if the entry, or anything under it, has all the words.
bool applySearch(QTreeWidgetItem &entry, const QStringList &words)
{
    const QString text = entry.data(0, WordsRole).toString();
    bool matches = entry.childCount() == 0 &&
                   std::ranges::all_of(words, [&](const QString &word) { return text.contains(word); });
    for (QTreeWidgetItem *child : childrenOf(entry))
        matches = applySearch(*child, words) || matches;
    if (entry.isHidden() == matches)
        entry.setHidden(!matches);
    if (!words.isEmpty() && entry.childCount() > 0)
        entry.setExpanded(true);
    return matches;
}

} // namespace

ChannelTree::ChannelTree() : m_search(new QLineEdit), m_tree(new QTreeWidget)
{
    m_search->setObjectName("channelSearch");
    m_search->setAccessibleName(Tr::tr("Search channels"));
    m_search->setPlaceholderText(m_search->accessibleName());
    m_tree->setObjectName("channels");
    m_tree->setAccessibleName(Tr::tr("Channels"));
    m_tree->setColumnCount(2);
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->setTextElideMode(Qt::ElideMiddle);
    m_tree->setIndentation(theme::em(1.1));
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_tree->setColumnWidth(1, theme::em(3.2));
    setLayout(column({m_search, {m_tree, 1}}, theme::em(0.3)));
    setFocusProxy(m_search);
    connect(m_search, &QLineEdit::textChanged, this, &ChannelTree::filter);
    connect(m_tree, &QTreeWidget::itemChanged, this, &ChannelTree::onTicked);
}

void ChannelTree::setChannels(const std::vector<Channel> &channels)
{
    const QSignalBlocker quiet(m_tree);
    QStringList expanded;
    for (const QTreeWidgetItem *group : childrenOf(*m_tree->invisibleRootItem()))
        expanded << (group->isExpanded() ? group->text(0) : QString());
    m_tree->clear();
    std::map<QString, QTreeWidgetItem *> groups;
    std::map<QString, QTreeWidgetItem *> flagGroups;
    for (const Channel &channel : channels) {
        QTreeWidgetItem *&group = groups[channel.owner];
        if (!group)
            group = new QTreeWidgetItem(m_tree, {channel.owner});
        // Flags get a subgroup, because an instrument can have a hundred, which would hide its measurements.
        QTreeWidgetItem *&flags = flagGroups[channel.owner];
        if (channel.item.bitOf && !flags)
            flags = new QTreeWidgetItem({Tr::tr("Flags")});
        auto *entry =
            new QTreeWidgetItem(channel.item.bitOf ? flags : group, {channel.item.label, channel.item.unit});
        entry->setData(0, NameRole, channel.name);
        entry->setData(0, WordsRole,
                       searchForm(channel.owner + ' ' + channel.item.label + ' ' + channel.heading()));
        entry->setToolTip(0, plainToolTip(channel.item.label + '\n' + channel.heading()));
        entry->setForeground(1, theme::frame().quietText);
    }
    for (const auto &[owner, group] : groups) {
        if (flagGroups[owner])
            group->addChild(flagGroups[owner]);
        group->setExpanded(groups.size() == 1 || expanded.contains(owner));
    }
    for (QTreeWidgetItemIterator entry(m_tree); *entry; ++entry)
        (*entry)->setFirstColumnSpanned((*entry)->text(1).isEmpty());
    setChosen(m_chosen);
    filter();
}

void ChannelTree::setChosen(const QStringList &names)
{
    const QSignalBlocker quiet(m_tree);
    m_chosen = names;
    for (QTreeWidgetItem *group : childrenOf(*m_tree->invisibleRootItem()))
        showTicks(*group);
}

void ChannelTree::filter()
{
    const QStringList words = searchForm(m_search->text()).split(' ', Qt::SkipEmptyParts);
    for (QTreeWidgetItem *group : childrenOf(*m_tree->invisibleRootItem()))
        applySearch(*group, words);
}

void ChannelTree::onTicked(QTreeWidgetItem *entry)
{
    const bool isGroup = entry->childCount() > 0;
    std::vector<QTreeWidgetItem *> entries = isGroup ? childrenOf(*entry) : std::vector{entry};
    std::erase_if(entries,
                  [](const QTreeWidgetItem *each) { return each->isHidden() || each->childCount() > 0; });
    const auto isChosen = [this](const QTreeWidgetItem *each) {
        return m_chosen.contains(each->data(0, NameRole).toString());
    };
    const bool adds = !std::ranges::all_of(entries, isChosen);
    QStringList names = m_chosen;
    for (const QTreeWidgetItem *each : entries) {
        if (!adds)
            names.removeAll(each->data(0, NameRole).toString());
        else if (!isChosen(each))
            names << each->data(0, NameRole).toString();
    }
    setChosen(names);
    emit chosenChanged(names);
}

void ChannelTree::showTicks(QTreeWidgetItem &group)
{
    bool any = false;
    bool all = true;
    for (QTreeWidgetItem *child : childrenOf(group)) {
        if (child->childCount() > 0) {
            showTicks(*child);
        } else {
            child->setCheckState(0, m_chosen.contains(child->data(0, NameRole).toString()) ? Qt::Checked
                                                                                           : Qt::Unchecked);
            all = all && child->checkState(0) == Qt::Checked;
        }
        any = any || child->checkState(0) != Qt::Unchecked;
    }
    group.setCheckState(0, !any ? Qt::Unchecked : all ? Qt::Checked : Qt::PartiallyChecked);
}

ChannelTree *createChannelTree(ChartState &state)
{
    auto *tree = new ChannelTree;
    const auto list = [tree, &state] {
        std::vector<Channel> channels;
        for (const Series &series : state.source().series())
            channels.push_back(series.channel);
        tree->setChannels(channels);
    };
    const auto tick = [tree, &state] { tree->setChosen(state.view().channels); };
    QObject::connect(&state.source(), &ChartSource::seriesChanged, tree, list);
    QObject::connect(&state, &ChartState::rearranged, tree, tick);
    QObject::connect(tree, &ChannelTree::chosenChanged, &state, [&state](const QStringList &names) {
        if (names.size() > ChartView::maxChannels)
            emit state.source().reported(
                Severity::Warning, Tr::tr("A chart shows %1 channels at most.").arg(ChartView::maxChannels));
        state.change([&](ChartView &view) { view.channels = names; });
    });
    list();
    tick();
    return tree;
}

} // namespace rigdeck
