#include "devices/instruments/registermap/map_entry.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QRegularExpression>

#include <cmath>

namespace rigdeck::registermap {
namespace {

constexpr int maxText = 120;
constexpr int addressCount = 65'536;
constexpr int realDecimals = 3;

struct CellProblem
{
    Column column;
    QString text;
};

// Turns one row of a sheet into an Entry, and throws a CellProblem for the first invalid cell. It lives for
// one call of Entry::of().
class RowReader
{
public:
    RowReader(const Sheet &sheet, const Sheet::Row &row) : m_sheet(sheet), m_row(row) {}

    Entry read(Addressing addressing)
    {
        require(m_row.cells.mid(m_sheet.header.cells.size()).join(QString()).trimmed().isEmpty(),
                Column::Name,
                Tr::tr("The row has more cells than the header. Put quotes around a cell with a comma, such "
                       "as a decimal comma."));
        readAddress(addressing);
        readFormat();
        m_entry.scaling = {number(Column::Scale).value_or(1), number(Column::Offset).value_or(0)};
        require(m_entry.scaling.factor() != 0, Column::Scale,
                Tr::tr("It cannot be 0. Leave it empty for 1."));
        readItem();
        readAccess();
        readInvalidCodes();
        readStopValue();
        return m_entry;
    }

private:
    QString cell(Column column) const { return m_sheet.cell(m_row, column); }

    static void require(bool holds, Column column, const QString &text)
    {
        if (!holds)
            throw CellProblem{column, text};
    }

    static double numberIn(Column column, const QString &text)
    {
        if (const std::optional<qint64> whole = wholeNumberOf(text))
            return static_cast<double>(*whole);
        const auto value = parseValue(Item(), text);
        require(value.has_value(), column, value ? QString() : value.error());
        return *value;
    }

    std::optional<double> number(Column column) const
    {
        return cell(column).isEmpty() ? std::nullopt : std::optional(numberIn(column, cell(column)));
    }

    int whole(Column column, const QString &text, int minimum, int maximum) const
    {
        const std::optional<qint64> value = wholeNumberOf(text);
        require(value && *value >= minimum && *value <= maximum, column,
                Tr::tr("“%1” is not a whole number from %2 to %3.")
                    .arg(text, QString::number(minimum), QString::number(maximum)));
        return static_cast<int>(value.value_or(0));
    }

    // `others` are further spellings of each of the names, separated by blanks.
    static int oneOf(Column column, const QString &text, const QStringList &names, const QStringList &others)
    {
        for (int index = 0; index < names.size(); ++index) {
            if (normalisedWord(text) == normalisedWord(names[index]) ||
                others[index].split(' ').contains(normalisedWord(text)))
                return index;
        }
        throw CellProblem{column, Tr::tr("“%1” is not one of: %2.").arg(text, names.join(", "))};
    }

    void readAddress(Addressing addressing)
    {
        const Column column = m_sheet.has(Column::WireAddress) ? Column::WireAddress
                              : m_sheet.has(Column::Number)    ? Column::Number
                                                               : Column::Address;
        const bool isNumber =
            column == Column::Number || (column == Column::Address && addressing == Addressing::Number);
        const std::optional<RegisterAddress> numbered =
            isNumber ? RegisterAddress::ofNumber(cell(column)) : std::nullopt;
        if (numbered && cell(Column::Table).isEmpty()) {
            m_entry.address = *numbered;
            return;
        }
        const auto table = static_cast<RegisterTable>(
            oneOf(Column::Table, cell(Column::Table), registerTableNames(),
                  {"coils コイル", "discreteinput discreteinputs di 入力ステータス",
                   "inputregister inputregisters ir 入力レジスタ",
                   "holdingregister holdingregisters hr 保持レジスタ"}));
        require(!numbered || numbered->table == table, column,
                Tr::tr("%1 is not in the table “%2”.").arg(cell(column), cell(Column::Table)));
        // A register number with fewer than five digits has lost its leading digits, as a coil's number does
        // in a spreadsheet.
        const int wire = isNumber ? (numbered ? numbered->wire : whole(column, cell(column), 1, 9999) - 1)
                                  : whole(column, cell(column), 0, addressCount - 1);
        m_entry.address = {table, static_cast<quint16>(wire)};
    }

    void readFormat()
    {
        const bool holdsBits = m_entry.address.holdsBits();
        const QString type = cell(Column::Type).section(':', 0, 0);
        RegisterFormat &format = m_entry.format;
        format.type =
            type.isEmpty() && holdsBits
                ? RegisterType::Bit
                : static_cast<RegisterType>(oneOf(Column::Type, type, registerTypeNames(),
                                                  {"bool boolean", "u16", "i16 s16", "u32", "i32 s32", "u64",
                                                   "i64 s64", "float f32", "double f64", "string ascii"}));
        require(!holdsBits || format.type == RegisterType::Bit, Column::Type,
                Tr::tr("Coils and discrete inputs have the type bit."));
        const QString extra = cell(Column::Type).section(':', 1);
        require(format.type == RegisterType::Bit ||
                    (cell(Column::Bit).isEmpty() && (extra.isEmpty() || format.type == RegisterType::Text)),
                Column::Type, Tr::tr("One bit of a register has the type bit, as in bit:3."));
        if (format.type == RegisterType::Bit && !holdsBits)
            m_entry.bit = whole(Column::Bit, extra.isEmpty() ? cell(Column::Bit) : extra, 0, 15);
        m_entry.length =
            format.type == RegisterType::Text
                ? whole(Column::Length, extra.isEmpty() ? cell(Column::Length) : extra, 1, maxText)
                : format.width();
        require(m_entry.address.wire + m_entry.length <= addressCount, Column::Type,
                Tr::tr("The entry goes beyond register 65535."));
        if (!cell(Column::WordOrder).isEmpty())
            format.order = static_cast<WordOrder>(
                oneOf(Column::WordOrder, cell(Column::WordOrder), wordOrderNames(),
                      {"high big abcd 上位が先", "low little cdab 下位が先", "badc", "dcba"}));
    }

    void readItem()
    {
        static const QRegularExpression form(R"(\A[\p{L}_][\p{L}\p{M}\p{N}_]{0,63}\z)");
        const QString name = cell(Column::Name).simplified().replace(' ', '_');
        require(form.match(name).hasMatch(), Column::Name,
                Tr::tr("A name is letters, digits and “_”, starting with a letter. Put other text in the "
                       "column “label”."));
        const QString label = cell(Column::Label).isEmpty() ? cell(Column::Name).simplified()
                                                            : cell(Column::Label).simplified();
        Item &item = m_entry.item;
        if (m_entry.format.type == RegisterType::Text) {
            item = Item::text(name, label);
        } else if (!cell(Column::Choices).isEmpty()) {
            item = Item::choice(name, label, readChoices());
        } else if (m_entry.format.type == RegisterType::Bit) {
            item = Item::onOff(name, label);
        } else {
            item = Item::number(name, label, cell(Column::Unit).simplified(),
                                m_entry.format.isFloat() ? realDecimals : m_entry.scaling.decimals());
            item.range = readRange();
        }
        item.group = cell(Column::Group).simplified();
        item.note = cell(Column::Note);
    }

    std::vector<Choice> readChoices()
    {
        static const QRegularExpression between(R"([|;\n]|,(?=\s*-?\w+\s*[=:]))");
        static const QRegularExpression pair(R"(\A\s*(-?\w+)\s*[=:](.*\S)\s*\z)");
        std::vector<Choice> choices;
        for (const QString &text : cell(Column::Choices).split(between, Qt::SkipEmptyParts)) {
            const QRegularExpressionMatch match = pair.match(text);
            const Choice choice{choiceNameFor(match.captured(2)), match.captured(2).simplified()};
            const std::optional<qint64> code = wholeNumberOf(match.captured(1));
            require(code && !choice.name.isEmpty() && m_entry.format.encode(static_cast<double>(*code)),
                    Column::Choices,
                    Tr::tr("“%1” does not fit. Write them as 0=off|1=cool|2=heat.").arg(text.trimmed()));
            const auto value = static_cast<double>(code.value_or(0));
            const auto isIt = [&](const Choice &other) {
                return other.name.compare(choice.name, Qt::CaseInsensitive) == 0;
            };
            require(std::ranges::none_of(choices, isIt) && std::ranges::count(m_entry.codes, value) == 0,
                    Column::Choices,
                    Tr::tr("The name “%1” is used twice. Give each its own.").arg(text.trimmed()));
            choices.push_back(choice);
            m_entry.codes.push_back(value);
        }
        require(!choices.empty(), Column::Choices,
                Tr::tr("“%1” does not fit. Write them as 0=off|1=cool|2=heat.").arg(cell(Column::Choices)));
        return choices;
    }

    Range readRange() const
    {
        static const QRegularExpression between(
            R"(\s*(?:\.{2,3}|…|~|～|〜|–|\bto\b|(?<=\d)\s*-(?=\s*-?\d))\s*)");
        const Range held = m_entry.scaling.ofRange(m_entry.format.range());
        Range stated{number(Column::Min).value_or(held.min), number(Column::Max).value_or(held.max)};
        if (const QStringList ends = cell(Column::Range).split(between); !cell(Column::Range).isEmpty()) {
            require(ends.size() == 2, Column::Range, Tr::tr("Write it as 5..35."));
            stated = {numberIn(Column::Range, ends[0]), numberIn(Column::Range, ends[1])};
        }
        const Range common = commonPart(held, stated);
        require(common.min <= common.max, Column::Range,
                Tr::tr("Put the lower end first, and keep within what the type can hold."));
        return common;
    }

    void readAccess()
    {
        const int access = cell(Column::Access).isEmpty()
                               ? 0
                               : oneOf(Column::Access, cell(Column::Access), {"r", "rw", "w"},
                                       {"ro read readonly", "wr readwrite", "wo write writeonly"});
        if (access == 0)
            return;
        require(m_entry.address.isWritable(), Column::Access,
                Tr::tr("Only coils and holding registers can be written."));
        require(!m_entry.item.isText() && !m_entry.bit, Column::Access,
                Tr::tr("Text, and one bit of a register, can only be read."));
        m_entry.item.role = access == 1 ? Role::Setting : Role::Action;
        m_entry.item.fetchable = access == 1;
    }

    void readInvalidCodes()
    {
        static const QRegularExpression between(R"([|;\s]+|,\s|,(?=-|0[xX]))");
        for (const QString &text : cell(Column::Invalid).split(between, Qt::SkipEmptyParts)) {
            const std::optional<Registers> code =
                m_entry.item.isText() ? std::nullopt : m_entry.format.encodeCode(text);
            require(
                code.has_value(), Column::Invalid,
                Tr::tr(
                    "“%1” does not fit the type. Write the codes as the unit sends them, before any scale, "
                    "as in 0x7FFF|-9999.")
                    .arg(text));
            m_entry.invalidCodes.push_back(code.value_or(Registers()));
        }
    }

    void readStopValue()
    {
        const QString text = cell(Column::StopValue);
        Item &item = m_entry.item;
        if (text.isEmpty())
            return;
        require(item.isWritable(), Column::StopValue,
                Tr::tr("Only what can be written can have one. Set its access to rw."));
        auto value =
            item.type == ValueType::Number ? numberIn(Column::StopValue, text) : parseValue(item, text);
        if (const auto code = std::ranges::find(
                m_entry.codes,
                static_cast<double>(wholeNumberOf(text).value_or(std::numeric_limits<qint64>::min())));
            !value && code != m_entry.codes.end())
            value = static_cast<double>(code - m_entry.codes.begin());
        require(value.has_value(), Column::StopValue, value ? QString() : value.error());
        if (item.range && *value != 0 && !item.range->contains(*value))
            require(false, Column::StopValue,
                    Tr::tr("Outside the range of %1.").arg(rangeText(*item.range, item.decimals, item.unit)));
        const std::optional<Registers> registers = m_entry.encode(*value);
        require(registers.has_value(), Column::StopValue,
                Tr::tr("“%1” does not fit the type %2.").arg(text, cell(Column::Type)));
        require(!std::isnan(m_entry.decode(registers.value_or(Registers(m_entry.length)))), Column::StopValue,
                Tr::tr("“%1” is also a code for an invalid value. Change one of the two.").arg(text));
        m_entry.stopValue = item.offValue = m_entry.decode(registers.value_or(Registers(m_entry.length)));
        item.energises = true;
    }

    const Sheet &m_sheet;
    const Sheet::Row &m_row;
    Entry m_entry;
};

} // namespace

tl::expected<Entry, QString> Entry::of(const Sheet &sheet, const Sheet::Row &row, Addressing addressing)
{
    try {
        return RowReader(sheet, row).read(addressing);
    } catch (const CellProblem &problem) {
        return tl::unexpected(headingOf(problem.column) + ": " + problem.text);
    }
}

double Entry::decode(std::span<const quint16> registers) const
{
    const auto isReceived = [&](const Registers &code) {
        return std::ranges::equal(code, registers.first(code.size()));
    };
    if (std::ranges::any_of(invalidCodes, isReceived))
        return notANumber;
    const double raw = bit ? hasBit(format.word(registers[0]), *bit) : format.decode(registers);
    if (!codes.empty()) {
        const auto found = std::ranges::find(codes, raw);
        return found == codes.end() ? notANumber : static_cast<double>(found - codes.begin());
    }
    if (item.type == ValueType::Switch)
        return raw;
    const double value = format.isFloat() ? scaling.ofReal(raw) : scaling.ofWhole(raw);
    return format.isExtreme(registers) && item.range && !item.range->contains(value) ? notANumber : value;
}

std::optional<Registers> Entry::encode(double value) const
{
    if (item.type != ValueType::Number)
        return format.encode(codes.empty() ? value : codes.at(static_cast<std::size_t>(value)));
    return format.encode(format.isFloat() ? scaling.rawOf(value) : std::round(scaling.rawOf(value)));
}

QString Entry::text(std::span<const quint16> registers) const
{
    if (item.isText())
        return format.decodeText(registers.first(length));
    const double value = decode(registers);
    if (std::isnan(value))
        return displayText(item, value, 0) + " (" + format.decodeText(registers) + ')';
    return withUnit(displayText(item, value, item.decimals), item.unit);
}

QString addressingProblem(const Sheet &sheet, Addressing addressing)
{
    const int stated = (sheet.has(Column::WireAddress) ? 1 : 0) + (sheet.has(Column::Number) ? 1 : 0);
    const bool contradicts = (addressing == Addressing::Wire && sheet.has(Column::Number)) ||
                             (addressing == Addressing::Number && sheet.has(Column::WireAddress));
    if (stated + (sheet.has(Column::Address) ? 1 : 0) != 1 || contradicts)
        return Tr::tr("The map needs one column of addresses: “wire address”, counted from 0, or “register "
                      "number”, such as 40001. It must agree with “addresses” in the rig.");
    if (stated == 0 && addressing == Addressing::Unstated)
        return Tr::tr("Say how “address” counts: head the column “wire address” if from 0, or “register "
                      "number” if as in 40001. Or set “addresses” in the rig.");
    return {};
}

} // namespace rigdeck::registermap
