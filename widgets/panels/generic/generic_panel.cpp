#include "widgets/panels/generic/generic_panel.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/form.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace rigdeck::generic {
namespace {

constexpr int readoutsAcross = 5;
constexpr int controlsAcross = 4;
constexpr std::size_t itemsOnAPage = 40;
constexpr std::size_t minItemsForSearch = 16;

bool isLamp(const Item &item)
{
    return !item.isWritable() &&
           (item.type == ValueType::Switch || (item.range == Range{0, 1} && item.decimals == 0));
}

// Returns the names of the first measurements that have a unit or, if there are none, of any charted items.
QStringList leadingNames(const ItemTable &items, qsizetype maximum)
{
    QStringList names;
    for (const bool unitsOnly : {true, false}) {
        for (const Item &item : items) {
            if (names.size() < maximum && !names.contains(item.name) &&
                (unitsOnly ? item.role == Role::Channel && !item.unit.isEmpty() : item.isCharted()))
                names << item.name;
        }
        if (!names.isEmpty())
            break;
    }
    return names;
}

template <typename Widget>
Widget *withNote(Widget *widget, const Item &item)
{
    widget->setToolTip(plainToolTip((item.name + '\n' + item.note).trimmed()));
    return widget;
}

QWidget *createReading(const BoundItem &bound)
{
    const Item &item = bound.item();
    if (isLamp(item)) {
        auto *lamp =
            new Lamp(bound.device(), item.label, Lamp::Tone::Plain, [bound] { return bound.isOn(); });
        lamp->setObjectName(bound.fullName());
        lamp->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        // An unlit lamp must mean off, so a lamp without a valid value gets a question mark.
        follow(*lamp, bound.device(), [lamp, bound] {
            lamp->setText(bound.item().label + (bound.state().quality == Quality::Valid ? "" : " ?"));
        });
        return withNote(lamp, item);
    }
    if (item.type == ValueType::Number && item.valueWords.empty())
        return withNote(new Readout(bound, Readout::Size::Small), item);
    auto *value = new TextLabel({}, "on-display", 1.3);
    value->setObjectName(bound.fullName());
    follow(*value, bound.device(), [value, bound] { value->setText(shownWithUnit(bound)); });
    auto *label = new TextLabel(item.label, "display-quiet", 0.9);
    for (TextLabel *each : {label, value}) {
        each->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        each->setStretchy();
    }
    auto *box = new QWidget;
    box->setLayout(column({label, {value, 1}}, 0));
    return withNote(box, item);
}

QGridLayout *evenGrid(int columns)
{
    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(theme::em(1));
    grid->setVerticalSpacing(theme::em(0.35));
    for (int column = 0; column < columns; ++column)
        grid->setColumnStretch(column, 1);
    return grid;
}

// The front panel of an instrument that has no panel of its own. It shows the items that match the search, a
// page at a time.
class ItemBrowser : public QWidget
{
public:
    explicit ItemBrowser(DeviceModel &device) : m_device(device)
    {
        m_search->setPlaceholderText(Tr::tr("Search"));
        auto *bar = new QWidget;
        bar->setLayout(row({{m_search, 1}, m_count, m_previous, m_next}));
        bar->setHidden(device.config().items.size() < minItemsForSearch);
        m_lines = column({bar}, theme::em(0.4));
        setLayout(m_lines);
        connect(m_search, &QLineEdit::textChanged, this, [this] { turnTo(0); });
        turnTo(0);
    }

private:
    std::vector<ItemId> matches() const
    {
        const QStringList words = searchForm(m_search->text()).split(' ', Qt::SkipEmptyParts);
        std::vector<ItemId> found;
        for (ItemId id = 0; id < m_device.config().items.size(); ++id) {
            const Item &item = m_device.config().items[id];
            const QString text =
                words.isEmpty()
                    ? QString()
                    : searchForm(QStringList{item.name, item.label, item.group, item.note}.join(' '));
            if (std::ranges::all_of(words, [&text](const QString &word) { return text.contains(word); }))
                found.push_back(id);
        }
        return found;
    }

    void turnTo(std::size_t first)
    {
        const std::vector<ItemId> all = matches();
        const auto page = std::span(all).subspan(first, std::min(itemsOnAPage, all.size() - first));
        m_first = first;
        m_count->setText(page.empty()
                             ? Tr::tr("None found")
                             : Tr::tr("%1–%2 of %3").arg(first + 1).arg(first + page.size()).arg(all.size()));
        m_previous->setEnabled(first > 0);
        m_next->setEnabled(first + page.size() < all.size());
        for (QPushButton *button : {m_previous, m_next})
            button->setVisible(m_device.config().items.size() > itemsOnAPage);
        delete std::exchange(m_page, new QWidget);
        m_page->setLayout(column({}, theme::em(0.4)));
        addReadings(page);
        addControls(page);
        m_lines->addWidget(m_page);
    }

    void addReadings(std::span<const ItemId> page)
    {
        QGridLayout *readouts = evenGrid(readoutsAcross);
        QGridLayout *lamps = evenGrid(readoutsAcross);
        for (const ItemId id : page) {
            const BoundItem bound(m_device, id);
            QGridLayout *grid = isLamp(bound.item()) ? lamps : readouts;
            if (!bound.item().isWritable())
                grid->addWidget(createReading(bound), grid->count() / readoutsAcross,
                                grid->count() % readoutsAcross);
        }
        const bool isEmpty = readouts->count() + lamps->count() == 0;
        QFrame *frame = display(column({readouts, lamps}, theme::em(0.6)));
        m_page->layout()->addWidget(frame);
        frame->setHidden(isEmpty);
    }

    // A card for each group, which for a DBC file is a message.
    void addControls(std::span<const ItemId> page)
    {
        QStringList groups;
        std::map<QString, QStringList> names;
        for (const ItemId id : page) {
            if (const Item &item = m_device.config().items[id]; item.isWritable()) {
                groups << item.group;
                names[item.group] << item.name;
            }
        }
        groups.removeDuplicates();
        for (const QString &group : groups)
            m_page->layout()->addWidget(section(group.isEmpty() ? Tr::tr("Settings") : group, m_device,
                                                names[group], controlsAcross));
    }

    DeviceModel &m_device;
    QLineEdit *m_search = lineEdit("itemSearch", Tr::tr("Search"));
    TextLabel *m_count = new TextLabel({}, "quiet");
    QPushButton *m_previous = pushButton(Tr::tr("Previous"), [this] { turnTo(m_first - itemsOnAPage); });
    QPushButton *m_next = pushButton(Tr::tr("Next"), [this] { turnTo(m_first + itemsOnAPage); });
    QBoxLayout *m_lines = nullptr;
    QWidget *m_page = nullptr;
    std::size_t m_first = 0;
};

} // namespace

PanelKind panelKind(const ItemTable &items)
{
    return {[](DeviceModel &device, TrendChart &) -> QLayout * { return row({new ItemBrowser(device)}); },
            [](DeviceModel &device) { return headlinesOf(device, leadingNames(device.config().items, 2)); },
            leadingNames(items, 3),
            leadingNames(items, 1).value(0),
            {}};
}

} // namespace rigdeck::generic
