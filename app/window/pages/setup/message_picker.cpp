#include "app/window/pages/setup/file_tab.h"
#include "devices/dbc/dbc_file.h"
#include "devices/inspection/census.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/text/encoding_option.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QJsonArray>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace rigdeck {
namespace {

enum PickerColumn { ReadColumn, SendColumn, IdColumn, PeriodColumn, FirstColumn, StopColumn, SignalsColumn };

// Returns the values as text, such as "Enable=0; Mode=Off".
QString assignmentsText(const QJsonObject &values)
{
    QStringList texts;
    for (const QString &name : values.keys())
        texts << name + '=' + values[name].toVariant().toString();
    return texts.join("; ");
}

// Input that is not a number is kept as text, so that the check of the rig reports what is wrong with it.
QJsonValue numberOrText(const QString &text)
{
    const auto number = parseValue(Item(), text);
    return number ? QJsonValue(*number) : QJsonValue(text.trimmed());
}

QJsonObject assignmentsIn(const QString &text)
{
    QJsonObject values;
    for (const QString &each : text.normalized(QString::NormalizationForm_KC).split(';')) {
        if (!each.trimmed().isEmpty())
            values[each.section('=', 0, 0).trimmed()] = numberOrText(each.section('=', 1));
    }
    return values;
}

// The tab of InstrumentDialog that chooses which messages of a DBC file are read and which are sent.
class MessagePicker : public FileTab
{
public:
    explicit MessagePicker(const QJsonObject &entry)
        : m_messages(entry["messages"]), m_send(entry["send"].toObject())
    {
        m_search->setPlaceholderText(Tr::tr("Search"));
        m_stopped->setText(assignmentsText(entry["stopped_when"].toObject()));
        m_stopped->setPlaceholderText("Status.State=Off");
        m_table->setEditTriggers(QAbstractItemView::AllEditTriggers);
        m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
        m_table->horizontalHeader()->setStretchLastSection(true);
        for (const auto &[column, width] : {std::pair(ReadColumn, 12),
                                            {SendColumn, 4},
                                            {IdColumn, 8},
                                            {PeriodColumn, 7},
                                            {FirstColumn, 11},
                                            {StopColumn, 11}})
            m_table->setColumnWidth(column, theme::em(width));
        setLayout(column(
            {row({{m_search, 1},
                  pushButton(Tr::tr("Read these"), [this] { readShown(true); }),
                  pushButton(Tr::tr("Read none of these"), [this] { readShown(false); })}),
             {m_table, 1},
             paragraph(Tr::tr("A message that is ticked under Send goes out only when you start it on the "
                              "panel. Stop All sends its stop values, written as Enable=0; Limit=0."),
                       "quiet"),
             row({new TextLabel(m_stopped->accessibleName()), {m_stopped, 1}})},
            theme::em(0.4)));
        connect(m_search, &QLineEdit::textChanged, this, &MessagePicker::filter);
        connect(m_stopped, &QLineEdit::textChanged, this, &FileTab::edited);
        connect(m_table, &QTableWidget::itemChanged, this, &MessagePicker::takeChange);
    }

    void amend(QJsonObject &entry, SideFiles & /*files*/) const override
    {
        const auto unlessEmpty = [](const QJsonObject &object) {
            return object.isEmpty() ? QJsonValue(QJsonValue::Undefined) : object;
        };
        entry.insert("messages", m_messages);
        entry.insert("send", unlessEmpty(m_send));
        entry.insert("stopped_when", unlessEmpty(assignmentsIn(m_stopped->text())));
    }

    void follow(const QJsonObject &entry, SideFiles files) override
    {
        const auto file = files.read(entry["file"].toString());
        const auto database =
            file ? dbc::readDatabase(recoded(file->bytes, entry["encoding"].toString().trimmed())) : nullptr;
        if (std::exchange(m_database, database) == database)
            return;
        const QSignalBlocker quiet(m_table);
        m_table->setRowCount(0);
        m_table->setRowCount(database ? static_cast<int>(database->messages.size()) : 0);
        for (int line = 0; line < m_table->rowCount(); ++line)
            fill(line, database->messages[line]);
        filter();
    }

private:
    void fill(int line, const dbc::Message &message)
    {
        QStringList signalNames;
        for (const dbc::Signal &signal : message.fields)
            signalNames << (signal.longName.isEmpty() ? signal.name : signal.longName);
        // The table goes by the short names, but the rig may have the long ones.
        if (!message.longName.isEmpty() && m_send.contains(message.longName))
            m_send.insert(message.name, m_send.take(message.longName));
        const QJsonObject options = m_send.value(message.name).toObject();
        const QString cycle = message.cycle ? QString::number(toMilliseconds(*message.cycle)) : QString();
        const QStringList texts = {message.name,
                                   {},
                                   identifierText({message.extended, message.id}),
                                   options.contains("period_ms") ? options["period_ms"].toVariant().toString()
                                                                 : cycle,
                                   assignmentsText(options["values"].toObject()),
                                   assignmentsText(options["stop"].toObject()),
                                   signalNames.join(", ")};
        for (int column = 0; column < texts.size(); ++column) {
            auto *item = new QTableWidgetItem(texts[column]);
            item->setToolTip(plainToolTip(column == SignalsColumn ? texts[column] : message.comment));
            item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable |
                           (column <= SendColumn ? Qt::ItemIsUserCheckable : Qt::NoItemFlags));
            m_table->setItem(line, column, item);
        }
        const bool isSent = m_send.contains(message.name);
        const QJsonArray chosen = m_messages.toArray();
        const bool isRead = m_messages.isArray()
                                ? chosen.contains(message.name) || chosen.contains(message.longName)
                                : !m_database->flaws.contains(message.name);
        mark(line, !isSent && isRead, isSent);
    }

    void mark(int line, bool isRead, bool isSent)
    {
        const QSignalBlocker quiet(m_table);
        m_table->item(line, ReadColumn)->setCheckState(isRead ? Qt::Checked : Qt::Unchecked);
        m_table->item(line, SendColumn)->setCheckState(isSent ? Qt::Checked : Qt::Unchecked);
        for (const int column : {PeriodColumn, FirstColumn, StopColumn})
            m_table->item(line, column)
                ->setFlags(m_table->item(line, column)->flags().setFlag(Qt::ItemIsEditable, isSent));
    }

    bool isTicked(int line, int column) const
    {
        return m_table->item(line, column)->checkState() == Qt::Checked;
    }

    void takeChange(const QTableWidgetItem *item)
    {
        const int line = item->row();
        if (item->column() <= SendColumn)
            mark(line, item->column() == ReadColumn && isTicked(line, ReadColumn),
                 item->column() == SendColumn && isTicked(line, SendColumn));
        collect();
    }

    void readShown(bool isRead)
    {
        for (int line = 0; line < m_table->rowCount(); ++line) {
            if (!m_table->isRowHidden(line) && !isTicked(line, SendColumn))
                mark(line, isRead, false);
        }
        collect();
    }

    void collect()
    {
        QJsonArray read;
        QJsonObject send;
        for (int line = 0; line < m_table->rowCount(); ++line) {
            const QString name = m_table->item(line, ReadColumn)->text();
            if (isTicked(line, ReadColumn))
                read << name;
            if (!isTicked(line, SendColumn))
                continue;
            QJsonObject options = m_send.value(name).toObject();
            const QString period = m_table->item(line, PeriodColumn)->text().trimmed();
            const QJsonObject first = assignmentsIn(m_table->item(line, FirstColumn)->text());
            options.insert("period_ms",
                           period.isEmpty() ? QJsonValue(QJsonValue::Undefined) : numberOrText(period));
            options.insert("values", first.isEmpty() ? QJsonValue(QJsonValue::Undefined) : first);
            options.insert("stop", assignmentsIn(m_table->item(line, StopColumn)->text()));
            send[name] = options;
        }
        m_messages = read;
        m_send = send;
        emit edited();
    }

    void filter()
    {
        const QString wanted = searchForm(m_search->text()).trimmed();
        for (int line = 0; line < m_table->rowCount(); ++line) {
            const auto has = [&](int column) {
                return searchForm(m_table->item(line, column)->text()).contains(wanted);
            };
            m_table->setRowHidden(line, !has(ReadColumn) && !has(IdColumn) && !has(SignalsColumn));
        }
    }

    QJsonValue m_messages; // the messages to read; undefined means all of them
    QJsonObject m_send;
    std::shared_ptr<const dbc::Database> m_database;
    QLineEdit *m_search = lineEdit("messageSearch", Tr::tr("Search"));
    QLineEdit *m_stopped = lineEdit("stoppedWhen", Tr::tr("A stop is confirmed by"));
    QTableWidget *m_table =
        textTable("messages", Tr::tr("Messages"),
                  {Tr::tr("Read"), Tr::tr("Send"), Tr::tr("Identifier"), Tr::tr("Cycle [ms]"),
                   Tr::tr("First values"), Tr::tr("Stop values"), Tr::tr("Signals")});
};

} // namespace

FileTab *createMessagePicker(const QJsonObject &entry)
{
    return new MessagePicker(entry);
}

} // namespace rigdeck
