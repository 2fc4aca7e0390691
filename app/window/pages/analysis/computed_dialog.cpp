#include "app/window/pages/analysis/computed_dialog.h"

#include "devices/model/tr.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>

namespace rigdeck {
namespace {

constexpr qsizetype charactersAround = 24;

// Returns the text around an error, with a mark before the error. A caret on the line below would be
// misaligned by wide characters.
QString pointedAt(const QString &expression, qsizetype position)
{
    const qsizetype first = std::max<qsizetype>(0, position - charactersAround);
    return (first > 0 ? "…" : "") + expression.mid(first, position - first) + "▶" +
           expression.mid(position, charactersAround);
}

// The dialog that showComputedDialog() opens for the Charts page or a LogWindow.
class ComputedDialog : public FormDialog
{
public:
    ComputedDialog(QWidget &parent, const std::vector<Channel> &inputs, const std::vector<Computed> &channels,
                   QString where, ComputedChannelsHandler take)
        : FormDialog(parent, "computedDialog", Tr::tr("Computed channels"), Tr::tr("Apply")),
          m_before(channels), m_channels(channels), m_where(std::move(where)), m_take(std::move(take))
    {
        m_list->setObjectName("computedList");
        m_list->setAccessibleName(Tr::tr("Computed channels"));
        m_list->setFixedWidth(theme::em(13));
        m_expression->setFont(theme::digitFont(1));
        m_expression->setPlaceholderText("temps.ch3 - temps.ch13");
        m_pointer->setObjectName("faultPlace");
        m_pointer->setFont(theme::digitFont(1));
        m_pointer->setStretchy();
        auto *form = new QFormLayout;
        form->addRow(Tr::tr("Name"), row({{m_name, 2}, new TextLabel(Tr::tr("Unit")), {m_unit, 1}}));
        form->addRow(Tr::tr("Expression"), m_expression);
        form->addRow(QString(), m_pointer);
        m_fields->setLayout(column(
            {form, createInputList(inputs),
             paragraph(Tr::tr("Also: + - * / ^  < > == && ||  a ? b : c  abs sqrt exp ln log10 sin cos "
                              "min max avg sum pi. A switch is 0 or 1."),
                       "quiet"),
             paragraph(
                 Tr::tr(
                     "Over the last s seconds: moving_mean(x, s), moving_min, moving_max, lowpass, and rate, "
                     "which is per second. Also integral(x) and integral(x, reset)."),
                 "quiet")},
            theme::em(0.3)));
        setBody(row(
            {column({m_list, row({pushButton(Tr::tr("Add"), [this] { add(); }), m_remove}, theme::em(0.3))},
                    theme::em(0.3)),
             {m_fields, 1}}));
        resize(theme::em(60), theme::em(34));

        for (const Computed &channel : m_channels)
            m_list->addItem(channel.name);
        connect(m_list, &QListWidget::currentRowChanged, this, &ComputedDialog::showCurrent);
        for (const QLineEdit *edit : {m_name, m_unit, m_expression})
            connect(edit, &QLineEdit::textChanged, this, &ComputedDialog::takeFields);
        if (m_channels.empty())
            add();
        m_list->setCurrentRow(0);
    }

protected:
    void apply() override
    {
        QStringList added;
        for (const Computed &channel : m_channels) {
            if (std::ranges::count(m_before, channel.name, &Computed::name) == 0)
                added << channel.name;
        }
        if (const QString refusal = m_take(m_channels, added); !refusal.isEmpty())
            return complain(refusal);
        accept();
    }

private:
    QLayout *createInputList(const std::vector<Channel> &inputs)
    {
        auto *list = new QListWidget;
        list->setObjectName("inputs");
        list->setAccessibleName(Tr::tr("Channels"));
        list->setUniformItemSizes(true);
        for (const Channel &channel : inputs) {
            m_inputNames << channel.name;
            const bool isLabelled = channel.item.label != channel.name;
            list->addItem(channel.heading() +
                          (isLabelled ? "   " + channel.item.label.simplified() : QString()));
        }
        QLineEdit *search = lineEdit("inputSearch", Tr::tr("Search channels"));
        search->setPlaceholderText(Tr::tr("Search channels. A double click puts one in the expression."));
        connect(search, &QLineEdit::textChanged, list, [list](const QString &text) {
            const QString wanted = searchForm(text).trimmed();
            for (int index = 0; index < list->count(); ++index)
                list->setRowHidden(index, !searchForm(list->item(index)->text()).contains(wanted));
        });
        connect(list, &QListWidget::activated, this, [this](const QModelIndex &index) {
            m_expression->insert(Formula::spelling(m_inputNames[index.row()]));
            m_expression->setFocus();
        });
        return column({search, {list, 1}}, theme::em(0.3));
    }

    void add()
    {
        QString name;
        for (int number = 1; name.isEmpty() || std::ranges::count(m_channels, name, &Computed::name) > 0;
             ++number)
            name = 'c' + QString::number(number);
        m_channels.push_back({name, {}, {}});
        m_list->addItem(name);
        m_list->setCurrentRow(m_list->count() - 1);
        m_name->setFocus();
        m_name->selectAll();
    }

    void remove()
    {
        {
            const QSignalBlocker quiet(m_list);
            m_channels.erase(m_channels.begin() + m_list->currentRow());
            delete m_list->currentItem();
        }
        showCurrent();
    }

    void showCurrent()
    {
        const int current = m_list->currentRow();
        const Computed shown = current < 0 ? Computed() : m_channels[current];
        for (const auto &[edit, text] :
             {std::pair(m_name, shown.name), {m_unit, shown.unit}, {m_expression, shown.expression}}) {
            const QSignalBlocker quiet(edit);
            edit->setText(text);
        }
        m_fields->setEnabled(current >= 0);
        m_remove->setEnabled(current >= 0);
        check();
    }

    void takeFields()
    {
        m_channels[m_list->currentRow()] = {m_name->text().simplified().replace(' ', '_'),
                                            m_unit->text().trimmed(), m_expression->text()};
        m_list->currentItem()->setText(m_channels[m_list->currentRow()].name);
        check();
    }

    void check()
    {
        const auto calculator = Calculator::create(m_channels, m_inputNames);
        applyButton().setEnabled(calculator.has_value());
        m_pointer->clear();
        if (calculator)
            return say(Severity::Normal, m_where);
        const Calculator::Problem &problem = calculator.error();
        const Computed &faulty = m_channels[problem.channel];
        if (problem.position && faulty.expression.isEmpty())
            return say(Severity::Normal, Tr::tr("Type an expression for “%1”.").arg(faulty.name));
        complain(faulty.name + ": " + problem.describe());
        if (problem.position && static_cast<int>(problem.channel) == m_list->currentRow())
            m_pointer->setText(pointedAt(faulty.expression, *problem.position));
    }

    std::vector<Computed> m_before;
    std::vector<Computed> m_channels;
    QString m_where;
    ComputedChannelsHandler m_take;
    QStringList m_inputNames;
    QListWidget *m_list = new QListWidget;
    QPushButton *m_remove = pushButton(Tr::tr("Remove"), [this] { remove(); });
    QWidget *m_fields = new QWidget;
    QLineEdit *m_name = lineEdit("computedName", Tr::tr("Name"));
    QLineEdit *m_unit = lineEdit("computedUnit", Tr::tr("Unit"));
    QLineEdit *m_expression = lineEdit("expression", Tr::tr("Expression"));
    TextLabel *m_pointer = new TextLabel({}, "problem");
};

} // namespace

void showComputedDialog(QWidget &parent, const std::vector<Channel> &inputs,
                        const std::vector<Computed> &channels, const QString &where,
                        const ComputedChannelsHandler &take)
{
    // A second dialog would throw away what has been typed into the first.
    if (auto *open = parent.findChild<QDialog *>("computedDialog"); open && open->isVisible())
        open->activateWindow();
    else
        (new ComputedDialog(parent, inputs, channels, where, take))->show();
}

} // namespace rigdeck
