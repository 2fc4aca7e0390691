#include "app/logs/reading/csv/csv_table.h"

#include "app/logs/reading/csv/csv_survey.h"
#include "app/logs/reading/csv/part_reader.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// The RowSource of a CsvTable, which reads the parts one after another, each with its own PartReader.
class CsvSource : public RowSource
{
public:
    CsvSource(CsvTable table, ReadReport &report) : m_table(std::move(table)), m_state(m_table, report) {}

    bool next(Rows &rows) override
    {
        rows.restart(m_table.channels.size());
        while (m_state.report.error.isEmpty()) {
            if (m_reader && m_reader->next(rows))
                return true;
            if (m_part == m_table.parts.size())
                break;
            openPart(m_table.parts[m_part++]);
        }
        return false;
    }

    const Channel &channel(std::size_t column) const override { return m_state.channels[column]; }

private:
    // The format is detected for each part, because a spreadsheet may have saved just one of them again.
    void openPart(const CsvTable::Part &part)
    {
        m_reader.reset();

        const CsvSurvey survey = surveyCsv(part.path, part.size, m_table.options);
        auto file = TextFile::open(part.path, survey.format.encoding, part.size);
        if (survey.problem || !file)
            m_state.report.error = survey.problem ? survey.problem->text : file.error();
        else if (m_table.isStrict && !survey.format.isRigdeckLog)
            m_state.report.error = missingTimeColumnsError(part.path);
        else
            m_reader = std::make_unique<PartReader>(part.path, std::move(*file), survey.format, m_state);
    }

    CsvTable m_table;
    TableState m_state;
    std::size_t m_part = 0;
    std::unique_ptr<PartReader> m_reader;
};

} // namespace

Table CsvTable::table() const
{
    Table table{channels, {}, 0, [whole = *this](ReadReport &report) {
                    return std::make_unique<CsvSource>(whole, report);
                }};
    for (const Part &part : parts)
        table.size += part.size;
    return table;
}

Item itemOf(const CsvColumn &column)
{
    if (column.kind == CsvColumn::Kind::Switch)
        return Item::onOff(column.name, column.name);
    if (column.kind == CsvColumn::Kind::Words)
        return Item::choice(column.name, column.name, {});
    return Item::number(column.name, column.name, column.unit, column.decimals);
}

QString missingTimeColumnsError(const QString &path)
{
    return Tr::tr(
               "%1:1: The header no longer begins with “time” and “elapsed [s]”. Put them back, or move the "
               "file out of the log and open it by itself.")
        .arg(path);
}

} // namespace rigdeck
