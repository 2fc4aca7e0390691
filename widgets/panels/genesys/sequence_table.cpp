#include "widgets/panels/genesys/sequence_table.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QRegularExpression>

namespace rigdeck::genesys {

SequenceTable::SequenceTable() : QTableWidget(longestList, 2)
{
    setAccessibleName(Tr::tr("Sequence"));
    setTabKeyNavigation(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            setItem(row, column, new QTableWidgetItem);
            item(row, column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        }
    }
    setCurrentCell(0, 0);
}

tl::expected<SequencePoints, QString> SequenceTable::points(const Item &level, const Item &time) const
{
    int used = rowCount();
    while (used > 0 && textAt(used - 1, 0).isEmpty() && textAt(used - 1, 1).isEmpty())
        --used;
    if (used == 0)
        return tl::unexpected(
            Tr::tr("Type the points, paste two columns from a spreadsheet, or read them from the supply."));

    SequencePoints points;
    for (int row = 0; row < used; ++row) {
        const auto first = parseValue(level, textAt(row, 0));
        const auto second = parseValue(time, textAt(row, 1));
        if (!first || !second)
            return tl::unexpected(
                Tr::tr("Point %1: %2").arg(row + 1).arg(first ? second.error() : first.error()));
        points.levels.push_back(*first);
        points.seconds.push_back(*second);
    }
    return points;
}

void SequenceTable::setColumn(int column, const QStringList &texts)
{
    for (int row = 0; row < rowCount(); ++row)
        item(row, column)->setText(texts.value(row));
}

void SequenceTable::paste(const QString &text)
{
    static const QRegularExpression lineEnd("\r\n|\r|\n");
    static const QRegularExpression separator("[\t;]");
    static const QRegularExpression heading(R"(^\s*"?\p{L})");
    QStringList lines = text.split(lineEnd);
    while (!lines.isEmpty() && lines.last().trimmed().isEmpty())
        lines.removeLast();
    if (!lines.isEmpty() && heading.match(lines.first()).hasMatch())
        lines.removeFirst();

    const int top = std::max(currentRow(), 0);
    const int left = std::max(currentColumn(), 0);
    const auto tooWide = [&](const QString &line) {
        return left + line.trimmed().count(separator) >= columnCount();
    };
    if (top + lines.size() > rowCount() || std::ranges::any_of(lines, tooWide)) {
        emit pasteRefused(Tr::tr(
            "That does not fit from this cell. The table has two columns and 100 rows; nothing was pasted."));
        return;
    }
    for (int row = 0; row < lines.size(); ++row) {
        const QStringList cells = lines[row].split(separator);
        for (int column = 0; column < cells.size() && left + column < columnCount(); ++column)
            item(top + row, left + column)->setText(cells[column].trimmed());
    }
}

void SequenceTable::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Paste)) {
        paste(QApplication::clipboard()->text());
    } else if (event->matches(QKeySequence::Copy)) {
        QApplication::clipboard()->setText(selectionText());
    } else if (event->matches(QKeySequence::Delete)) {
        for (QTableWidgetItem *cell : selectedItems())
            cell->setText({});
    } else {
        QTableWidget::keyPressEvent(event);
    }
}

QString SequenceTable::selectionText() const
{
    const QTableWidgetSelectionRange range = selectedRanges().value(0);
    QString text;
    for (int row = std::max(range.topRow(), 0); row <= range.bottomRow(); ++row) {
        for (int column = range.leftColumn(); column <= range.rightColumn(); ++column)
            text += textAt(row, column) + (column == range.rightColumn() ? '\n' : '\t');
    }
    return text;
}

} // namespace rigdeck::genesys
