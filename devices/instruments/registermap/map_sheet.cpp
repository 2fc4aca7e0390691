#include "devices/instruments/registermap/map_sheet.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/model/words.h"
#include "devices/text/csv_rows.h"

#include <QRegularExpression>

namespace rigdeck::registermap {
namespace {

constexpr std::size_t maxSheetRows = 20'000;
constexpr qsizetype maxSheetColumns = 200;

// The accepted headings of each Column, in the order of the enumeration. The first of each is the usual one.
const std::vector<QStringList> &spellings()
{
    static const std::vector<QStringList> all = {{"name", "名前", "名称"},
                                                 {"table", "テーブル"},
                                                 {"address", "アドレス"},
                                                 {"wire address", "伝送アドレス"},
                                                 {"register number", "number", "レジスタ番号"},
                                                 {"type", "data type", "型", "データ型"},
                                                 {"bit", "ビット"},
                                                 {"length", "長さ"},
                                                 {"word order", "order", "byte order", "ワード順"},
                                                 {"scale", "factor", "倍率"},
                                                 {"offset", "オフセット"},
                                                 {"unit", "units", "単位"},
                                                 {"access", "r/w", "アクセス"},
                                                 {"range", "範囲"},
                                                 {"min", "minimum", "最小"},
                                                 {"max", "maximum", "最大"},
                                                 {"choices", "選択肢"},
                                                 {"stop value", "stop", "停止値"},
                                                 {"label", "表示名"},
                                                 {"group", "グループ"},
                                                 {"note", "notes", "comment", "description", "備考"},
                                                 {"invalid", "no value", "無効値"}};
    return all;
}

std::optional<Column> columnHeaded(const QString &heading)
{
    static const QHash<QString, Column> columns = [] {
        QHash<QString, Column> all;
        for (std::size_t column = 0; column < spellings().size(); ++column) {
            for (const QString &spelling : spellings()[column])
                all[normalisedWord(spelling)] = static_cast<Column>(column);
        }
        return all;
    }();
    const auto found = columns.find(normalisedWord(heading));
    return found == columns.end() ? std::nullopt : std::optional(*found);
}

bool isHeader(const Sheet::Row &row)
{
    const auto known =
        std::ranges::count_if(row.cells, [](const QString &cell) { return columnHeaded(cell).has_value(); });
    return known >= 2 && std::ranges::count(row.cells, Column::Name, columnHeaded) > 0;
}

std::vector<Sheet::Row> rowsOf(const QByteArray &bytes, char separator)
{
    std::vector<Sheet::Row> rows;
    CsvRows source(TextFile::of(bytes), separator);
    for (std::optional<std::string_view> text; rows.size() <= maxSheetRows && (text = source.next());) {
        Sheet::Row row{source.line(), {}};
        for (CellCursor cursor(*text, separator); !cursor.atEnd() && row.cells.size() < maxSheetColumns;) {
            const QString cell = cellText(cursor.take());
            row.cells << textOfSpreadsheetCell(cell);
        }
        if (!row.cells.join(QString()).trimmed().isEmpty())
            rows.push_back(row);
    }
    return rows;
}

QByteArray lineOf(const QStringList &cells, char separator)
{
    static const QRegularExpression needsQuotes(R"([,;"\r\n\t])");
    QStringList texts;
    for (const QString &cell : cells) {
        QString text = parseValue(Item(), cell) ? cell : spreadsheetText(cell);
        texts << (text.contains(needsQuotes) ? '"' + text.replace('"', "\"\"") + '"' : text);
    }
    return texts.join(separator).toUtf8() + "\r\n";
}

} // namespace

bool Sheet::Row::isRemark() const
{
    const QString text = cells.join(QString()).trimmed();
    return text.isEmpty() || (text.startsWith('#') && !beginsWithSpreadsheetError(cells)) ||
           text.startsWith("//");
}

tl::expected<Sheet, LineProblem> Sheet::read(const QByteArray &bytes)
{
    for (const char separator : {',', ';', '\t'}) {
        const std::vector<Row> rows = rowsOf(bytes, separator);
        const auto header = std::ranges::find_if(rows, isHeader);
        if (header == rows.end())
            continue;
        if (rows.size() > maxSheetRows)
            return tl::unexpected(
                LineProblem{rows.back().line, Tr::tr("The map is too long. Take out what is not needed.")});
        for (const QString &heading : header->cells) {
            if (const std::optional<Column> column = columnHeaded(heading);
                column && std::ranges::count(header->cells, column, columnHeaded) > 1)
                return tl::unexpected(LineProblem{
                    header->line,
                    Tr::tr("There are two columns for “%1”. Remove one.").arg(headingOf(*column))});
        }
        return Sheet{separator, {rows.begin(), header}, *header, {header + 1, rows.end()}};
    }
    return tl::unexpected(LineProblem{1, Tr::tr("There is no header. Start with a line such as: %1")
                                             .arg("name,table,wire address,type,scale,unit,access")});
}

Sheet Sheet::blank()
{
    using enum Column;
    Sheet sheet;
    for (const Column column : {Name, Table, WireAddress, Type, WordOrder, Scale, Offset, Unit, Access, Range,
                                Choices, StopValue, Label, Invalid})
        sheet.header.cells << headingOf(column);
    return sheet;
}

QByteArray Sheet::write()
{
    QByteArray bytes = "\xEF\xBB\xBF";
    qint64 line = 1;
    const auto add = [&](Row &row) {
        const QByteArray text = lineOf(row.cells, separator);
        row.line = std::exchange(line, line + text.count('\n'));
        bytes += text;
    };
    std::ranges::for_each(preamble, add);
    add(header);
    std::ranges::for_each(rows, add);
    return bytes;
}

qsizetype Sheet::indexOf(Column column) const
{
    if (indexed != header.cells) {
        indexed = header.cells;
        indexes.clear();
        for (qsizetype index = 0; index < header.cells.size(); ++index) {
            if (const std::optional<Column> known = columnHeaded(header.cells[index]))
                indexes[*known] = index;
        }
    }
    return indexes.contains(column) ? indexes.at(column) : -1;
}

QStringList Sheet::unknownHeadings() const
{
    QStringList unknown = header.cells;
    unknown.removeIf(
        [](const QString &heading) { return heading.trimmed().isEmpty() || columnHeaded(heading); });
    return unknown;
}

QString headingOf(Column column)
{
    return spellings().at(static_cast<std::size_t>(column)).front();
}

QString normalisedWord(const QString &text)
{
    static const QRegularExpression between(R"([\s_\-./]+)");
    return text.normalized(QString::NormalizationForm_KC).toLower().remove(between);
}

} // namespace rigdeck::registermap
