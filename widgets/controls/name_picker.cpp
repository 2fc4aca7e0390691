#include "widgets/controls/name_picker.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScreen>
#include <QTreeWidget>

namespace rigdeck {
namespace {

constexpr int maxEntriesListed = 2000;

// The list that a NamePicker opens. It deletes itself on closing.
class PickerPopUp : public QFrame
{
public:
    PickerPopUp(NamePicker &picker, std::vector<NamePicker::Entry> entries)
        : QFrame(&picker, Qt::Popup), m_picker(picker), m_entries(std::move(entries))
    {
        setAttribute(Qt::WA_DeleteOnClose);
        theme::setLook(*this, "card");
        m_search->setPlaceholderText(Tr::tr("Search"));
        m_list->setObjectName("pickerList");
        m_list->setAccessibleName(picker.accessibleName());
        m_list->setColumnCount(2);
        m_list->setHeaderHidden(true);
        m_list->setRootIsDecorated(false);
        m_list->setUniformRowHeights(true);
        m_list->setFocusPolicy(Qt::NoFocus);
        m_list->header()->resizeSection(0, theme::em(23));
        setLayout(column({m_search, {m_list, 1}}, theme::em(0.3)));
        layout()->setContentsMargins(theme::em(0.4), theme::em(0.4), theme::em(0.4), theme::em(0.4));
        resize(theme::em(42), theme::em(24));
        connect(m_search, &QLineEdit::textChanged, this, &PickerPopUp::listMatches);
        connect(m_list, &QTreeWidget::itemClicked, this, &PickerPopUp::pick);
        listMatches({});
        m_search->setFocus();
    }

protected:
    void keyPressEvent(QKeyEvent *event) override
    {
        QTreeWidgetItem *current = m_list->currentItem();
        const bool isArrow = event->key() == Qt::Key_Up || event->key() == Qt::Key_Down;
        if (current && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
            pick(current);
        else if (!current || !isArrow)
            QFrame::keyPressEvent(event);
        else if (QTreeWidgetItem *next =
                     event->key() == Qt::Key_Up ? m_list->itemAbove(current) : m_list->itemBelow(current))
            m_list->setCurrentItem(next);
    }

private:
    // Each word must occur somewhere in the label or in the name that scripts use.
    void listMatches(const QString &text)
    {
        const QStringList words = searchForm(text).split(' ', Qt::SkipEmptyParts);
        m_list->clear();
        for (const NamePicker::Entry &entry : m_entries) {
            const QString searched = searchForm(entry.label + ' ' + entry.name);
            if (!std::ranges::all_of(words,
                                     [&searched](const QString &word) { return searched.contains(word); }))
                continue;
            auto *line = new QTreeWidgetItem(m_list, {entry.label.simplified(), entry.detail.simplified()});
            line->setData(0, Qt::UserRole, entry.name);
            line->setToolTip(0, plainToolTip(entry.name));
            line->setToolTip(1, plainToolTip(entry.detail));
            line->setForeground(1, theme::frame().quietText);
            if (!m_list->currentItem() || entry.name == text.trimmed())
                m_list->setCurrentItem(line);
            if (m_list->topLevelItemCount() == maxEntriesListed)
                break;
        }
    }

    // The receiver may rebuild the form that this list belongs to, so it hears of the choice only afterwards.
    void pick(const QTreeWidgetItem *line)
    {
        QMetaObject::invokeMethod(
            &m_picker,
            [picker = &m_picker, name = line->data(0, Qt::UserRole).toString()] {
                emit picker->picked(name);
            },
            Qt::QueuedConnection);
        close();
    }

    NamePicker &m_picker;
    std::vector<NamePicker::Entry> m_entries;
    QLineEdit *m_search = lineEdit("pickerSearch", Tr::tr("Search"));
    QTreeWidget *m_list = new QTreeWidget;
};

} // namespace

NamePicker::NamePicker(const char *objectName, const QString &title, Entries entries)
    : m_entries(std::move(entries))
{
    setObjectName(objectName);
    setAccessibleName(title);
    setAutoDefault(false);
    theme::setLook(*this, "picker");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMinimumWidth(theme::em(6));
    connect(this, &QPushButton::clicked, this, &NamePicker::open);
}

void NamePicker::setCaption(const QString &caption)
{
    m_caption = caption.simplified();
    setToolTip(plainToolTip(m_caption));
    setText(plainCaption(fontMetrics().elidedText(m_caption, Qt::ElideMiddle, width() - theme::em(2.2))) +
            (m_caption.isEmpty() ? "▾" : " ▾"));
}

void NamePicker::resizeEvent(QResizeEvent * /*event*/)
{
    setCaption(m_caption);
}

void NamePicker::open()
{
    auto *popUp = new PickerPopUp(*this, m_entries());
    const QRect room = screen()->availableGeometry();
    QPoint corner = mapToGlobal(QPoint(0, height()));
    if (corner.y() + popUp->height() > room.bottom())
        corner.ry() -= height() + popUp->height();
    popUp->move(std::max(room.left(), std::min(corner.x(), room.right() - popUp->width())),
                std::max(room.top(), corner.y()));
    popUp->show();
}

} // namespace rigdeck
