#include "app/logs/reading/csv/part_reader.h"

#include "app/logs/reading/csv/column_names.h"
#include "app/logs/reading/csv/number_cell.h"
#include "app/logs/reading/csv/settings_rows.h"
#include "devices/model/tr.h"

#include <QFileInfo>

#include <cmath>

namespace rigdeck {
namespace {

// A block of rows is kept this small so that it stays in the processor's cache.
constexpr std::size_t cellsAtOnce = 65'536;
constexpr std::size_t maxRowsAtOnce = 8192;
constexpr qsizetype maxQuotedCell = 24;
// What SCPI instruments write for an overload and for "not a number".
constexpr Range overloadCodes{9.899e37, 9.911e37};
// What data loggers write for an overload, a burnt-out sensor and a missing reading, such as 9.99999E+99.
constexpr Range faultCodes{7e99, 1e100};

} // namespace

TableState::TableState(const CsvTable &table, ReadReport &readReport)
    : report(readReport), isStrict(table.isStrict), addedColumns(table.addedColumns), channels(table.channels)
{
    for (const Channel &channel : channels)
        words.emplace_back(channel.item);
}

PartReader::PartReader(const QString &path, std::unique_ptr<TextFile> file, CsvFormat format,
                       TableState &state)
    : m_name(QFileInfo(path).fileName()), m_format(std::move(format)), m_state(state),
      m_rows(std::move(file), m_format.separator), m_timeCells(m_format.columns.size())
{
    for (int column = 0; column < std::ssize(m_format.columns); ++column)
        m_steps.push_back(stepFor(column));
}

PartReader::Step PartReader::stepFor(int column)
{
    const CsvColumn &written = m_format.columns[column];
    if (m_format.time.uses(column))
        return {Step::Kind::Time, written.decimalMark};
    const auto found = std::ranges::find(m_state.channels, written.name,
                                         [](const Channel &channel) { return channel.item.name; });
    if (found == m_state.channels.end()) {
        if (m_state.isStrict)
            m_state.report.remarks
                << Tr::tr("The column “%1” is only in %2, and is left out.").arg(written.name, m_name);
        return {};
    }
    Step step{Step::Kind::Number, written.decimalMark,
              m_state.isStrict && !m_state.addedColumns.contains(written.name),
              static_cast<std::size_t>(found - m_state.channels.begin())};
    if (found->item.type == ValueType::Switch)
        step.kind = Step::Kind::Switch;
    else if (found->item.type == ValueType::Choice)
        step.kind = Step::Kind::Word;
    return step;
}

bool PartReader::next(Rows &rows)
{
    m_lines.clear();
    const std::size_t maximum = std::clamp<std::size_t>(cellsAtOnce / (rows.width + 1), 16, maxRowsAtOnce);
    const bool any = m_format.time.newestFirst ? readAllReversed(rows) : readSome(rows, maximum);
    if (m_format.time.mayRestart)
        joinBlocks(rows);
    markInvalidCodes(rows);
    keepInOrder(rows);
    m_state.report.workDone += m_rows.file().position() - std::exchange(m_position, m_rows.file().position());
    if (!m_rows.file().error().isEmpty())
        m_state.report.error = m_rows.file().error();
    return any;
}

bool PartReader::readSome(Rows &rows, std::size_t maximum)
{
    rows.cells.resize((rows.times.size() + maximum) * rows.width, noSample);
    std::size_t seen = 0;
    for (std::optional<std::string_view> text; seen < maximum && !m_hasEnded && (text = m_rows.next());
         ++seen) {
        const bool startsWithDigit = !text->empty() && text->front() >= '0' && text->front() <= '9';
        // Where the time is not first, "#" may begin a sample's number or a spreadsheet's error.
        const bool isRemark = !startsWithDigit && isBlankOrRemark(*text, m_format.separator);
        if (m_rows.line() < m_format.firstDataLine)
            continue;
        const std::string &footerMark = m_format.conventions.footerMark;
        m_hasEnded = isRemark && !footerMark.empty() && text->starts_with(footerMark);
        if (m_hasEnded || (isRemark && (!text->starts_with('#') || m_format.time.column < 1)))
            continue;
        double *const cells = rows.cells.data() + rows.times.size() * rows.width;
        m_unknownCells.clear();
        if (const std::optional<Time> time = readRow(*text, cells)) {
            takeUnknownCells(cells);
            rows.times.push_back(*time);
            m_lines.push_back(m_rows.line());
            if (std::exchange(m_gap, Gap::Plain) == Gap::HasOtherNames && m_format.time.mayRestart)
                m_blocks.markOtherTable(m_rows.line());
        } else {
            std::fill_n(cells, rows.width, noSample);
            if (!isRemark)
                passOver(*text);
        }
    }
    rows.cells.resize(rows.times.size() * rows.width);
    return seen > 0;
}

// A file with its newest row first is the only kind that must be held in memory whole.
bool PartReader::readAllReversed(Rows &rows)
{
    bool any = false;
    while (readSome(rows, maxRowsAtOnce))
        any = true;
    std::ranges::reverse(rows.times);
    std::ranges::reverse(m_lines);
    std::ranges::reverse(rows.cells);
    for (std::size_t row = 0; row < rows.times.size(); ++row)
        std::ranges::reverse(std::span(rows.cells).subspan(row * rows.width, rows.width));
    return any;
}

void PartReader::joinBlocks(Rows &rows)
{
    // Whether a time that falls begins a block shows only in the row after it.
    const auto mayEndOnFall = [&] {
        const std::size_t count = rows.times.size();
        return count < 2 || rows.times[count - 1] < rows.times[count - 2];
    };
    for (int extraRows = 0; extraRows < 2 && mayEndOnFall() && readSome(rows, 1);)
        ++extraRows;
    const bool hadRestarted = m_blocks.restarts() > 0;
    m_blocks.join(rows.times, m_lines);
    if (!hadRestarted && m_blocks.restarts() > 0)
        m_state.report.remarks << Tr::tr(
                                      "The time begins again at %1. Each such block of rows is placed after "
                                      "the one before, so the pauses between them do not show.")
                                      .arg(placeOf(m_blocks.firstRestartLine()));
}

void PartReader::markInvalidCodes(Rows &rows) const
{
    for (const double code : m_format.conventions.invalidCodes)
        std::ranges::replace(rows.cells, code, notANumber);
}

std::optional<Time> PartReader::readRow(std::string_view text, double *cells)
{
    if (m_format.conventions.hasEmptyFirstCell && !CellCursor(text, m_format.separator).take().empty())
        return std::nullopt;
    CellCursor cursor(text, m_format.separator);
    std::optional<double> plainTime;
    std::size_t column = 0;
    for (; column < m_steps.size() && !cursor.atEnd(); ++column) {
        const Step &step = m_steps[column];
        if (step.kind == Step::Kind::Number && cursor.takePlainNumber(step.decimalMark, cells[step.channel]))
            continue;
        if (step.kind == Step::Kind::Time) {
            double number = 0;
            const bool isNumber = m_format.time.kind == TimeFormat::Kind::Number &&
                                  static_cast<int>(column) == m_format.time.column;
            if (isNumber && cursor.takePlainNumber(step.decimalMark, number))
                plainTime = number;
            else
                m_timeCells[column] = cursor.take();
        } else if (!cursor.takeEmpty()) {
            const std::string_view cell = cursor.take();
            if (step.kind != Step::Kind::Pass && !readCell(cell, column, cells[step.channel]))
                return std::nullopt;
        }
    }
    return endsSoundly(cursor, column) ? timeOfRow(plainTime) : std::nullopt;
}

// Other programs leave off empty cells at the end. Rigdeck does not, and always ends its lines.
bool PartReader::endsSoundly(CellCursor &cursor, std::size_t cellsRead)
{
    const bool isShort = cellsRead < m_steps.size();
    if (m_state.isStrict ? isShort || m_rows.isUnfinished() : isShort && m_rows.isUnfinished())
        return false;
    std::fill(m_timeCells.begin() + static_cast<std::ptrdiff_t>(cellsRead), m_timeCells.end(),
              std::string_view());
    while (!cursor.atEnd()) {
        if (!cursor.take().empty())
            return false;
    }
    return true;
}

// The start of a file may have only whole numbers, so the first cell with a mark in it decides the column's
// decimal mark.
std::optional<double> PartReader::numberIn(std::string_view cell, std::size_t column)
{
    CsvColumn &written = m_format.columns[column];
    cell.remove_suffix(cell.ends_with(written.suffix) ? written.suffix.size() : 0);
    const MarkEvidence evidence = written.isMarkSettled ? MarkEvidence::None : markEvidenceOf(cell);
    if (evidence > MarkEvidence::None) {
        const bool isDoubtful = evidence >= MarkEvidence::PointOrThousands;
        if (!isDoubtful || !m_format.isMarkProven)
            written.decimalMark =
                evidence == MarkEvidence::Point || evidence == MarkEvidence::PointOrThousands ? '.' : ',';
        m_steps[column].decimalMark = written.decimalMark;
        written.isMarkSettled = true;
        if (isDoubtful)
            m_state.report.remarks << ambiguousNumberNote(cell, written);
    }
    const std::optional<double> number = numberInCell(cell, written.decimalMark);
    const bool isCode =
        number && (overloadCodes.contains(std::abs(*number)) || faultCodes.contains(std::abs(*number)));
    return isCode ? std::nullopt : number;
}

// False if the cell shows the row to be damaged.
bool PartReader::readCell(std::string_view cell, std::size_t column, double &value)
{
    if (cell.empty())
        return true;
    const Step &step = m_steps[column];
    std::optional<double> read;
    if (isNotANumberWord(cell)) {
        read = notANumber;
    } else if (step.kind == Step::Kind::Number) {
        read = numberIn(cell, column);
    } else if (step.kind == Step::Kind::Switch) {
        read = switchInCell(cell);
    } else {
        read = m_state.words[step.channel].find(cell);
    }
    value = read.value_or(notANumber);
    if (!read)
        m_unknownCells.emplace_back(column, cell);
    return read || !step.isStrict || (step.kind == Step::Kind::Number && isInvalidWord(cell));
}

// This is called only for a row that has proved valid. Otherwise a repeated header would add false states and
// warnings.
void PartReader::takeUnknownCells(double *cells)
{
    for (const auto &[column, cell] : m_unknownCells) {
        const Step &step = m_steps[column];
        Channel &channel = m_state.channels[step.channel];
        if (const auto word = step.kind == Step::Kind::Word
                                  ? m_state.words[step.channel].learn(cell, channel.item)
                                  : std::nullopt)
            cells[step.channel] = *word;
        else if (ReadReport::InvalidCells &stray = m_state.report.strays[channel.name]; stray.count++ == 0)
            stray.first =
                Tr::tr("“%1” at %2").arg(cellText(cell).left(maxQuotedCell), placeOf(m_rows.line()));
    }
}

std::optional<Time> PartReader::timeOfRow(const std::optional<double> &plainTime)
{
    const TimeFormat &format = m_format.time;
    if (format.kind == TimeFormat::Kind::Counted)
        return format.timeOfIndex(m_rowsCounted++);
    // A spreadsheet's row of totals has numbers too, but no time of day.
    if (m_format.isRigdeckLog && format.clockColumn >= 0) {
        const std::string_view clock = m_timeCells[format.clockColumn];
        if (std::ranges::none_of(clock, [](char each) { return each >= '0' && each <= '9'; }))
            return std::nullopt;
    }
    std::optional<Time> time = plainTime ? format.timeOfNumber(*plainTime) : format.timeIn(m_timeCells);
    if (!time || format.kind != TimeFormat::Kind::TimeOfDay)
        return time;
    return *time + wrapsUpTo(*time);
}

// A time of day begins again at midnight. If the very next row is back where it was, that was a damaged row.
Duration PartReader::wrapsUpTo(Time time)
{
    const TimeFormat &format = m_format.time;
    const Duration turn = format.newestFirst ? -format.dayLength : format.dayLength;
    const Duration step = (time - std::exchange(m_previous, time)) * (format.newestFirst ? -1 : 1);
    const bool wraps = m_rowsCounted++ > 0 && step < -format.dayLength / 2;
    if (std::exchange(m_hasJustWrapped, wraps) && step > format.dayLength / 2)
        m_daysPassed -= turn;
    return m_daysPassed += wraps ? turn : Duration();
}

// Drops rows that go back in time. A row that jumps ahead of its neighbours is dropped itself, because
// otherwise every row after it would seem to go back.
void PartReader::keepInOrder(Rows &rows)
{
    std::vector<Time> &times = rows.times;
    if (!times.empty() && times.front() >= m_state.latest && std::ranges::is_sorted(times)) {
        m_state.latest = times.back();
        return;
    }
    std::size_t kept = 0;
    for (std::size_t index = 0; index < times.size(); ++index) {
        const auto fallsBack = [&](std::size_t later) {
            return later < times.size() && times[later] < times[index] && times[later] >= m_state.latest;
        };
        if (times[index] < m_state.latest || (fallsBack(index + 1) && fallsBack(index + 2))) {
            skip(m_lines[index]);
            continue;
        }
        m_state.latest = times[kept] = times[index];
        if (kept != index)
            std::ranges::copy(rows.row(index), rows.cells.data() + kept * rows.width);
        ++kept;
    }
    times.resize(kept);
    rows.cells.resize(kept * rows.width);
}

void PartReader::passOver(std::string_view text)
{
    const CsvRow row = splitRow(text, m_format.separator, m_rows.line());
    m_hasEnded = isAnotherHeader(row, m_format.headerCells);
    if (m_hasEnded) {
        m_state.report.remarks
            << Tr::tr("The columns change at %1, and the rest is not read. Split the file there.")
                   .arg(placeOf(row.line));
        return;
    }
    skip(row.line);
    if (row.cells == m_format.headerCells)
        m_gap = Gap::HasHeader;
    else if (m_gap == Gap::Plain && row.values == 0 && row.filled > 1)
        m_gap = Gap::HasOtherNames;
    // Each segment of a LabVIEW file may state a start and a step of its own.
    if (RowClock &clock = m_format.time.clock; clock.isStated && restate(clock, m_rowsCounted, row))
        m_rowsCounted = 0;
}

void PartReader::skip(qint64 line)
{
    if (m_state.report.rowsSkipped++ == 0)
        m_state.report.firstSkipped = placeOf(line);
}

} // namespace rigdeck
