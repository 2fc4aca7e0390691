#include "app/window/shell/sidebar.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace rigdeck {
namespace {

enum DataRole { PageRole = Qt::UserRole, DetailRole, MarkRole, MarkColourRole };

// The Sidebar's delegate, which paints a heading, a page, or an instrument with its state.
class SidebarDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &index) const override
    {
        return {0, theme::em(index.data(DetailRole).isValid() ? 2.9 : 1.95)};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        const QRect box = option.rect.adjusted(theme::em(0.5), 2, -theme::em(0.5), -2);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? theme::frame().accent
                                                                          : theme::frame().selection);
            painter->setBrush(theme::frame().selection);
            painter->drawRoundedRect(box, theme::radius(), theme::radius());
        }
        const auto draw = [painter](const QRect &area, const QString &text, double scale,
                                    const QColor &colour) {
            painter->setFont(theme::font(scale));
            painter->setPen(colour);
            painter->drawText(area, Qt::AlignVCenter | Qt::TextSingleLine,
                              painter->fontMetrics().elidedText(text, Qt::ElideMiddle, area.width()));
        };
        const QRect inner = box.adjusted(theme::em(0.6), 2, 0, -2);
        if (index.data(DetailRole).isValid()) {
            const QRect top(inner.topLeft(), QSize(inner.width(), inner.height() / 2));
            const QRect words = top.adjusted(theme::em(1.5), 0, 0, 0);
            draw(top, index.data(MarkRole).toString(), 0.9, index.data(MarkColourRole).value<QColor>());
            draw(words, index.data().toString(), 1, theme::frame().text);
            draw(words.translated(0, top.height()), index.data(DetailRole).toString(), 0.85,
                 theme::frame().quietText);
        } else if (index.data(PageRole).isValid()) {
            index.data(Qt::DecorationRole)
                .value<QIcon>()
                .paint(painter, QRect(inner.left() - 2, inner.top(), theme::em(1.2), inner.height()));
            draw(inner.adjusted(theme::em(1.5), 0, 0, 0), index.data().toString(), 1, theme::frame().text);
            draw(inner.adjusted(inner.width() - theme::em(3.2), 0, 0, 0), index.data(MarkRole).toString(),
                 0.9, index.data(MarkColourRole).value<QColor>());
        } else {
            draw(inner, index.data().toString(), 0.85, theme::frame().quietText);
        }
        painter->restore();
    }
};

void describe(QListWidgetItem &entry, const DeviceModel &device)
{
    const Severity severity = statusSeverity(device.status());
    const QString detail = productName(device) + " · " + statusSummary(device.status());
    entry.setData(DetailRole, detail);
    entry.setData(Qt::AccessibleDescriptionRole, detail);
    entry.setToolTip(plainToolTip(device.config().label + '\n' + detail));
    if (severity == Severity::Normal) {
        entry.setData(MarkRole, device.isOnline() ? "●" : "○");
        entry.setData(MarkColourRole, device.isOnline() ? theme::green : theme::frame().quietText);
    } else {
        entry.setData(MarkRole, theme::mark(severity));
        entry.setData(MarkColourRole, severity == Severity::Warning ? theme::amber : theme::red);
    }
}

void countAlarms(QListWidgetItem &entry, const std::vector<AlarmState> &alarms)
{
    Severity gravest = Severity::Normal;
    for (const AlarmState &alarm : alarms)
        gravest = std::max(gravest, alarm.isRaised ? alarm.severity : Severity::Normal);
    const auto raised = std::ranges::count(alarms, true, &AlarmState::isRaised);
    entry.setData(MarkRole, raised == 0 ? QString() : theme::marked(gravest, QString::number(raised)));
    entry.setData(MarkColourRole, gravest == Severity::Fault ? theme::red : theme::frame().amberText);
    entry.setData(Qt::AccessibleDescriptionRole, entry.data(MarkRole));
}

} // namespace

Sidebar::Sidebar(WindowActions &actions, RigPages &pages) : m_rig(*actions.workspace().rig()), m_pages(pages)
{
    setAccessibleName(Tr::tr("Pages"));
    theme::setLook(*this, "sidebar");
    setItemDelegate(new SidebarDelegate(this));
    setFixedWidth(theme::em(15));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportMargins(0, theme::em(0.5), 0, 0);
    fill();

    connect(&m_rig, &Rig::reconfigured, this, &Sidebar::fill);
    connect(&pages, &RigPages::pageShown, this, &Sidebar::select);
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *entry) {
        if (entry && entry != m_add)
            m_pages.showPage(entry->data(PageRole).toString());
    });
    // Some styles emit both itemClicked and itemActivated for one click. Moving the selection off the entry
    // makes the second signal harmless.
    const auto add = [this, &actions] {
        if (!m_add || currentItem() != m_add)
            return;
        select(m_pages.currentPage());
        actions.editInstrument({});
    };
    connect(this, &QListWidget::itemClicked, this, add);
    connect(this, &QListWidget::itemActivated, this, add);
}

void Sidebar::fill()
{
    const QSignalBlocker quiet(this);
    m_entriesAlive = std::make_unique<QObject>();
    clear();
    addPages(PageType::Section::Operate);
    addHeading(Tr::tr("INSTRUMENTS"));
    for (const std::unique_ptr<DeviceModel> &device : m_rig.devices()) {
        auto *entry = new QListWidgetItem(device->config().label, this);
        entry->setData(PageRole, device->config().name);
        describe(*entry, *device);
        connect(device.get(), &DeviceModel::updated, m_entriesAlive.get(),
                [entry, model = device.get()] { describe(*entry, *model); });
    }
    const bool unlocked = !preferences::isLocked();
    m_add = unlocked ? addPage(Tr::tr("Add instrument…"), "/add", "add") : nullptr;
    addHeading(Tr::tr("ANALYSE"));
    addPages(PageType::Section::Analyse);
    if (unlocked) {
        addHeading(Tr::tr("COMMISSION"));
        addPages(PageType::Section::Commission);
    }
    select(m_pages.currentPage());
}

void Sidebar::addHeading(const QString &text)
{
    (new QListWidgetItem(text, this))->setFlags(Qt::NoItemFlags);
}

void Sidebar::addPages(PageType::Section section)
{
    for (const PageType &type : pageCatalogue()) {
        if (type.section != section)
            continue;
        QListWidgetItem *entry = addPage(type.title, type.id, type.icon);
        if (type.id != page::alarms)
            continue;
        countAlarms(*entry, m_rig.alarms());
        connect(&m_rig, &Rig::alarmsChanged, m_entriesAlive.get(),
                [this, entry] { countAlarms(*entry, m_rig.alarms()); });
    }
}

QListWidgetItem *Sidebar::addPage(const QString &text, const QString &page, const char *icon)
{
    auto *entry = new QListWidgetItem(iconNamed(icon), text, this);
    entry->setData(PageRole, page);
    return entry;
}

void Sidebar::select(const QString &page)
{
    const QSignalBlocker quiet(this);
    for (int row = 0; row < count(); ++row) {
        if (item(row)->data(PageRole) == page)
            setCurrentRow(row);
    }
}

} // namespace rigdeck
