#include "app/window/pages/analysis/csv_dialog.h"

#include "app/logs/export/exporter.h"
#include "app/logs/reading/csv/csv_survey.h"
#include "app/logs/reading/csv/number_cell.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QScreen>
#include <QTableWidget>

namespace rigdeck {
namespace {

constexpr int maxPreviewColumns = 60;
constexpr std::string_view separators = ",;\t";
constexpr std::string_view decimalMarks = ".,";

// The first entry of each combo box is "Automatic", which leaves the option to detection.
template <typename T>
std::optional<T> picked(const QComboBox &box)
{
    return box.currentIndex() > 0 ? std::optional(static_cast<T>(box.currentIndex() - 1)) : std::nullopt;
}

std::optional<char> pickedFrom(std::string_view characters, const QComboBox &box)
{
    return box.currentIndex() > 0 ? std::optional(characters[box.currentIndex() - 1]) : std::nullopt;
}

QComboBox *optionBox(const char *name, const QString &title, const QStringList &choices,
                     std::optional<int> chosen)
{
    QComboBox *box = comboBox(name, title, QStringList{Tr::tr("Automatic")} + choices);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(14);
    box->setCurrentIndex(chosen.value_or(-1) + 1);
    return box;
}

std::optional<int> indexIn(std::string_view characters, std::optional<char> character)
{
    return character ? std::optional<int>(characters.find(*character)) : std::nullopt;
}

template <typename T>
std::optional<int> indexOf(std::optional<T> choice)
{
    return choice ? std::optional(static_cast<int>(*choice)) : std::nullopt;
}

// Returns a cell as it will be read, so that a wrong decimal mark shows in the preview.
QString understood(const QString &cell, const CsvColumn &column)
{
    if (column.kind != CsvColumn::Kind::Numbers || cell.isEmpty())
        return cell;
    std::string text = cell.toStdString();
    text.resize(text.size() - (text.ends_with(column.suffix) ? column.suffix.size() : 0));
    const std::optional<double> number = numberInCell(text, column.decimalMark);
    return number ? plainText(Item(), *number, 0) : theme::marked(Severity::Warning, cell);
}

// The dialog that showCsvDialog() opens for a LogWindow. Whenever an option changes, it examines the file
// again in the thread pool.
class CsvDialog : public FormDialog
{
public:
    CsvDialog(QWidget &parent, QString path, const CsvOptions &options,
              std::function<void(const CsvOptions &)> take)
        : FormDialog(parent, "csvDialog", Tr::tr("Read %1").arg(QFileInfo(path).fileName()), Tr::tr("Open")),
          m_path(std::move(path)), m_take(std::move(take)), m_timeColumnChosen(options.timeColumn),
          m_encoding(optionBox("encoding", Tr::tr("Encoding"),
                               {"UTF-8", "UTF-16LE", "UTF-16BE", "Shift_JIS", "Windows-1252"}, {})),
          m_separator(optionBox("separator", Tr::tr("Separator"),
                                {Tr::tr("Comma"), Tr::tr("Semicolon"), Tr::tr("Tab")},
                                indexIn(separators, options.separator))),
          m_decimal(optionBox("decimal", Tr::tr("Decimal mark"),
                              {Tr::tr("Point (1.5)"), Tr::tr("Comma (1,5)")},
                              indexIn(decimalMarks, options.decimalMark))),
          m_timeColumn(optionBox("timeColumn", Tr::tr("Time column"), {}, {})),
          m_timeUnit(optionBox("timeUnit", Tr::tr("Time unit"),
                               {"ns", "µs", "ms", "s", "min", "h", Tr::tr("days"), Tr::tr("Excel dates")},
                               indexOf(options.timeUnit))),
          m_dateOrder(optionBox("dateOrder", Tr::tr("Date order"),
                                {Tr::tr("Day first"), Tr::tr("Month first"), Tr::tr("Year first")},
                                indexOf(options.dateOrder))),
          m_header(lineEdit("headerLine", Tr::tr("Header line"),
                            options.headerLine ? QString::number(*options.headerLine) : QString())),
          m_interval(lineEdit("rowInterval", Tr::tr("Time between rows"),
                              options.rowInterval ? figureText(toSeconds(*options.rowInterval)) : QString()))
    {
        if (!options.encoding.isEmpty() && m_encoding->findText(options.encoding) < 0)
            m_encoding->addItem(options.encoding);
        m_encoding->setCurrentIndex(std::max(0, m_encoding->findText(options.encoding)));
        m_interval->setPlaceholderText(Tr::tr("seconds, if it has no times"));
        m_table->setObjectName("preview");
        m_table->setAccessibleName(Tr::tr("Preview"));
        prepareTable(*m_table);
        m_table->verticalHeader()->show();
        setBody(column({createFields(), {m_table, 1}}));
        resize(QSize(theme::em(76), theme::em(44)).boundedTo(screen()->availableSize() * 0.9));
        survey();
    }

protected:
    void apply() override
    {
        m_take(optionsChosen().value());
        accept();
    }

private:
    QLayout *createFields()
    {
        auto *grid = new QGridLayout;
        int place = 0;
        for (QWidget *field :
             std::initializer_list<QWidget *>{m_encoding, m_separator, m_decimal, m_header, m_timeColumn,
                                              m_timeUnit, m_dateOrder, m_interval}) {
            grid->addLayout(column({new TextLabel(field->accessibleName(), "quiet", 0.9), field}, 2),
                            place / 4, place % 4);
            grid->setColumnStretch(place++ % 4, 1);
            if (const auto *box = qobject_cast<QComboBox *>(field))
                connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
                    if (box == m_timeColumn)
                        m_timeColumnChosen = box->currentIndex() > 0 ? box->currentText() : QString();
                    survey();
                });
            else
                connect(static_cast<QLineEdit *>(field), &QLineEdit::textChanged, this, &CsvDialog::survey);
        }
        return grid;
    }

    tl::expected<CsvOptions, QString> optionsChosen() const
    {
        CsvOptions options{m_encoding->currentIndex() > 0 ? m_encoding->currentText() : QString(),
                           pickedFrom(separators, *m_separator),
                           pickedFrom(decimalMarks, *m_decimal),
                           {},
                           m_timeColumnChosen,
                           picked<TimeUnit>(*m_timeUnit),
                           picked<DateOrder>(*m_dateOrder),
                           {}};
        if (!m_header->text().trimmed().isEmpty()) {
            bool isNumber = false;
            options.headerLine = searchForm(m_header->text()).toInt(&isNumber);
            if (!isNumber || options.headerLine < 0)
                return tl::unexpected(
                    Tr::tr("%1 takes a line's number, or 0 for none.").arg(m_header->accessibleName()));
        }
        if (!m_interval->text().trimmed().isEmpty()) {
            const double seconds = parseValue(Item::number({}, {}, "s", 0), m_interval->text()).value_or(0);
            if (!intervalSeconds.contains(seconds))
                return tl::unexpected(
                    Tr::tr("%1 takes a number of seconds above 0.").arg(m_interval->accessibleName()));
            options.rowInterval = fromSeconds(seconds);
        }
        return options;
    }

    void survey()
    {
        m_job.cancel();
        applyButton().setEnabled(false);
        const auto options = optionsChosen();
        if (!options)
            return complain(options.error());
        m_job.start([path = m_path,
                     options](const Progress &) { return surveyCsv(path, QFileInfo(path).size(), *options); },
                    [this](const CsvSurvey &found) { present(found); });
    }

    void present(const CsvSurvey &found)
    {
        using Option = CsvProblem::Option;
        const Option doubtful = found.problem ? found.problem->option : Option::None;
        for (const auto &[field, option] :
             std::initializer_list<std::pair<QWidget *, Option>>{{m_separator, Option::Separator},
                                                                 {m_decimal, Option::DecimalMark},
                                                                 {m_header, Option::HeaderLine},
                                                                 {m_timeColumn, Option::TimeColumn},
                                                                 {m_timeUnit, Option::TimeUnit},
                                                                 {m_dateOrder, Option::DateOrder}})
            theme::setLook(*field, option == doubtful ? "wrong" : "");
        applyButton().setEnabled(!found.problem);
        if (found.problem)
            complain(QString(found.problem->text).remove(m_path + ": "));
        else
            say(Severity::Normal, found.format.assumptions.join(' '));
        showDetected(found);
        showRows(found);
    }

    // Shows the detected value in the "Automatic" entry of each combo box.
    void showDetected(const CsvSurvey &found)
    {
        const CsvFormat &format = found.format;
        const QSignalBlocker quiet(m_timeColumn);
        while (m_timeColumn->count() > 1)
            m_timeColumn->removeItem(1);
        for (const CsvColumn &column : format.columns)
            m_timeColumn->addItem(column.name);
        m_timeColumn->setCurrentIndex(std::max(0, m_timeColumn->findText(m_timeColumnChosen)));
        const auto tell = [](QComboBox *box, std::optional<int> index) {
            const bool isKnown = index && *index >= 0 && box->currentIndex() == 0;
            box->setItemText(0, isKnown ? Tr::tr("Auto: %1").arg(box->itemText(*index + 1))
                                        : Tr::tr("Automatic"));
        };
        const auto ifSound = [&](bool applies, auto index) {
            return applies && !found.problem ? std::optional(static_cast<int>(index)) : std::nullopt;
        };
        tell(m_encoding, m_encoding->findText(format.encoding) - 1);
        tell(m_separator, indexIn(separators, format.separator));
        tell(m_decimal, ifSound(true, decimalMarks.find(format.decimalMark)));
        tell(m_timeColumn, format.time.column);
        tell(m_timeUnit, ifSound(format.time.kind == TimeFormat::Kind::Number, format.time.unit));
        m_header->setPlaceholderText(Tr::tr("Auto: %1").arg(format.headerLine));
    }

    void showRows(const CsvSurvey &found)
    {
        const CsvFormat &format = found.format;
        QStringList headings = {Tr::tr("Time as read")};
        for (const CsvColumn &column : format.columns)
            headings << (column.unit.isEmpty() ? column.name : column.name + " [" + column.unit + ']');
        for (const CsvSurvey::Row &row : found.preview)
            headings.resize(std::max(headings.size(), row.cells.size() + 1));
        m_table->clear();
        m_table->setColumnCount(std::min<int>(headings.size(), maxPreviewColumns));
        m_table->setRowCount(static_cast<int>(found.preview.size()));
        m_table->setHorizontalHeaderLabels(headings);
        int firstData = 0;
        for (int index = 0; index < m_table->rowCount(); ++index) {
            showRow(index, found);
            firstData = found.preview[index].line < format.firstDataLine ? index + 1 : firstData;
        }
        m_table->resizeColumnsToContents();
        for (int column = 0; column < m_table->columnCount(); ++column)
            m_table->setColumnWidth(column, std::min(m_table->columnWidth(column), theme::em(17)));
        m_table->scrollToItem(m_table->item(std::max(0, firstData - 3), 0), QAbstractItemView::PositionAtTop);
    }

    void showRow(int index, const CsvSurvey &found)
    {
        const CsvFormat &format = found.format;
        const CsvSurvey::Row &row = found.preview[index];
        const bool isData = row.line >= format.firstDataLine;
        QString time = row.time ? format.timeline.text(*row.time) : QString();
        if (row.line == format.headerLine)
            time = Tr::tr("(header)");
        else if (isData && !row.time && !found.problem)
            time = Tr::tr("(skipped)");
        m_table->setVerticalHeaderItem(index, new QTableWidgetItem(QString::number(row.line)));
        for (int column = 0; column < std::min<int>(m_table->columnCount(), row.cells.size() + 1); ++column) {
            QString text = column == 0 ? time : row.cells[column - 1].simplified();
            if (row.time && column > 0 && column <= std::ssize(format.columns))
                text = understood(text, format.columns[column - 1]);
            auto *cell = new QTableWidgetItem(text);
            cell->setForeground(isData ? theme::frame().text : theme::frame().disabledText);
            if (column == 0)
                cell->setBackground(theme::frame().sidebar);
            m_table->setItem(index, column, cell);
        }
    }

    QString m_path;
    std::function<void(const CsvOptions &)> m_take;
    QString m_timeColumnChosen;
    QComboBox *m_encoding;
    QComboBox *m_separator;
    QComboBox *m_decimal;
    QComboBox *m_timeColumn;
    QComboBox *m_timeUnit;
    QComboBox *m_dateOrder;
    QLineEdit *m_header;
    QLineEdit *m_interval;
    QTableWidget *m_table = new QTableWidget;
    Job m_job;
};

} // namespace

void showCsvDialog(QWidget &parent, const QString &path, const CsvOptions &options,
                   const std::function<void(const CsvOptions &)> &take)
{
    (new CsvDialog(parent, path, options, take))->show();
}

} // namespace rigdeck
