#include "app/window/sidebar.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace rigdeck {
namespace {

enum DataRole { PageRole = Qt::UserRole, DetailRole, MarkRole, MarkColourRole };

class EntryPainter : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &index) const override
    {
        return {0, theme::em(index.data(DetailRole).isValid() ? 3.2 : 2.6)};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        const QRect box = option.rect.adjusted(theme::em(0.5), 2, -theme::em(0.5), -2);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? theme::accent : theme::selection);
            painter->setBrush(theme::selection);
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
            const QRect words = top.adjusted(theme::em(1.3), 0, 0, 0);
            draw(top, index.data(MarkRole).toString(), 0.9, index.data(MarkColourRole).value<QColor>());
            draw(words, index.data().toString(), 1, theme::text);
            draw(words.translated(0, top.height()), index.data(DetailRole).toString(), 0.85,
                 theme::quietText);
        } else if (index.data(PageRole).isValid()) {
            draw(inner, index.data().toString(), 1, theme::text);
        } else {
            draw(inner, index.data().toString(), 0.85, theme::quietText);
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
        entry.setData(MarkColourRole, device.isOnline() ? theme::green : theme::quietText);
    } else {
        entry.setData(MarkRole, theme::mark(severity));
        entry.setData(MarkColourRole, severity == Severity::Warning ? theme::amber : theme::red);
    }
}

} // namespace

Sidebar::Sidebar(const Rig &rig)
{
    setAccessibleName(Tr::tr("Pages"));
    theme::setLook(*this, "sidebar");
    setItemDelegate(new EntryPainter(this));
    setFixedWidth(theme::em(15));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportMargins(0, theme::em(0.5), 0, 0);

    (new QListWidgetItem(Tr::tr("Overview"), this))->setData(PageRole, 0);
    (new QListWidgetItem(Tr::tr("INSTRUMENTS"), this))->setFlags(Qt::NoItemFlags);
    for (const std::unique_ptr<DeviceModel> &device : rig.devices()) {
        auto *entry = new QListWidgetItem(device->config().label, this);
        entry->setData(PageRole, device->id() + 1);
        describe(*entry, *device);
        connect(device.get(), &DeviceModel::updated, this,
                [entry, model = device.get()] { describe(*entry, *model); });
    }
    setCurrentRow(0);
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *entry) {
        if (entry)
            emit pageChosen(entry->data(PageRole).toInt());
    });
}

} // namespace rigdeck
