#include "app/window/pages/setup/item_form.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QGridLayout>
#include <QJsonArray>
#include <QLineEdit>

namespace rigdeck {
namespace {

QLineEdit *itemEdit(const QString &name, const QString &spoken, const QString &placeholder,
                    const QString &text)
{
    auto *edit = new QLineEdit(text);
    edit->setObjectName(name);
    edit->setAccessibleName(spoken);
    edit->setPlaceholderText(placeholder);
    return edit;
}

} // namespace

ItemForm::ItemForm(Subject subject, QJsonObject values) : m_subject(subject), m_values(std::move(values))
{
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
}

void ItemForm::setItems(const ItemTable &items)
{
    if (std::exchange(m_names, items.names()) == items.names())
        return;
    m_problems.clear();
    m_unlisted = items;
    if (isVisible())
        list();
}

// The rows are created only when the form is shown, since a DBC file can have thousands of items.
void ItemForm::showEvent(QShowEvent * /*event*/)
{
    list();
}

void ItemForm::list()
{
    if (!m_unlisted)
        return;
    const ItemTable items = *std::exchange(m_unlisted, std::nullopt);
    auto *grid = new QGridLayout;
    grid->setVerticalSpacing(theme::em(0.25));
    for (const Item &item : items) {
        const bool limitable = item.role == Role::Setting && item.type == ValueType::Number;
        if (m_subject == Subject::Labels && (item.isLogged() || m_values.contains(item.name)))
            addLabel(*grid, item);
        else if (m_subject == Subject::Limits && limitable &&
                 ((!item.unit.isEmpty() && !item.limitedAs) || m_values.contains(item.name)))
            addLimit(*grid, item);
    }
    QString about = Tr::tr("A label changes what the window shows. Logs and commands keep the item's name.");
    if (m_subject == Subject::Limits)
        about =
            grid->count() == 0
                ? Tr::tr("This instrument has no setpoints to limit.")
                : Tr::tr(
                      "Rigdeck refuses a value outside these limits. They are not sent to the instrument.");
    setWidget(card(column({paragraph(about, "quiet"), grid, Stretch()})));
    orderTabs(*window());
}

void ItemForm::addLabel(QGridLayout &grid, const Item &item)
{
    QLineEdit *edit =
        itemEdit("label " + item.name, item.label, item.label, m_values.value(item.name).toString());
    connect(edit, &QLineEdit::textChanged, this, [this, name = item.name](const QString &text) {
        m_values.insert(name, text.trimmed().isEmpty() ? QJsonValue(QJsonValue::Undefined) : text.trimmed());
        emit edited();
    });
    const int line = grid.rowCount();
    grid.addWidget(new TextLabel(item.name, "quiet"), line, 0);
    grid.addWidget(edit, line, 1);
}

void ItemForm::addLimit(QGridLayout &grid, const Item &item)
{
    const auto endEdit = [&](int end, const char *name, const QString &word) {
        const QJsonValue value = m_values.value(item.name).toArray().at(end);
        return itemEdit(name + item.name, item.label + ": " + word, word,
                        value.isDouble() ? plainText(item, value.toDouble(), 0) : QString());
    };
    QLineEdit *lowest = endEdit(0, "lowest ", Tr::tr("lowest"));
    QLineEdit *highest = endEdit(1, "highest ", Tr::tr("highest"));
    const int line = grid.rowCount();
    grid.addWidget(new TextLabel(item.label), line, 0);
    grid.addWidget(new TextLabel(item.unit, "quiet"), line, 3);
    for (QLineEdit *edit : {lowest, highest}) {
        grid.addWidget(edit, line, edit == lowest ? 1 : 2);
        connect(edit, &QLineEdit::textChanged, this, [this, item, lowest, highest] {
            const QString problem = setLimit(item, lowest->text().trimmed(), highest->text().trimmed());
            m_problems.remove(item.name);
            if (!problem.isEmpty())
                m_problems[item.name] = item.label + ": " + problem;
            for (QLineEdit *each : {lowest, highest})
                theme::setLook(*each, problem.isEmpty() ? "" : "wrong");
            emit edited();
        });
    }
}

QString ItemForm::setLimit(const Item &item, const QString &lowest, const QString &highest)
{
    if (lowest.isEmpty() && highest.isEmpty()) {
        m_values.remove(item.name);
        return {};
    }
    if (lowest.isEmpty() || highest.isEmpty())
        return Tr::tr("Give both the lowest and the highest value, or neither.");
    const tl::expected<double, QString> min = parseValue(item, lowest);
    const tl::expected<double, QString> max = parseValue(item, highest);
    if (!min || !max)
        return min ? max.error() : min.error();
    if (*min > *max)
        return Tr::tr("The lowest value is above the highest.");
    m_values[item.name] = QJsonArray{*min, *max};
    return {};
}

} // namespace rigdeck
